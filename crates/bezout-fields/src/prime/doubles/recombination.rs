//! From the residues of x modulo the qᵢ to x/R modulo p, by the formula of
//! [`channels`](crate::prime::channels).

use alloc::vec::Vec;
use core::{array, ops::Range};

use super::ntt::DoubleNtt;
use crate::arch::doubles::{DoubleModulus, Doubles, LANES, integer_bits};
use crate::arch::{Instructions, Modulus, Word};

/// Σ yᵢ/qᵢ is an integer plus x/Q, which is below 0.99. Less this, it rounds to that integer.
const HALF_OF_FRACTION: f64 = 0.495;

/// Coefficients are found this many at a time, first in vectors and then in words.
const BATCH: usize = 64;

pub(super) struct Recombination<W> {
    modulus: Modulus<W>,
    /// The same, if it fits.
    doubles: Option<DoubleModulus>,
    /// Whether the one qᵢ is p.
    is_own: bool,
    /// What turns a residue into yᵢ, in Montgomery form. Modulo p itself it is 1/R.
    factors: [u64; 4],
    /// Each Q/qᵢ modulo p, and −Q. For doubles they are divided by R; words leave that till last.
    weights: [W; 4],
    wrap: W,
}

impl<W: Word> Recombination<W> {
    pub(super) fn new(
        modulus: Modulus<W>,
        instructions: Instructions,
        primes: &[DoubleNtt],
    ) -> Self {
        let prime: u64 = modulus.value.into();
        let (doubles, is_own) =
            (DoubleModulus::new(instructions, prime), primes[0].words.value == prime);
        let one = W::truncate(1);
        let unit = if doubles.is_some() { modulus.mul(one, one) } else { one };
        let others = |omitted: usize| {
            let primes = primes.iter().map(|ntt| ntt.words.value).enumerate();
            primes.filter(move |&(index, _)| index != omitted).map(|(_, other)| other)
        };
        let weight = |omitted| {
            let residues = others(omitted).map(|other| W::truncate(other % prime));
            residues.fold(unit, |product, other| modulus.mul(product, modulus.to_montgomery(other)))
        };
        let factor = |index| match primes.get(index).map(|ntt: &DoubleNtt| ntt.words) {
            Some(words) if is_own => words.to_montgomery(unit.into()),
            Some(words) => {
                let times = |product, other| words.mul(product, words.to_montgomery(other));
                words.pow(others(index).fold(words.one(), times), words.value - 2)
            }
            None => 0,
        };
        let (factors, weights) = (array::from_fn(factor), array::from_fn(weight));
        Self { modulus, doubles, is_own, factors, weights, wrap: modulus.neg(weight(4)) }
    }

    /// From now on the words are x, and not x/R.
    pub(super) fn leave_montgomery_form(&mut self, primes: &[DoubleNtt]) {
        if self.is_own {
            self.factors[0] = primes[0].words.one();
        }
        for weight in self.weights.iter_mut().chain([&mut self.wrap]) {
            *weight = self.modulus.to_montgomery(*weight);
        }
    }

    /// 1/R in Montgomery form, if the transform is modulo p itself.
    pub(super) fn own_factor(&self) -> Option<u64> {
        self.is_own.then_some(self.factors[0])
    }

    /// The words at `places`, from a row of residues times `size` for each prime. The rows have
    /// margins.
    pub(super) fn words<T: Word>(
        &self,
        primes: &[DoubleNtt],
        rows: &[f64],
        places: Range<usize>,
        size: usize,
    ) -> Vec<T> {
        let mut words = Vec::with_capacity(places.len().next_multiple_of(LANES));
        let stride = rows.len() / primes.len();
        let part = |index: usize| {
            let ntt = &primes[index];
            let factor = ntt.words.mul(self.factors[index], ntt.words.inverse_of_size(size));
            let row =
                &rows[index * stride + places.start..][..places.len().next_multiple_of(LANES)];
            Part { modulus: ntt.modulus, factor: ntt.value(factor), row }
        };
        match primes.len() {
            1 => self.fill::<T, 1>(&mut words, array::from_fn(part)),
            2 => self.fill::<T, 2>(&mut words, array::from_fn(part)),
            3 => self.fill::<T, 3>(&mut words, array::from_fn(part)),
            _ => self.fill::<T, 4>(&mut words, array::from_fn(part)),
        }
        words.truncate(places.len());
        words
    }

