//! Cyclic convolutions modulo a wide prime p: exactly, modulo many 30-bit primes qᵢ, then reduced.
//!
//! With integers cut into short digits, both the way into [`Channels`] and the way back are products
//! by a small constant matrix, and take many coefficients at a time.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::Domain;
use bezout_core::driver::Transform;

use super::{Montgomery, basis};
use crate::arch::buffer::Buffer;
use crate::arch::tiles::{TILE, Tile, weighted_sums};
use crate::prime::{Channels, LEAST_SIZE, Sizes};

/// How many tiles are converted back at a time, so that they stay in the first-level cache.
const BATCH: usize = 4;
/// The binary point of the estimate of Σ yᵢ/qᵢ.
const FRACTION_BITS: u32 = 56;
/// Each term of that estimate falls short by less than 2³⁰. This start makes up for them all.
const ESTIMATE_BIAS: u64 = 1 << 38;

pub(super) struct Residues<'a, const N: usize> {
    field: &'a Montgomery<N>,
    channels: Channels,
    /// For each qᵢ, the place values of the digits modulo it.
    place_values: Vec<u32>,
    /// For each digit, that digit of every Q/qᵢ modulo p. After them, every 1/qᵢ in fixed point.
    weights: Vec<u32>,
    /// −Q modulo p. Like the weights, it is scaled to leave a Montgomery product after a reduction
    /// by one word.
    wrap: [u64; N],
}

/// A polynomial's digits, a row of each for every tile, with room for the halves of their sums.
struct Digits {
    rows: Vec<Tile>,
    low: Vec<Tile>,
    high: Vec<Tile>,
}

impl<'a, const N: usize> Residues<'a, N> {
    /// The greatest width at which Σ yᵢ·digit fits in a word. There are about 4.4`N` primes.
    const DIGIT_BITS: usize = match N {
        ..=6 => 29,
        7..=12 => 28,
        _ => 27,
    };
    const DIGITS: usize = (64 * N).div_ceil(Self::DIGIT_BITS);

    /// For products of up to `longest` coefficients, whose factors have at least `least_length`.
    pub(super) fn new(field: &'a Montgomery<N>, least_length: usize, longest: usize) -> Self {
        let (greatest, primes) = match longest.next_power_of_two().max(LEAST_SIZE) {
            _ if longest < least_length => (0, Vec::new()),
            size => basis::choose(field.bits(), size),
        };
        let (cofactors, product) = Self::cofactors(field, &primes);
        let digits = (0..Self::DIGITS)
            .flat_map(|index| cofactors.iter().map(move |cofactor| Self::digit(cofactor, index)));
        let reciprocals =
            primes.iter().map(|&prime| ((1 << FRACTION_BITS) / u64::from(prime)) as u32);
        let place_values = primes.iter().flat_map(|&prime| {
            let next = move |&value: &u64| Some((value << Self::DIGIT_BITS) % u64::from(prime));
            core::iter::successors(Some(1), next).take(Self::DIGITS).map(|value| value as u32)
        });
        Self {
            field,
            channels: Channels::new(&primes, field.instructions, Sizes { least_length, greatest }),
            place_values: place_values.collect(),
            weights: digits.chain(reciprocals).collect(),
            wrap: field.neg(&product),
        }
    }

    pub(super) fn greatest_size(&self) -> usize {
        self.channels.sizes.greatest
    }

    /// Each Q/qᵢ, and Q, as plain integers times 2⁶⁴/R modulo p.
    fn cofactors(field: &Montgomery<N>, primes: &[u32]) -> (Vec<[u64; N]>, [u64; N]) {
        let primes: Vec<_> = primes.iter().map(|&prime| field.integer(prime.into())).collect();
        let power_of_word = |exponent| core::array::from_fn(|index| u64::from(index == exponent));
        let mut before = field.mul(&power_of_word(1), &power_of_word(0));
        let mut cofactors = Vec::with_capacity(primes.len());
        for prime in &primes {
            cofactors.push(before);
            before = field.mul(&before, prime);
        }
        let mut after = field.one();
        for (cofactor, prime) in cofactors.iter_mut().zip(&primes).rev() {
            *cofactor = field.mul(cofactor, &after);
            after = field.mul(&after, prime);
        }
        (cofactors, before)
    }

    #[inline(always)]
    fn digit(words: &[u64; N], index: usize) -> u32 {
        let (word, shift) = (index * Self::DIGIT_BITS / 64, index * Self::DIGIT_BITS % 64);
        let pair = u128::from(*words.get(word + 1).unwrap_or(&0)) << 64 | u128::from(words[word]);
        (pair >> shift) as u32 & ((1 << Self::DIGIT_BITS) - 1)
    }

