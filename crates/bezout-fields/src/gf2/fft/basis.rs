//! The change between powers of x and the basis of Lin, Chung and Han, on packed bits.
//!
//! Let s₀ = x and sⱼ₊₁ = sⱼ² + sⱼ. Element i of the basis is the product of the sⱼ for the bits j
//! of i. When t is a power of two, s_t = x^(2^t) + x and sₜ₊ⱼ = sⱼ(sₜ). So a polynomial is first
//! expanded in powers of s_t, which takes only additions, and then the low t bits of the index and
//! the high ones are converted apart.
//!
//! Every pass divides runs of 2h coefficients by some x^h + x^g, in two moves: the *fold* adds the
//! top g coefficients of the upper half to its bottom, and the *spill* adds the upper half, times
//! x^g, to the lower. The dual pass folds the lower half instead.

use super::Direction;
use crate::arch::compat::Arrays;
use crate::arch::{Carryless, Quad};

/// The index of a bit within a quad has this many bits.
const QUAD_BITS: u32 = 8;
/// A run of this many quads fits the first-level cache, and is done pass by pass.
const CACHED_QUADS: usize = 512;

/// Calls `$pass` with each h and g in turn, or in the opposite order on the way back.
macro_rules! passes {
    ($D:ident, $pass:ident $arguments:tt,) => {};
    ($D:ident, $pass:ident $arguments:tt, ($half:literal, $gap:literal) $($later:tt)*) => {
        if $D::IS_FORWARD {
            $pass::<_, $D, $half, $gap> $arguments;
        }
        passes!($D, $pass $arguments, $($later)*);
        if !$D::IS_FORWARD {
            $pass::<_, $D, $half, $gap> $arguments;
        }
    };
}

/// The greatest power of two below `bits`: how many low bits of the index to split off.
fn low_bits(bits: u32) -> u32 {
    1 << (bits - 1).ilog2()
}

/// Converts each run of 2^`bits` bits, except for the lowest four bits of the index. Those cost less
/// in [`convert_vectors`], once every coefficient has a word to itself.
pub(super) fn convert<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad], bits: u32) {
    if bits == QUAD_BITS {
        return within_quads::<C, D>(kernel, data);
    }
    let low = low_bits(bits);
    for run in data.chunks_exact_mut(1 << (bits - QUAD_BITS)) {
        expanded::<C, D>(kernel, run, low, 1, |run| {
            convert_quads::<C, D>(kernel, run, bits - low, 1 << (low - QUAD_BITS));
            convert::<C, D>(kernel, run, low);
        });
    }
}

/// Converts each run of 2^`bits` coefficients. A coefficient is `unit` quads.
fn convert_quads<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad], bits: u32, unit: usize) {
    match bits {
        0 | 1 => {}
        2 => in_registers::<C, D, 4>(kernel, data, unit),
        3 => in_registers::<C, D, 8>(kernel, data, unit),
        4 => in_registers::<C, D, 16>(kernel, data, unit),
        _ => {
            let low = low_bits(bits);
            for run in data.chunks_exact_mut(unit << bits) {
                expanded::<C, D>(kernel, run, low, unit << QUAD_BITS, |run| {
                    convert_quads::<C, D>(kernel, run, bits - low, unit << low);
                    convert_quads::<C, D>(kernel, run, low, unit);
                });
            }
        }
    }
}

/// Does `work` on the expansion in powers of x^(2^`low`) + x. A coefficient is `unit` bits.
fn expanded<C: Carryless, D: Direction>(
    kernel: C,
    run: &mut [Quad],
    low: u32,
    unit: usize,
    work: impl FnOnce(&mut [Quad]),
) {
    let least_half = unit << low >> QUAD_BITS;
    if D::IS_FORWARD {
        expand::<C, D>(kernel, run, low, least_half);
    }
    work(run);
    if !D::IS_FORWARD {
        expand::<C, D>(kernel, run, low, least_half);
    }
}

