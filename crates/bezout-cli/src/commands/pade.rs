//! `bezout pade`.

use bezout_core::Terms;

use crate::answers::pade::pade;
use crate::error::Result;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Shown;
use crate::rings::written::Ring;

pub(super) fn run<R: Ring>(
    ring: &R,
    series: &Terms<R>,
    degrees: [u64; 2],
    out: &mut Output,
) -> Result<()> {
    let found = showing_progress("finding the fraction", || pade(ring, series, degrees))?;
    Ok(out.report(&[
        ("numerator", Value::Polynomial(&Shown::polynomial(&found.numerator))),
        ("denominator", Value::Polynomial(&Shown::polynomial(&found.denominator))),
    ])?)
}
