//! The modulus of a congruential generator.
//!
//! If integers obey a recurrence of order k modulo m, then m divides each of their Hankel determinants
//! of order k + 1. Over ℤ those are the discrepancies of the fraction-free recursion.

use alloc::{vec, vec::Vec};

use bezout_core::{Domain, GcdDomain, Recursion};
use bezout_fields::BigInts;
use num_bigint::BigInt;

use crate::factors_of_integers::prime_factors;
use crate::modular::{IntegersMod, ModularPredictor};

const HIGHEST_ORDER: usize = 8;
/// How many terms are searched. What is found there is checked against them all.
const SEARCHED_TERMS: usize = 64;
const MOST_DIVISORS: usize = 1 << 12;
/// Noise gets this far about once in a million sequences.
const LEAST_EVIDENCE: f64 = 20.0;
/// The usual puzzle, five terms of four digits from a generator of order 1, holds no more than this.
const LEAST_EVIDENCE_FOR_FIVE: f64 = 13.0;

/// A generator s_n = a₁·s_{n−1} + … + a_k·s_{n−k} + c modulo m that explains some integers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FoundCongruence {
    /// The integers modulo m.
    pub ring: IntegersMod,
    /// a₁, …, a_k. If m is not prime, others may do as well.
    pub multipliers: Vec<u64>,
    /// c.
    pub increment: u64,
    /// A minimal polynomial of the terms modulo m, constant term first. An increment is a factor x − 1.
    pub polynomial: Vec<u64>,
    /// Less likely moduli that fit too, in rising order. More terms rule them out.
    pub other_moduli: Vec<u128>,
    /// How strong the evidence is, in bits: random integers of this size are explained as well with a
    /// chance of about 2^−evidence.
    pub evidence: f64,
    predictor: ModularPredictor,
}

impl FoundCongruence {
    /// The generator's `count` outputs after the known ones.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn next_terms(&self, count: usize) -> Vec<u64> {
        self.predictor.next_terms(count)
    }
}

/// Finds the congruential generator behind `terms`, when not even its modulus is known.
///
/// The terms must be whole states, in a row and free of errors. The modulus may be up to 2⁶⁴, and the
/// order up to 8. A generator of order k takes at least 2k + 2 terms, and one more if it has an
/// increment. Terms that obey their recurrence over ℤ show no modulus, and give `None`.
///
/// ```
/// let found = bezout_apps::identify::congruential(&[6543, 6331, 9584, 9025, 3911]).expect("a fit");
/// assert_eq!(found.ring.modulus(), 14159);
/// assert_eq!(found.next_terms(1), [3706]);
/// ```
pub fn congruential(terms: &[u64]) -> Option<FoundCongruence> {
    let largest = *terms.iter().max()?;
    let mut shapes = (1..=HIGHEST_ORDER)
        .flat_map(|order| [false, true].map(|has_increment| Shape { order, has_increment }));
    shapes.find_map(|shape| {
        // Each determinant is a multiple of a given m with a chance of 1/m, and the first chooses m.
        let checks =
            terms.len().checked_sub(2 * shape.order + usize::from(shape.has_increment) + 1)?;
        let evidence = checks as f64 * libm::log2(largest as f64 + 1.0);
        let least = if terms.len() <= 5 { LEAST_EVIDENCE_FOR_FIVE } else { LEAST_EVIDENCE };
        (evidence >= least).then(|| shape.find(terms, largest, evidence)).flatten()
    })
}

#[derive(Clone, Copy)]
struct Shape {
    order: usize,
    has_increment: bool,
}

