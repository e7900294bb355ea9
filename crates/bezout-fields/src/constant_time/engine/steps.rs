//! The step of the recursion, with its case chosen by a mask.
//!
//! The current row always becomes Δ′·current − Δ·previous, which for Δ = 0 is a multiple of itself.
//! A jump only decides which row is kept as the previous one. Bernstein and Yang call this a divstep.

use core::mem;

use super::arithmetic::{Arithmetic, Pair, Stepping};
use super::mask::Mask;

/// The state that decides each step.
pub(crate) struct Schedule<A: Arithmetic> {
    /// e, in two's complement.
    pub(crate) exponent: u64,
    /// The words whose only non-zero coefficient is a 1, in the first place and in the last.
    pub(crate) units: [A::Word; 2],
}

/// Whether a step is a jump, given e and whether Δ ≠ 0. It leaves the next step's e.
#[inline(always)]
pub(crate) fn decide(exponent: &mut u64, has_discrepancy: Mask) -> Mask {
    let is_jump = Mask::negative(exponent.wrapping_neg()) & has_discrepancy;
    *exponent = (*exponent ^ is_jump.bits()).wrapping_sub(is_jump.bits()).wrapping_add(1);
    is_jump
}

/// Takes `steps` steps one by one, and writes the columns of their matrix that are not empty.
///
/// Of `series`, only the first coefficient of the previous row means anything afterwards. It is Δ′.
#[inline(never)]
pub(super) fn run<A: Stepping>(
    arithmetic: &A,
    schedule: &mut Schedule<A>,
    steps: usize,
    series: &mut [Pair<A>],
    columns: [&mut [Pair<A>]; 2],
) {
    arithmetic.run(
        #[inline(always)]
        move || match (series, columns) {
            // With lengths that the compiler knows, a block of bits stays in registers.
            ([series], [[first], [second]]) if const { A::WIDTH == 64 } => {
                let (mut a, mut b, mut c) = ([*series], [*first], [*second]);
                take(arithmetic, schedule, steps, &mut a, [&mut b, &mut c]);
                ([*series], [*first], [*second]) = (a, b, c);
            }
            (series, columns) => take(arithmetic, schedule, steps, series, columns),
        },
    );
}

#[inline(always)]
fn take<A: Stepping>(
    arithmetic: &A,
    schedule: &mut Schedule<A>,
    steps: usize,
    series: &mut [Pair<A>],
    [first, second]: [&mut [Pair<A>]; 2],
) {
    let (zero, mut exponent) = (arithmetic.zero(), schedule.exponent);
    first.fill([zero; 2]);
    second.fill([zero; 2]);
    // The identity, whose second row is held as (0, 1/z): a coefficient below the first word.
    let mut below_second;
    [first[0][0], below_second] = schedule.units;
    for done in 0..steps {
        let (factors, has_discrepancy) = arithmetic.factors(series[0]);
        let is_jump = decide(&mut exponent, has_discrepancy);
        let step = Step { arithmetic, factors: &factors, is_jump };

        // Rows are as long as they could be for any input.
        let (words_left, words_done) = ((steps - done - 1) / A::WIDTH + 1, done / A::WIDTH + 1);
        step.on_series(series, words_left);
        step.on_column(first, words_done, zero);
        step.on_column(second, words_done, mem::replace(&mut below_second, zero));
    }
    schedule.exponent = exponent;
}

struct Step<'a, A: Stepping> {
    arithmetic: &'a A,
    factors: &'a A::Factors,
    is_jump: Mask,
}

impl<A: Stepping> Step<'_, A> {
    #[inline(always)]
    fn on_pair(&self, pair: Pair<A>) -> Pair<A> {
        let kept = self.arithmetic.select(self.is_jump, pair[0], pair[1]);
        [self.arithmetic.eliminate(self.factors, pair), kept]
    }

    /// The current series loses its constant term, which is now zero.
    #[inline(always)]
    fn on_series(&self, series: &mut [Pair<A>], words: usize) {
        let (words, mut low) = (words.min(series.len()), self.on_pair(series[0]));
        for index in 1..words {
            let high = self.on_pair(series[index]);
            series[index - 1] = [self.arithmetic.shift_down(low[0], high[0]), low[1]];
            low = high;
        }
        series[words - 1] = [self.arithmetic.shift_down(low[0], self.arithmetic.zero()), low[1]];
    }

    /// The previous entry first gets the factor z that the last step left out.
    #[inline(always)]
    fn on_column(&self, column: &mut [Pair<A>], words: usize, mut below: A::Word) {
        let words = words.min(column.len());
        for pair in &mut column[..words] {
            let previous = self.arithmetic.shift_up(below, pair[1]);
            below = pair[1];
            *pair = self.on_pair([pair[0], previous]);
        }
    }
}
