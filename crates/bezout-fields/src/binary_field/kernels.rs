//! Arithmetic on rows, written once for every instruction set.
//!
//! Sums of products are reduced once, by Barrett's method. No branch or address in [`Kernels`]
//! depends on an element. Scalars must be canonical, and the elements of rows need not be.

use alloc::{vec, vec::Vec};

use super::Modulus;
use crate::arch::binary_field::Unit;

/// Evaluates `$body` with `$kernels` bound to a field's [`Kernels`] on its best instructions.
macro_rules! with_kernels {
    ($field:expr, |$kernels:ident| $body:expr) => {
        crate::arch::binary_field::with_unit!($field.instructions, |unit| {
            let $kernels = Kernels::new(unit, &$field.modulus);
            $body
        })
    };
}
pub(super) use with_kernels;

/// A modulus P of degree m, loaded into registers.
#[derive(Clone, Copy)]
pub(super) struct Kernels<U: Unit> {
    pub(super) unit: U,
    spare_bits: u32,
    tail: U::Wide,
    reciprocal: U::Wide,
}

impl<U: Unit> Kernels<U> {
    #[inline(always)]
    pub(super) fn new(unit: U, modulus: &Modulus) -> Self {
        let (tail, reciprocal) =
            (unit.load(modulus.tail.into()), unit.load(modulus.reciprocal.into()));
        Self { unit, spare_bits: modulus.spare_bits(), tail, reciprocal }
    }

    /// The remainder by P·x^(64 − m).
    #[inline(always)]
    pub(super) fn reduce(self, wide: U::Wide) -> u64 {
        let unit = self.unit;
        let quotient = unit.xor(wide, unit.high_times_low(wide, self.reciprocal));
        unit.low(unit.xor(wide, unit.high_times_low(quotient, self.tail)))
    }

    /// The canonical form of a polynomial of at most 2m − 1 bits.
    #[inline(always)]
    pub(super) fn reduce_product(self, product: u128) -> u64 {
        self.lowered(self.unit.load(product << self.spare_bits))
    }

    /// `scalar`·x^(64 − m). The remainder of a product with this is canonical once shifted back.
    #[inline(always)]
    pub(super) fn raised(self, scalar: u64) -> U::Wide {
        self.unit.load((scalar << self.spare_bits).into())
    }

    /// The canonical form of a sum of products, each of which has one [`raised`](Self::raised) factor.
    #[inline(always)]
    pub(super) fn lowered(self, sum: U::Wide) -> u64 {
        self.reduce(sum) >> self.spare_bits
    }

    #[inline(always)]
    pub(super) fn times(self, a: U::Wide, b: u64) -> U::Wide {
        self.unit.low_times_low(a, self.unit.load(b.into()))
    }

    #[inline(always)]
    pub(super) fn multiply(self, scalar: u64, element: u64) -> u64 {
        self.lowered(self.times(self.raised(scalar), element))
    }

    #[inline(always)]
    pub(super) fn dot<'a>(self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let mut sum = self.unit.load(0);
        for (&a, &b) in pairs {
            sum = self.unit.xor(sum, self.times(self.unit.load(a.into()), b));
        }
        self.multiply(1, self.reduce(sum))
    }

    #[inline(always)]
    pub(super) fn scale(self, target: &mut [u64], scale: u64) {
        for element in target {
            *element = self.multiply(scale, *element);
        }
    }

    #[inline(always)]
    pub(super) fn combine(self, target: &mut [u64], [scale, factor]: [u64; 2], source: &[u64]) {
        let (scale, factor) = (self.raised(scale), self.raised(factor));
        for (element, &other) in target.iter_mut().zip(source) {
            let sum = self.unit.xor(self.times(scale, *element), self.times(factor, other));
            *element = self.lowered(sum);
        }
    }

    /// `target ← target + factor·source`, for a canonical target and factor.
    #[inline(always)]
    pub(super) fn add_multiple(self, target: &mut [u64], factor: u64, source: &[u64]) {
        let factor = self.raised(factor);
        for (element, &other) in target.iter_mut().zip(source) {
            *element ^= self.lowered(self.times(factor, other));
        }
    }

    /// The product of two polynomials that are not empty.
    #[inline(always)]
    pub(super) fn schoolbook(self, long: &[u64], short: &[u64]) -> Vec<u64> {
        let last = short.len() - 1;
        let mut product = vec![0; long.len() + last];
        for (power, coefficient) in product.iter_mut().enumerate() {
            let descending = short[..=power.min(last)].iter().rev();
            *coefficient = self.dot(long[power.saturating_sub(last)..].iter().zip(descending));
        }
        product
    }
}
