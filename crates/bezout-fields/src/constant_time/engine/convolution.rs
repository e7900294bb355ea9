//! Cyclic convolutions modulo an odd p: exactly, modulo several 30-bit primes qᵢ, and then reduced.
//!
//! With Q = Π qᵢ and yᵢ ≡ x/(Q/qᵢ) modulo qᵢ, an x in [0, Q) is Σ yᵢ·Q/qᵢ − Q·⌊Σ yᵢ/qᵢ⌋. The
//! butterflies and the weighted sums are the ordinary path's. The rest is apart from it, because
//! here every buffer is wiped and every reduction is masked.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use super::channel::Channel;
use super::mask::Mask;
use super::memory::Wiped;
use crate::arch::Instructions;
use crate::arch::carry::sub_with_borrow;
use crate::arch::tiles::{TILE, Tile, weighted_sums};

/// The widest modulus. It needs under 64 primes, so that Σ yᵢ·digit fits in a word.
pub(super) const MOST_BITS: u32 = 768;
pub(super) const DIGIT_BITS: usize = 28;
/// The binary point of the estimate of Σ yᵢ/qᵢ.
pub(super) const FRACTION_BITS: u32 = 56;
/// More than all that the estimate's terms fall short by.
const ESTIMATE_BIAS: u64 = 1 << 38;
/// How many tiles are converted back at a time, so that they stay in the first-level cache.
const BATCH: usize = 4;

/// The transforms modulo each qᵢ in turn.
pub(super) type Spectrum = Wiped<Tile>;

pub(super) struct Convolution {
    pub(super) instructions: Instructions,
    pub(super) greatest_size: usize,
    pub(super) channels: Vec<Box<dyn Channel>>,
    pub(super) modulus: Vec<u64>,
    /// −1/p modulo 2⁶⁴.
    pub(super) negated_inverse: u64,
    /// For each qᵢ, the place values of the digits modulo it.
    pub(super) place_values: Vec<Vec<u32>>,
    /// For each digit, that digit of every 2⁶⁴·Q/qᵢ modulo p. Last, every 1/qᵢ in fixed point.
    pub(super) weights: Vec<Vec<u32>>,
    /// −2⁶⁴·Q modulo p.
    pub(super) wrap: Vec<u64>,
}

pub(super) fn digit(words: &[u64], index: usize) -> u32 {
    let (word, shift) = (index * DIGIT_BITS / 64, index * DIGIT_BITS % 64);
    let next = words.get(word + 1).map_or(0, |next| next << 1 << (63 - shift));
    (words[word] >> shift | next) as u32 & ((1 << DIGIT_BITS) - 1)
}

impl Convolution {
    /// The words in an integer.
    pub(super) fn words(&self) -> usize {
        self.modulus.len()
    }

    fn digits(&self) -> usize {
        self.weights.len() - 1
    }

    /// The spectrum of `length` integers.
    pub(super) fn forward(&self, integers: &[u64], length: usize, size: usize) -> Spectrum {
        let (words, digits, tiles) = (self.words(), self.digits(), length.div_ceil(TILE));
        let mut memory = Wiped::new([0; TILE], tiles * (digits + 2));
        let (rows, halves) = memory.split_at_mut(tiles * digits);
        let (low, high) = halves.split_at_mut(tiles);
        for index in 0..length {
            let integer = &integers[index * words..][..words];
            for (place, row) in rows[index / TILE * digits..][..digits].iter_mut().enumerate() {
                row[index % TILE] = digit(integer, place);
            }
        }
        let mut spectrum = Wiped::new([0; TILE], self.channels.len() * size / TILE);
        for (index, (channel, place_values)) in
            self.channels.iter().zip(&self.place_values).enumerate()
        {
            weighted_sums(self.instructions, place_values, rows, [low, high]);
            let target = &mut spectrum.as_flattened_mut()[index * size..][..size];
            channel.forward(target, [low.as_flattened(), high.as_flattened()]);
        }
        spectrum
    }

