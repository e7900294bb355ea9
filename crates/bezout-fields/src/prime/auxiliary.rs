//! Cyclic convolutions modulo any odd prime: exactly, modulo several 30-bit primes, and then reduced.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use bezout_core::driver::Transform;

use super::buffer::Buffer;
use super::butterflies::LEAST_SIZE;
use super::ntt::{Ntt, Sizes};
use super::{Modulus, Word, Words};
use crate::Instructions;
use crate::arch::{Lanes, with_narrow_lanes};

/// The greatest primes below 2³⁰ that are 1 modulo [`GREATEST_SIZE`].
const PRIMES: [u32; 6] =
    [998_244_353, 897_581_057, 880_803_841, 754_974_721, 645_922_817, 595_591_169];
pub(super) const GREATEST_SIZE: usize = 1 << 23;
/// The binary point of the estimate of Σ yᵢ/qᵢ.
const FRACTION_BITS: u32 = 58;

/// The work modulo one auxiliary prime, on whichever lanes it has.
trait Channel: Sync {
    /// Appends the transform of the polynomial whose coefficients are `low + 2³²·high`. `high` may
    /// be empty, and `scratch` is as long as `low`.
    fn forward(
        &self,
        spectrum: &mut Buffer<u32>,
        halves: [&[u32]; 2],
        scratch: &mut [u32],
        size: usize,
    );
    fn multiply(&self, target: &mut [u32], pairs: &[[&Buffer<u32>; 2]], offset: usize);
    fn inverse(&self, target: &mut [u32], product: &mut [u32], start: usize, factor: u32);
}

impl<L: Lanes<Word = u32>> Channel for Ntt<L> {
    fn forward(
        &self,
        spectrum: &mut Buffer<u32>,
        [low, high]: [&[u32]; 2],
        scratch: &mut [u32],
        size: usize,
    ) {
        let (lanes, modulus) = (self.lanes, self.lanes.modulus());
        let residues = scratch.chunks_exact_mut(L::WIDTH);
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
        self.append(spectrum, scratch, 0, size);
    }

    fn multiply(&self, target: &mut [u32], pairs: &[[&Buffer<u32>; 2]], offset: usize) {
        self.pointwise(target, pairs, offset);
    }

    fn inverse(&self, target: &mut [u32], product: &mut [u32], start: usize, factor: u32) {
        self.coefficients(target, product, start, factor);
    }
}

/// With Q = Π qᵢ and yᵢ ≡ x/(Q/qᵢ) modulo qᵢ, an x in [0, Q) is Σ yᵢ·Q/qᵢ − Q·⌊Σ yᵢ/qᵢ⌋.
/// That formula can be evaluated modulo p, without ever forming x.
struct Part {
    channel: Box<dyn Channel>,
    /// Turns a Montgomery product modulo qᵢ into yᵢ.
    factor: u32,
    /// Q/qᵢ modulo p.
    weight: u64,
    /// 1/qᵢ in fixed point.
    reciprocal: u32,
}

pub(super) struct Auxiliary<W> {
    modulus: Modulus<W>,
    parts: Vec<Part>,
    /// −Q modulo p.
    wrap: u64,
    sizes: Sizes,
    instructions: Instructions,
}

/// How many primes it takes to tell apart the sums of 2·`size` products of residues.
pub(super) fn primes_needed(modulus: u64, size: usize) -> usize {
    // The margin covers the rounding here, and that of the estimate of Σ yᵢ/qᵢ.
    let mut bound = 2.02 * size as f64 * modulus as f64 * modulus as f64;
    let suffices = |&prime: &u32| {
        bound /= f64::from(prime);
        bound < 1.0
    };
    PRIMES.iter().position(suffices).map_or(PRIMES.len(), |last| last + 1)
}

