//! Long products over GF(2), by an additive FFT over GF(2⁶⁴) = GF(2)\[t]/(t⁶⁴ + t⁴ + t³ + t + 1).
//!
//! Each 32 bits become one coefficient, so that products of coefficients are never reduced. The
//! points are the sums of Cantor's basis β₀ = 1, βᵢ² + βᵢ = βᵢ₋₁. Block b of any layer then has the
//! same twiddle: the sum of βᵢ₊₁ over the bits i of b.
//!
//! After two layers the four quarters are independent. They move into the four lanes of a vector,
//! so that no later layer needs a shuffle.

use alloc::{vec, vec::Vec};
use core::{array, ops::Range};

use bezout_core::driver::Transform;

use super::{Bits, Gf2, basis};
use crate::arch::{Carryless, Quad, with_carryless};
use crate::{Instructions, cutoffs};

const LEAST_POINTS: usize = 64;
/// A block of this many quads fits the first-level cache, and is done layer by layer.
const CACHED_QUADS: usize = 512;

/// Cantor's basis, by Gaussian elimination on the linear map a ↦ a² + a.
const CANTOR: [u64; 64] = {
    const fn times_t(a: u64) -> u64 {
        a << 1 ^ ((a >> 63) * 0x1b)
    }
    // pivots[i] is an image whose top bit is i, with its preimage.
    const fn eliminate(pivots: &[(u64, u64); 64], mut image: u64, mut preimage: u64) -> (u64, u64) {
        while image != 0 && pivots[image.ilog2() as usize].0 != 0 {
            let pivot = pivots[image.ilog2() as usize];
            (image, preimage) = (image ^ pivot.0, preimage ^ pivot.1);
        }
        (image, preimage)
    }
    let (mut pivots, mut square, mut index) = ([(0, 0); 64], 1, 1);
    while index < 64 {
        square = times_t(times_t(square));
        let pivot = eliminate(&pivots, square ^ 1 << index, 1 << index);
        pivots[pivot.0.ilog2() as usize] = pivot;
        index += 1;
    }
    let mut basis = [1; 64];
    index = 1;
    while index < 64 {
        let (rest, root) = eliminate(&pivots, basis[index - 1], 0);
        assert!(rest == 0);
        basis[index] = root;
        index += 1;
    }
    basis
};

/// What the twiddle changes by from a block whose index ends in i ones to the next.
const TWIDDLE_STEPS: [u64; 64] = {
    let (mut steps, mut index) = ([CANTOR[1]; 64], 1);
    while index < 63 {
        steps[index] = steps[index - 1] ^ CANTOR[index + 1];
        index += 1;
    }
    steps
};

fn twiddle(mut block: usize) -> u64 {
    let mut sum = 0;
    while block != 0 {
        sum ^= CANTOR[block.trailing_zeros() as usize + 1];
        block &= block - 1;
    }
    sum
}

/// Reduces products modulo t⁶⁴ + (t + 1)(t³ + 1).
#[inline(always)]
fn reduce<C: Carryless>(kernel: C, products: C::Products) -> C::Vector {
    let [low, high] = kernel.split(products);
    let high = kernel
        .xor(high, kernel.xor(kernel.shift_right::<60>(high), kernel.shift_right::<61>(high)));
    let high = kernel.xor(high, kernel.shift_left::<1>(high));
    kernel.xor(kernel.xor(low, high), kernel.shift_left::<3>(high))
}

/// One layer, on each run of `length` quads. The first run is block `first`. Lane r of it is block
/// `first + r·lane_stride`.
fn layer<C: Carryless, const FORWARD: bool>(
    kernel: C,
    data: &mut [Quad],
    length: usize,
    first: usize,
    lane_stride: usize,
) {
    let twiddles: Quad = array::from_fn(|lane| twiddle(first + lane * lane_stride));
    kernel.run(
        #[inline(always)]
        move || {
            let mut twiddles = kernel.load(&twiddles);
            for (index, run) in data.chunks_exact_mut(length).enumerate() {
                let (low, high) = run.split_at_mut(length / 2);
                for (low, high) in low.iter_mut().zip(high) {
                    let (a, b) = (kernel.load(low), kernel.load(high));
                    let b = if FORWARD { b } else { kernel.xor(a, b) };
                    let a = kernel.xor(a, reduce(kernel, kernel.mul(b, twiddles)));
                    (*low, *high) =
                        (kernel.store(a), kernel.store(if FORWARD { kernel.xor(a, b) } else { b }));
                }
                twiddles = kernel.xor(
                    twiddles,
                    kernel.splat(TWIDDLE_STEPS[index.trailing_ones() as usize % 64]),
                );
            }
        },
    );
}

