//! The way to bezout-fields' fixed-width arithmetic, which is faster than GMP's for a short modulus.

use bezout_core::driver::{Problem, Transition};
use bezout_fields::{Encoded, PrimeMapping};
use rug::{Integer, integer::Order};

use super::BigPrimeField;
use crate::kronecker::bits;

/// Residues of at most `BITS` bits as words.
struct Words<'a, const BITS: u32>(&'a BigPrimeField);

impl<const BITS: u32> PrimeMapping for Words<'_, BITS> {
    type Element = Integer;
    const BITS: u32 = BITS;

    fn encode(&self, element: &Integer, words: &mut [u64]) {
        if self.0.is_reduced(element) {
            element.write_digits(words, Order::Lsf);
        } else {
            self.0.compact(element).write_digits(words, Order::Lsf);
        }
    }

    fn decode(&self, words: &[u64]) -> Integer {
        Integer::from_digits(words, Order::Lsf)
    }
}

/// Calls a method at the least of a few widths that holds the modulus. Each costs compile time.
macro_rules! at_width {
    ($field:ident.$method:ident $arguments:tt) => {
        match bits($field.modulus()) {
            ..=64 => Encoded::new($field, &Words::<64>($field)).$method $arguments,
            65..=256 => Encoded::new($field, &Words::<256>($field)).$method $arguments,
            257..=512 => Encoded::new($field, &Words::<512>($field)).$method $arguments,
            513..=1024 => Encoded::new($field, &Words::<1024>($field)).$method $arguments,
            _ => None,
        }
    };
}

/// The outcome, or `None` if the run is too short to gain or the modulus too long.
pub(super) fn solve(
    field: &BigPrimeField,
    problem: &Problem<'_, BigPrimeField>,
) -> Option<Transition<BigPrimeField>> {
    at_width!(field.solve(problem))
}

/// The product, or `None` if a factor is too short to gain or the modulus too long.
pub(super) fn product(field: &BigPrimeField, a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
    at_width!(field.product(a, b))
}
