//! The rings of `--over`: how each reads and writes its elements.

mod binary_field;
mod evaluate;
#[cfg(feature = "gmp")]
mod gmp;
mod polynomials;
mod predicted;
mod prime_fields;
mod shown;

use std::borrow::Cow;

use bezout_apps::Predictor;
use bezout_core::{GcdDomain, Polynomial};
pub(crate) use binary_field::binary_field;
pub(crate) use evaluate::polynomial;
#[cfg(feature = "gmp")]
pub(crate) use gmp::{as_integers, big_integer};
use shown::Shown;

use crate::arguments::Wanted;
use crate::error::{Problem, Result};
use crate::input::{Cell, Grammar, Input, Operand};
use crate::output::{Listing, RingLabel};
use crate::syntax::Number;

pub(crate) trait Ring: GcdDomain {
    const GRAMMAR: Grammar = Grammar::Numbers;

    fn name(&self) -> String;

    /// The element that a literal stands for, or the end of a sentence on why there is none.
    fn number(&self, number: &Number) -> Result<Self::Element, String>;

    /// The bits that a number takes, if they are bounded.
    fn number_bits(&self) -> Option<u64>;

    /// About how many bits an element takes.
    fn size(&self, _element: &Self::Element) -> u64 {
        self.number_bits().unwrap_or(0)
    }

    /// A random sequence with a perfect profile.
    fn perfect_sequence(&self, length: usize, next_word: &mut impl FnMut() -> u64) -> Self::Vector;

    /// The terms that `predictor` foresees.
    fn predict(&self, predictor: &Predictor<Self>, wanted: &Wanted) -> Box<dyn Listing + '_>;

    /// About how many bits a predicted term takes at most, up to `index`.
    fn predicted_bits(&self, predictor: &Predictor<Self>, index: u128) -> u128 {
        let growing = || predictor.size_bound(index, |element| self.size(element));
        self.number_bits().map_or_else(growing, u128::from)
    }

    fn label(&self) -> RingLabel {
        RingLabel { name: self.name(), modulus: None }
    }

    fn y(&self) -> Option<Self::Element> {
        None
    }

    /// A shortcut for a word that is an element as it stands.
    fn reduced_word(&self, _word: u64) -> Option<Self::Element> {
        None
    }

    #[inline]
    fn cell<'a>(&self, cell: Cell<'a>) -> Result<Self::Element, Problem<'a>> {
        match cell.word.and_then(|word| self.reduced_word(word)) {
            Some(element) => Ok(element),
            None => self.parse_cell(cell),
        }
    }

    fn parse_cell<'a>(&self, cell: Cell<'a>) -> Result<Self::Element, Problem<'a>> {
        let number = match cell.word {
            Some(word) => Number::from(word),
            None => Number::parse(cell.text)?,
        };
        self.number(&number).map_err(|cause| Problem::new(cell.text, cause))
    }

    fn sequence(&self, input: &Input) -> Result<Self::Vector> {
        Ok(input.terms(Self::GRAMMAR, |cell| self.cell(cell))?.into_iter().collect())
    }

    /// A polynomial given in a form that only this ring has.
    fn packed_operand(_operand: &Operand) -> Option<Self::Vector> {
        None
    }

    /// Over GF(2), the words that a row is packed in.
    fn words(_row: &Self::Vector) -> Option<&[u64]> {
        None
    }

    /// Appends an element as programs get it.
    fn write_plain(&self, element: &Self::Element, text: &mut String) {
        shown::write_signed(self, element, text);
    }

    fn shown<'a>(&'a self, polynomial: &'a Polynomial<Self>) -> Shown<'a, Self> {
        Shown { ring: self, row: Cow::Borrowed(polynomial.coefficients()) }
    }

    fn shown_owned(&self, row: Self::Vector) -> Shown<'_, Self> {
        Shown { ring: self, row: Cow::Owned(row) }
    }

    fn shown_element(&self, element: &Self::Element) -> Shown<'_, Self> {
        self.shown_owned([element.clone()].into_iter().collect())
    }
}

/// The methods of [`Ring`] that every finite field has alike.
macro_rules! finite_field_methods {
    () => {
        fn predict(
            &self,
            predictor: &bezout_apps::Predictor<Self>,
            wanted: &crate::arguments::Wanted,
        ) -> Box<dyn crate::output::Listing + '_> {
            super::predicted::elements(self, predictor, wanted)
        }

        fn perfect_sequence(&self, length: usize, next: &mut impl FnMut() -> u64) -> Self::Vector {
            bezout_apps::plcp::sample(self, length, next)
        }
    };
}
use finite_field_methods;

/// A literal's value in a prime field, given how to reduce its two parts.
#[inline]
fn residue<F: bezout_core::Field>(
    field: &F,
    number: &Number,
    reduce: impl Fn(&crate::syntax::Natural) -> F::Element,
) -> Result<F::Element, String> {
    let mut value = reduce(&number.numerator);
    if let Some(denominator) = &number.denominator {
        let inverse = field.inverse(&reduce(denominator));
        value = field.mul(&value, &inverse.ok_or(NO_RESIDUE)?);
    }
    Ok(if number.negative { field.neg(&value) } else { value })
}

pub(crate) const NO_RESIDUE: &str = "has no value in this field, in which its denominator is zero";
