//! GF(2), with 64 elements to a word.

use core::{hint::black_box, mem};

use subtle::{Choice, ConstantTimeEq};

use super::ConstantTimeField;
use super::arithmetic::{Admitted, Arithmetic, Conversion, Job};
use super::secret::Row;
use crate::gf2::{Bits, Gf2};

impl ConstantTimeField for Gf2 {}

impl Admitted for Gf2 {
    fn run<J: Job<Self>>(&self, job: J) -> J::Output {
        job.run(&Packed)
    }

    fn wipe(vector: &mut Bits) {
        super::secret::wipe(&mut mem::take(vector).words);
    }
}

/// A scalar is the word 0 or 1.
pub(super) struct Packed;

impl Arithmetic for Packed {
    type Word = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn is_zero(&self, a: u64) -> Choice {
        a.ct_eq(&0)
    }

    fn invert(&self, a: u64) -> u64 {
        a
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let sum = a.iter().zip(b).fold(0, |sum, (a, b)| sum ^ a & b);
        u64::from(sum.count_ones() & 1)
    }

    fn eliminate(&self, target: &mut [u64], scale: u64, factor: u64, source: &[u64]) {
        // A compiler that knew a mask to have only two values could branch on it.
        let (scale, factor) = (black_box(scale.wrapping_neg()), black_box(factor.wrapping_neg()));
        for (word, other) in target.iter_mut().zip(source) {
            *word = *word & scale ^ other & factor;
        }
    }

    fn words(&self, length: usize) -> usize {
        length.div_ceil(64)
    }

    fn row(&self, length: usize, element: impl Fn(usize) -> u64) -> Row<u64> {
        let mut row = self.zeros(length);
        for index in 0..length {
            row[index / 64] |= element(index) << (index % 64);
        }
        row
    }

    fn get(&self, row: &[u64], index: usize) -> u64 {
        row[index / 64] >> (index % 64) & 1
    }

    fn shift_up(&self, row: &mut [u64], constant: u64) {
        let mut carry = constant;
        for word in row {
            (*word, carry) = (*word << 1 | carry, *word >> 63);
        }
    }

    fn shift_down(&self, row: &mut [u64]) {
        let last = row.len() - 1;
        for index in 0..last {
            row[index] = row[index] >> 1 | row[index + 1] << 63;
        }
        row[last] >>= 1;
    }
}

impl Conversion<Gf2> for Packed {
    fn read(&self, terms: &Bits, index: usize) -> u64 {
        self.get(terms.words(), index)
    }

    fn write(&self, row: &[u64], length: usize) -> Bits {
        Bits::from_words(row.to_vec(), length)
    }
}
