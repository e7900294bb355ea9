//! Bézout identities as values.

use core::fmt;

use crate::domain::Domain;
use crate::polynomial::Polynomial;
use crate::sequence::{MinimalRealisation, Realisation, Recursion, Step};

/// The claim that s·a + t·b = r, for two polynomials a and b with cofactors s and t.
#[derive(Clone)]
pub struct BezoutIdentity<D: Domain> {
    cofactors: [Polynomial<D>; 2],
    polynomials: [Polynomial<D>; 2],
    right_side: Polynomial<D>,
}

impl<D: Domain> BezoutIdentity<D> {
    /// States an identity, which [`holds`](Self::holds) can check.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn new(
        cofactors: [Polynomial<D>; 2],
        polynomials: [Polynomial<D>; 2],
        right_side: Polynomial<D>,
    ) -> Self {
        for polynomial in cofactors.iter().chain(&polynomials) {
            polynomial.assert_over(right_side.domain());
        }
        Self { cofactors, polynomials, right_side }
    }

    /// The identity between two pairs of a polynomial and its numerator. For (f, f₂) and (f′, f₂′)
    /// it is −f₂′·f + f′·f₂ = ∇, as in `numu`.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn of_realisation(
        current: &Realisation<D>,
        previous: &Realisation<D>,
        nabla: D::Element,
    ) -> Self {
        Self::new(
            [-&previous.numerator, previous.polynomial.clone()],
            [current.polynomial.clone(), current.numerator.clone()],
            Polynomial::constant(current.polynomial.domain(), nabla),
        )
    }

    /// The same identity, with t as the second polynomial and b as its cofactor.
    fn exchanged(self) -> Self {
        let ([s, t], [a, b]) = (self.cofactors, self.polynomials);
        Self::new([s, b], [a, t], self.right_side)
    }

    /// The multipliers s and t.
    pub fn cofactors(&self) -> &[Polynomial<D>; 2] {
        &self.cofactors
    }

    /// The polynomials a and b that they multiply.
    pub fn polynomials(&self) -> &[Polynomial<D>; 2] {
        &self.polynomials
    }

    /// What the two products are claimed to add up to, r.
    pub fn right_side(&self) -> &Polynomial<D> {
        &self.right_side
    }

    /// Multiplies out the left side, and compares it with the right.
    pub fn holds(&self) -> bool {
        let ([s, t], [a, b]) = (&self.cofactors, &self.polynomials);
        s * a + t * b == self.right_side
    }
}

impl<D: Domain> MinimalRealisation<D> {
    /// An identity that shows the current and the previous polynomial to be coprime. It is −μ₂′·μ +
    /// μ₂·μ′ = ∇ (`fg`).
    pub fn previous_identity(&self) -> BezoutIdentity<D> {
        self.bezout_identity().exchanged()
    }
}

impl<D: Domain> Recursion<D> {
    /// An identity that shows the current and the previous polynomial to be coprime. It is −μ₂′·μ +
    /// μ₂·μ′ = ∇ (`fg`).
    pub fn previous_identity(&self) -> BezoutIdentity<D> {
        self.bezout_identity().exchanged()
    }

    /// Takes the next term, and relates the minimal polynomials before and after it (`nextid`):
    ///
    /// μ₂⁽ⁿ⁾·μ⁽ⁿ⁻¹⁾ − μ₂⁽ⁿ⁻¹⁾·μ⁽ⁿ⁾ = Δₙ·∇ₙ₋₁·x^max(−eₙ₋₁, 0)
    ///
    /// The paper has this for a jump, where the right side is ∇ₙ. It holds at every step. When a
    /// fraction-free recursion rescales μ̄⁽ⁿ⁾, the right side is rescaled with it.
    ///
    /// ```
    /// # let field = bezout_fields::PrimeField::new(101)?;
    /// let mut recursion = bezout_core::Recursion::new(&field);
    /// recursion.extend([0, 1]);
    /// let (_, identity) = recursion.push_with_identity(3);
    /// assert_eq!(identity.to_string(), "(1)*(x^2) + (-1)*(x^2 - 3x) = 3x");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn push_with_identity(
        &mut self,
        term: D::Element,
    ) -> (Step<D::Element>, BezoutIdentity<D>) {
        let (before, nabla) = (self.current().clone(), self.nabla().clone());
        let exponent = self.exponent();
        let step = self.push(term);
        let (after, domain) = (self.current(), before.polynomial.domain());
        // Only a step from e = 0 rescales.
        let factor = if D::IS_FRACTION_FREE && exponent == 0 {
            after.nabla(&before)
        } else {
            domain.mul(&step.discrepancy, &nabla)
        };
        let right_side =
            Polynomial::constant(domain, factor).shifted(exponent.min(0).unsigned_abs());
        let identity = BezoutIdentity::new(
            [after.numerator.clone(), -before.numerator],
            [before.polynomial, after.polynomial.clone()],
            right_side,
        );
        (step, identity)
    }
}

impl<D: Domain> fmt::Display for BezoutIdentity<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ([s, t], [a, b]) = (&self.cofactors, &self.polynomials);
        write!(out, "({s})*({a}) + ({t})*({b}) = {}", self.right_side)
    }
}

impl<D: Domain> fmt::Debug for BezoutIdentity<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