/// Every layer of block `block`, of `blocks` in each lane.
fn layers<C: Carryless, const FORWARD: bool>(
    kernel: C,
    data: &mut [Quad],
    block: usize,
    blocks: usize,
) {
    let length = data.len();
    if length <= CACHED_QUADS {
        for step in 0..length.ilog2() {
            let depth = if FORWARD { step } else { length.ilog2() - 1 - step };
            layer::<C, FORWARD>(kernel, data, length >> depth, block << depth, blocks << depth);
        }
        return;
    }
    if FORWARD {
        layer::<C, FORWARD>(kernel, data, length, block, blocks);
    }
    for (index, half) in data.chunks_exact_mut(length / 2).enumerate() {
        layers::<C, FORWARD>(kernel, half, 2 * block + index, 2 * blocks);
    }
    if !FORWARD {
        layer::<C, FORWARD>(kernel, data, length, block, blocks);
    }
}

/// The first two layers, on one coefficient from each quarter. Only one twiddle there is not zero.
#[inline(always)]
fn across_quarters<C: Carryless, const FORWARD: bool>(
    kernel: C,
    [a, b, c, d]: [Quad; 4],
) -> [Quad; 4] {
    let (a, b, c, d) = (kernel.load(&a), kernel.load(&b), kernel.load(&c), kernel.load(&d));
    let third = if FORWARD { kernel.xor(b, d) } else { kernel.xor(c, d) };
    let product = reduce(kernel, kernel.mul(third, kernel.splat(CANTOR[1])));
    let (second, c) = (kernel.xor(a, b), kernel.xor(kernel.xor(a, c), product));
    let d = kernel.xor(third, if FORWARD { c } else { second });
    [kernel.store(a), kernel.store(second), kernel.store(c), kernel.store(d)]
}

#[inline(always)]
fn transpose([a, b, c, d]: [Quad; 4]) -> [Quad; 4] {
    [
        [a[0], b[0], c[0], d[0]],
        [a[1], b[1], c[1], d[1]],
        [a[2], b[2], c[2], d[2]],
        [a[3], b[3], c[3], d[3]],
    ]
}

/// How many low bits of the index are converted after the move into lanes.
fn bits_in_lanes(points: usize) -> u32 {
    basis::low_bits(points.ilog2() - 1)
}

fn evaluate<C: Carryless>(kernel: C, bits: &Bits, range: Range<usize>, points: usize) -> Vec<Quad> {
    let low = bits_in_lanes(points);
    let used = range.len().div_ceil(32).next_power_of_two().max(1 << low);
    let mut coefficients = vec![[0; 4]; used / 4];
    let pairs = coefficients.as_flattened_mut().as_chunks_mut().0;
    for (pair, word) in pairs.iter_mut().zip(bits.slice(range).words) {
        *pair = [word & 0xffff_ffff, word >> 32];
    }
    basis::expand::<C, true>(kernel, coefficients.as_flattened_mut(), low, 1);
    basis::convert::<C, true>(kernel, &mut coefficients, used.ilog2() - low, 1 << low >> 2);

    let mut values = Vec::with_capacity(points / 4);
    kernel.run(
        #[inline(always)]
        || {
            let quarter = points / 16;
            for index in 0..quarter {
                let get = |part: usize| {
                    coefficients.get(part * quarter + index).copied().unwrap_or_default()
                };
                values.extend_from_slice(&transpose(across_quarters::<C, true>(
                    kernel,
                    [get(0), get(1), get(2), get(3)],
                )));
            }
        },
    );
    basis::convert::<C, true>(kernel, &mut values, low, 1);
    layers::<C, true>(kernel, &mut values, 0, 1);
    values
}

