//! GF(2^m), in one word or in two.

use bezout_fields::{BinaryField, PrimeField, WideBinaryField};
use num_bigint::BigUint;

use super::modulus::{beyond_limit, modulus, refusal};
use super::written::{Generator, Written, finite_ring};
use crate::error::Result;
use crate::syntax::grammar::Grammar;
use crate::syntax::number::{Natural, Number};

/// The two fields differ in their word, and in how they give the terms of their modulus.
macro_rules! binary_field {
    ($field:ty, $word:ty, $terms:ident) => {
        finite_ring!($field);

        impl Written for $field {
            const GRAMMAR: Grammar = Grammar::Elements;

            fn name(&self) -> String {
                format!("GF(2^{})", self.degree())
            }

            fn modulus_name(&self) -> Option<String> {
                Some(format!("{:#x}", self.cardinality()? | BigUint::from(self.$terms())))
            }

            fn cardinality(&self) -> Option<BigUint> {
                Some(BigUint::from(1u8) << self.degree())
            }

            fn generator(&self) -> Option<Generator<$word>> {
                Some(Generator { element: 2, prime: 2, degree: self.degree() as usize })
            }

            #[inline]
            fn reduced_word(&self, word: u64) -> Option<$word> {
                (word.unbounded_shr(self.degree()) == 0).then_some(word.into())
            }

            fn number(&self, number: &Number) -> Result<$word, String> {
                element(number, self.degree()).map(|element| element as $word)
            }

            fn number_bits(&self) -> Option<u64> {
                Some(<$word>::BITS.into())
            }

            fn write_plain(&self, element: &$word, text: &mut String) {
                text.push_str(itoa::Buffer::new().format(*element));
            }

            fn write_readable(&self, element: &$word, text: &mut String) {
                self.write_plain(element, text);
            }
        }
    };
}

binary_field!(BinaryField, u64, modulus);
binary_field!(WideBinaryField, u128, modulus_tail);

fn element(number: &Number, degree: u32) -> Result<u128, String> {
    let largest = u128::MAX >> (128 - degree);
    let value = match &number.numerator {
        Natural::Word(word) => Some((*word).into()),
        Natural::Long { digits, radix } => u128::from_str_radix(digits, *radix).ok(),
    };
    let is_natural = !number.negative && number.denominator.is_none();
    value.filter(|&value| is_natural && value <= largest).ok_or_else(|| {
        format!("is not in GF(2^{degree}), whose elements are the integers 0 to {largest}")
    })
}

/// The terms below x^`degree` of the modulus that `text` gives.
fn lower_terms(degree: u32, text: &str) -> Result<u128> {
    let polynomial = modulus(&PrimeField::new(2).expect("2 is prime"), degree as usize, text)?;
    let lower = polynomial.coefficients().iter().rev().skip(1);
    Ok(lower.fold(0, |high, &bit| high << 1 | u128::from(bit)))
}

/// GF(2^`degree`), for a degree up to 64.
pub(super) fn binary_field(degree: u32, modulus: Option<&str>) -> Result<BinaryField> {
    let Some(text) = modulus else { return BinaryField::new(degree).map_err(beyond_limit) };
    let field = BinaryField::with_modulus(1 << degree | lower_terms(degree, text)?);
    field.map_err(|error| refusal(text, error))
}

pub(super) fn wide_binary_field(degree: u32, modulus: Option<&str>) -> Result<WideBinaryField> {
    let default = WideBinaryField::new(degree).map_err(beyond_limit)?;
    let Some(text) = modulus else { return Ok(default) };
    let field = WideBinaryField::with_modulus(degree, lower_terms(degree, text)?);
    field.map_err(|error| refusal(text, error))
}
