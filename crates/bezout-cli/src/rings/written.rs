//! What the program needs of a ring beyond its arithmetic.

use std::fmt::{self, Write};

use bezout_apps::Predictor;
use bezout_core::{Domain, Field, GcdDomain};
use bezout_fields::Bits;
use num_bigint::BigUint;

use crate::error::Problem;
use crate::limits::{DEGREE_IN_X, Limit};
use crate::syntax::grammar::Grammar;
use crate::syntax::number::{Natural, Number};

/// How a ring and its elements are written.
pub trait Written: Domain + 'static {
    const GRAMMAR: Grammar = Grammar::Numbers;

    /// The highest degree that an expression may have.
    const DEGREE: Limit = DEGREE_IN_X;

    /// Over GF(2), how packed bits become a row.
    const FROM_BITS: Option<fn(Bits) -> Self::Vector> = None;

    fn name(&self) -> String;

    /// The polynomial that defines an extension field.
    fn modulus_name(&self) -> Option<String> {
        None
    }

    /// How many values a number can take, if finitely many.
    fn cardinality(&self) -> Option<BigUint>;

    /// The element that a literal stands for, or the end of a sentence on why there is none.
    fn number(&self, number: &Number) -> Result<Self::Element, String>;

    /// The bits that a number takes, if they are bounded.
    fn number_bits(&self) -> Option<u64>;

    /// About how many bits an element takes.
    fn size(&self, _element: &Self::Element) -> u64 {
        self.number_bits().unwrap_or(0)
    }

    fn y(&self) -> Option<Self::Element> {
        None
    }

    /// In an extension field, the root of its modulus.
    fn generator(&self) -> Option<Generator<Self::Element>> {
        None
    }

    /// A shortcut for a word that is an element as it stands.
    fn reduced_word(&self, _word: u64) -> Option<Self::Element> {
        None
    }

    /// An element, if this ring has a form of its own for all of them.
    fn own_form<'a>(&self, _text: &'a str) -> Option<Result<Self::Element, Problem<'a>>> {
        None
    }

    /// Over GF(2), the words that a row is packed in.
    fn words(_row: &Self::Vector) -> Option<&[u64]> {
        None
    }

    /// Appends an element as programs get it.
    fn write_plain(&self, element: &Self::Element, text: &mut String) {
        self.write_readable(element, text);
    }

    /// Appends an element as people get it: modulo p, perhaps negative.
    fn write_readable(&self, element: &Self::Element, text: &mut String) {
        write!(text, "{}", fmt::from_fn(|f| self.write(element, f)))
            .expect("a string takes any text");
    }
}

/// The generator of GF(pᵏ).
pub struct Generator<E> {
    pub element: E,
    pub prime: u64,
    pub degree: usize,
}

/// A ring that every command works over.
pub trait Ring: Written + GcdDomain {
    /// A random sequence with a perfect profile.
    fn perfect_sequence(&self, length: usize, next_word: &mut impl FnMut() -> u64) -> Self::Vector;

    /// About how many bits a predicted term takes at most, up to `index`.
    fn predicted_bits(&self, predictor: &Predictor<Self>, index: u128) -> u128 {
        let growing = || predictor.size_bound(index, |element| self.size(element));
        self.number_bits().map_or_else(growing, u128::from)
    }
}

/// Implements [`Ring`] for a finite field.
macro_rules! finite_ring {
    ($field:ty) => {
        impl super::written::Ring for $field {
            fn perfect_sequence(
                &self,
                length: usize,
                next_word: &mut impl FnMut() -> u64,
            ) -> Self::Vector {
                bezout_apps::plcp::sample(self, length, next_word)
            }
        }
    };
}
pub(super) use finite_ring;

/// A literal's value in a field, given the values of its two parts.
#[inline]
pub(super) fn residue<F: Field>(
    field: &F,
    number: &Number,
    reduce: impl Fn(&Natural) -> F::Element,
) -> Result<F::Element, String> {
    let mut value = reduce(&number.numerator);
    if let Some(denominator) = &number.denominator {
        let inverse = field.inverse(&reduce(denominator));
        let cause = "has no value in this field, in which its denominator is zero";
        value = field.mul(&value, &inverse.ok_or(cause)?);
    }
    Ok(if number.negative { field.neg(&value) } else { value })
}
