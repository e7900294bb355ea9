//! The step of the recursion, with its case chosen by a mask.
//!
//! A zero discrepancy needs no case of its own, since Δ′μ̄ − 0 is a multiple of μ̄. A jump is the
//! same elimination after the rows are exchanged. Bernstein and Yang call this step a divstep.

use subtle::{Choice, ConditionallySelectable};

use super::arithmetic::Arithmetic;
use super::secret::Row;

/// The state that decides each step.
pub(super) struct Schedule<'a, A: Arithmetic> {
    arithmetic: &'a A,
    /// e, in two's complement.
    exponent: u64,
    /// Δ′, which is never zero if it did not start so.
    previous_discrepancy: A::Word,
}

/// What one step does to a pair of rows.
pub(super) struct Step<'a, A: Arithmetic> {
    arithmetic: &'a A,
    is_jump: Choice,
    scale: A::Word,
    factor: A::Word,
}

impl<'a, A: Arithmetic> Schedule<'a, A> {
    pub(super) fn new(arithmetic: &'a A, previous_discrepancy: A::Word) -> Self {
        Self { arithmetic, exponent: 1, previous_discrepancy }
    }

    pub(super) fn exponent(&self) -> u64 {
        self.exponent
    }

    pub(super) fn previous_discrepancy(&self) -> A::Word {
        self.previous_discrepancy
    }

    pub(super) fn step(&mut self, mut discrepancy: A::Word) -> Step<'a, A> {
        let negated = self.exponent.wrapping_neg();
        let is_jump = is_negative(negated) & !self.arithmetic.is_zero(discrepancy);
        self.exponent = u64::conditional_select(&self.exponent, &negated, is_jump).wrapping_add(1);
        A::Word::conditional_swap(&mut discrepancy, &mut self.previous_discrepancy, is_jump);
        let (arithmetic, scale) = (self.arithmetic, self.previous_discrepancy);
        Step { arithmetic, is_jump, scale, factor: discrepancy }
    }
}

impl<A: Arithmetic> Step<'_, A> {
    /// Leaves the two rows for the caller to shift against each other.
    pub(super) fn apply(&self, current: &mut [A::Word], previous: &mut [A::Word]) {
        let (pairs, is_jump) = (current.iter_mut().zip(&mut *previous), self.is_jump);
        self.arithmetic.instructions().run(
            #[inline(always)]
            move || {
                for (current, previous) in pairs {
                    A::Word::conditional_swap(current, previous, is_jump);
                }
            },
        );
        self.arithmetic.eliminate(current, self.scale, self.factor, previous);
    }
}

/// The first column of the matrix of the steps so far, modulo z^length.
pub(super) struct Column<'a, A: Arithmetic> {
    arithmetic: &'a A,
    pub(super) current: Row<A::Word>,
    pub(super) previous: Row<A::Word>,
    length: usize,
    steps: usize,
}

impl<'a, A: Arithmetic> Column<'a, A> {
    pub(super) fn new(arithmetic: &'a A, length: usize) -> Self {
        let mut current = arithmetic.zeros(length);
        current[0] = arithmetic.one();
        Self { arithmetic, current, previous: arithmetic.zeros(length), length, steps: 0 }
    }

    /// The words that can be non-zero after the next step: each raises a degree by at most 1.
    pub(super) fn active_words(&self) -> usize {
        self.arithmetic.words(self.length.min(self.steps + 2))
    }

    pub(super) fn advance(&mut self, step: &Step<'_, A>) {
        let active = self.active_words();
        step.apply(&mut self.current[..active], &mut self.previous[..active]);
        self.arithmetic.shift_up(&mut self.previous[..active], self.arithmetic.zero());
        self.steps += 1;
    }
}

/// The sign of a value in two's complement.
pub(super) fn is_negative(value: u64) -> Choice {
    Choice::from((value >> 63) as u8)
}
