//! `bezout xgcd`.

use bezout_apps::xgcd;
use bezout_core::Polynomial;

use crate::error::Result;
use crate::output::{Output, Value, showing_progress};
use crate::rings::Ring;

pub(super) fn run<R: Ring>(
    ring: &R,
    a: &Polynomial<R>,
    b: &Polynomial<R>,
    out: &mut Output,
) -> Result<()> {
    let found = showing_progress("finding the gcd", || xgcd(ring, a, b));
    let [gcd, s, t] = [&found.gcd, &found.s, &found.t].map(|polynomial| ring.shown(polynomial));
    out.report(&[
        ("gcd", Value::Polynomial(&gcd)),
        ("s", Value::Polynomial(&s)),
        ("t", Value::Polynomial(&t)),
        ("scale", Value::Element(&ring.shown_element(&found.scale))),
    ])?;
    Ok(out.remark("identity", "s·A + t·B = scale·gcd")?)
}
