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
    /// Transforms the polynomial whose coefficients are `low + 2³²·high`. `high` may be empty.
    fn forward(&self, low: &[u32], high: &[u32], size: usize) -> Buffer<u32>;
    fn multiply(&self, pairs: &[[&Buffer<u32>; 2]]) -> Buffer<u32>;
    fn inverse(&self, product: Buffer<u32>, range: Range<usize>, factor: u32) -> Vec<u32>;
}

impl<L: Lanes<Word = u32>> Channel for Ntt<L> {
    fn forward(&self, low: &[u32], high: &[u32], size: usize) -> Buffer<u32> {
        let (lanes, modulus) = (self.lanes, self.lanes.modulus());
        let mut residues = vec![0; low.len()];
        lanes.run(
            #[inline(always)]
            || {
                let (one, r) = (
                    lanes.twiddle(modulus.multiplier(1)),
                    lanes.twiddle(modulus.multiplier(modulus.one())),
                );
                let mut high = high.chunks_exact(L::WIDTH);
                for (residues, low) in
                    residues.chunks_exact_mut(L::WIDTH).zip(low.chunks_exact(L::WIDTH))
                {
                    let mut sum = lanes.scale(lanes.load(low), one);
                    if let Some(high) = high.next() {
                        sum = lanes.add(sum, lanes.scale(lanes.load(high), r));
                    }
                    lanes.store(residues, sum);
                }
            },
        );
        Transform::forward(self, &residues, 0..low.len(), size)
    }

    fn multiply(&self, pairs: &[[&Buffer<u32>; 2]]) -> Buffer<u32> {
        Transform::multiply(self, pairs)
    }

    fn inverse(&self, mut product: Buffer<u32>, range: Range<usize>, factor: u32) -> Vec<u32> {
        self.coefficients(&mut product, range, factor)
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
    fn recombine<const N: usize>(&self, digits: &[Vec<u32>]) -> Vec<W> {
        let length = digits[0].len();
        let digits: [&[u32]; N] = core::array::from_fn(|index| &digits[index][..length]);
        let reciprocals: [u32; N] = core::array::from_fn(|index| self.parts[index].reciprocal);
        let weights: [W; N] = core::array::from_fn(|index| W::truncate(self.parts[index].weight));
        let (modulus, wrap) = (self.modulus, W::truncate(self.wrap));
        let mut coefficients = vec![W::default(); length];
        self.instructions.run(
            #[inline(always)]
            || {
                for (index, coefficient) in coefficients.iter_mut().enumerate() {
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
    type Spectrum = Vec<Buffer<u32>>;
    const IS_CYCLIC: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.sizes.for_product(a, b)
    }

    fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Self::Spectrum {
        let half = |shift: u32| {
            let mut half = Vec::new();
            if shift < L::Word::BITS {
                half.reserve_exact(range.len().next_multiple_of(LEAST_SIZE / 4));
                half.extend(
                    source[range.clone()].iter().map(|&word| (word.into() >> shift) as u32),
                );
                half.resize(range.len().next_multiple_of(LEAST_SIZE / 4), 0);
            }
            half
        };
        let (low, high) = (half(0), half(32));
        self.parts.iter().map(|part| part.channel.forward(&low, &high, size)).collect()
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        let multiply = |(index, part): (usize, &Part)| {
            let ends = [pairs[0], pairs[pairs.len() - 1]]
                .map(|pair| pair.map(|spectrum| &spectrum[index]));
            part.channel.multiply(&ends[..pairs.len()])
        };
        self.parts.iter().enumerate().map(multiply).collect()
    }

    fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
        let invert =
            |(part, product): (&Part, _)| part.channel.inverse(product, range.clone(), part.factor);
        let digits: Vec<_> = self.parts.iter().zip(product).map(invert).collect();
        match digits.len() {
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
