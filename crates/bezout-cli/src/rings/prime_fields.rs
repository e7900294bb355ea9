//! GF(2), and the prime fields whose elements fit in a word.

use bezout_core::Domain;
use bezout_fields::{Bits, Gf2, PrimeField};
use num_bigint::BigUint;

use super::{Ring, finite_field_methods, residue};
use crate::error::Result;
use crate::input::{Input, Operand};
use crate::syntax::{Natural, Number};

impl Ring for Gf2 {
    fn name(&self) -> String {
        "GF(2)".into()
    }

    fn number(&self, number: &Number) -> Result<bool, String> {
        residue(self, number, |natural| BigUint::from(natural).bit(0))
    }

    fn number_bits(&self) -> Option<u64> {
        Some(1)
    }

    finite_field_methods!();

    fn sequence(&self, input: &Input) -> Result<Bits> {
        input.bits()
    }

    fn packed_operand(operand: &Operand) -> Option<Bits> {
        operand.hex_bits()
    }

    fn words(row: &Bits) -> Option<&[u64]> {
        Some(row.words())
    }

    fn write_plain(&self, bit: &bool, text: &mut String) {
        text.push(if *bit { '1' } else { '0' });
    }
}

impl Ring for PrimeField {
    fn name(&self) -> String {
        format!("GF({})", self.modulus())
    }

    #[inline]
    fn reduced_word(&self, word: u64) -> Option<u64> {
        (word < self.modulus()).then_some(word)
    }

    fn number(&self, number: &Number) -> Result<u64, String> {
        let reduce = |word: u64| if word < self.modulus() { word } else { word % self.modulus() };
        residue(self, number, |natural| match natural {
            Natural::Word(word) => reduce(*word),
            Natural::Long { digits, radix } => {
                let base = reduce((*radix).into());
                let digits = digits.chars().filter_map(|digit| digit.to_digit(*radix));
                digits
                    .fold(0, |high, digit| self.add(&self.mul(&high, &base), &reduce(digit.into())))
            }
        })
    }

    fn number_bits(&self) -> Option<u64> {
        Some(64)
    }

    finite_field_methods!();

    fn write_plain(&self, element: &u64, text: &mut String) {
        text.push_str(itoa::Buffer::new().format(*element));
    }
}
