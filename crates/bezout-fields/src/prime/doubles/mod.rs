//! Cyclic convolutions in double precision: modulo the prime itself, if it fits and has the roots of
//! unity, or else exactly, modulo up to four primes qᵢ of 50 bits.

mod butterflies;
mod ntt;
mod recombination;

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::cutoffs;
use bezout_core::driver::Transform;

use super::Words;
use super::ntt::Sizes;
use super::truncated::{Blocks, MARGIN, Rows};
use super::twiddles::root_of_unity;
use crate::arch::buffer::Buffer;
use crate::arch::doubles::DoubleModulus;
use crate::arch::{Instructions, Lanes, Modulus, Word};
use ntt::DoubleNtt;
use recombination::Recombination;

/// The greatest primes for a [`DoubleModulus`] that are 1 modulo 2³², with roots of that order.
pub(super) const PRIMES: [u64; 4] =
    [0x3_f000_0000_0001, 0x3_eff5_0000_0001, 0x3_efb5_0000_0001, 0x3_efa1_0000_0001];
const ROOTS: [u64; 4] =
    [0x1_e449_6497_c769, 0x1_5d22_e933_67a6, 0x122e_a399_5bd7, 0x36f8_d746_3638];
pub(super) const GREATEST_SIZE: usize = 1 << 32;

/// A spectrum has a row for each prime, and after each a margin.
pub(super) struct InDoubles<W> {
    transforms: Vec<DoubleNtt>,
    recombination: Recombination<W>,
    /// Whether a residue is too long for a double.
    is_wide: bool,
    sizes: Sizes,
}

impl<W: Word> InDoubles<W> {
    /// Transforms modulo the first `count` of [`PRIMES`], or with a count of 0 modulo the prime
    /// itself. It is `None` without the instructions.
    pub(super) fn new(
        modulus: Modulus<W>,
        instructions: Instructions,
        count: usize,
        sizes: Sizes,
    ) -> Option<Self> {
        let (prime, size) = (modulus.value.into(), sizes.greatest);
        let transform = |prime, root: &dyn Fn(Modulus<u64>) -> u64| {
            let (doubles, words) = (DoubleModulus::new(instructions, prime)?, Modulus::new(prime));
            Some(DoubleNtt::new(doubles, words, root(words), size))
        };
        let auxiliary = |index: usize| {
            let exponent = (GREATEST_SIZE / size) as u64;
            transform(PRIMES[index], &|words| {
                words.pow(words.to_montgomery(ROOTS[index]), exponent)
            })
        };
        let transforms = match count {
            0 => vec![transform(prime, &|words| root_of_unity(words, size))?],
            _ => (0..count).map(auxiliary).collect::<Option<Vec<_>>>()?,
        };
        let recombination = Recombination::new(modulus, instructions, &transforms);
        Some(Self { transforms, recombination, is_wide: prime > DoubleModulus::GREATEST, sizes })
    }

    /// A product of plain residues that fits the greatest size.
    pub(super) fn truncated_product(mut self, a: &[u64], b: &[u64]) -> Vec<u64> {
        self.recombination.leave_montgomery_form(&self.transforms);
        let length = a.len() + b.len() - 1;
        let blocks = Blocks::new(length);
        let stride = blocks.total() + MARGIN;
        let mut memory = Buffer::zeros(self.transforms.len() * stride + blocks.scratch());
        let (rows, scratch) = memory.split_at_mut(self.transforms.len() * stride);
        for (ntt, row) in self.transforms.iter().zip(rows.chunks_exact_mut(stride)) {
            let load = |row: &mut [f64], words: &[u64]| ntt.load(row, words, self.is_wide);
            blocks.product(ntt, [row, scratch], [a, b], ntt.words.one(), load);
        }
        self.recombination.words(&self.transforms, rows, 0..length, 1)
    }

    fn size_of(&self, spectrum: &Buffer<f64>) -> usize {
        spectrum.len() / self.transforms.len() - MARGIN
    }
}

impl<L: Lanes> Transform<Words<L>> for InDoubles<L::Word> {
    type Spectrum = Buffer<f64>;
    const IS_CYCLIC: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.sizes.for_product(a, b)
    }

    fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Buffer<f64> {
        let mut spectrum = Buffer::with_capacity(self.transforms.len() * (size + MARGIN));
        for ntt in &self.transforms {
            let start = spectrum.len();
            spectrum.pad_to(start + size + MARGIN);
            ntt.forward(&mut spectrum[start..][..size], size, &source[range.clone()], self.is_wide);
        }
        spectrum
    }

    fn multiply(&self, pairs: &[[&Buffer<f64>; 2]]) -> Buffer<f64> {
        let size = self.size_of(pairs[0][0]);
        let mut product = Buffer::with_capacity(pairs[0][0].len());
        for ntt in &self.transforms {
            let start = product.len();
            product.pad_to(start + size + MARGIN);
            let rows = |index: usize| Some(pairs.get(index)?.map(|spectrum| &spectrum[start..]));
            let first = rows(0).expect("there is a pair");
            ntt.pointwise(&mut product[start..][..size], first, rows(1));
        }
        product
    }

    fn inverse(&self, mut product: Buffer<f64>, range: Range<usize>) -> Vec<L::Word> {
        let size = self.size_of(&product);
        for (ntt, row) in self.transforms.iter().zip(product.chunks_exact_mut(size + MARGIN)) {
            ntt.transform::<false>(&mut row[..size], 0);
            row[size] = row[0];
        }
        let places = size + 1 - range.end..size + 1 - range.start;
        let mut coefficients = self.recombination.words(&self.transforms, &product, places, size);
        coefficients.reverse();
        coefficients
    }

    /// Only modulo the prime itself is a product's spectrum also that of its residues.
    fn keep(&self, product: &Buffer<f64>) -> Option<Buffer<f64>> {
        let (factor, size) = (self.recombination.own_factor()?, self.size_of(product));
        let mut kept = Buffer::with_capacity(2 * size + MARGIN);
        kept.pad_to(size + MARGIN);
        self.transforms[0].add_multiple(&mut kept, factor, product);
        Some(kept)
    }

    fn extend(&self, mut kept: Buffer<f64>, source: &Vec<L::Word>, size: usize) -> Buffer<f64> {
        if self.recombination.own_factor().is_none() {
            return Transform::<Words<L>>::forward(self, source, 0..source.len(), size);
        }
        let known = self.size_of(&kept);
        kept.pad_to(size + MARGIN);
        self.transforms[0].forward(&mut kept[known..size], size, source, false);
        kept
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        size * self.transforms.len() >= cutoffs::THREAD_WORDS.get()
    }
}
