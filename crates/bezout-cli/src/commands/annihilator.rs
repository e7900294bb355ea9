//! `bezout annihilator`.

use bezout_apps::annihilator;
use bezout_core::Terms;

use crate::error::Result;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Shown;
use crate::rings::written::Ring;

pub(super) fn run<R: Ring>(ring: &R, terms: &Terms<R>, out: &mut Output) -> Result<()> {
    let found = showing_progress("finding the annihilator", || annihilator(ring, terms));
    Ok(out.report(&[
        ("degree", Value::of(found.degree())),
        ("polynomial", Value::Polynomial(&Shown::polynomial(found.polynomial()))),
        ("numerator", Value::Polynomial(&Shown::polynomial(found.numerator()))),
    ])?)
}
