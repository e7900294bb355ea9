//! All the minimal realisations of a sequence: μ̄ + f·μ̄′ with deg f ≤ −e.

use crate::domain::{Domain, FiniteField, Sequence, Tuples};
use crate::polynomial::Polynomial;
use crate::sequence::{BezoutIdentity, MinimalRealisation, Realisation};

/// A parameter f whose degree is above −e, so that μ̄ + f·μ̄′ is not a minimal realisation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the parameter has degree {degree}, but the family has {free_coefficients} free coefficients"
)]
#[non_exhaustive]
pub struct ParameterError {
    /// The degree of f.
    pub degree: usize,
    /// How many coefficients f may have.
    pub free_coefficients: usize,
}

impl<D: Domain> MinimalRealisation<D> {
    /// How much freedom there is in choosing a shortest recurrence. It is the number of
    /// coefficients in the parameter f of a [`member`](Self::member): 2L − n, or 0 if μ [is
    /// unique](Self::is_unique).
    pub fn free_coefficients(&self) -> usize {
        (2 * self.linear_complexity()).saturating_sub(self.length())
    }

    /// Another shortest recurrence of the same terms, chosen by a polynomial f. It is μ̄ + f·μ̄′
    /// (`MRprop`). Over a field every monic one has this form, for exactly one f (`MRthm`).
    ///
    /// ```
    /// # use bezout_core::{Polynomial, minimal_realisation};
    /// # let field = bezout_fields::PrimeField::new(101)?;
    /// let found = minimal_realisation(&field, &[0, 1, 1]);
    /// let member = found.member(&Polynomial::from_integers(&field, [-1]))?;
    /// assert_eq!(member.to_string(), "(x^2 - x - 1, 1)");
    /// assert!(found.contains(&member) && found.identity_for(&member).holds());
    /// assert_eq!(found.member_count(), Some(101));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If f has more than the [`free_coefficients`](Self::free_coefficients).
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn member(&self, f: &Polynomial<D>) -> Result<Realisation<D>, ParameterError> {
        f.assert_over(self.polynomial().domain());
        let free_coefficients = self.free_coefficients();
        match f.degree() {
            Some(degree) if degree >= free_coefficients => {
                Err(ParameterError { degree, free_coefficients })
            }
            _ => Ok(self.combination(&Polynomial::one(f.domain()), f)),
        }
    }

    /// The current pair times q plus the previous pair times f, whatever the degrees: q·μ̄ + f·μ̄′.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn combination(&self, q: &Polynomial<D>, f: &Polynomial<D>) -> Realisation<D> {
        let (current, previous) = (self.current(), self.previous());
        Realisation::new(
            q * &current.polynomial + f * &previous.polynomial,
            q * &current.numerator + f * &previous.numerator,
        )
    }

    /// Whether `pair` is a non-zero annihilator of the same terms, of any degree, with its own
    /// numerator. It takes two products, and no division.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn has_realisation(&self, pair: &Realisation<D>) -> bool {
        pair.polynomial.assert_over(self.polynomial().domain());
        // f₂/f and μ₂/μ must agree down to x⁻ⁿ.
        let Some(degree) = pair.polynomial.degree() else { return false };
        let difference = &pair.numerator * self.polynomial() - &pair.polynomial * self.numerator();
        difference.is_zero()
            || difference.coefficients().len() + self.length() <= degree + self.linear_complexity()
    }

    /// Whether `pair` is a minimal realisation of the same terms, in any scaling.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn contains(&self, pair: &Realisation<D>) -> bool {
        self.has_realisation(pair) && pair.polynomial.degree() == Some(self.linear_complexity())
    }

    /// The Bézout identity of another [`member`](Self::member). The same cofactors and the same ∇
    /// serve them all (`anyMR`).
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn identity_for(&self, member: &Realisation<D>) -> BezoutIdentity<D> {
        BezoutIdentity::of_realisation(member, self.previous(), self.nabla().clone())
    }
}

impl<F: FiniteField> MinimalRealisation<F> {
    /// The number of monic minimal realisations, or `None` if it is 2¹²⁸ or more.
    pub fn member_count(&self) -> Option<u128> {
        self.parameters().count()
    }

    /// Every shortest recurrence, monic and with its numerator, beginning with the current one.
    pub fn members(&self) -> impl Iterator<Item = Realisation<F>> {
        let field = self.polynomial().domain();
        let one = Polynomial::one(field);
        self.parameters().list().map(move |f| self.combination(&one, &Polynomial::new(field, f)))
    }

    fn parameters(&self) -> Tuples<F> {
        Tuples::new(self.polynomial().domain(), self.free_coefficients())
    }
}
