//! `bezout profile`.

use std::path::Path;

use bezout_apps::{Profile, profile};
use bezout_core::{Sequence, Terms};

use crate::error::{Error, Result};
use crate::output::plot::profile_svg;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::written::Ring;

pub(super) fn run<R: Ring>(
    ring: &R,
    terms: &Terms<R>,
    plot: Option<&Path>,
    out: &mut Output,
) -> Result<()> {
    print(&showing_progress("finding the profile", || profile(ring, terms)), terms.len(), plot, out)
}

fn print(profile: &Profile, length: usize, plot: Option<&Path>, out: &mut Output) -> Result<()> {
    let jumps: Vec<_> = profile.jumps().collect();
    // A plot that cannot be written does not cost the result, nor a closed pipe the plot.
    let plotted = plot.map_or(Ok(()), |path| {
        profile_svg(&out.ring, length, &jumps)
            .and_then(|svg| std::fs::write(path, svg).map_err(|error| error.to_string()))
            .map_err(|error| Error::Failure(format!("cannot write {}: {error}", path.display())))
    });
    out.report(&[
        ("linear_complexity", Value::of(profile.linear_complexity())),
        ("reverse_complexity", Value::of(profile.reverse_complexity())),
        ("jumps", Value::Pairs(&jumps)),
        ("perfect", Value::of(profile.is_perfect())),
    ])?;
    if let Some(term) = profile.first_departure() {
        out.remark("first departure", format!("at term {term}"))?;
    }
    plotted
}