/// The passes with g = h/2^`low`, for each h from half of the run down to `least_half` quads.
fn expand<C: Carryless, D: Direction>(kernel: C, run: &mut [Quad], low: u32, least_half: usize) {
    let (length, passes) = (run.len(), (run.len() / least_half).ilog2());
    let own_passes = if length <= CACHED_QUADS { passes } else { passes.min(1) };
    let divide_all = |run: &mut [Quad]| {
        kernel.run(
            #[inline(always)]
            move || {
                for pass in 0..own_passes {
                    let half = length >> if D::IS_FORWARD { pass + 1 } else { own_passes - pass };
                    // Short runs get loops of a known length.
                    match (half, half << QUAD_BITS >> low) {
                        (1, 1) => divide_by_bits::<C, D>(kernel, run, 1, 1),
                        (2, 2) => divide_by_bits::<C, D>(kernel, run, 2, 2),
                        (4, 4) => divide_by_bits::<C, D>(kernel, run, 4, 4),
                        (_, gap @ ..64) => divide_by_bits::<C, D>(kernel, run, half, gap as u32),
                        (_, 64) => divide_by_bits::<C, D>(kernel, run, half, 64),
                        (_, 128) => divide_by_bits::<C, D>(kernel, run, half, 128),
                        (_, gap) => divide_by_quads::<C, D>(kernel, run, half, gap >> QUAD_BITS),
                    }
                }
            },
        );
    };
    if D::IS_FORWARD {
        divide_all(run);
    }
    if own_passes < passes {
        for half in run.chunks_exact_mut(length / 2) {
            expand::<C, D>(kernel, half, low, least_half);
        }
    }
    if !D::IS_FORWARD {
        divide_all(run);
    }
}

/// A pass whose h and g are `half` and `gap` quads.
#[inline(always)]
fn divide_by_quads<C: Carryless, D: Direction>(
    kernel: C,
    data: &mut [Quad],
    half: usize,
    gap: usize,
) {
    for run in data.chunks_exact_mut(2 * half) {
        let (low, high) = run.split_at_mut(half);
        for is_fold in D::FOLD_AND_SPILL {
            let (target, source) = match (is_fold, D::IS_DUAL) {
                (true, true) => low.split_at_mut(half - gap),
                (true, false) => high.split_at_mut(half - gap),
                (false, _) => (&mut low[gap..], &mut *high),
            };
            for (target, source) in target.iter_mut().zip(source) {
                kernel.add_to(target, kernel.load(source));
            }
        }
    }
}

/// A pass whose h is `half` quads, and whose g is `gap` bits: less than a word, or one or two.
#[inline(always)]
fn divide_by_bits<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad], half: usize, gap: u32) {
    let zero = kernel.splat(0);
    for run in data.chunks_exact_mut(2 * half) {
        let (low, high) = run.split_at_mut(half);
        for is_fold in D::FOLD_AND_SPILL {
            if is_fold {
                let folded = if D::IS_DUAL { &mut *low } else { &mut *high };
                let top = raised(kernel, [kernel.load(&folded[half - 1]), zero], gap);
                kernel.add_to(&mut folded[0], top);
            } else {
                let mut below = zero;
                for (low, high) in low.iter_mut().zip(&*high) {
                    kernel.add_to(low, raised(kernel, [below, kernel.load(high)], gap));
                    below = kernel.load(high);
                }
            }
        }
    }
}

/// The upper of two quads, once they are multiplied by x^`gap`.
#[inline(always)]
fn raised<C: Carryless>(kernel: C, [below, above]: [C::Vector; 2], gap: u32) -> C::Vector {
    match gap {
        64 => kernel.carry(below, above),
        128 => {
            let ([_, _, a, b], [c, d, _, _]) = (kernel.store(below), kernel.store(above));
            kernel.load(&[a, b, c, d])
        }
        _ => kernel.xor(
            kernel.shift_left(above, gap),
            kernel.shift_right(kernel.carry(below, above), 64 - gap),
        ),
    }
}

