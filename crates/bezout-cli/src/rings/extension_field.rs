//! GF(pᵏ), for an odd prime. As an integer, an element has its coefficients as base-p digits.

use bezout_core::{Domain, Field};
use bezout_fields::{ExtensionField, PrimeField};
use num_bigint::BigUint;

use super::modulus::{beyond_limit, digits, modulus, refusal};
use super::written::{Generator, Written, finite_ring};
use crate::error::Result;
use crate::limits::MODULUS_BITS;
use crate::syntax::grammar::Grammar;
use crate::syntax::number::{Natural, Number};
use crate::syntax::sum::Sum;

finite_ring!(ExtensionField);

impl Written for ExtensionField {
    const GRAMMAR: Grammar = Grammar::Elements;

    fn name(&self) -> String {
        format!("GF({}^{})", self.base().modulus(), self.degree())
    }

    fn modulus_name(&self) -> Option<String> {
        let mut sum = Sum::default();
        for (power, coefficient) in self.modulus().coefficients().iter().enumerate().rev() {
            if *coefficient != 0 {
                sum.push(&coefficient.to_string(), &Sum::power('a', power));
            }
        }
        Some(sum.finish())
    }

    fn cardinality(&self) -> Option<BigUint> {
        Some(BigUint::from(self.base().modulus()).pow(self.degree() as u32))
    }

    fn generator(&self) -> Option<Generator<Vec<u64>>> {
        let element = ExtensionField::generator(self);
        Some(Generator { element, prime: self.base().modulus(), degree: self.degree() })
    }

    fn reduced_word(&self, mut word: u64) -> Option<Vec<u64>> {
        let prime = self.base().modulus();
        let mut digit = || {
            let low = word % prime;
            word /= prime;
            low
        };
        let element = (0..self.degree()).map(|_| digit()).collect();
        (word == 0).then_some(element)
    }

    fn number(&self, number: &Number) -> Result<Vec<u64>, String> {
        let element = |natural: &Natural| {
            let element = match natural {
                Natural::Word(word) => self.reduced_word(*word),
                long if long.log2() > 2.0 * MODULUS_BITS.most as f64 => None,
                long => Some(digits(long.into(), self.base().modulus())),
            };
            let mut element =
                element.filter(|digits| digits.len() <= self.degree()).ok_or_else(|| {
                    let largest = self.cardinality().unwrap_or_default() - 1u8;
                    format!(
                        "is not in {}, whose elements are the integers 0 to {largest}",
                        self.name()
                    )
                })?;
            element.resize(self.degree(), 0);
            Ok::<_, String>(element)
        };
        let mut value = element(&number.numerator)?;
        if let Some(below) = &number.denominator {
            // The integer 3 stands for the generator of GF(9), which nobody means in 1/3.
            let is_constant = |element: &[u64]| element[1..].iter().all(|&digit| digit == 0);
            let below =
                Some(element(below)?).filter(|below| is_constant(below) && is_constant(&value));
            let inverse = below.and_then(|below| self.inverse(&below));
            value = self
                .mul(&value, &inverse.ok_or("must have both its parts below the field's prime")?);
        }
        Ok(if number.negative { self.neg(&value) } else { value })
    }

    fn number_bits(&self) -> Option<u64> {
        Some(64 * self.degree() as u64)
    }

    fn write_plain(&self, element: &Vec<u64>, text: &mut String) {
        let prime = self.base().modulus();
        let value = element.iter().rev().fold(BigUint::ZERO, |high, &digit| high * prime + digit);
        text.push_str(&value.to_string());
    }
}

pub(super) fn extension_field(
    base: &PrimeField,
    degree: usize,
    text: Option<&str>,
) -> Result<ExtensionField> {
    let Some(text) = text else { return ExtensionField::new(base, degree).map_err(beyond_limit) };
    ExtensionField::with_modulus(&modulus(base, degree, text)?)
        .map_err(|error| refusal(text, error))
}
