//! `bezout inverse`.

use bezout_core::Polynomial;

use crate::error::Result;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Shown;
use crate::rings::written::Written;

/// Prints the inverse that `invert` finds.
pub(super) fn run<R: Written>(
    [a, modulus]: &[Polynomial<R>; 2],
    invert: fn(&Polynomial<R>, &Polynomial<R>) -> Result<Polynomial<R>>,
    out: &mut Output,
) -> Result<()> {
    let found = showing_progress("finding the inverse", || invert(a, modulus))?;
    out.echo_polynomial("A", &Shown::polynomial(a));
    out.echo_polynomial("modulo", &Shown::polynomial(modulus));
    Ok(out.report(&[("inverse", Value::Polynomial(&Shown::polynomial(&found)))])?)
}
