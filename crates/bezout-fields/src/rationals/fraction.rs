//! The elements of a field of fractions.

use core::fmt;

/// A fraction in lowest terms, whose denominator is positive (or monic).
///
/// [`Rationals::fraction`](crate::Rationals::fraction) and
/// [`Rationals::whole`](crate::Rationals::whole) make one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction<E> {
    pub(super) numerator: E,
    pub(super) denominator: E,
}

impl<E> Fraction<E> {
    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> &E {
        &self.numerator
    }

    /// The denominator, which is 1 for a whole number.
    pub fn denominator(&self) -> &E {
        &self.denominator
    }

    /// Gives up the numerator and the denominator.
    pub fn into_parts(self) -> (E, E) {
        (self.numerator, self.denominator)
    }
}

/// `-1/2`, or `5` for a whole number.
impl<E: fmt::Display + PartialEq + From<u8>> fmt::Display for Fraction<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator == E::from(1) {
            return self.numerator.fmt(out);
        }
        let text = alloc::format!("{}/{}", self.numerator, self.denominator);
        // Padding would take a precision as a length to cut the text to.
        if out.precision().is_some() { out.write_str(&text) } else { out.pad(&text) }
    }
}
