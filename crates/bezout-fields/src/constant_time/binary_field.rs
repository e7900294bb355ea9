//! GF(2^m), through its carry-less kernels and never its tables.

use alloc::vec::Vec;

use bezout_core::Domain;
use subtle::{Choice, ConstantTimeEq};

use super::ConstantTimeField;
use super::arithmetic::{Admitted, Arithmetic, Conversion, Job, power};
use super::short_binary::ShortBinary;
use crate::binary_field::BinaryField;

impl ConstantTimeField for BinaryField {}

impl Admitted for BinaryField {
    fn run<J: Job<Self>>(&self, job: J) -> J::Output {
        match ShortBinary::new(self) {
            Some(arithmetic) => job.run(&arithmetic),
            None => job.run(&Carryless(self)),
        }
    }

    fn wipe(vector: &mut Vec<u64>) {
        super::secret::wipe(vector);
    }
}

/// Words are canonical elements.
pub(super) struct Carryless<'a>(pub(super) &'a BinaryField);

impl Arithmetic for Carryless<'_> {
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
        let group_order = u64::MAX >> (64 - self.0.degree());
        power(a, group_order - 1, 1, |a, b| self.0.mul_canonical(a, b))
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.0.dot(a, b)
    }

    fn eliminate(&self, target: &mut [u64], scale: u64, factor: u64, source: &[u64]) {
        self.0.combine_canonical(target, [scale, factor], source);
    }
}

impl Conversion<BinaryField> for Carryless<'_> {
    fn read(&self, terms: &[u64], index: usize) -> u64 {
        self.0.remainder(terms[index])
    }

    fn write(&self, row: &[u64], length: usize) -> Vec<u64> {
        row[..length].to_vec()
    }
}