    /// The coefficients in `range` of the sum of two products, modulo p.
    pub(super) fn backward(
        &self,
        pairs: [[&Spectrum; 2]; 2],
        range: Range<usize>,
        size: usize,
    ) -> Wiped<u64> {
        // The way back leaves coefficient i at place size − i, where place `size` is place 0.
        let tiles = (size + 1 - range.end) / TILE..(size - range.start) / TILE + 1;
        let (count, words) = (self.channels.len(), self.words());
        let mut memory = Wiped::new([0; TILE], size / TILE + tiles.len() * count);
        let (product, residues) = memory.split_at_mut(size / TILE);
        for (index, channel) in self.channels.iter().enumerate() {
            let factors =
                pairs.map(|pair| pair.map(|factor| &factor.as_flattened()[index * size..][..size]));
            channel.backward(product.as_flattened_mut(), factors);
            for (offset, tile) in tiles.clone().enumerate() {
                residues[offset * count + index] = product[tile & (size / TILE - 1)];
            }
        }

        let mut integers = Wiped::new(0, range.len() * words);
        let mut sums = Wiped::new([[[0; TILE]; BATCH]; 2], self.weights.len());
        for batch in 0..tiles.len().div_ceil(BATCH) {
            let (rows, used) =
                (&residues[batch * BATCH * count..], BATCH.min(tiles.len() - batch * BATCH));
            for ([low, high], weights) in sums.iter_mut().zip(&self.weights) {
                weighted_sums(
                    self.instructions,
                    weights,
                    &rows[..used * count],
                    [&mut low[..used], &mut high[..used]],
                );
            }
            for lane in 0..used * TILE {
                let power = size.wrapping_sub((tiles.start + batch * BATCH) * TILE + lane);
                if range.contains(&power) {
                    let sum = |index: usize| {
                        let [low, high] = &sums[index];
                        u64::from(high.as_flattened()[lane]) << 32
                            | u64::from(low.as_flattened()[lane])
                    };
                    self.recombine(sum, &mut integers[(power - range.start) * words..][..words]);
                }
            }
        }
        integers
    }

    /// Writes the residue whose weighted sums `sum` gives, by one round of Montgomery's reduction.
    #[inline(always)]
    fn recombine(&self, sum: impl Fn(usize) -> u64, result: &mut [u64]) {
        let wide = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let wraps = (sum(self.digits()) + ESTIMATE_BIAS) >> FRACTION_BITS;
        let (mut carry, mut reduced, mut place, mut quotient) = (0, 0, 0, 0);
        for (word, (&modulus, &wrap)) in self.modulus.iter().zip(&self.wrap).enumerate() {
            carry += wide(wraps, wrap);
            while place < self.digits() && place * DIGIT_BITS < 64 * (word + 1) {
                carry += u128::from(sum(place)) << (place * DIGIT_BITS % 64);
                place += 1;
            }
            if word == 0 {
                quotient = (carry as u64).wrapping_mul(self.negated_inverse);
            }
            reduced += wide(quotient, modulus) + u128::from(carry as u64);
            result[word.saturating_sub(1)] = reduced as u64;
            (carry, reduced) = (carry >> 64, reduced >> 64);
        }
        reduced += carry;
        result[self.words() - 1] = reduced as u64;

        // That is below 2p.
        let pairs = result.iter().zip(&self.modulus);
        let is_less = pairs.fold(false, |borrow, (&a, &b)| sub_with_borrow(a, b, borrow).1);
        let is_too_large = !Mask::negative(((reduced >> 64) as u64).wrapping_sub(is_less.into()));
        let mut borrow = false;
        for (word, modulus) in result.iter_mut().zip(&self.modulus) {
            (*word, borrow) = sub_with_borrow(*word, modulus & is_too_large.bits(), borrow);
        }
    }
}
