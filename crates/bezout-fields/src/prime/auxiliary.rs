//! Cyclic convolutions modulo any odd prime: exactly, modulo several 30-bit primes, and then reduced.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::driver::Transform;

use super::Words;
use super::butterflies::LEAST_SIZE;
use super::channels::Channels;
use super::ntt::Sizes;
use crate::arch::buffer::Buffer;
use crate::arch::{Instructions, Lanes, Modulus, Word};

/// The greatest primes below 2³⁰ that are 1 modulo [`GREATEST_SIZE`].
pub(super) const PRIMES: [u32; 6] =
    [998_244_353, 897_581_057, 880_803_841, 754_974_721, 645_922_817, 595_591_169];
pub(super) const GREATEST_SIZE: usize = 1 << 23;
/// The binary point of the estimate of Σ yᵢ/qᵢ.
const FRACTION_BITS: u32 = 58;

/// What one prime qᵢ adds to the formula of [`channels`](super::channels).
struct Part<W> {
    /// Q/qᵢ modulo p, times 2³²/R.
    weight: W,
    /// 1/qᵢ in fixed point.
    reciprocal: u32,
}

pub(super) struct Auxiliary<W> {
    modulus: Modulus<W>,
    parts: Vec<Part<W>>,
    /// −Q in the same way.
    wrap: W,
    channels: Channels,
    instructions: Instructions,
}

impl<W: Word> Auxiliary<W> {
    /// Transforms modulo the first `count` of [`PRIMES`].
    pub(super) fn new(
        modulus: Modulus<W>,
        instructions: Instructions,
        count: usize,
        sizes: Sizes,
    ) -> Self {
        let prime: u64 = modulus.value.into();
        let primes = &PRIMES[..count];
        let product_without = |omitted: u32| {
            let factors = primes.iter().filter(|&&factor| factor != omitted);
            let product = factors
                .fold(1 << 32, |product, &factor| product % u128::from(prime) * u128::from(factor));
            modulus.mul(W::truncate((product % u128::from(prime)) as u64), W::truncate(1))
        };
        let part = |&auxiliary: &u32| Part {
            weight: product_without(auxiliary),
            reciprocal: ((1 << FRACTION_BITS) / u64::from(auxiliary)) as u32,
        };
        let parts = primes.iter().map(part).collect();
        Self {
            modulus,
            parts,
            wrap: modulus.neg(product_without(0)),
            channels: Channels::new(primes, instructions, sizes),
            instructions,
        }
    }

    /// A product of plain residues that fits the greatest size.
    pub(super) fn truncated_product(mut self, a: &[u64], b: &[u64]) -> Vec<u64> {
        for weight in self.parts.iter_mut().map(|part| &mut part.weight).chain([&mut self.wrap]) {
            *weight = self.modulus.to_montgomery(*weight);
        }
        let halves = [a, b].map(|factor| halves(factor, W::BITS));
        let residues = |factor: usize, prime, row: &mut [u32]| match self.are_residues() {
            true => row.copy_from_slice(&halves[factor]),
            false => self.channels.reduce(prime, row, halves[factor].split_at(row.len()).into()),
        };
        let digits = self.channels.product([a.len(), b.len()], residues);
        self.recombine(&digits).into_iter().map(Into::into).collect()
    }

    /// Whether a word is already a residue modulo every auxiliary prime.
    fn are_residues(&self) -> bool {
        W::BITS == 32 && self.modulus.value.into() <= u64::from(PRIMES[self.parts.len() - 1])
    }

    /// x/R modulo p, for each x whose yᵢ are in `digits`.
    fn recombine(&self, digits: &[u32]) -> Vec<W> {
        match self.parts.len() {
            1 => self.recombine_from::<1>(digits),
            2 => self.recombine_from::<2>(digits),
            3 => self.recombine_from::<3>(digits),
            4 => self.recombine_from::<4>(digits),
            5 => self.recombine_from::<5>(digits),
            _ => self.recombine_from::<6>(digits),
        }
    }

    fn recombine_from<const N: usize>(&self, digits: &[u32]) -> Vec<W> {
        let length = digits.len() / N;
        let reciprocals: [u32; N] = core::array::from_fn(|index| self.parts[index].reciprocal);
        let weights: [W; N] = core::array::from_fn(|index| self.parts[index].weight);
        let (modulus, wrap) = (self.modulus, self.wrap);
        let mut coefficients = vec![W::default(); length];
        self.instructions.run(
            #[inline(always)]
            || {
                let digits: [&[u32]; N] =
                    core::array::from_fn(|part| &digits[part * length..][..length]);
                for (index, coefficient) in coefficients[..length].iter_mut().enumerate() {
                    // Each term falls short by less than 2³⁰, so this start keeps the sum from doing so.
                    let mut estimate = 1 << 34;
                    let mut pairs = [(0, W::default()); N];
                    for part in 0..N {
                        estimate += u64::from(digits[part][index]) * u64::from(reciprocals[part]);
                        pairs[part] = (digits[part][index], weights[part]);
                    }
                    // The digits of five primes add up to less than 2³², and those of six do not.
                    let wraps = ((estimate >> FRACTION_BITS) as u32, wrap);
                    let (first, sixth) = pairs.split_at(N.min(5));
                    *coefficient = modulus.weighted_sum(first.iter().copied().chain([wraps]));
                    if N > 5 {
                        *coefficient =
                            modulus.add(*coefficient, modulus.weighted_sum(sixth.iter().copied()));
                    }
                }
            },
        );
        coefficients
    }
}

/// The low halves of the words and, for 64 `bits`, the high ones, each padded to whole vectors.
fn halves<W: Word>(words: &[W], bits: u32) -> Vec<u32> {
    let length = words.len().next_multiple_of(LEAST_SIZE / 4);
    let mut halves = Vec::with_capacity(length * bits as usize / 32);
    for shift in (0..bits).step_by(32) {
        halves.extend(words.iter().map(|&word| (word.into() >> shift) as u32));
        halves.resize(halves.len().next_multiple_of(LEAST_SIZE / 4), 0);
    }
    halves
}

impl<L: Lanes> Transform<Words<L>> for Auxiliary<L::Word> {
    type Spectrum = Buffer<u32>;
    const IS_CYCLIC: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.channels.sizes.for_product(a, b)
    }

    fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Self::Spectrum {
        let mut scratch = vec![0; range.len().next_multiple_of(LEAST_SIZE / 4)];
        let halves = halves(&source[range], L::Word::BITS);
        let mut spectrum = self.channels.empty_spectrum(size);
        for prime in 0..self.parts.len() {
            if self.are_residues() {
                self.channels.append(&mut spectrum, &halves, size);
            } else {
                let halves = halves.split_at(scratch.len()).into();
                self.channels.reduce(prime, &mut scratch, halves);
                self.channels.append(&mut spectrum, &scratch, size);
            }
        }
        spectrum
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        self.channels.multiply(pairs)
    }

    fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
        self.recombine(&self.channels.inverse(product, range))
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.channels.is_worth_a_thread(size)
    }
}