fn interpolate<C: Carryless>(kernel: C, mut values: Vec<Quad>, range: Range<usize>) -> Bits {
    let (points, quarter) = (4 * values.len(), values.len() / 4);
    let low = bits_in_lanes(points);
    layers::<C, false>(kernel, &mut values, 0, 1);
    basis::convert::<C, false>(kernel, &mut values, low, 1);
    let mut coefficients = vec![[0; 4]; values.len()];
    kernel.run(
        #[inline(always)]
        || {
            for (index, &quads) in values.as_chunks().0.iter().enumerate() {
                for (part, quad) in
                    across_quarters::<C, false>(kernel, transpose(quads)).into_iter().enumerate()
                {
                    coefficients[part * quarter + index] = quad;
                }
            }
        },
    );
    drop(values);
    basis::convert::<C, false>(kernel, &mut coefficients, points.ilog2() - low, 1 << low >> 2);
    basis::expand::<C, false>(kernel, coefficients.as_flattened_mut(), low, 1);

    // Neighbouring coefficients overlap by 31 bits.
    let mut spill = 0;
    let overlap =
        |&[even, odd]: &[u64; 2]| even ^ odd << 32 ^ core::mem::replace(&mut spill, odd >> 32);
    let pairs = &coefficients.as_flattened().as_chunks().0[..range.end.div_ceil(64)];
    let bits = Bits::from_words(pairs.iter().map(overlap).collect(), range.end);
    if range.start == 0 { bits } else { bits.slice(range) }
}

fn pointwise<C: Carryless>(kernel: C, pairs: &[[&Vec<Quad>; 2]]) -> Vec<Quad> {
    let mut values = vec![[0; 4]; pairs[0][0].len()];
    kernel.run(
        #[inline(always)]
        || {
            for (index, value) in values.iter_mut().enumerate() {
                let mut sum =
                    kernel.mul(kernel.load(&pairs[0][0][index]), kernel.load(&pairs[0][1][index]));
                if let Some([a, b]) = pairs.get(1) {
                    sum = kernel.add_products(
                        sum,
                        kernel.mul(kernel.load(&a[index]), kernel.load(&b[index])),
                    );
                }
                *value = kernel.store(reduce(kernel, sum));
            }
        },
    );
    values
}

/// A transform on n points has size 32n − 31: any split of that many bits gives at most n + 1 chunks.
pub(crate) struct AdditiveFft {
    instructions: Instructions,
    least_length: usize,
}

impl AdditiveFft {
    pub(crate) fn for_matrices(gf2: Gf2) -> Self {
        Self { instructions: gf2.instructions, least_length: cutoffs::GF2_MATRIX_FFT_BITS.get() }
    }

    pub(super) fn for_one_product(gf2: Gf2) -> Self {
        Self { instructions: gf2.instructions, least_length: cutoffs::GF2_PRODUCT_FFT_BITS.get() }
    }
}

impl Transform<Gf2> for AdditiveFft {
    type Spectrum = Vec<Quad>;
    const IS_CYCLIC: bool = false;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        let points = (a + b + 30).div_ceil(32).next_power_of_two().max(LEAST_POINTS);
        (a.min(b) >= self.least_length).then_some(32 * points - 31)
    }

    fn forward(&self, source: &Bits, range: Range<usize>, size: usize) -> Vec<Quad> {
        with_carryless!(self.instructions, |kernel| evaluate(
            kernel,
            source,
            range,
            size.div_ceil(32)
        ))
    }

    fn multiply(&self, pairs: &[[&Vec<Quad>; 2]]) -> Vec<Quad> {
        with_carryless!(self.instructions, |kernel| pointwise(kernel, pairs))
    }

    fn inverse(&self, product: Vec<Quad>, range: Range<usize>) -> Bits {
        with_carryless!(self.instructions, |kernel| interpolate(kernel, product, range))
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        size >= 1 << 14
    }
}
