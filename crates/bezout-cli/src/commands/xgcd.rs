//! `bezout xgcd`.

use bezout_apps::xgcd;
use bezout_core::Polynomial;

use crate::error::Result;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Shown;
use crate::rings::written::Ring;

pub(super) fn run<R: Ring>(
    ring: &R,
    a: &Polynomial<R>,
    b: &Polynomial<R>,
    out: &mut Output,
) -> Result<()> {
    let found = showing_progress("finding the gcd", || xgcd(ring, a, b));
    let [gcd, s, t] = [&found.gcd, &found.s, &found.t].map(Shown::polynomial);
    out.echo_polynomial("A", &Shown::polynomial(a));
    out.echo_polynomial("B", &Shown::polynomial(b));
    out.report(&[
        ("gcd", Value::Polynomial(&gcd)),
        ("s", Value::Polynomial(&s)),
        ("t", Value::Polynomial(&t)),
        ("scale", Value::Element(&Shown::element(ring, &found.scale))),
    ])?;
    Ok(out.remark("identity", "s·A + t·B = scale·gcd")?)
}
