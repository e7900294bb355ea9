//! Cyclic convolutions modulo a prime that has the roots of unity for them.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::driver::Transform;

use super::Words;
use super::butterflies::{LEAST_SIZE, Twiddles, transform};
use crate::arch::buffer::Buffer;
use crate::arch::{Lanes, Word};

/// The sizes that a transform offers.
#[derive(Clone, Copy)]
pub(crate) struct Sizes {
    /// The shortest factor that is worth a transform.
    pub(crate) least_length: usize,
    /// A power of two, and at least [`LEAST_SIZE`].
    pub(crate) greatest: usize,
}

impl Sizes {
    pub(crate) fn for_product(self, a: usize, b: usize) -> Option<usize> {
        let size = (a + b).saturating_sub(1).next_power_of_two().max(LEAST_SIZE);
        (a.min(b) >= self.least_length && size <= self.greatest).then_some(size)
    }
}

pub(super) struct Ntt<L: Lanes> {
    pub(super) lanes: L,
    twiddles: Twiddles<L::Word>,
    sizes: Sizes,
}

impl<L: Lanes> Ntt<L> {
    /// The greatest size must divide p − 1.
    pub(super) fn new(lanes: L, sizes: Sizes) -> Self {
        let (modulus, size) = (lanes.modulus(), sizes.greatest as u64);
        let minus_one = modulus.neg(modulus.one());
        let mut candidate = modulus.one();
        // Half of all residues give a root of full order, so this ends after a few.
        loop {
            candidate = modulus.add(candidate, modulus.one());
            let root = modulus.pow(candidate, (modulus.value.into() - 1) / size);
            if modulus.pow(root, size / 2) == minus_one {
                return Self { lanes, twiddles: Twiddles::new(lanes, root, sizes.greatest), sizes };
            }
        }
    }

    /// Appends the transform of `coefficients` at `size`, all but the first `known` values.
    pub(super) fn append(
        &self,
        spectrum: &mut Buffer<L::Word>,
        coefficients: &[L::Word],
        known: usize,
        size: usize,
    ) {
        // Above the polynomial's own length, a layer only copies it.
        let length = coefficients.len().next_power_of_two().max(LEAST_SIZE);
        for block in known >> length.ilog2()..size >> length.ilog2() {
            let start = spectrum.len();
            spectrum.extend_from_slice(coefficients);
            spectrum.pad_to(start + length);
            transform::<L, true>(self.lanes, &self.twiddles, &mut spectrum[start..], block);
        }
    }

    /// `target` ← the sum of the Montgomery products of one or two pairs, from `offset` on.
    pub(super) fn pointwise(
        &self,
        target: &mut [L::Word],
        pairs: &[[&Buffer<L::Word>; 2]],
        offset: usize,
    ) {
        let pair = |index: usize| [&pairs[index][0][offset..], &pairs[index][1][offset..]];
        match pairs.len() {
            1 => self.sum_of_products(target, [pair(0)]),
            _ => self.sum_of_products(target, [pair(0), pair(1)]),
        }
    }

    fn sum_of_products<const N: usize>(&self, target: &mut [L::Word], pairs: [[&[L::Word]; 2]; N]) {
        let (lanes, length) = (self.lanes, target.len());
        lanes.run(
            #[inline(always)]
            move || {
                let pairs = pairs.map(|pair| pair.map(|factor| &factor[..length]));
                for start in (0..length / L::WIDTH).map(|index| index * L::WIDTH) {
                    let mut vectors = [[lanes.splat(L::Word::default()); 2]; N];
                    for (vectors, [a, b]) in vectors.iter_mut().zip(pairs) {
                        *vectors = [lanes.load(&a[start..]), lanes.load(&b[start..])];
                    }
                    lanes.store(&mut target[start..], lanes.sum_of_products(vectors));
                }
            },
        );
    }

    /// `target` ← the coefficients from `start` on, times `factor`, which is in Montgomery form.
    pub(super) fn coefficients(
        &self,
        target: &mut [L::Word],
        spectrum: &mut [L::Word],
        start: usize,
        factor: L::Word,
    ) {
        let (lanes, modulus, size) = (self.lanes, self.lanes.modulus(), spectrum.len());
        transform::<L, false>(lanes, &self.twiddles, spectrum, 0);

        let prime: u64 = modulus.value.into();
        let inverse_size =
            modulus.to_montgomery(L::Word::truncate(prime - ((prime - 1) >> size.ilog2())));
        let factor = modulus.mul(factor, inverse_size);
        let scale = factor.multiplier(modulus);
        let (end, has_constant) = (start + target.len(), start == 0 && !target.is_empty());
        if has_constant {
            target[0] = spectrum[0].times(scale, modulus);
        }
        let target = &mut target[usize::from(has_constant)..];
        let source = &spectrum[size + 1 - end.max(1)..][..target.len()];
        lanes.run(
            #[inline(always)]
            move || {
                let twiddle = lanes.twiddle(lanes.multiplier(factor));
                let (mut target, mut source) =
                    (target.chunks_exact_mut(L::WIDTH), source.rchunks_exact(L::WIDTH));
                for (target, source) in target.by_ref().zip(source.by_ref()) {
                    lanes.store(target, lanes.scale(lanes.reverse(lanes.load(source)), twiddle));
                }
                for (target, source) in
                    target.into_remainder().iter_mut().zip(source.remainder().iter().rev())
                {
                    *target = source.times(scale, modulus);
                }
            },
        );
    }
}

impl<L: Lanes> Transform<Words<L>> for Ntt<L> {
    type Spectrum = Buffer<L::Word>;
    const IS_CYCLIC: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.sizes.for_product(a, b)
    }

    fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Self::Spectrum {
        let mut spectrum = Buffer::with_capacity(size);
        self.append(&mut spectrum, &source[range], 0, size);
        spectrum
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        let mut product = Buffer::zeros(pairs[0][0].len());
        self.pointwise(&mut product, pairs, 0);
        product
    }

    fn inverse(&self, mut product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
        let mut coefficients = vec![L::Word::default(); range.len()];
        self.coefficients(&mut coefficients, &mut product, range.start, self.lanes.modulus().one());
        coefficients
    }

    fn keep(&self, product: &Self::Spectrum) -> Option<Self::Spectrum> {
        Some(product.with_room_to_double())
    }

    fn extend(
        &self,
        mut kept: Self::Spectrum,
        source: &Vec<L::Word>,
        size: usize,
    ) -> Self::Spectrum {
        let known = kept.len();
        self.append(&mut kept, source, known, size);
        kept
    }
}
