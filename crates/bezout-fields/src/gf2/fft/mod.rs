//! Long products over GF(2), by the Frobenius additive FFT of Li, Chen, Kuo, Cheng and Yang.
//!
//! The value of a polynomial over GF(2) at a point of GF(2⁶⁴) gives its values at the 63 conjugates.
//! So n points, no two of them conjugate, determine 64n coefficients, and a spectrum is no larger
//! than its polynomial. The points of each size are the first half of those of the next.
//!
//! A middle product is the transpose of a product. It goes through the transposed transforms, which
//! on coefficients in the opposite order are almost the ordinary ones: the *dual* directions.

mod basis;
mod butterflies;
mod cantor;
mod frobenius;

use core::ops::Range;

use bezout_core::cutoffs;
use bezout_core::driver::Transform;
use frobenius::{LEAST_LAYERS, MOST_LAYERS, PADDING_WORDS};

use super::bits::copy_bits;
use super::{Bits, Gf2};
use crate::arch::buffer::Buffer;
use crate::arch::compat::Arrays;
use crate::arch::{Carryless, Instructions, Quad, with_carryless};

/// Which of four transforms a pass belongs to.
trait Direction {
    /// Whether it goes from coefficients to values.
    const IS_FORWARD: bool;
    /// Whether it is the transpose of the ordinary transform in the other direction.
    const IS_DUAL: bool;
    /// The order of the two moves of a pass of [`basis`], with `true` for the fold.
    const FOLD_AND_SPILL: [bool; 2] = [Self::IS_FORWARD, !Self::IS_FORWARD];
}

struct Forward<const DUAL: bool>;
struct Inverse<const DUAL: bool>;

impl<const DUAL: bool> Direction for Forward<DUAL> {
    const IS_FORWARD: bool = true;
    const IS_DUAL: bool = DUAL;
}

impl<const DUAL: bool> Direction for Inverse<DUAL> {
    const IS_FORWARD: bool = false;
    const IS_DUAL: bool = DUAL;
}

#[inline(always)]
fn quads(words: &mut [u64]) -> &mut [Quad] {
    words.arrays_mut().0
}

/// Fills `values` with those at the last of `points` points: all of them, or the second half if the
/// polynomial fits in half.
fn evaluate<C: Carryless, const DUAL: bool>(
    kernel: C,
    bits: &Bits,
    range: Range<usize>,
    values: &mut [u64],
    points: usize,
) {
    let fits_half = !DUAL && range.len() <= 32 * points && points > 1 << LEAST_LAYERS;
    let block = if fits_half { points / 2 } else { points };
    let mut rows = Buffer::zeros(block + PADDING_WORDS);
    kernel.run(
        #[inline(always)]
        || copy_bits(&mut rows, &bits.words, range),
    );
    basis::convert::<C, Forward<DUAL>>(kernel, quads(&mut rows[..block]), block.ilog2() + 6);

    let known_blocks = (points - values.len()) / block;
    for (index, values) in (known_blocks..).zip(values.chunks_exact_mut(block)) {
        if index == 1 {
            // On the second half of the points, the factor of each odd row is greater by 1.
            kernel.run(
                #[inline(always)]
                || {
                    for pair in rows[..block].chunks_exact_mut(block / 32) {
                        let (even, odd) = pair.split_at_mut(block / 64);
                        even.iter_mut().zip(odd).for_each(|(even, odd)| *even ^= *odd);
                    }
                },
            );
        }
        frobenius::pack::<C, Forward<DUAL>>(kernel, &mut rows, quads(values));
        butterflies::layers::<C, Forward<DUAL>>(kernel, quads(values), index);
    }
}

fn interpolate<C: Carryless, const DUAL: bool>(
    kernel: C,
    mut values: Buffer<u64>,
    range: Range<usize>,
) -> Bits {
    let points = values.len();
    butterflies::layers::<C, Inverse<DUAL>>(kernel, quads(&mut values), 0);
    let mut rows = Buffer::zeros(points + PADDING_WORDS);
    frobenius::pack::<C, Inverse<DUAL>>(kernel, &mut rows, quads(&mut values));
    basis::convert::<C, Inverse<DUAL>>(kernel, quads(&mut rows[..points]), points.ilog2() + 6);
    let (mut words, length) = (values.into_storage(), range.len());
    kernel.run(
        #[inline(always)]
        || copy_bits(&mut words, &rows, range),
    );
    Bits::from_words(words, length)
}

fn pointwise<C: Carryless>(kernel: C, pairs: &[[&Buffer<u64>; 2]]) -> Buffer<u64> {
    let mut values = Buffer::zeros(pairs[0][0].len());
    kernel.run(
        #[inline(always)]
        || {
            let values = quads(&mut values);
            let factors =
                |pair: usize| pairs[pair].map(|factor| &factor.arrays().0[..values.len()]);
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

/// A transform on n points has size 64n.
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

    /// Completes a spectrum of which `known` is none or half.
    fn complete<const DUAL: bool>(
        &self,
        mut known: Buffer<u64>,
        source: &Bits,
        range: Range<usize>,
        size: usize,
    ) -> Buffer<u64> {
        let (start, points) = (known.len(), size / 64);
        known.pad_to(points);
        with_carryless!(self.instructions, |kernel| {
            evaluate::<_, DUAL>(kernel, source, range, &mut known[start..], points);
        });
        known
    }
}

impl Transform<Gf2> for AdditiveFft {
    type Spectrum = Buffer<u64>;
    const IS_CYCLIC: bool = false;
    const HAS_MIDDLE_PRODUCT: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        let points = (a + b).saturating_sub(1).div_ceil(64).next_power_of_two();
        (a.min(b) >= self.least_length && points.ilog2() <= MOST_LAYERS)
            .then(|| 64 * points.max(1 << LEAST_LAYERS))
    }

    fn forward(&self, source: &Bits, range: Range<usize>, size: usize) -> Buffer<u64> {
        self.complete::<false>(Buffer::with_capacity(size / 64), source, range, size)
    }

    fn forward_middle(&self, source: &Bits, range: Range<usize>, size: usize) -> Buffer<u64> {
        self.complete::<true>(Buffer::with_capacity(size / 64), source, range, size)
    }

    fn multiply(&self, pairs: &[[&Buffer<u64>; 2]]) -> Buffer<u64> {
        with_carryless!(self.instructions, |kernel| pointwise(kernel, pairs))
    }

    fn inverse(&self, product: Buffer<u64>, range: Range<usize>) -> Bits {
        with_carryless!(self.instructions, |kernel| interpolate::<_, false>(kernel, product, range))
    }

    fn inverse_middle(&self, product: Buffer<u64>, range: Range<usize>) -> Bits {
        with_carryless!(self.instructions, |kernel| interpolate::<_, true>(kernel, product, range))
    }

    fn keep(&self, product: &Buffer<u64>) -> Option<Buffer<u64>> {
        Some(product.with_room_to_double())
    }

    fn extend(&self, kept: Buffer<u64>, source: &Bits, size: usize) -> Buffer<u64> {
        if 128 * kept.len() == size && 2 * source.len() <= size {
            self.complete::<false>(kept, source, 0..source.len(), size)
        } else {
            self.forward(source, 0..source.len(), size)
        }
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        size >= cutoffs::GF2_THREAD_BITS.get()
    }
}
