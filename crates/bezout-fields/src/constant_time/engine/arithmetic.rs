//! What the constant-time recursion needs of a field's rows.

use super::mask::Mask;

/// The words at one place in the current row and in the previous one.
pub(crate) type Pair<A> = [<A as Arithmetic>::Word; 2];

/// Operations on words of `WIDTH` coefficients. No branch or address may depend on a word's value.
///
/// What a step calls must be `#[inline(always)]`, to be compiled for the instructions of `run`.
pub(crate) trait Arithmetic {
    /// A canonical element, as callers have it.
    type Value: Copy;
    type Word: Copy;
    const WIDTH: usize;

    /// Runs `work`, which must be marked `#[inline(always)]`, with this arithmetic's instructions.
    fn run<T>(&self, work: impl FnOnce() -> T) -> T;
    /// Scratch memory, as words.
    fn cast(values: &mut [Self::Value]) -> &mut [Self::Word];

    fn pack(&self, value: impl Fn(usize) -> Self::Value) -> Self::Word;
    fn unpack(&self, word: Self::Word) -> impl Fn(usize) -> Self::Value;

    fn zero(&self) -> Self::Word;
    fn select(&self, mask: Mask, if_set: Self::Word, if_clear: Self::Word) -> Self::Word;
    /// The last coefficient of `low`, then `high` without its last.
    fn shift_up(&self, low: Self::Word, high: Self::Word) -> Self::Word;

    /// The number of words that hold `length` coefficients.
    #[inline(always)]
    fn words(length: usize) -> usize {
        length.div_ceil(Self::WIDTH)
    }
}

/// An arithmetic that takes one step at a time on whole rows.
pub(crate) trait Stepping: Arithmetic {
    /// The factors of one step, ready for use.
    type Factors;

    /// `low` without its first coefficient, then the first of `high`.
    fn shift_down(&self, low: Self::Word, high: Self::Word) -> Self::Word;
    /// The factors for the discrepancies Δ and Δ′ that open the two words, and whether Δ ≠ 0.
    fn factors(&self, first: Pair<Self>) -> (Self::Factors, Mask);
    /// Δ′·current − Δ·previous, times a non-zero constant that depends only on the factors.
    fn eliminate(&self, factors: &Self::Factors, pair: Pair<Self>) -> Self::Word;
}

/// An arithmetic in which a block of steps is best applied to long rows by a product.
///
/// The cut-offs are fixed, since `cargo xtask constant-time` checks both sides of each.
pub(crate) trait Products: Stepping {
    /// The shortest block: a power of two, and a multiple of `WIDTH`.
    const BLOCK_STEPS: usize;
    /// The longest factor, in words, that Karatsuba's method does not split.
    const SCHOOLBOOK_WORDS: usize;
    /// The shortest block, above the shortest of all, that repays its own blocks.
    const LONG_BLOCK_STEPS: usize = 2 * Self::SCHOOLBOOK_WORDS * Self::WIDTH;
    /// The shortest block that is worth a transform: a power of two, and at least 32.
    const TRANSFORM_STEPS: usize;

    fn add(&self, a: Self::Word, b: Self::Word) -> Self::Word;
    fn sub(&self, a: Self::Word, b: Self::Word) -> Self::Word;
    /// Adds as much of `matrix`·`input` as fits to `target`. The matrix is given by columns of one
    /// length, at most `SCHOOLBOOK_WORDS`.
    fn add_product(
        &self,
        target: &mut [Pair<Self>],
        matrix: [&[Pair<Self>]; 2],
        input: &[Pair<Self>],
    );
}