/// Converts runs of `N` coefficients of `unit` quads.
fn in_registers<C: Carryless, D: Direction, const N: usize>(
    kernel: C,
    data: &mut [Quad],
    unit: usize,
) {
    kernel.run(
        #[inline(always)]
        move || {
            for run in data.chunks_exact_mut(N * unit) {
                for offset in 0..unit {
                    let mut vectors = [kernel.splat(0); N];
                    for (index, vector) in vectors.iter_mut().enumerate() {
                        *vector = kernel.load(&run[offset + index * unit]);
                    }
                    convert_vectors::<C, D>(kernel, &mut vectors);
                    for (index, vector) in vectors.into_iter().enumerate() {
                        run[offset + index * unit] = kernel.store(vector);
                    }
                }
            }
        },
    );
}

/// Converts up to 16 coefficients: by s₂, and then by s₁ in each half of the index.
#[inline(always)]
pub(super) fn convert_vectors<C: Carryless, D: Direction>(kernel: C, vectors: &mut [C::Vector]) {
    passes!(D, divide_vectors(kernel, vectors), (8, 2)(4, 1)(8, 4)(2, 1));
}

#[inline(always)]
fn divide_vectors<C: Carryless, D: Direction, const HALF: usize, const GAP: usize>(
    kernel: C,
    vectors: &mut [C::Vector],
) {
    for run in vectors.chunks_exact_mut(2 * HALF) {
        for (start, end) in const { targets::<D>(HALF, GAP) } {
            for index in start..end {
                run[index] = kernel.xor(run[index], run[index + HALF - GAP]);
            }
        }
    }
}

/// Where a run changes in each move, in their order. Both add the coefficients h − g further on.
const fn targets<D: Direction>(half: usize, gap: usize) -> [(usize, usize); 2] {
    let (fold, spill) = (if D::IS_DUAL { (0, gap) } else { (half, half + gap) }, (gap, half));
    if D::IS_FORWARD { [fold, spill] } else { [spill, fold] }
}

/// Expands each quad in powers of s₄, and converts the upper four bits of its index.
fn within_quads<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad]) {
    kernel.run(
        #[inline(always)]
        move || {
            for quads in data.arrays_mut().0 {
                // With a quad in each lane, no shift crosses between lanes.
                let words = &mut kernel.transpose(kernel.load_all(quads));
                passes!(
                    D,
                    divide_words(kernel, words),
                    (128, 8)(64, 4)(32, 2)(16, 1)(128, 32)(64, 16)(128, 64)(32, 16)
                );
                *quads = kernel.store_all(kernel.transpose(*words));
            }
        },
    );
}

#[inline(always)]
fn divide_words<C: Carryless, D: Direction, const HALF: usize, const GAP: usize>(
    kernel: C,
    words: &mut [C::Vector; 4],
) {
    let (skipped, shift) = ((HALF - GAP) / 64, (HALF - GAP) as u32 % 64);
    for mask in const { target_masks::<D>(HALF, GAP) } {
        for index in 0..4 - skipped {
            let mut source = kernel.shift_right(words[index + skipped], shift);
            if HALF >= 64 && shift > 0 && index + skipped < 3 {
                let above = kernel.shift_left(words[index + skipped + 1], 64 - shift);
                source = kernel.xor(source, above);
            }
            words[index] = kernel.xor(words[index], kernel.and(source, kernel.splat(mask[index])));
        }
    }
}

/// The bits of a quad that are in the [`targets`] of some run.
const fn target_masks<D: Direction>(half: usize, gap: usize) -> [Quad; 2] {
    let (targets, mut masks, mut index) = (targets::<D>(half, gap), [[0; 4]; 2], 0);
    while index < 2 << QUAD_BITS {
        let (which, bit) = (index % 2, index / 2);
        if targets[which].0 <= bit % (2 * half) && bit % (2 * half) < targets[which].1 {
            masks[which][bit / 64] |= 1 << (bit % 64);
        }
        index += 1;
    }
    masks
}
