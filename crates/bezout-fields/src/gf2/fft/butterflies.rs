//! The layers of the additive FFT. Layer k pairs the values whose indices differ in bit k.

use super::cantor::{twiddle, twiddle_steps};
use super::{Direction, basis};
use crate::arch::compat::Arrays;
use crate::arch::{Carryless, Quad};

/// A block of this many quads fits the first-level cache, and is done layer by layer.
const CACHED_QUADS: usize = 512;
/// Before this many last layers, index bits 4 and 5 move into the lanes, so that none needs a shuffle.
const LAST_LAYERS: u32 = 4;

/// Every layer of `data`, which is block `block` of its layer and has at least 64 values.
pub(super) fn layers<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad], block: usize) {
    let length = data.len();
    if length <= CACHED_QUADS {
        return kernel.run(
            #[inline(always)]
            move || in_cache::<C, D>(kernel, data, block),
        );
    }
    let top_layer = |data: &mut [Quad]| {
        kernel.run(
            #[inline(always)]
            move || upper_layer::<C, D>(kernel, data, length.ilog2() + 1, 4 * length * block),
        );
    };
    if D::IS_FORWARD {
        top_layer(data);
    }
    for (index, half) in data.chunks_exact_mut(length / 2).enumerate() {
        layers::<C, D>(kernel, half, 2 * block + index);
    }
    if !D::IS_FORWARD {
        top_layer(data);
    }
}

#[inline(always)]
fn in_cache<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad], block: usize) {
    let (start, layers) = (4 * data.len() * block, data.len().ilog2() + 2);
    if D::IS_FORWARD {
        for layer in (LAST_LAYERS..layers).rev() {
            upper_layer::<C, D>(kernel, data, layer, start);
        }
        change_lanes::<C, D>(kernel, data);
        last_layer::<C, D, 3>(kernel, data, start);
        last_layer::<C, D, 2>(kernel, data, start);
        last_layer::<C, D, 1>(kernel, data, start);
        last_layer::<C, D, 0>(kernel, data, start);
    } else {
        last_layer::<C, D, 0>(kernel, data, start);
        last_layer::<C, D, 1>(kernel, data, start);
        last_layer::<C, D, 2>(kernel, data, start);
        last_layer::<C, D, 3>(kernel, data, start);
        change_lanes::<C, D>(kernel, data);
        for layer in LAST_LAYERS..layers {
            upper_layer::<C, D>(kernel, data, layer, start);
        }
    }
}

/// Swaps index bits 0 and 1 for 4 and 5 in the lanes, and converts the basis in the lowest four.
#[inline(always)]
fn change_lanes<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad]) {
    for tile in data.arrays_mut::<16>().0 {
        let mut vectors = kernel.load_all(tile);
        if !D::IS_FORWARD {
            basis::convert_vectors::<C, D>(kernel, &mut vectors);
        }
        // As a 4 × 4 table of quads, the tile is read by columns and written by rows, or the reverse.
        let before = vectors;
        let [read, write] = if D::IS_FORWARD { [[1, 4], [4, 1]] } else { [[4, 1], [1, 4]] };
        for line in 0..4 {
            let get = |index: usize| before[line * read[0] + index * read[1]];
            let transposed = kernel.transpose([get(0), get(1), get(2), get(3)]);
            for (index, vector) in transposed.into_iter().enumerate() {
                vectors[line * write[0] + index * write[1]] = vector;
            }
        }
        if D::IS_FORWARD {
            basis::convert_vectors::<C, D>(kernel, &mut vectors);
        }
        *tile = kernel.store_all(vectors);
    }
}

/// A layer on values in their natural order, from index `start` on.
#[inline(always)]
fn upper_layer<C: Carryless, D: Direction>(kernel: C, data: &mut [Quad], layer: u32, start: usize) {
    let twiddles = kernel.splat(twiddle(layer, start) ^ u64::from(D::IS_DUAL));
    let steps = &const { twiddle_steps(0..0) };
    // Short runs get loops of a known length.
    match 1 << (layer - 1) {
        8 => butterflies::<C, D>(kernel, data, 8, twiddles, steps),
        length => butterflies::<C, D>(kernel, data, length, twiddles, steps),
    }
}

/// A layer on values whose lanes are 16 indices apart.
#[inline(always)]
fn last_layer<C: Carryless, D: Direction, const LAYER: u32>(
    kernel: C,
    data: &mut [Quad],
    start: usize,
) {
    let lanes = const {
        let first = twiddle(LAYER, 0);
        [0, twiddle(LAYER, 16) ^ first, twiddle(LAYER, 32) ^ first, twiddle(LAYER, 48) ^ first]
    };
    let first = kernel.splat(twiddle(LAYER, start) ^ u64::from(D::IS_DUAL));
    let steps = &const { twiddle_steps(3 - LAYER..5 - LAYER) };
    butterflies::<C, D>(kernel, data, 2 << LAYER, kernel.xor(first, kernel.load(&lanes)), steps);
}

/// Pairs the halves of each run of `length` quads, given the twiddles of the first.
#[inline(always)]
fn butterflies<C: Carryless, D: Direction>(
    kernel: C,
    data: &mut [Quad],
    length: usize,
    mut twiddles: C::Vector,
    steps: &[u64; 32],
) {
    for (index, run) in data.chunks_exact_mut(length).enumerate() {
        let (low, high) = run.split_at_mut(length / 2);
        if let ([low], [high]) = (&mut *low, &mut *high) {
            kernel.butterfly(D::IS_FORWARD, low, high, twiddles);
        }
        for (low, high) in low.arrays_mut().0.iter_mut().zip(high.arrays_mut().0) {
            kernel.two_butterflies(D::IS_FORWARD, low, high, twiddles);
        }
        twiddles = kernel.xor(twiddles, kernel.splat(steps[index.trailing_ones() as usize % 32]));
    }
}
