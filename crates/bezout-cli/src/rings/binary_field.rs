//! GF(2^m).

use bezout_fields::{BinaryField, Gf2};
use num_bigint::BigUint;

use super::reader::Reader;
use super::written::{Generator, Written, finite_ring};
use crate::error::{Error, Quoted, Result};
use crate::syntax::grammar::Grammar;
use crate::syntax::integer::integer;
use crate::syntax::number::{Natural, Number};

finite_ring!(BinaryField);

impl Written for BinaryField {
    const GRAMMAR: Grammar = Grammar::Elements;

    fn name(&self) -> String {
        format!("GF(2^{})", self.degree())
    }

    fn modulus_name(&self) -> Option<String> {
        Some(format!("{:#x}", self.modulus()))
    }

    fn cardinality(&self) -> Option<BigUint> {
        Some(BigUint::from(1u8) << self.degree())
    }

    fn generator(&self) -> Option<Generator<u64>> {
        Some(Generator { element: 2, prime: 2, degree: self.degree() as usize })
    }

    fn number(&self, number: &Number) -> Result<u64, String> {
        let largest = u64::MAX >> (64 - self.degree());
        match *number {
            Number { negative: false, numerator: Natural::Word(word), denominator: None }
                if word <= largest =>
            {
                Ok(word)
            }
            _ => Err(format!(
                "is not in {}, whose elements are the integers 0 to {largest}",
                self.name()
            )),
        }
    }

    fn number_bits(&self) -> Option<u64> {
        Some(64)
    }

    fn write_plain(&self, element: &u64, text: &mut String) {
        text.push_str(itoa::Buffer::new().format(*element));
    }
}

/// GF(2^`degree`), with the default modulus or one written as an integer or in x.
pub(super) fn binary_field(degree: u32, modulus: Option<&str>) -> Result<BinaryField> {
    let default =
        BinaryField::new(degree).map_err(|error| Error::Input(format!("--over: {error}")))?;
    let Some(text) = modulus else {
        return Ok(default);
    };
    let refusal = |cause: &dyn std::fmt::Display| {
        Error::Input(format!("--modulus {}: {cause}", Quoted(text)))
    };
    let modulus = integer(text).or_else(|_| {
        let bits =
            Reader::new(&Gf2::new()).polynomial(text).map_err(|problem| refusal(&problem))?;
        let bytes: Vec<u8> =
            bits.coefficients().words().iter().flat_map(|word| word.to_le_bytes()).collect();
        Ok::<_, Error>(BigUint::from_bytes_le(&bytes))
    })?;
    match u128::try_from(modulus) {
        Ok(modulus) if modulus >> degree == 1 => {
            BinaryField::with_modulus(modulus).map_err(|error| refusal(&error))
        }
        _ => {
            Err(refusal(&format!("it must have degree {degree}, as {:#x} has", default.modulus())))
        }
    }
}
