//! What a polynomial does to a sequence, straight from the definitions.

use super::Polynomial;
use crate::domain::{Domain, Sequence, Terms, Vector};

impl<D: Domain> Polynomial<D> {
    /// Whether the terms obey the recurrence with these coefficients. That is, f₀·s_{j−d} + … +
    /// f_d·s_j = 0 for every j above the degree d (`anndefn`).
    pub fn annihilates(&self, terms: &Terms<D>) -> bool {
        self.first_discrepancy(terms).is_none()
    }

    /// The least j, counted from 1, such that the polynomial does not annihilate the first j terms.
    /// It takes one polynomial product.
    pub fn first_discrepancy(&self, terms: &Terms<D>) -> Option<usize> {
        let degree = self.degree()?;
        let sums = (self.reversed(degree + 1) * Self::from_terms(&self.domain, terms)).coefficients;
        Some(degree + 1 + sums.window(degree..terms.len()).first_nonzero(&self.domain)?)
    }

    /// The numerator of the sequence's generating function, if this polynomial is its denominator.
    /// It is the polynomial part of f·(s₁/x + s₂/x² + …), which the paper calls f₂.
    #[must_use]
    pub fn numerator(&self, terms: &Terms<D>) -> Self {
        let degree = self.degree().unwrap_or(0);
        let start = Self::new(&self.domain, D::Vector::from_terms(terms, 0..degree));
        (self.reversed(degree + 1) * start).reversed(degree)
    }
}
