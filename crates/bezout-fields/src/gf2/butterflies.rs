//! The layers of the additive FFT. `FORWARD` off undoes each function.

use super::cantor::{CANTOR, TWIDDLE_STEPS, twiddle};
use crate::arch::{Carryless, Quad};

/// A block of this many quads fits the first-level cache, and is done layer by layer.
const CACHED_QUADS: usize = 512;

/// Every layer of block `block`, of the `blocks` in each lane.
pub(super) fn layers<C: Carryless, const FORWARD: bool>(
    kernel: C,
    data: &mut [Quad],
    block: usize,
    blocks: usize,
) {
    let length = data.len();
    let depth = if length <= CACHED_QUADS { length.ilog2() } else { 1 };
    let own_layers = |data: &mut [Quad]| {
        kernel.run(
            #[inline(always)]
            move || {
                for step in 0..depth {
                    let step = if FORWARD { step } else { depth - 1 - step };
                    let (first, stride) = (block << step, blocks << step);
                    let (start, low, high) = (twiddle(first), twiddle(stride), twiddle(2 * stride));
                    let twiddles =
                        kernel.load(&[start, start ^ low, start ^ high, start ^ low ^ high]);
                    // Short runs get loops of a known length.
                    match length >> step {
                        2 => layer::<C, FORWARD>(kernel, data, 2, twiddles),
                        4 => layer::<C, FORWARD>(kernel, data, 4, twiddles),
                        8 => layer::<C, FORWARD>(kernel, data, 8, twiddles),
                        run => layer::<C, FORWARD>(kernel, data, run, twiddles),
                    }
                }
            },
        );
    };
    if FORWARD {
        own_layers(data);
    }
    if length > CACHED_QUADS {
        for (index, half) in data.chunks_exact_mut(length / 2).enumerate() {
            layers::<C, FORWARD>(kernel, half, 2 * block + index, 2 * blocks);
        }
    }
    if !FORWARD {
        own_layers(data);
    }
}

/// One layer, on each run of `length` quads, given the twiddles of the first.
#[inline(always)]
fn layer<C: Carryless, const FORWARD: bool>(
    kernel: C,
    data: &mut [Quad],
    length: usize,
    mut twiddles: C::Vector,
) {
    for (index, run) in data.chunks_exact_mut(length).enumerate() {
        let (low, high) = run.split_at_mut(length / 2);
        if let ([low], [high]) = (&mut *low, &mut *high) {
            kernel.butterfly::<FORWARD>(low, high, twiddles);
        }
        for (low, high) in low.as_chunks_mut().0.iter_mut().zip(high.as_chunks_mut().0) {
            kernel.two_butterflies::<FORWARD>(low, high, twiddles);
        }
        let step = TWIDDLE_STEPS[index.trailing_ones() as usize % 64];
        twiddles = kernel.xor(twiddles, kernel.splat(step));
    }
}

/// The first two layers, on one coefficient from each quarter. Only one twiddle there is not zero.
#[inline(always)]
pub(super) fn across_quarters<C: Carryless, const FORWARD: bool>(
    kernel: C,
    [a, b, c, d]: [Quad; 4],
) -> [Quad; 4] {
    let (a, b, c, d) = (kernel.load(&a), kernel.load(&b), kernel.load(&c), kernel.load(&d));
    let third = if FORWARD { kernel.xor(b, d) } else { kernel.xor(c, d) };
    let product = kernel.reduce(kernel.mul(third, kernel.splat(CANTOR[1])));
    let (second, c) = (kernel.xor(a, b), kernel.xor(kernel.xor(a, c), product));
    let d = kernel.xor(third, if FORWARD { c } else { second });
    [kernel.store(a), kernel.store(second), kernel.store(c), kernel.store(d)]
}
