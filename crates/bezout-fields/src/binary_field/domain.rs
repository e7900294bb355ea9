//! The traits of a field, on the tables and kernels that suit its size.

use alloc::vec::Vec;

use bezout_core::driver::{self, Block, Matrix, Problem, Transition};
use bezout_core::{Domain, Field, FiniteField, cutoffs, scaling::Monic};

use super::kernels::{Kernels, with_kernels};
use super::kronecker::Kronecker;
use super::{BinaryField, roots};

impl Domain for BinaryField {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Monic;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.canonical(a ^ b)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.add(a, b)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match &self.tables {
            Some(tables) => {
                tables.multiply(self.canonical(*a) as u8, self.canonical(*b) as u8).into()
            }
            None => self.mul_canonical(self.canonical(*a), *b),
        }
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        self.canonical(*a) == 0
    }

    #[inline]
    fn is_same(&self, other: &Self) -> bool {
        self == other
    }

    #[inline]
    fn canonicalise(&self, element: &mut u64) {
        *element = self.canonical(*element);
    }

    // The constant-time code relies on this having no branch on the elements.
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        with_kernels!(self, |kernels| kernels.dot(a.iter().zip(b)))
    }

    fn scale(&self, target: &mut [u64], scale: &u64) {
        let scale = self.canonical(*scale);
        if let Some(tables) = &self.tables {
            for element in target {
                *element = tables.multiply(scale as u8, self.canonical(*element) as u8).into();
            }
        } else {
            with_kernels!(self, |kernels| kernels.scale(target, scale));
        }
    }

    fn combine(&self, target: &mut [u64], scale: &u64, factor: &u64, source: &[u64]) {
        self.combine_canonical(target, [self.canonical(*scale), self.canonical(*factor)], source);
    }

    fn add_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        let factor = self.canonical(*factor);
        if let Some(tables) = &self.tables {
            for (element, &other) in target.iter_mut().zip(source) {
                let product = tables.multiply(factor as u8, self.canonical(other) as u8);
                *element = self.canonical(*element) ^ u64::from(product);
            }
        } else {
            let length = target.len().min(source.len());
            target[..length].iter_mut().for_each(|element| self.canonicalise(element));
            with_kernels!(self, |kernels| kernels.add_multiple(target, factor, source));
        }
    }

    fn product(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        match short.len() {
            0 => Vec::new(),
            length if length <= cutoffs::BINARY_SCHOOLBOOK_LENGTH.get() => {
                with_kernels!(self, |kernels| kernels.schoolbook(long, short))
            }
            _ => Kronecker::new(self).product(long, short),
        }
    }

    fn block_length(&self) -> usize {
        let steps = match self.tables {
            Some(_) => cutoffs::BYTE_BLOCK_STEPS.get(),
            None => cutoffs::BINARY_BLOCK_STEPS.get(),
        };
        // The cut-offs fill the transforms when m is a power of two. Narrower slots leave more room.
        let degree = self.degree() as usize;
        steps.saturating_mul(degree.next_power_of_two()) / degree
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        match &self.tables {
            Some(tables) => with_kernels!(self, |kernels| tables.block(self, kernels.unit, block)),
            None => block.run(self),
        }
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        driver::drive(self, &Kronecker::new(self), problem)
    }
}

impl Field for BinaryField {
    fn inverse(&self, a: &u64) -> Option<u64> {
        match (self.canonical(*a), &self.tables) {
            (0, _) => None,
            (a, Some(tables)) => Some(tables.inverse(a as u8).into()),
            (a, None) => self.modulus.inverse(a),
        }
    }
}

impl FiniteField for BinaryField {
    fn order(&self) -> Option<u128> {
        Some(1 << self.degree())
    }

    fn short_roots(&self, monic: &Vec<u64>) -> Option<Vec<u64>> {
        // A product's time grows with the size of an element, and a matrix's does not.
        let longest = cutoffs::BINARY_ROOTS_DEGREE.get() * self.degree().div_ceil(32) as usize;
        (monic.len() - 1 <= longest).then(|| roots::roots(self, monic))
    }

    fn nth(&self, index: u128) -> u64 {
        index as u64 & self.modulus.mask()
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> u64 {
        next_word() & self.modulus.mask()
    }
}