impl Shape {
    fn find(self, terms: &[u64], largest: u64, evidence: f64) -> Option<FoundCongruence> {
        let values = self.without_increment(&terms[..terms.len().min(SEARCHED_TERMS)]);
        let multiple = multiple_of_modulus(&values, self.order, largest)?;
        let mut moduli = self.divisors_that_fit(&values, &multiple)?;
        moduli.retain(|&modulus| modulus > largest.into());
        moduli.sort_unstable();
        // Terms fill the range of their modulus, so the least is likeliest, but for people's habits.
        let &least = moduli.first()?;
        let habitual = moduli.iter().position(|&modulus| modulus == least.next_power_of_two());
        let ring = IntegersMod::new(moduli.remove(habitual.unwrap_or(0))).ok()?;

        let recurrence = recurrence(&ring, &values);
        let multipliers: Vec<_> =
            recurrence.iter().rev().skip(1).map(|&c| ring.residue(-i128::from(c))).collect();
        let remainder = |window: &[u64]| {
            let products =
                window.iter().zip(&recurrence).map(|(&s, &c)| u128::from(s) * u128::from(c));
            products.fold(0, |sum, product| (sum + product) % ring.modulus()) as u64
        };
        let increment = remainder(terms);
        if terms.windows(recurrence.len()).any(|window| remainder(window) != increment) {
            return None;
        }
        // The recurrence times x − 1 annihilates the terms, whatever the increment.
        let coefficient = |power: usize| recurrence.get(power).map_or(0, |&c| i128::from(c));
        let homogeneous: Vec<_> = (0..=recurrence.len())
            .map(|power| {
                ring.residue(power.checked_sub(1).map_or(0, coefficient) - coefficient(power))
            })
            .collect();
        let predictor =
            ModularPredictor::new(&ring, &terms[terms.len() - recurrence.len()..], &homogeneous);
        Some(FoundCongruence {
            polynomial: if increment == 0 { recurrence } else { homogeneous },
            ring,
            multipliers,
            increment,
            other_moduli: moduli,
            evidence,
            predictor,
        })
    }

    /// The terms, or their differences, which obey the same recurrence with no increment.
    fn without_increment(self, terms: &[u64]) -> Vec<i128> {
        if self.has_increment {
            terms.windows(2).map(|pair| i128::from(pair[1]) - i128::from(pair[0])).collect()
        } else {
            terms.iter().map(|&term| term.into()).collect()
        }
    }

    /// The divisors of `multiple`, up to 2⁶⁴, modulo which `values` have a recurrence of this order.
    fn divisors_that_fit(self, values: &[i128], multiple: &BigInt) -> Option<Vec<u128>> {
        let twos = multiple.trailing_zeros()?;
        let mut factors = prime_factors((multiple >> twos).try_into().ok()?)?;
        factors.insert(0, (2, twos.min(64) as u32));
        let mut divisors = vec![1];
        for (prime, exponent) in factors {
            let fits = |&power: &u128| {
                IntegersMod::new(power)
                    .is_ok_and(|ring| recurrence(&ring, values).len() <= self.order + 1)
            };
            let powers: Vec<_> = (1..=exponent).map(|k| prime.pow(k)).take_while(fits).collect();
            let products = divisors.iter().flat_map(|&divisor: &u128| {
                powers.iter().filter_map(move |power| power.checked_mul(divisor))
            });
            let products: Vec<_> = products.filter(|&product| product <= 1 << 64).collect();
            divisors.extend(products);
            // Only the large ones can lead to a modulus above the terms.
            divisors.sort_unstable_by(|a, b| b.cmp(a));
            divisors.truncate(MOST_DIVISORS);
        }
        Some(divisors)
    }
}

fn recurrence(ring: &IntegersMod, values: &[i128]) -> Vec<u64> {
    ring.minimal_polynomial(&values.iter().map(|&value| ring.residue(value)).collect::<Vec<_>>())
}

/// A number that every modulus above `largest` divides, if the values have this order modulo it.
fn multiple_of_modulus(values: &[i128], order: usize, largest: u64) -> Option<BigInt> {
    let values: Vec<BigInt> = values.iter().map(|&value| value.into()).collect();
    let content = values.iter().fold(BigInt::ZERO, |gcd, value| BigInts.gcd(&gcd, value));
    if BigInts.is_zero(&content) {
        return None;
    }
    // A factor of all the values would be in each determinant k + 1 times, and is in m only once.
    let values: Vec<_> = values.iter().map(|value| value / &content).collect();
    let mut multiple = BigInt::ZERO;
    for window in values.windows(2 * order + 1) {
        let found =
            determinant(window.iter(), order).or_else(|| determinant(window.iter().rev(), order));
        multiple = BigInts.gcd(&multiple, &(found.unwrap_or_default() * &content));
        if !BigInts.is_zero(&multiple) && multiple <= largest.into() {
            return None;
        }
    }
    Some(multiple)
}

/// The Hankel determinant of 2k + 1 values up to its sign, or `None` if that of the first 2k − 1 is 0.
fn determinant<'a>(mut values: impl Iterator<Item = &'a BigInt>, order: usize) -> Option<BigInt> {
    let mut recursion = Recursion::new(&BigInts);
    recursion.extend(values.by_ref().take(2 * order).cloned());
    let last = values.next().filter(|_| recursion.linear_complexity() == order)?;
    Some(recursion.push(last.clone()).discrepancy)
}
