//! `bezout xgcd`.

use bezout_apps::xgcd;
use bezout_core::Polynomial;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use crate::error::Result;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::{Listing, Shown};
use crate::rings::written::Ring;

/// Euclid's algorithm on longer integers would outlast the rest.
const MOST_DIGITS: usize = 5_000;

pub(super) fn run<R: Ring>(ring: &R, [a, b]: &[Polynomial<R>; 2], out: &mut Output) -> Result<()> {
    let found = showing_progress("finding the gcd", || xgcd(ring, a, b));
    let [gcd, s, t, a, b] = [&found.gcd, &found.s, &found.t, a, b].map(Shown::polynomial);
    out.echo_polynomial("A", &a);
    out.echo_polynomial("B", &b);
    out.report(&[
        ("gcd", Value::Polynomial(&gcd)),
        ("s", Value::Polynomial(&s)),
        ("t", Value::Polynomial(&t)),
        ("scale", Value::Element(&Shown::element(ring, &found.scale))),
    ])?;
    out.remark("identity", "s·A + t·B = scale·gcd")?;
    let identity = (out.ring == "Z" && !out.is_json).then(|| of_integers(&a, &b)).flatten();
    Ok(identity.map_or(Ok(()), |identity| out.line("as integers", identity))?)
}

/// Bézout's identity for two constants, which is what they are likely given for.
fn of_integers(a: &dyn Listing, b: &dyn Listing) -> Option<String> {
    let constant = |polynomial: &dyn Listing| {
        let digits = (polynomial.count() == 1).then(|| polynomial.plain(0))?;
        (digits.len() <= MOST_DIGITS).then(|| digits.parse::<BigInt>().ok())?
    };
    let (a, b) = (constant(a)?, constant(b)?);
    let found = a.extended_gcd(&b);
    let factor =
        |n: &BigInt| if n.sign() == Sign::Minus { format!("({n})") } else { n.to_string() };
    let sign = if found.y.sign() == Sign::Minus { '-' } else { '+' };
    let (s, t) = (&found.x, found.y.magnitude());
    Some(format!("{s}·{} {sign} {t}·{} = {}", factor(&a), factor(&b), found.gcd).replace('-', "−"))
}
