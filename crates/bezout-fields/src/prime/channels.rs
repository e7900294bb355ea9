//! Cyclic convolutions modulo several 30-bit primes qᵢ at once, for the Chinese remainder theorem.
//!
//! With Q = Π qᵢ and yᵢ ≡ x/(Q/qᵢ) modulo qᵢ, an x in [0, Q) is Σ yᵢ·Q/qᵢ − Q·⌊Σ yᵢ/qᵢ⌋. This
//! module finds the yᵢ. Its users evaluate that formula modulo their own p, and never form x.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use bezout_core::cutoffs;

use super::ntt::{Ntt, Sizes};
use super::truncated::Blocks;
use crate::arch::buffer::Buffer;
use crate::arch::{Instructions, Lanes, Modulus, Word, with_narrow_lanes};

/// The work modulo one auxiliary prime, on whichever lanes it has.
trait Channel: Sync {
    /// The residues of `low + 2³²·high`. `high` may be empty, and `target` is as long as `low`.
    fn reduce(&self, target: &mut [u32], halves: [&[u32]; 2]);
    fn forward(&self, spectrum: &mut Buffer<u32>, residues: &[u32], size: usize);
    fn product(&self, blocks: &Blocks, rows: [&mut [u32]; 2], factors: [&[u32]; 2], scale: u32);
    fn multiply(&self, target: &mut [u32], pairs: &[[&Buffer<u32>; 2]], offset: usize);
    fn inverse(&self, target: &mut [u32], product: &mut [u32], start: usize, factor: u32);
}

impl<L: Lanes<Word = u32>> Channel for Ntt<L> {
    fn reduce(&self, target: &mut [u32], [low, high]: [&[u32]; 2]) {
        let (lanes, modulus) = (self.lanes, self.lanes.modulus());
        let residues = target.chunks_exact_mut(L::WIDTH);
        lanes.run(
            #[inline(always)]
            move || {
                let one = lanes.twiddle(modulus.one().multiplier(modulus));
                let r = lanes.twiddle(modulus.r_squared.multiplier(modulus));
                let mut high = high.chunks_exact(L::WIDTH);
                for (residues, low) in residues.zip(low.chunks_exact(L::WIDTH)) {
                    let mut sum = lanes.scale(lanes.load(low), one);
                    if let Some(high) = high.next() {
                        sum = lanes.add(sum, lanes.scale(lanes.load(high), r));
                    }
                    lanes.store(residues, sum);
                }
            },
        );
    }

    fn forward(&self, spectrum: &mut Buffer<u32>, residues: &[u32], size: usize) {
        self.append(spectrum, residues, 0, size);
    }

    fn product(&self, blocks: &Blocks, rows: [&mut [u32]; 2], factors: [&[u32]; 2], scale: u32) {
        blocks.product(self, rows, factors, scale, |row, residues| self.load(row, residues));
    }

    fn multiply(&self, target: &mut [u32], pairs: &[[&Buffer<u32>; 2]], offset: usize) {
        self.pointwise(target, pairs, offset);
    }

    fn inverse(&self, target: &mut [u32], product: &mut [u32], start: usize, factor: u32) {
        self.coefficients(target, product, start, factor);
    }
}

/// The transforms modulo every qᵢ. A spectrum holds them in turn.
pub(crate) struct Channels {
    /// Each with the factor that turns a Montgomery product modulo qᵢ into yᵢ.
    channels: Vec<(Box<dyn Channel>, u32)>,
    pub(crate) sizes: Sizes,
}

impl Channels {
    /// The greatest size must divide every qᵢ − 1.
    pub(crate) fn new(primes: &[u32], instructions: Instructions, sizes: Sizes) -> Self {
        let channel = |&prime: &u32| {
            let modulus = Modulus::<u32>::new(prime.into());
            let others = primes.iter().filter(|&&other| other != prime);
            let cofactor = others.fold(modulus.one(), |product, &other| {
                modulus.mul(product, modulus.to_montgomery(other))
            });
            let channel = with_narrow_lanes!(instructions, modulus, |lanes| {
                Box::new(Ntt::new(lanes, sizes)) as Box<dyn Channel>
            });
            (channel, modulus.to_montgomery(modulus.pow(cofactor, u64::from(prime) - 2)))
        };
        Self { channels: primes.iter().map(channel).collect(), sizes }
    }

    pub(crate) fn count(&self) -> usize {
        self.channels.len()
    }

    /// Room for [`append`](Self::append) to fill.
    pub(crate) fn empty_spectrum(&self, size: usize) -> Buffer<u32> {
        Buffer::with_capacity(self.count() * size)
    }

    /// [`Channel::reduce`] modulo one prime. The halves are a multiple of 16 words long.
    pub(crate) fn reduce(&self, index: usize, target: &mut [u32], halves: [&[u32]; 2]) {
        self.channels[index].0.reduce(target, halves);
    }

    /// Appends the transform of residues modulo the next prime.
    pub(crate) fn append(&self, spectrum: &mut Buffer<u32>, residues: &[u32], size: usize) {
        self.channels[spectrum.len() / size].0.forward(spectrum, residues, size);
    }

    /// For each prime in turn, the yᵢ of a product that fits the greatest size. `residues` writes
    /// those of one factor modulo one prime, in a row that is rounded up to 16 words.
    pub(crate) fn product(
        &self,
        lengths: [usize; 2],
        mut residues: impl FnMut(usize, usize, &mut [u32]),
    ) -> Buffer<u32> {
        let length = lengths[0] + lengths[1] - 1;
        let blocks = Blocks::new(length);
        let [a, b] = lengths.map(|length| length.next_multiple_of(16));
        let mut digits = Buffer::with_capacity(self.count() * length);
        let mut memory = Buffer::zeros(a + b + blocks.total() + blocks.scratch());
        let (a, rest) = memory.split_at_mut(a);
        let (b, rest) = rest.split_at_mut(b);
        let (row, scratch) = rest.split_at_mut(blocks.total());
        for (index, (channel, factor)) in self.channels.iter().enumerate() {
            residues(0, index, a);
            residues(1, index, b);
            channel.product(&blocks, [row, scratch], [&a[..lengths[0]], &b[..lengths[1]]], *factor);
            digits.extend_from_slice(&row[..length]);
        }
        digits
    }

    pub(crate) fn multiply(&self, pairs: &[[&Buffer<u32>; 2]]) -> Buffer<u32> {
        let mut product = Buffer::zeros(pairs[0][0].len());
        let size = product.len() / self.count();
        for (index, target) in product.chunks_mut(size).enumerate() {
            self.channels[index].0.multiply(target, pairs, index * size);
        }
        product
    }

    /// For each prime in turn, the yᵢ of the coefficients in `range`.
    pub(crate) fn inverse(&self, mut product: Buffer<u32>, range: Range<usize>) -> Vec<u32> {
        let size = product.len() / self.count();
        let mut digits = vec![0; self.count() * range.len()];
        let rows = digits.chunks_mut(range.len().max(1)).zip(product.chunks_mut(size));
        for ((channel, factor), (target, product)) in self.channels.iter().zip(rows) {
            channel.inverse(target, product, range.start, *factor);
        }
        digits
    }

    pub(crate) fn is_worth_a_thread(&self, size: usize) -> bool {
        size * self.count() >= cutoffs::THREAD_WORDS.get()
    }
}
