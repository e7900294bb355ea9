//! What the constant-time recursion needs of a field.

use bezout_core::{Domain, Terms};
use subtle::{Choice, ConditionallySelectable};

use super::secret::Row;
use crate::arch::Instructions;

/// A field with an [`Arithmetic`], which may depend on its modulus.
pub(crate) trait Admitted: Domain {
    /// Runs `job` in this field's arithmetic.
    fn run<J: Job<Self>>(&self, job: J) -> J::Output;

    /// Overwrites a result.
    fn wipe(vector: &mut Self::Vector);
}

/// A computation that is generic in the arithmetic, which a closure cannot be.
pub(crate) trait Job<D: Domain> {
    type Output;

    fn run<A: Conversion<D>>(self, arithmetic: &A) -> Self::Output;
}

/// A field's operations on scalars and rows. No branch or address may depend on a word's value.
///
/// A scalar is one word. So is an element of a row, unless the provided methods are overridden.
pub(crate) trait Arithmetic {
    type Word: ConditionallySelectable;

    fn zero(&self) -> Self::Word;
    fn one(&self) -> Self::Word;
    fn is_zero(&self, a: Self::Word) -> Choice;
    /// `1/a`, or anything for zero.
    fn invert(&self, a: Self::Word) -> Self::Word;
    /// `Σ a[i]·b[i]`, for rows of one length.
    fn dot(&self, a: &[Self::Word], b: &[Self::Word]) -> Self::Word;
    /// `target ← scale·target − factor·source`, for rows of one length.
    fn eliminate(
        &self,
        target: &mut [Self::Word],
        scale: Self::Word,
        factor: Self::Word,
        source: &[Self::Word],
    );

    /// What loops over rows may be compiled for.
    fn instructions(&self) -> Instructions {
        Instructions::portable()
    }

    /// The number of words that hold `length` elements. Room for more does no harm.
    fn words(&self, length: usize) -> usize {
        length
    }

    /// The row of `element(0)`, …, `element(length − 1)`.
    fn row(&self, length: usize, element: impl Fn(usize) -> Self::Word) -> Row<Self::Word> {
        let word = |index| if index < length { element(index) } else { self.zero() };
        Row::from_fn(self.words(length), word)
    }

    fn zeros(&self, length: usize) -> Row<Self::Word> {
        Row::from_fn(self.words(length), |_| self.zero())
    }

    fn get(&self, row: &[Self::Word], index: usize) -> Self::Word {
        row[index]
    }

    /// `row ← z·row + constant`, losing the top. The row is not empty.
    fn shift_up(&self, row: &mut [Self::Word], constant: Self::Word) {
        row.copy_within(..row.len() - 1, 1);
        row[0] = constant;
    }

    /// `row ← row/z`, losing the constant term. The row is not empty.
    fn shift_down(&self, row: &mut [Self::Word]) {
        row.copy_within(1.., 0);
        row[row.len() - 1] = self.zero();
    }
}

/// The way into an arithmetic from a domain's own elements, and back, under the same rule.
pub(crate) trait Conversion<D: Domain>: Arithmetic {
    /// The term at `index`, which need not be canonical.
    fn read(&self, terms: &Terms<D>, index: usize) -> Self::Word;

    /// The first `length` elements of `row`, in a vector that is allocated once.
    fn write(&self, row: &[Self::Word], length: usize) -> D::Vector;
}

/// `base^exponent`, for a public exponent.
pub(super) fn power<W: Copy>(base: W, exponent: u64, one: W, multiply: impl Fn(W, W) -> W) -> W {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(one, |result, bit| {
        let square = multiply(result, result);
        if exponent >> bit & 1 == 1 { multiply(square, base) } else { square }
    })
}
