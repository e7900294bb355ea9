//! GF(2), and the prime fields whose elements fit in a word.

use bezout_fields::{Bits, Gf2, PrimeField};
use num_bigint::BigUint;

use super::written::{Written, finite_ring, residue};
use crate::syntax::number::Number;

finite_ring!(Gf2);
finite_ring!(PrimeField);

impl Written for Gf2 {
    const FROM_BITS: Option<fn(Bits) -> Bits> = Some(|bits| bits);

    fn name(&self) -> String {
        "GF(2)".into()
    }

    fn number(&self, number: &Number) -> Result<bool, String> {
        residue(self, number, |natural| natural.remainder(2) == 1)
    }

    fn cardinality(&self) -> Option<BigUint> {
        Some(2u8.into())
    }

    fn number_bits(&self) -> Option<u64> {
        Some(1)
    }

    fn words(row: &Bits) -> Option<&[u64]> {
        Some(row.words())
    }

    fn write_plain(&self, bit: &bool, text: &mut String) {
        text.push(if *bit { '1' } else { '0' });
    }
}

impl Written for PrimeField {
    fn name(&self) -> String {
        format!("GF({})", self.modulus())
    }

    #[inline]
    fn reduced_word(&self, word: u64) -> Option<u64> {
        (word < self.modulus()).then_some(word)
    }

    fn number(&self, number: &Number) -> Result<u64, String> {
        residue(self, number, |natural| natural.remainder(self.modulus().into()))
    }

    fn cardinality(&self) -> Option<BigUint> {
        Some(self.modulus().into())
    }

    fn number_bits(&self) -> Option<u64> {
        Some(64)
    }

    fn write_plain(&self, element: &u64, text: &mut String) {
        text.push_str(itoa::Buffer::new().format(*element));
    }
}
