//! Memory that is wiped when it is dropped.

use alloc::vec::Vec;
use core::fmt;
use core::ops::{Deref, DerefMut};

use subtle::{Choice, ConditionallySelectable};
use zeroize::{Zeroize, ZeroizeOnDrop};

use super::ConstantTimeField;
use super::arithmetic::Conversion;

/// A polynomial in a fixed number of coefficients, which are wiped when it is dropped.
///
/// If the computation failed, every coefficient is zero.
pub struct SecretPolynomial<F: ConstantTimeField> {
    coefficients: F::Vector,
    degree: u64,
    is_valid: Choice,
}

impl<F: ConstantTimeField> SecretPolynomial<F> {
    /// The first `length` elements of `row` over `divisor` if `is_valid`, and otherwise zeros.
    pub(super) fn new<A: Conversion<F>>(
        arithmetic: &A,
        mut row: Row<A::Word>,
        length: usize,
        divisor: A::Word,
        is_valid: Choice,
    ) -> Self {
        let zero = arithmetic.zero();
        let scale = A::Word::conditional_select(&zero, &arithmetic.invert(divisor), is_valid);
        arithmetic.eliminate(&mut row, scale, zero, &arithmetic.zeros(length));
        let mut degree = 0;
        for power in 0..length {
            let is_zero = arithmetic.is_zero(arithmetic.get(&row, power));
            degree = u64::conditional_select(&(power as u64), &degree, is_zero);
        }
        Self { coefficients: arithmetic.write(&row, length), degree, is_valid }
    }

    /// The coefficients, constant term first, with zeros above the degree.
    ///
    /// Over GF(2), read them through [`Bits::words`](crate::Bits::words): the methods that give a
    /// `bool` are not constant-time.
    pub fn coefficients(&self) -> &F::Vector {
        &self.coefficients
    }

    /// The degree, or 0 after a failure. It is secret: compare and select on it with [`subtle`].
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// Whether the computation succeeded.
    pub fn is_valid(&self) -> Choice {
        self.is_valid
    }
}

impl<F: ConstantTimeField> Drop for SecretPolynomial<F> {
    fn drop(&mut self) {
        F::wipe(&mut self.coefficients);
        self.degree.zeroize();
    }
}

impl<F: ConstantTimeField> ZeroizeOnDrop for SecretPolynomial<F> {}

/// Shows nothing of the value, so that it cannot end up in a log.
impl<F: ConstantTimeField> fmt::Debug for SecretPolynomial<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("SecretPolynomial").finish_non_exhaustive()
    }
}

/// Scratch words. A row cannot grow, so no reallocation leaves a copy behind.
pub(crate) struct Row<W: Copy>(Vec<W>);

impl<W: Copy> Row<W> {
    pub(super) fn from_fn(length: usize, word: impl Fn(usize) -> W) -> Self {
        Self((0..length).map(word).collect())
    }
}

impl<W: Copy> Deref for Row<W> {
    type Target = [W];

    fn deref(&self) -> &[W] {
        &self.0
    }
}

impl<W: Copy> DerefMut for Row<W> {
    fn deref_mut(&mut self) -> &mut [W] {
        &mut self.0
    }
}

impl<W: Copy> Drop for Row<W> {
    fn drop(&mut self) {
        wipe(&mut self.0);
    }
}

/// Overwrites the whole allocation with zero bytes. Unlike `Vec::zeroize` this needs no `Zeroize`
/// on the elements, which `ff` types lack.
pub(super) fn wipe<W: Copy>(vector: &mut Vec<W>) {
    vector.clear();
    vector.spare_capacity_mut().zeroize();
}
