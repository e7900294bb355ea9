//! The change between powers of x and the basis of Lin, Chung and Han, for the additive FFT.
//!
//! Let s₀ = x and sⱼ₊₁ = sⱼ² + sⱼ. Element i of the basis is the product of the sⱼ for the bits j
//! of i. When t is a power of two, s_t = x^(2^t) + x and sₜ₊ⱼ = sⱼ(sₜ). So a polynomial is first
//! expanded in powers of s_t, which takes only additions, and then the low t bits of the index and
//! the high ones are converted apart. `FORWARD` off undoes each function.

use crate::arch::{Carryless, Quad};

/// The greatest power of two below `bits`: how many low bits of the index to split off.
pub(super) fn low_bits(bits: u32) -> u32 {
    1 << (bits - 1).ilog2()
}

/// Converts each run of 2^`bits` coefficients in `data`. A coefficient is `unit` quads.
pub(super) fn convert<C: Carryless, const FORWARD: bool>(
    kernel: C,
    data: &mut [Quad],
    bits: u32,
    unit: usize,
) {
    match bits {
        0 | 1 => {}
        2 => in_registers::<C, FORWARD, 4>(kernel, data, unit),
        3 => in_registers::<C, FORWARD, 8>(kernel, data, unit),
        4 => in_registers::<C, FORWARD, 16>(kernel, data, unit),
        _ => {
            let low = low_bits(bits);
            for run in data.chunks_exact_mut(unit << bits) {
                if FORWARD {
                    expand::<C, FORWARD>(kernel, run.as_flattened_mut(), low, 4 * unit);
                }
                convert::<C, FORWARD>(kernel, run, bits - low, unit << low);
                convert::<C, FORWARD>(kernel, run, low, unit);
                if !FORWARD {
                    expand::<C, FORWARD>(kernel, run.as_flattened_mut(), low, 4 * unit);
                }
            }
        }
    }
}

/// Expands a polynomial in powers of x^(2^`low`) + x. A coefficient is `unit` words.
pub(super) fn expand<C: Carryless, const FORWARD: bool>(
    kernel: C,
    words: &mut [u64],
    low: u32,
    unit: usize,
) {
    let half = words.len() / 2;
    if half < unit << low {
        return;
    }
    // Division by x^half + x^gap, which is a power of that polynomial.
    let gap = half >> low;
    let divide = |words: &mut [u64]| {
        kernel.run(
            #[inline(always)]
            move || {
                let (remainder, quotient) = words.split_at_mut(half);
                if FORWARD {
                    fold_top(quotient, gap);
                }
                remainder[gap..]
                    .iter_mut()
                    .zip(&*quotient)
                    .for_each(|(word, other)| *word ^= other);
                if !FORWARD {
                    fold_top(quotient, gap);
                }
            },
        );
    };
    if FORWARD {
        divide(words);
    }
    words.chunks_exact_mut(half).for_each(|half| expand::<C, FORWARD>(kernel, half, low, unit));
    if !FORWARD {
        divide(words);
    }
}

/// Adds the last `gap` words to the first.
#[inline(always)]
fn fold_top(words: &mut [u64], gap: usize) {
    let (bottom, top) = words.split_at_mut(words.len() - gap);
    bottom.iter_mut().zip(top).for_each(|(word, other)| *word ^= *other);
}

/// Divides each run of 2·`HALF` coefficients by x^`HALF` + x^`GAP`.
#[inline(always)]
fn divide_runs<C: Carryless, const FORWARD: bool, const HALF: usize, const GAP: usize>(
    kernel: C,
    vectors: &mut [C::Vector],
) {
    for run in vectors.chunks_exact_mut(2 * HALF) {
        for step in 0..HALF {
            let index = if FORWARD { HALF - 1 - step } else { step };
            run[GAP + index] = kernel.xor(run[GAP + index], run[HALF + index]);
        }
    }
}

/// Converts runs of up to 16 coefficients: by s₂, and then by s₁ in each half of the index.
fn in_registers<C: Carryless, const FORWARD: bool, const N: usize>(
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
                    if FORWARD {
                        divide_runs::<C, FORWARD, 8, 2>(kernel, &mut vectors);
                        divide_runs::<C, FORWARD, 4, 1>(kernel, &mut vectors);
                    }
                    divide_runs::<C, FORWARD, 8, 4>(kernel, &mut vectors);
                    divide_runs::<C, FORWARD, 2, 1>(kernel, &mut vectors);
                    if !FORWARD {
                        divide_runs::<C, FORWARD, 4, 1>(kernel, &mut vectors);
                        divide_runs::<C, FORWARD, 8, 2>(kernel, &mut vectors);
                    }
                    for (index, vector) in vectors.into_iter().enumerate().skip(1) {
                        run[offset + index * unit] = kernel.store(vector);
                    }
                }
            }
        },
    );
}
