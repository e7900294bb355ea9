//! Prediction over domains, such as ℤ, that may lack the terms that follow.

use core::iter;

use bezout_core::{GcdDomain, Vector};
use bezout_fields::{Fraction, Rationals};

use super::{NONZERO_LEAD, Predictor};

impl<D: GcdDomain> Predictor<D> {
    /// The terms after the known ones, without end, in lowest terms.
    pub fn next_fractions(&self) -> impl Iterator<Item = Fraction<D::Element>> {
        let (domain, length) = (self.domain(), self.latest.length());
        let characteristic = self.latest.characteristic_polynomial().normalised();
        let lead = characteristic.coefficient(length);
        let feedback = (-characteristic.truncated(length)).into_coefficients();
        let is_monic = lead == domain.one();
        // The last L terms, over one denominator that grows only when a division fails.
        let (mut state, mut denominator) = (self.latest.initial_state().clone(), domain.one());
        iter::repeat_with(move || {
            let sum = feedback.dot(domain, &state, 0);
            let numerator = if is_monic {
                sum
            } else {
                domain.divide_exact(&sum, &lead).unwrap_or_else(|| {
                    state.scale(domain, &lead);
                    denominator = domain.mul(&denominator, &lead);
                    sum
                })
            };
            state.push(numerator.clone());
            state = state.window(1..length + 1);
            self.lowest_terms([numerator, denominator.clone()])
        })
    }

    /// The term at `index` in lowest terms, in O(M(L) log index) operations on numbers that grow to
    /// about its size. [`size_bound`](Self::size_bound) tells that size beforehand.
    ///
    /// # Panics
    /// If the term does not fit in memory.
    pub fn fraction_at(&self, index: u128) -> Fraction<D::Element> {
        self.lowest_terms(self.quotient_at(index))
    }

    fn lowest_terms(&self, [numerator, denominator]: [D::Element; 2]) -> Fraction<D::Element> {
        Rationals::new(self.domain().clone()).fraction(numerator, denominator).expect(NONZERO_LEAD)
    }
}
