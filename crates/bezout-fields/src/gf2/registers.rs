//! Steps over GF(2) in registers, for as long as the entries of their matrix fit in a word.

use super::bits::funnel;
use crate::arch::Carryless;
use crate::arch::compat::select_unpredictable;

/// A word of each series is enough for this many steps, and so is a word for each entry.
const WORD_STEPS: usize = 63;
/// This many non-zero discrepancies usually come within those steps. Stopping there, and not at the
/// last step, gives a loop whose end the processor can predict.
const TURNS: usize = 27;
/// How far from zero the exponent may end without the loss of a second round.
const SLACK: usize = 6;

/// The outcome of some steps.
#[derive(Clone, Copy)]
pub(super) struct Leap {
    pub(super) matrix: [[u64; 2]; 2],
    pub(super) steps: usize,
    pub(super) exponent: isize,
}

/// Takes between 1 and `most` steps, from two words of g and of f.
///
/// After k steps from exponent e to e′, no degree is above (k + |e| + |e′|)/2. That usually leaves
/// room for a second round, which halves the work of applying the matrices. It is taken on trust and
/// dropped if it was too long, so it cannot report its jumps.
#[inline(always)]
pub(super) fn leap<C: Carryless>(
    kernel: C,
    [g, f]: [[u64; 2]; 2],
    most: usize,
    exponent: isize,
    on_jump: Option<impl FnMut(usize)>,
) -> Leap {
    let start = Leap { matrix: [[1, 0], [0, 1]], steps: 0, exponent };
    if let Some(on_jump) = on_jump {
        return round(kernel, start, [g[0], f[0]], most, on_jump);
    }
    let first = round(kernel, start, [g[0], f[0]], most, |_| {});
    let room = (2 * WORD_STEPS).saturating_sub(exponent.unsigned_abs());
    let most = most.min(room.saturating_sub(SLACK));
    if first.steps >= most {
        return first;
    }
    let second = round(kernel, first, advanced(kernel, first, g, f), most - first.steps, |_| {});
    if second.steps + second.exponent.unsigned_abs() <= room { second } else { first }
}

/// The next word of each series after a first round.
#[inline(always)]
fn advanced<C: Carryless>(kernel: C, first: Leap, g: [u64; 2], f: [u64; 2]) -> [u64; 2] {
    let [[a, b], [c, d]] = first.matrix;
    let products = kernel.add_products(
        kernel.mul(kernel.load(&[a, a, c, c]), kernel.load(&[g[0], g[1], g[0], g[1]])),
        kernel.mul(kernel.load(&[b, b, d, d]), kernel.load(&[f[0], f[1], f[0], f[1]])),
    );
    let [low, high] = kernel.store_all(kernel.split(products));
    [funnel(low[0], low[1] ^ high[0], first.steps), funnel(low[2], low[3] ^ high[2], first.steps)]
}

/// Goes on from `start` for at most `most` steps, on the low words of g and f.
///
/// Each turn of the loop takes one non-zero discrepancy and the zeros after it, without a branch.
#[inline(always)]
fn round<C: Carryless>(
    kernel: C,
    start: Leap,
    [g, f]: [u64; 2],
    most: usize,
    mut on_jump: impl FnMut(usize),
) -> Leap {
    let Leap { matrix: [mut current, mut previous], mut exponent, .. } = start;
    let (mut g, mut f) = (kernel.keep_scalar(g), kernel.keep_scalar(f));
    let most = most.min(WORD_STEPS);
    let mut left = most;
    for _ in 0..TURNS {
        let zeros = g.trailing_zeros() as usize;
        if zeros >= left {
            break;
        }
        (g, left, exponent) = (g >> zeros, left - zeros, exponent + zeros as isize);
        let shifted = [kernel.keep_scalar(previous[0] << zeros), previous[1] << zeros];
        let is_jump = exponent > 0;
        if is_jump {
            on_jump(most - left);
        }
        // This leaves g even, so the next shift completes the step.
        (g, f) = (g ^ f, select_unpredictable(is_jump, g, f));
        previous[0] = select_unpredictable(is_jump, current[0], shifted[0]);
        previous[1] = select_unpredictable(is_jump, current[1], shifted[1]);
        current = [kernel.keep_scalar(current[0] ^ shifted[0]), current[1] ^ shifted[1]];
        exponent = select_unpredictable(is_jump, -exponent, exponent);
    }
    let zeros = left.min(g.trailing_zeros() as usize);
    Leap {
        matrix: [
            [kernel.keep_scalar(current[0]), kernel.keep_scalar(current[1])],
            [previous[0] << zeros, previous[1] << zeros],
        ],
        steps: start.steps + most - left + zeros,
        exponent: exponent + zeros as isize,
    }
}
