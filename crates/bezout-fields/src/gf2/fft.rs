//! Long products over GF(2), by an additive FFT over GF(2⁶⁴).
//!
//! Each 32 bits become one coefficient, so that products of coefficients are never reduced. After
//! two layers the four quarters are independent. They move into the four lanes of a vector, so that
//! no later layer needs a shuffle.

use core::ops::Range;

use bezout_core::driver::Transform;

use super::butterflies::{across_quarters, layers};
use super::{Bits, Gf2, basis};
use crate::arch::{Carryless, Quad, with_carryless};
use crate::buffer::Buffer;
use crate::{Instructions, cutoffs};

const LEAST_POINTS: usize = 64;

#[inline(always)]
fn quads(words: &mut [u64]) -> &mut [Quad] {
    words.as_chunks_mut().0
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

fn evaluate<C: Carryless>(
    kernel: C,
    bits: &Bits,
    range: Range<usize>,
    points: usize,
) -> Buffer<u64> {
    let low = bits_in_lanes(points);
    let used = range.len().div_ceil(32).next_power_of_two().max(1 << low);
    let mut coefficients = Buffer::zeros(used);
    kernel.run(
        #[inline(always)]
        || {
            for (pair, word) in
                coefficients.as_chunks_mut().0.iter_mut().zip(bits.slice(range).words)
            {
                *pair = [word & 0xffff_ffff, word >> 32];
            }
        },
    );
    basis::expand::<C, true>(kernel, &mut coefficients, low, 1);
    let coefficients = quads(&mut coefficients);
    basis::convert::<C, true>(kernel, coefficients, used.ilog2() - low, 1 << low >> 2);

    let mut values = Buffer::zeros(points);
    kernel.run(
        #[inline(always)]
        || {
            let quarter = points / 16;
            for (index, values) in quads(&mut values).as_chunks_mut().0.iter_mut().enumerate() {
                let get =
                    |part: usize| *coefficients.get(part * quarter + index).unwrap_or(&[0; 4]);
                let parts = [get(0), get(1), get(2), get(3)];
                *values = transpose(across_quarters::<C, true>(kernel, parts));
            }
        },
    );
    basis::convert::<C, true>(kernel, quads(&mut values), low, 1);
    layers::<C, true>(kernel, quads(&mut values), 0, 1);
    values
}

fn interpolate<C: Carryless>(kernel: C, mut values: Buffer<u64>, range: Range<usize>) -> Bits {
    let (points, low) = (values.len(), bits_in_lanes(values.len()));
    layers::<C, false>(kernel, quads(&mut values), 0, 1);
    basis::convert::<C, false>(kernel, quads(&mut values), low, 1);
    let mut coefficients = Buffer::zeros(points);
    kernel.run(
        #[inline(always)]
        || {
            let coefficients = quads(&mut coefficients);
            for (index, &values) in quads(&mut values).as_chunks().0.iter().enumerate() {
                let parts = across_quarters::<C, false>(kernel, transpose(values));
                for (part, quad) in parts.into_iter().enumerate() {
                    coefficients[part * (points / 16) + index] = quad;
                }
            }
        },
    );
    drop(values);
    basis::convert::<C, false>(
        kernel,
        quads(&mut coefficients),
        points.ilog2() - low,
        1 << low >> 2,
    );
    basis::expand::<C, false>(kernel, &mut coefficients, low, 1);

    // Neighbouring coefficients overlap by 31 bits.
    let mut words = alloc::vec![0; range.end.div_ceil(64)];
    kernel.run(
        #[inline(always)]
        || {
            let pairs = coefficients.as_chunks().0;
            let mut spill = 0;
            for (word, &[even, odd]) in words.iter_mut().zip(pairs) {
                (*word, spill) = (even ^ odd << 32 ^ spill, odd >> 32);
            }
        },
    );
    let bits = Bits::from_words(words, range.end);
    if range.start == 0 { bits } else { bits.slice(range) }
}

fn pointwise<C: Carryless>(kernel: C, pairs: &[[&Buffer<u64>; 2]]) -> Buffer<u64> {
    let mut values = Buffer::zeros(pairs[0][0].len());
    kernel.run(
        #[inline(always)]
        || {
            let values = quads(&mut values);
            let factors =
                |pair: usize| pairs[pair].map(|factor| &factor.as_chunks().0[..values.len()]);
            let ([a, b], [c, d]) = (factors(0), factors(pairs.len() - 1));
            for (index, value) in values.iter_mut().enumerate() {
                let mut sum = kernel.mul(kernel.load(&a[index]), kernel.load(&b[index]));
                if pairs.len() > 1 {
                    let second = kernel.mul(kernel.load(&c[index]), kernel.load(&d[index]));
                    sum = kernel.add_products(sum, second);
                }
                *value = kernel.store(kernel.reduce(sum));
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
    type Spectrum = Buffer<u64>;
    const IS_CYCLIC: bool = false;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        let points = (a + b + 30).div_ceil(32).next_power_of_two().max(LEAST_POINTS);
        (a.min(b) >= self.least_length).then_some(32 * points - 31)
    }

    fn forward(&self, source: &Bits, range: Range<usize>, size: usize) -> Buffer<u64> {
        with_carryless!(self.instructions, |kernel| evaluate(
            kernel,
            source,
            range,
            size.div_ceil(32)
        ))
    }

    fn multiply(&self, pairs: &[[&Buffer<u64>; 2]]) -> Buffer<u64> {
        with_carryless!(self.instructions, |kernel| pointwise(kernel, pairs))
    }

    fn inverse(&self, product: Buffer<u64>, range: Range<usize>) -> Bits {
        with_carryless!(self.instructions, |kernel| interpolate(kernel, product, range))
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        size >= 1 << 12
    }
}
