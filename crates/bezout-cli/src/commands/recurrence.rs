//! A minimal polynomial in the forms that people look for.

use std::io;

use crate::output::sheet::Output;
use crate::rings::listing::{Elements, Sign};
use crate::syntax::sum::Sum;

pub(super) fn print_recurrence(polynomial: &dyn Elements, out: &mut Output) -> io::Result<()> {
    out.line("linear complexity", polynomial.count() - 1)?;
    out.polynomial_lines("minimal polynomial", polynomial)?;
    let recurrence = recurrence(polynomial, out);
    out.line("recurrence", recurrence)?;
    if polynomial.words().is_some() { print_register(polynomial, out) } else { Ok(()) }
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