    fn digits(elements: &[[u64; N]]) -> Digits {
        let tiles = elements.len().div_ceil(TILE);
        let mut rows = vec![[0; TILE]; tiles * Self::DIGITS];
        for (rows, elements) in rows.chunks_exact_mut(Self::DIGITS).zip(elements.chunks(TILE)) {
            for (element, lane) in elements.iter().zip(0..TILE) {
                for (index, row) in rows[..Self::DIGITS].iter_mut().enumerate() {
                    row[lane] = Self::digit(element, index);
                }
            }
        }
        Digits { rows, low: vec![[0; TILE]; tiles], high: vec![[0; TILE]; tiles] }
    }

    /// `target` ← the residues modulo one prime.
    fn reduce(&self, Digits { rows, low, high }: &mut Digits, prime: usize, target: &mut [u32]) {
        let place_values = &self.place_values[prime * Self::DIGITS..][..Self::DIGITS];
        weighted_sums(self.field.instructions, place_values, rows, [low, high]);
        self.channels.reduce(prime, target, [low.as_flattened(), high.as_flattened()]);
    }

    /// A product that fits the greatest size.
    pub(super) fn truncated_product(&self, a: &[[u64; N]], b: &[[u64; N]]) -> Vec<[u64; N]> {
        let mut digits = [a, b].map(Self::digits);
        let residues =
            |factor: usize, prime, row: &mut [u32]| self.reduce(&mut digits[factor], prime, row);
        self.coefficients(&self.channels.product([a.len(), b.len()], residues))
    }

    /// The coefficients whose yᵢ are in `residues`, for each prime in turn.
    fn coefficients(&self, residues: &[u32]) -> Vec<[u64; N]> {
        let length = residues.len().checked_div(self.channels.count()).unwrap_or(0);
        let mut coefficients = vec![[0; N]; length];
        let mut rows = Vec::with_capacity(BATCH * self.channels.count());
        let mut sums = vec![[[[0; TILE]; BATCH]; 2]; Self::DIGITS + 1];
        for (batch, coefficients) in coefficients.chunks_mut(BATCH * TILE).enumerate() {
            rows.clear();
            for start in (batch * BATCH * TILE..).take(coefficients.len()).step_by(TILE) {
                rows.extend(residues.chunks(length).map(|row| tile(&row[start..])));
            }
            self.recombine(&rows, coefficients, &mut sums);
        }
        coefficients
    }

    /// Fills `coefficients` from their yᵢ, which for each tile are in consecutive rows.
    fn recombine(
        &self,
        residues: &[Tile],
        coefficients: &mut [[u64; N]],
        sums: &mut [[[Tile; BATCH]; 2]],
    ) {
        let instructions = self.field.instructions;
        for ([low, high], weights) in
            sums.iter_mut().zip(self.weights.chunks_exact(self.channels.count()))
        {
            weighted_sums(instructions, weights, residues, [low, high]);
        }
        let sums = &sums[..=Self::DIGITS];
        instructions.run(
            #[inline(always)]
            || {
                for (coefficient, lane) in coefficients.iter_mut().zip(0..BATCH * TILE) {
                    let row = |index: usize| {
                        let [low, high] = &sums[index];
                        u64::from(high.as_flattened()[lane]) << 32
                            | u64::from(low.as_flattened()[lane])
                    };
                    let wraps = (row(Self::DIGITS) + ESTIMATE_BIAS) >> FRACTION_BITS;
                    *coefficient = self.field.reduce(
                        1,
                        #[inline(always)]
                        |index, column| {
                            column.add_product(index, &[wraps], &self.wrap);
                            let first_digit = |word: usize| (64 * word).div_ceil(Self::DIGIT_BITS);
                            for digit in
                                first_digit(index)..first_digit(index + 1).min(Self::DIGITS)
                            {
                                column
                                    .add(u128::from(row(digit)) << (digit * Self::DIGIT_BITS % 64));
                            }
                        },
                    );
                }
            },
        );
    }
}

/// The first words, padded with zeros.
#[inline]
fn tile(words: &[u32]) -> Tile {
    words.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; TILE];
        padded[..words.len()].copy_from_slice(words);
        padded
    })
}

impl<const N: usize> Transform<Montgomery<N>> for Residues<'_, N> {
    type Spectrum = Buffer<u32>;
    const IS_CYCLIC: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.channels.sizes.for_product(a, b)
    }

    fn forward(&self, source: &Vec<[u64; N]>, range: Range<usize>, size: usize) -> Self::Spectrum {
        let mut scratch = vec![0; range.len().next_multiple_of(TILE)];
        let mut digits = Self::digits(&source[range]);
        let mut spectrum = self.channels.empty_spectrum(size);
        for prime in 0..self.channels.count() {
            self.reduce(&mut digits, prime, &mut scratch);
            self.channels.append(&mut spectrum, &scratch, size);
        }
        spectrum
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        self.channels.multiply(pairs)
    }

    fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<[u64; N]> {
        self.coefficients(&self.channels.inverse(product, range))
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.channels.is_worth_a_thread(size)
    }
}