    fn fill<T: Word, const N: usize>(&self, words: &mut Vec<T>, parts: [Part<'_>; N]) {
        let Self { modulus, doubles, is_own, weights, wrap, .. } = *self;
        let (first, length) = (parts[0].modulus, parts[0].row.len());
        let batches = (0..length).step_by(BATCH).map(|start| (start, BATCH.min(length - start)));
        first.run(
            #[inline(always)]
            move || {
                if let Some(target) = doubles {
                    let wrap = target.splat(target.centred(wrap.into()));
                    let weights = weights.map(|weight| target.centred(weight.into()));
                    let mut sums = [0.0; BATCH];
                    for (start, count) in batches {
                        for at in (0..count).step_by(LANES) {
                            let (digits, wraps) = digits(&parts, start + at, false);
                            let mut sum = digits[0];
                            if N > 1 || !is_own {
                                // There are so few wraps that this product is exact.
                                sum = target.times(wraps, wrap);
                                for part in 0..N {
                                    sum = target.mul_add(
                                        digits[part],
                                        target.splat(weights[part]),
                                        sum,
                                    );
                                }
                            }
                            target.store(&mut sums[at..], sum);
                        }
                        let known = words.len();
                        words.resize(known + count, T::default());
                        for (word, &sum) in words[known..].iter_mut().zip(&sums) {
                            *word = T::truncate(target.canonical(sum));
                        }
                    }
                } else if const { W::BITS == 64 && N > 2 } {
                    // A prime that is too large for a double needs three of them at least.
                    let [value, inverse, r_squared] =
                        [modulus.value, modulus.inverse, modulus.r_squared].map(Into::into);
                    let modulus = Modulus::<u64> { value, inverse, r_squared };
                    let times = |a: i64, b: W| u128::from(a as u64) * u128::from(b.into());
                    // Digits in (0, 2qᵢ) make for fewer than 8 wraps.
                    let wrapped: [u128; 8] = array::from_fn(|count| times(count as i64, wrap));
                    let (mut all_digits, mut all_wraps) = ([[0.0; BATCH]; N], [0.0; BATCH]);
                    for (start, count) in batches {
                        for at in (0..count).step_by(LANES) {
                            let (digits, wraps) = digits(&parts, start + at, true);
                            first.store(&mut all_wraps[at..], first.with_integer_bits(wraps));
                            for part in 0..N {
                                first.store(
                                    &mut all_digits[part][at..],
                                    first.with_integer_bits(digits[part]),
                                );
                            }
                        }
                        words.extend((0..count.min(BATCH)).map(|at| {
                            let mut sum = wrapped[integer_bits(all_wraps[at]) as usize % 8];
                            for part in 0..N {
                                sum += times(integer_bits(all_digits[part][at]), weights[part]);
                            }
                            T::truncate(modulus.reduce(sum as u64, (sum >> 64) as u64))
                        }));
                    }
                }
            },
        );
    }
}

struct Part<'a> {
    modulus: DoubleModulus,
    factor: f64,
    row: &'a [f64],
}

/// A vector of each yᵢ, within 1 of 0 or, if `is_positive`, of qᵢ; and ⌊Σ yᵢ/qᵢ⌋.
#[inline(always)]
fn digits<const N: usize>(
    parts: &[Part<'_>; N],
    start: usize,
    is_positive: bool,
) -> ([Doubles; N], Doubles) {
    let first = parts[0].modulus;
    let mut estimate = first.splat(-HALF_OF_FRACTION);
    let mut digits = [estimate; N];
    for (digit, &Part { modulus, factor, row }) in digits.iter_mut().zip(parts) {
        *digit = modulus.mul(modulus.load(&row[start..][..LANES]), modulus.splat(factor));
        if is_positive {
            *digit = modulus.plus(*digit, modulus.splat(modulus.value));
        }
        estimate = modulus.plus_product(estimate, *digit, modulus.splat(modulus.reciprocal));
    }
    (digits, first.round_product(estimate, 1.0))
}
