//! `bezout minpoly`.

use std::io;

use bezout_core::{Sequence, Terms, minimal_polynomial, minimal_realisation};

use crate::error::counted;
use crate::error::{Error, Result};
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Elements;
use crate::rings::listing::Shown;
use crate::rings::listing::Sign;
use crate::rings::written::Ring;
use crate::syntax::sum::Sum;

struct Identity<'a> {
    numerator: &'a dyn Elements,
    previous_polynomial: &'a dyn Elements,
    previous_numerator: &'a dyn Elements,
    nabla: &'a dyn Elements,
    last_jump: usize,
}

pub(super) fn run<R: Ring>(
    ring: &R,
    terms: &Terms<R>,
    with_identity: bool,
    out: &mut Output,
) -> Result<()> {
    const FINDING: &str = "finding the minimal polynomial";
    if !with_identity {
        let found = showing_progress(FINDING, || minimal_polynomial(ring, terms));
        return Ok(print(terms.len(), &Shown::polynomial(&found), None, out)?);
    }
    let found = showing_progress(FINDING, || minimal_realisation(ring, terms));
    showing_progress("checking the result", || found.check(terms))
        .map_err(|error| Error::Failure(format!("the result failed its check: {error}")))?;
    let identity = Identity {
        numerator: &Shown::polynomial(found.numerator()),
        previous_polynomial: &Shown::polynomial(found.previous().polynomial()),
        previous_numerator: &Shown::polynomial(found.previous().numerator()),
        nabla: &Shown::element(ring, found.nabla()),
        last_jump: found.last_jump(),
    };
    Ok(print(terms.len(), &Shown::polynomial(found.polynomial()), Some(identity), out)?)
}

fn print(
    length: usize,
    polynomial: &dyn Elements,
    identity: Option<Identity>,
    out: &mut Output,
) -> io::Result<()> {
    let complexity = polynomial.count() - 1;
    if out.is_json {
        let fields = [
            ("linear_complexity", Value::of(complexity)),
            ("minimal_polynomial", Value::Polynomial(polynomial)),
            ("unique", Value::of(2 * complexity <= length)),
        ];
        let more = identity.into_iter().flat_map(|identity| {
            [
                ("numerator", Value::Polynomial(identity.numerator)),
                ("previous_polynomial", Value::Polynomial(identity.previous_polynomial)),
                ("previous_numerator", Value::Polynomial(identity.previous_numerator)),
                ("nabla", Value::Element(identity.nabla)),
                ("last_jump", Value::of(identity.last_jump)),
            ]
        });
        return out.json(fields.into_iter().chain(more));
    }
    out.heading()?;
    out.line("linear complexity", complexity)?;
    out.polynomial_line("minimal polynomial", polynomial)?;
    if let Some(words) = polynomial.words() {
        let hex = out.hex(words);
        out.line("  in hex", format!("{hex} (bit i is the coefficient of x^i)"))?;
    }
    let recurrence = recurrence(polynomial, out);
    out.line("recurrence", recurrence)?;
    if polynomial.words().is_some() {
        print_register(polynomial, out)?;
    }
    out.line("evidence", evidence(length, complexity))?;
    identity.map_or(Ok(()), |identity| print_identity(&identity, out))
}

/// How far to trust a recurrence of this order.
pub(super) fn evidence(length: usize, complexity: usize) -> String {
    let needed = 2 * complexity;
    match length.checked_sub(needed) {
        Some(spare @ 1..) => {
            format!("confirmed by {} beyond the {needed} that determine it", counted(spare, "term"))
        }
        Some(0) => format!(
            "unconfirmed: all {needed} terms went to determine it, \
             and any sequence this short would give one"
        ),
        None => format!(
            "unconfirmed and not unique: that takes {needed} terms, \
             and any sequence this short would give one"
        ),
    }
}

/// The places of the non-zero coefficients below the leading one, from the top, and their count.
fn lower_places(polynomial: &dyn Elements) -> (usize, impl DoubleEndedIterator<Item = usize>) {
    let mut places = polynomial.support().rev();
    places.next();
    (polynomial.weight() - 1, places)
}

fn recurrence(polynomial: &dyn Elements, out: &mut Output) -> String {
    let order = polynomial.count() - 1;
    let left = out.sum(polynomial, Sign::Kept, (1, [order].into_iter()), |_| "a(n)".into());
    let earlier = |place| format!("a(n-{})", order - place);
    let right = out.sum(polynomial, Sign::Negated, lower_places(polynomial), earlier);
    format!("{left} = {right} for n >= {order}")
}

/// The same recurrence in the terms of shift registers.
fn print_register(polynomial: &dyn Elements, out: &mut Output) -> io::Result<()> {
    let order = polynomial.count() - 1;
    let places = (polynomial.weight(), polynomial.support());
    let connection =
        out.sum(polynomial, Sign::Kept, places, |place| Sum::power('x', order - place));
    out.line("connection polynomial", format!("{connection} (the minimal polynomial reversed)"))?;
    let (count, places) = lower_places(polynomial);
    let taps = out.list(count, places.map(|place| order - place));
    out.line("taps", format!("{taps} (delays, in a register of length {order})"))
}

fn print_identity(identity: &Identity, out: &mut Output) -> io::Result<()> {
    out.polynomial_line("numerator μ₂", identity.numerator)?;
    out.polynomial_line("previous μ′", identity.previous_polynomial)?;
    out.polynomial_line("previous numerator μ₂′", identity.previous_numerator)?;
    let nabla = out.element(identity.nabla);
    out.line("nabla ∇", nabla)?;
    out.line(
        "last jump",
        if identity.last_jump == 0 {
            "none".into()
        } else {
            format!("at term {}", identity.last_jump)
        },
    )?;
    out.line("identity", "−μ₂′·μ + μ′·μ₂ = ∇, checked by multiplying out")?;
    out.line(
        "certificate",
        "checked: μ annihilates the sequence, and nothing of lower degree does",
    )?;
    out.line("kernels", super::version::kernels())
}
