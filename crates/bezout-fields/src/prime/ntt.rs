//! Cyclic convolutions modulo a prime that has the roots of unity for them.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::driver::Transform;

use super::Words;
use super::butterflies::{LEAST_SIZE, transform};
use super::truncated::{Blocks, Rows};
use super::twiddles::{Twiddles, WordButterflies, generators, root_of_unity};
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

pub(crate) struct Ntt<L: Lanes> {
    pub(super) lanes: L,
    pub(super) generators: Vec<L::Word>,
    twiddles: Twiddles<L::Word>,
    pub(super) sizes: Sizes,
}

impl<L: Lanes> Ntt<L> {
    /// The greatest size must divide p − 1.
    pub(crate) fn new(lanes: L, sizes: Sizes) -> Self {
        let (modulus, size) = (lanes.modulus(), sizes.greatest);
        let generators = generators(modulus, root_of_unity(modulus, size), size);
        Self { lanes, twiddles: Twiddles::new(lanes, &generators), generators, sizes }
    }

    #[inline(always)]
    pub(super) fn butterflies(&self) -> WordButterflies<'_, L> {
        self.twiddles.on(self.lanes)
    }

    /// Transforms a block, or with `FORWARD` off applies the transpose. It is run on secrets, so it
    /// may not branch on a residue, or divide at all.
    pub(crate) fn transform<const FORWARD: bool>(&self, data: &mut [L::Word], block: usize) {
        transform::<_, FORWARD>(self.butterflies(), data, block);
    }

    /// A product of plain residues that fits the greatest size.
    pub(super) fn truncated_product(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let length = a.len() + b.len() - 1;
        let blocks = Blocks::new(length);
        let mut memory = Buffer::zeros(blocks.total() + blocks.scratch());
        let rows = memory.split_at_mut(blocks.total()).into();
        let load = |row: &mut [L::Word], residues: &[u64]| self.load(row, residues);
        blocks.product(&self, rows, [a, b], self.lanes.modulus().r_squared, load);
        // The result can have the tables' memory.
        drop(self);
        memory[..length].iter().map(|&word| word.into()).collect()
    }

    /// Fills `row` with `residues` and then zeros.
    pub(super) fn load<S: Word>(&self, row: &mut [L::Word], residues: &[S]) {
        let (row, zeros) = row.split_at_mut(residues.len());
        zeros.fill(L::Word::default());
        self.lanes.run(
            #[inline(always)]
            move || {
                for (word, &residue) in row.iter_mut().zip(residues) {
                    *word = L::Word::truncate(residue.into());
                }
            },
        );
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
            self.transform::<true>(&mut spectrum[start..], block);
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
        let (modulus, size) = (self.lanes.modulus(), spectrum.len());
        self.transform::<false>(spectrum, 0);

        let factor = modulus.mul(factor, modulus.inverse_of_size(size));
        let (end, has_constant) = (start + target.len(), start == 0 && !target.is_empty());
        if has_constant {
            target[0] = modulus.mul(spectrum[0], factor);
        }
        let target = &mut target[usize::from(has_constant)..];
        self.reverse(target, factor, &spectrum[size + 1 - end.max(1)..][..target.len()]);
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
