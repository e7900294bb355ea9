//! The `ff` crate's fields, through their own operations.

use alloc::vec::Vec;

use subtle::Choice;

use super::ConstantTimeField;
use super::arithmetic::{Admitted, Arithmetic, Conversion, Job};
use crate::adapters::ff::Ff;

impl<F: ::ff::Field> ConstantTimeField for Ff<F> {}

impl<F: ::ff::Field> Admitted for Ff<F> {
    fn run<J: Job<Self>>(&self, job: J) -> J::Output {
        job.run(self)
    }

    fn wipe(vector: &mut Vec<F>) {
        super::secret::wipe(vector);
    }
}

impl<F: ::ff::Field> Arithmetic for Ff<F> {
    type Word = F;

    fn zero(&self) -> F {
        F::ZERO
    }

    fn one(&self) -> F {
        F::ONE
    }

    fn is_zero(&self, a: F) -> Choice {
        a.is_zero()
    }

    fn invert(&self, a: F) -> F {
        a.invert().unwrap_or(F::ZERO)
    }

    fn dot(&self, a: &[F], b: &[F]) -> F {
        a.iter().zip(b).fold(F::ZERO, |sum, (&a, b)| sum + a * b)
    }

    fn eliminate(&self, target: &mut [F], scale: F, factor: F, source: &[F]) {
        for (element, other) in target.iter_mut().zip(source) {
            *element = scale * *element - factor * other;
        }
    }
}

impl<F: ::ff::Field> Conversion<Self> for Ff<F> {
    fn read(&self, terms: &[F], index: usize) -> F {
        terms[index]
    }

    fn write(&self, row: &[F], length: usize) -> Vec<F> {
        row[..length].to_vec()
    }
}
