//! Cyclic convolutions modulo a prime that has the roots of unity for them.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::driver::Transform;

use super::buffer::Buffer;
use super::butterflies::{LEAST_SIZE, Twiddles, transform};
use super::{Word, Words};
use crate::arch::Lanes;

/// The sizes that a transform offers.
#[derive(Clone, Copy)]
pub(super) struct Sizes {
    /// The shortest factor that is worth a transform.
    pub(super) least_length: usize,
    /// A power of two, and at least [`LEAST_SIZE`].
    pub(super) greatest: usize,
}

impl Sizes {
    pub(super) fn for_product(self, a: usize, b: usize) -> Option<usize> {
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

    /// Completes the transform of `coefficients` at `size`, in a buffer that is empty or holds their
    /// transform at a smaller size.
    pub(super) fn complete(
        &self,
        spectrum: &mut Buffer<L::Word>,
        coefficients: &[L::Word],
        size: usize,
    ) {
        // Above the polynomial's own length, a layer only copies it.
        let length = coefficients.len().next_power_of_two().max(LEAST_SIZE);
        for block in spectrum.len() / length..size / length {
            spectrum.extend_from_slice(coefficients);
            spectrum.pad_to((block + 1) * length);
            transform::<L, true>(
                self.lanes,
                &self.twiddles,
                &mut spectrum[block * length..],
                block,
            );
        }
    }

    /// `target` ← the sum of the Montgomery products of `N` pairs.
    pub(super) fn pointwise<const N: usize>(
        &self,
        target: &mut [L::Word],
        pairs: [[&[L::Word]; 2]; N],
    ) {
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

    /// The coefficients in `range`, each times `factor`, which is in Montgomery form.
    pub(super) fn coefficients(
        &self,
        spectrum: &mut [L::Word],
        range: Range<usize>,
        factor: L::Word,
    ) -> Vec<L::Word> {
        let (lanes, modulus, size) = (self.lanes, self.lanes.modulus(), spectrum.len());
        transform::<L, false>(lanes, &self.twiddles, spectrum, 0);

        let prime: u64 = modulus.value.into();
        let inverse_size =
            modulus.to_montgomery(L::Word::truncate(prime - ((prime - 1) >> size.ilog2())));
        let scale = modulus.mul(factor, inverse_size).multiplier(modulus);
        let mut coefficients = vec![L::Word::default(); range.len()];
        let has_constant = range.contains(&0);
        if has_constant {
            coefficients[0] = spectrum[0].times(scale, modulus);
        }
        let target = &mut coefficients[usize::from(has_constant)..];
        let source = &spectrum[size + 1 - range.end.max(1)..][..target.len()];
        lanes.run(
            #[inline(always)]
            move || {
                let twiddle = lanes.twiddle(scale);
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
        coefficients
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
        self.complete(&mut spectrum, &source[range], size);
        spectrum
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        let mut product = Buffer::zeros(pairs[0][0].len());
        match *pairs {
            [[a, b], [c, d]] => self.pointwise(&mut product, [[a, b], [c, d]]),
            _ => self.pointwise(&mut product, [[pairs[0][0], pairs[0][1]]]),
        }
        product
    }

    fn inverse(&self, mut product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
        self.coefficients(&mut product, range, self.lanes.modulus().one())
    }

    fn keep(&self, product: &Self::Spectrum) -> Option<Self::Spectrum> {
        let mut kept = Buffer::with_capacity(2 * product.len());
        kept.extend_from_slice(product);
        Some(kept)
    }

    fn extend(
        &self,
        mut kept: Self::Spectrum,
        source: &Vec<L::Word>,
        size: usize,
    ) -> Self::Spectrum {
        self.complete(&mut kept, source, size);
        kept
    }
}
