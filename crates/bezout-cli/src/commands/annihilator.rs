//! `bezout annihilator`.

use bezout_apps::annihilator;
use bezout_core::Terms;

use crate::error::Result;
use crate::output::{Output, Value, showing_progress};
use crate::rings::Ring;

pub(super) fn run<R: Ring>(ring: &R, terms: &Terms<R>, out: &mut Output) -> Result<()> {
    let found = showing_progress("finding the annihilator", || annihilator(ring, terms));
    Ok(out.report(&[
        ("degree", Value::of(found.degree())),
        ("polynomial", Value::Polynomial(&ring.shown(found.polynomial()))),
        ("numerator", Value::Polynomial(&ring.shown(found.numerator()))),
    ])?)
}
