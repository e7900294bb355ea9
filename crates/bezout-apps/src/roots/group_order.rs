//! The prime factors of pⁿ − 1, as far as bounded effort finds them.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use num_bigint::BigUint;

use crate::factors_of_integers::{FULL_EFFORT, factors_within};

/// Every n for which 2ⁿ − 1 is known to be a prime above 2¹²⁸.
const MERSENNE_EXPONENTS: [usize; 40] = [
    521,
    607,
    1279,
    2203,
    2281,
    3217,
    4253,
    4423,
    9689,
    9941,
    11_213,
    19_937,
    21_701,
    23_209,
    44_497,
    86_243,
    110_503,
    132_049,
    216_091,
    756_839,
    859_433,
    1_257_787,
    1_398_269,
    2_976_221,
    3_021_377,
    6_972_593,
    13_466_917,
    20_996_011,
    24_036_583,
    25_964_951,
    30_402_457,
    32_582_657,
    37_156_667,
    42_643_801,
    43_112_609,
    57_885_161,
    74_207_281,
    77_232_917,
    82_589_933,
    136_279_841,
];

/// For n = 256, 512 and 1,024, the sizes of common generators, the published prime factors of
/// 2^(n/2) + 1 but for the greatest.
const FERMAT_FACTORS: [(usize, &[&str]); 3] = [
    (256, &["59649589127497217"]),
    (512, &["1238926361552897"]),
    (1024, &["2424833", "7455602825647884208337395736200454918783366342657"]),
];

/// How many candidates are tried as divisors of a number that is too long for anything else.
const TRIALS: u64 = 4096;

/// Primes, with their exponents.
pub(super) type Primes = BTreeMap<BigUint, u32>;

/// Factors pⁿ − 1 as the product of the cyclotomic values Φ_k(p), for the divisors k of n.
pub(super) struct GroupOrders<'a> {
    prime: &'a BigUint,
    /// For each k so far, Φ_k(p) and the primes found in it, with repeats.
    pieces: BTreeMap<usize, (BigUint, Vec<BigUint>)>,
    effort: u64,
}

impl<'a> GroupOrders<'a> {
    pub(super) fn new(prime: &'a BigUint) -> Self {
        Self { prime, pieces: BTreeMap::new(), effort: FULL_EFFORT }
    }

    /// The primes that were found in pⁿ − 1, and whether they are all of it.
    pub(super) fn factors(&mut self, n: usize) -> (Primes, bool) {
        let (mut primes, mut is_complete) = (Primes::new(), true);
        for k in (1..=n).filter(|k| n % k == 0) {
            if !self.pieces.contains_key(&k) {
                let lower = self.pieces.iter().filter(|&(j, _)| k % j == 0);
                let lower: BigUint = lower.map(|(_, (value, _))| value).product();
                let value = (self.prime.pow(k as u32) - 1_u8) / lower;
                let found = self.split(k, value.clone());
                self.pieces.insert(k, (value, found));
            }
            let (value, found) = &self.pieces[&k];
            is_complete &= found.iter().product::<BigUint>() == *value;
            for prime in found {
                *primes.entry(prime.clone()).or_default() += 1;
            }
        }
        (primes, is_complete)
    }

    fn split(&mut self, k: usize, mut value: BigUint) -> Vec<BigUint> {
        if *self.prime == 2_u8.into() {
            if MERSENNE_EXPONENTS.contains(&k) {
                return vec![value];
            }
            if let Some((_, known)) = FERMAT_FACTORS.iter().find(|(n, _)| *n == k) {
                let mut found: Vec<BigUint> = known.iter().flat_map(|text| text.parse()).collect();
                found.push(value / found.iter().product::<BigUint>());
                return found;
            }
        }
        let mut found = Vec::new();
        // A prime factor of Φ_k(p) is 1 modulo k, unless it divides k.
        for candidate in (1..=TRIALS).map(|multiple| multiple * k as u64 + 1) {
            while value.bits() > 64 && &value % candidate == BigUint::ZERO {
                value /= candidate;
                found.push(candidate.into());
            }
        }
        let rest =
            u128::try_from(value).ok().and_then(|rest| factors_within(rest, &mut self.effort));
        for (prime, exponent) in rest.into_iter().flatten() {
            found.extend((0..exponent).map(|_| prime.into()));
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_hold_primes() {
        let two = BigUint::from(2_u8);
        for n in [521, 607, 1024] {
            let (primes, is_complete) = GroupOrders::new(&two).factors(n);
            assert!(is_complete);
            for prime in primes.keys().filter(|prime| prime.bits() > 2) {
                assert_eq!(BigUint::from(3_u8).modpow(&(prime - 1_u8), prime), 1_u8.into());
            }
        }
    }

    #[test]
    fn one_effort_covers_every_degree_to_128() {
        let two = BigUint::from(2_u8);
        let mut orders = GroupOrders::new(&two);
        assert!((1..=128).all(|n| orders.factors(n).1));
    }
}