impl<W: Word> Auxiliary<W> {
    pub(super) fn new(modulus: Modulus<W>, instructions: Instructions, sizes: Sizes) -> Self {
        let prime: u64 = modulus.value.into();
        let primes = &PRIMES[..primes_needed(prime, sizes.greatest)];
        let product_without = |omitted: u32, modulus: u64| {
            let factors = primes.iter().filter(|&&factor| factor != omitted);
            factors.fold(1, |product, &factor| product * u128::from(factor) % u128::from(modulus))
                as u64
        };
        let part = |&auxiliary: &u32| {
            let arithmetic = Modulus::<u32>::new(auxiliary.into());
            let cofactor =
                arithmetic.to_montgomery(product_without(auxiliary, auxiliary.into()) as u32);
            Part {
                channel: with_narrow_lanes!(instructions, arithmetic, |lanes| {
                    Box::new(Ntt::new(lanes, sizes)) as Box<dyn Channel>
                }),
                factor: arithmetic
                    .to_montgomery(arithmetic.pow(cofactor, u64::from(auxiliary) - 2)),
                weight: product_without(auxiliary, prime),
                reciprocal: ((1 << FRACTION_BITS) / u64::from(auxiliary)) as u32,
            }
        };
        let parts = primes.iter().map(part).collect();
        Self {
            modulus,
            parts,
            wrap: (prime - product_without(0, prime)) % prime,
            sizes,
            instructions,
        }
    }

    /// x/R modulo p, for each x whose yᵢ are in `digits`.
    fn recombine<const N: usize>(&self, digits: &[u32]) -> Vec<W> {
        let length = digits.len() / N;
        let reciprocals: [u32; N] = core::array::from_fn(|index| self.parts[index].reciprocal);
        let weights: [W; N] = core::array::from_fn(|index| W::truncate(self.parts[index].weight));
        let (modulus, wrap) = (self.modulus, W::truncate(self.wrap));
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
                    *coefficient =
                        W::weighted_sum(modulus, pairs, ((estimate >> FRACTION_BITS) as u32, wrap));
                }
            },
        );
        coefficients
    }
}

impl<L: Lanes> Transform<Words<L>> for Auxiliary<L::Word> {
    /// The transform modulo each prime in turn.
    type Spectrum = Buffer<u32>;
    const IS_CYCLIC: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.sizes.for_product(a, b)
    }

    fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Self::Spectrum {
        let length = range.len().next_multiple_of(LEAST_SIZE / 4);
        let mut work = vec![0; 3 * length];
        let (scratch, halves) = work.split_at_mut(length);
        let (low, high) = halves.split_at_mut(length);
        for ((low, high), &word) in low.iter_mut().zip(&mut *high).zip(&source[range]) {
            (*low, *high) = (word.into() as u32, (word.into() >> 32) as u32);
        }
        let halves = [&*low, if L::Word::BITS > 32 { high } else { &[] }];
        let mut spectrum = Buffer::with_capacity(self.parts.len() * size);
        self.parts
            .iter()
            .for_each(|part| part.channel.forward(&mut spectrum, halves, scratch, size));
        spectrum
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        let mut product = Buffer::zeros(pairs[0][0].len());
        let size = product.len() / self.parts.len();
        for (index, (part, target)) in self.parts.iter().zip(product.chunks_mut(size)).enumerate() {
            part.channel.multiply(target, pairs, index * size);
        }
        product
    }

    fn inverse(&self, mut product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
        let size = product.len() / self.parts.len();
        let mut digits = vec![0; self.parts.len() * range.len()];
        let targets = digits.chunks_mut(range.len().max(1));
        for ((part, target), product) in
            self.parts.iter().zip(targets).zip(product.chunks_mut(size))
        {
            part.channel.inverse(target, product, range.start, part.factor);
        }
        drop(product);
        match self.parts.len() {
            1 => self.recombine::<1>(&digits),
            2 => self.recombine::<2>(&digits),
            3 => self.recombine::<3>(&digits),
            4 => self.recombine::<4>(&digits),
            5 => self.recombine::<5>(&digits),
            _ => self.recombine::<6>(&digits),
        }
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        size * self.parts.len() >= 1 << 11
    }
}
