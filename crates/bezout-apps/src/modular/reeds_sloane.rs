//! The shortest recurrence modulo a prime power, by the method of Reeds and Sloane.
//!
//! A discrepancy can be cancelled only by an earlier one that p divides no more often. So for each
//! η < e the method keeps a shortest relation whose newest term has the coefficient p^η, and each
//! of them mends the others.

use alloc::{vec, vec::Vec};

use bezout_core::{Domain, Vector, minimal_polynomial};
use bezout_fields::PrimeField;

use super::arithmetic::PrimePower;

/// A relation at the term where it failed.
struct Failure {
    /// Its coefficients, that of the newest term first.
    connection: Vec<u64>,
    /// The index of the term.
    index: usize,
    /// The discrepancy is p^valuation divided by this.
    inverse_unit: u64,
}

impl Failure {
    /// How many sums it got right. The more, the shorter is a relation that it mends.
    fn successes(&self) -> usize {
        self.index + 1 - self.connection.len()
    }
}

/// A monic polynomial of least degree that annihilates `terms`, which need not be reduced.
pub(super) fn shortest(power: PrimePower, terms: &[u64]) -> Vec<u64> {
    let mut terms = power.residues().reduce_all(terms);
    if power.exponent == 1 {
        let field = PrimeField::new(power.prime).expect("the modulus was split into primes");
        return minimal_polynomial(&field, &terms).into_coefficients();
    }
    terms.reverse();
    let mut search = Search::new(power);
    (0..terms.len()).rev().for_each(|newest| search.step(&terms[newest..]));
    let mut polynomial = search.connections.swap_remove(0);
    polynomial.reverse();
    polynomial
}

struct Search {
    power: PrimePower,
    /// For each η, a relation of order L_η as L_η + 1 coefficients, of which the first is p^η.
    connections: Vec<Vec<u64>>,
    /// For each valuation of a discrepancy, the best failure with it.
    failures: Vec<Option<Failure>>,
}

impl Search {
    fn new(power: PrimePower) -> Self {
        Self {
            power,
            connections: (0..power.exponent).map(|eta| vec![power.prime.pow(eta)]).collect(),
            failures: (0..power.exponent).map(|_| None).collect(),
        }
    }

    /// Takes the first of `history`, which runs from the newest term to the oldest.
    fn step(&mut self, history: &[u64]) {
        let (ring, index) = (self.power.residues(), history.len() - 1);
        let mut new_failures = Vec::new();
        for connection in &mut self.connections {
            let discrepancy = ring.dot(connection, history);
            if discrepancy == 0 {
                continue;
            }
            let (valuation, unit) = self.power.split(discrepancy);
            let best = (0..=valuation)
                .zip(&self.failures)
                .filter_map(|(valuation, failure)| Some((valuation, failure.as_ref()?)))
                .max_by_key(|(_, failure)| failure.successes());

            let successes = index + 1 - connection.len();
            if best.is_none_or(|(_, best)| best.successes() < successes) {
                let inverse_unit = ring.inverse(unit).expect("p does not divide it");
                let failure = Failure { connection: connection.clone(), index, inverse_unit };
                new_failures.push((valuation, failure));
            }
            match best {
                Some((earlier, failure)) => {
                    let quotient = discrepancy / self.power.prime.pow(earlier);
                    let factor = ring.neg(&ring.mul(&quotient, &failure.inverse_unit));
                    let shift = index - failure.index;
                    connection.add_multiple(&ring, &factor, &failure.connection, shift);
                }
                // Nothing can cancel it, so the term becomes part of the initial state.
                None => connection.resize(index + 2, 0),
            }
        }
        for (valuation, failure) in new_failures {
            let kept = &mut self.failures[valuation as usize];
            if kept.as_ref().is_none_or(|kept| kept.successes() < failure.successes()) {
                *kept = Some(failure);
            }
        }
    }
}

/// Whether some polynomial of degree below `order`, other than zero, can be added to a recurrence of
/// that order for `terms`.
///
/// A multiple of such a polynomial is p^(e−1) times one that is not zero modulo p. So there is one if
/// the Hankel matrix of all terms but the last has a rank below `order` modulo p.
pub(super) fn has_slack(power: PrimePower, terms: &[u64], order: usize) -> bool {
    let prime = PrimePower { exponent: 1, ..power };
    let Some((_, earlier)) = terms.split_last() else { return false };
    let complexity = shortest(prime, earlier).len() - 1;
    complexity.min(terms.len() - complexity) < order
}
