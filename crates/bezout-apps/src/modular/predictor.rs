//! The terms on which every shortest recurrence agrees.

use alloc::vec::Vec;

use bezout_core::{Domain, Lfsr};

use super::arithmetic::Residues;
use super::reeds_sloane;
use super::ring::IntegersMod;
use crate::predict::{PredictionError, Predictor, jump_polynomial};

const MONIC: &str = "a shortest recurrence is monic, and no longer than its terms";

/// Continues a sequence of integers modulo m. Indices count from 0 at the first given term.
#[derive(Clone, Debug)]
pub struct ModularPredictor {
    ring: IntegersMod,
    terms: Vec<u64>,
    register: Lfsr<Residues>,
}

impl IntegersMod {
    /// Finds how `terms` go on, if every shortest recurrence continues them alike.
    ///
    /// # Errors
    /// If two of them differ on the next term.
    pub fn predictor(&self, terms: &[u64]) -> Result<ModularPredictor, PredictionError> {
        let predictor = ModularPredictor::new(self, terms, &self.minimal_polynomial(terms));
        let (length, linear_complexity) = (terms.len(), predictor.register.length());

        // If the recurrences agree on the next term, the last window of L terms is a combination of
        // the earlier windows. Then so is every later one, and they agree for ever. The next terms
        // that they allow are a coset of an ideal, which holds pᵉ⁻¹ modulo some pᵉ unless it is zero.
        let next = predictor.next_terms(1)[0];
        let mut longer = [terms, &[next]].concat();
        let allows_another = self.powers.iter().any(|&power| {
            let (part, step) = (power.residues(), power.prime.pow(power.exponent - 1));
            longer[length] = part.add(&part.reduce(next.into()), &step);
            reeds_sloane::shortest(power, &longer).len() <= linear_complexity + 1
        });
        if allows_another {
            return Err(PredictionError::Undetermined { length, linear_complexity });
        }
        Ok(predictor)
    }
}

impl ModularPredictor {
    /// Continues `terms` by a monic polynomial that annihilates them.
    pub(crate) fn new(ring: &IntegersMod, terms: &[u64], polynomial: &[u64]) -> Self {
        let register = Lfsr::new(&ring.residues.polynomial(polynomial), terms).expect(MONIC);
        Self { ring: ring.clone(), terms: terms.to_vec(), register }
    }

    /// One of the shortest recurrences, with the constant term first.
    pub fn polynomial(&self) -> Vec<u64> {
        self.register.characteristic_polynomial().into_coefficients()
    }

    /// The `count` terms after the known ones.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn next_terms(&self, count: usize) -> Vec<u64> {
        let order = self.register.length();
        let last_terms = &self.terms[self.terms.len() - order..];
        let latest =
            Lfsr::new(&self.register.characteristic_polynomial(), last_terms).expect(MONIC);
        latest.generate(order.saturating_add(count)).expect(MONIC).split_off(order)
    }

    /// The term at `index`, in O(log index) polynomial products.
    pub fn term_at(&self, index: u128) -> u64 {
        let [numerator, _one] = Predictor::from(self.register.clone()).quotient_at(index);
        numerator
    }

    /// x^K modulo the [`polynomial`](Self::polynomial), as [`jump_polynomial`] describes.
    #[expect(clippy::missing_panics_doc, reason = "a monic polynomial divides in any ring")]
    pub fn jump_polynomial(&self, steps: &[u64]) -> Vec<u64> {
        let polynomial = self.register.characteristic_polynomial();
        jump_polynomial(&polynomial, steps).expect(MONIC).into_coefficients()
    }

    /// The `count` terms before the known ones, in the sequence's order.
    ///
    /// # Errors
    /// If the recurrence loses information, so that the terms do not tell what came before them.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn previous_terms(&self, count: usize) -> Result<Vec<u64>, PredictionError> {
        let mut terms = self.backwards()?.next_terms(count);
        terms.reverse();
        Ok(terms)
    }

    /// The term at the index −`distance`.
    ///
    /// # Errors
    /// Those of [`previous_terms`](Self::previous_terms).
    pub fn term_before(&self, distance: u128) -> Result<u64, PredictionError> {
        let backwards = self.backwards()?;
        let order = backwards.register.length();
        // A register loaded with the terms at 0, −1, −2, ….
        let start = [&self.terms[..order.min(1)], &backwards.next_terms(order)].concat();
        Ok(Self::new(&self.ring, &start, &backwards.polynomial()).term_at(distance))
    }

    /// The predictor of the terms in reverse. If its recurrence is as short, each undoes the other.
    fn backwards(&self) -> Result<Self, PredictionError> {
        let reversed: Vec<_> = self.terms.iter().rev().copied().collect();
        let found = self.ring.predictor(&reversed).ok();
        found
            .filter(|found| found.register.length() == self.register.length())
            .ok_or(PredictionError::Irreversible)
    }
}
