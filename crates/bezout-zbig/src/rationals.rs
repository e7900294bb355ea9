//! ℚ on GMP.

use bezout_fields::Fraction;
use rug::{Integer, Rational};

use crate::Integers;

/// The rationals, on [`Integers`] and their multi-modular solver. `Rationals::default()` makes them.
pub type Rationals = bezout_fields::Rationals<Integers>;

/// Makes an element of [`Rationals`] from a [`Rational`], or from anything that converts to one.
///
/// ```
/// # use bezout_zbig::{from_rational, rug::Rational, to_rational};
/// let element = from_rational((6, -4));
/// assert_eq!(element.to_string(), "-3/2");
/// assert_eq!(to_rational(element), Rational::from((-3, 2)));
/// ```
///
/// # Panics
/// If rug's own conversion does, as for a pair whose denominator is zero.
/// [`Rationals::fraction`](bezout_fields::Rationals::fraction) returns `None` for that.
pub fn from_rational(value: impl Into<Rational>) -> Fraction<Integer> {
    let (numerator, denominator) = value.into().into_numer_denom();
    Rationals::default().fraction(numerator, denominator).expect("a denominator is positive")
}

/// Converts an element of [`Rationals`] to a [`Rational`].
pub fn to_rational(element: Fraction<Integer>) -> Rational {
    element.into_parts().into()
}
