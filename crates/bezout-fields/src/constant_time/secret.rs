//! Results that are secret.

use core::fmt;

use subtle::Choice;
use zeroize::{Zeroize, ZeroizeOnDrop};

use super::engine::arithmetic::{Arithmetic, Pair};
use super::engine::mask::Mask;
use super::engine::scalars::Scalars;
use super::fields::admitted::ConstantTimeField;

/// Whether a computation succeeded, and the degree of its result. Both are secret, and are wiped
/// when this is dropped.
#[must_use = "a computation that failed leaves only zeros"]
pub struct Verdict {
    degree: u64,
    is_valid: u64,
}

impl Verdict {
    /// Gives `write` the first `length` coefficients of one of `column`'s rows, from the last to the
    /// first. They are divided by `divisor`, or are zeros if the result is not valid.
    pub(super) fn of_reversed<S: Scalars, A: Arithmetic<Value = S::Element>>(
        (scalars, arithmetic): (&S, &A),
        (column, row, length): (&[Pair<A>], usize, usize),
        divisor: S::Element,
        is_valid: Mask,
        mut write: impl FnMut(usize, S::Element),
    ) -> Self {
        let scale =
            scalars.times_radix(scalars.select(is_valid, scalars.invert(divisor), scalars.zero()));
        // One more than the degree: how many coefficients there are from the first non-zero one on.
        let (mut has_begun, mut count) = (0, 0u64);
        for (index, pair) in column.iter().enumerate() {
            let (value, left) = (arithmetic.unpack(pair[row]), length - index * A::WIDTH);
            for lane in 0..A::WIDTH.min(left) {
                let coefficient = scalars.multiply(scale, value(lane));
                has_begun |= scalars.is_nonzero(coefficient).bits();
                count = count.wrapping_sub(has_begun);
                write(left - 1 - lane, coefficient);
            }
        }
        Self { degree: count.wrapping_add(has_begun), is_valid: is_valid.bits() & 1 }
    }

    /// The degree, or 0 after a failure. Compare and select on it with [`subtle`].
    pub fn degree(&self) -> u64 {
        self.degree
    }

    /// Whether the computation succeeded.
    pub fn is_valid(&self) -> Choice {
        Choice::from(self.is_valid as u8)
    }
}

impl Drop for Verdict {
    fn drop(&mut self) {
        self.degree.zeroize();
        self.is_valid.zeroize();
    }
}

impl ZeroizeOnDrop for Verdict {}

/// Shows nothing of the value, so that it cannot end up in a log.
impl fmt::Debug for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Verdict").finish_non_exhaustive()
    }
}

/// A polynomial in a fixed number of coefficients. All of it is wiped when it is dropped.
///
/// If the computation failed, every coefficient is zero.
pub struct SecretPolynomial<F: ConstantTimeField> {
    coefficients: F::Vector,
    verdict: Verdict,
}

impl<F: ConstantTimeField> SecretPolynomial<F> {
    /// The `length` coefficients that `compute` writes over zeros.
    pub(super) fn new(
        field: &F,
        length: usize,
        compute: impl FnOnce(&mut F::Vector) -> Verdict,
    ) -> Self {
        // They are in place first, so that they are wiped even if a caller's field panics.
        let verdict = Verdict { degree: 0, is_valid: 0 };
        let mut result = Self { coefficients: field.zeros(length), verdict };
        result.verdict = compute(&mut result.coefficients);
        result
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
        self.verdict.degree()
    }

    /// Whether the computation succeeded.
    pub fn is_valid(&self) -> Choice {
        self.verdict.is_valid()
    }
}

impl<F: ConstantTimeField> Drop for SecretPolynomial<F> {
    fn drop(&mut self) {
        F::wipe(&mut self.coefficients);
    }
}

impl<F: ConstantTimeField> ZeroizeOnDrop for SecretPolynomial<F> {}

/// Shows nothing of the value, so that it cannot end up in a log.
impl<F: ConstantTimeField> fmt::Debug for SecretPolynomial<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("SecretPolynomial").finish_non_exhaustive()
    }
}
