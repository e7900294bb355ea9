//! Bézout identities as values.

use core::fmt;

use crate::{Domain, Polynomial, Realisation};

/// The claim that s·a + t·b = r, for two polynomials a and b with cofactors s and t.
#[derive(Clone)]
pub struct BezoutIdentity<D: Domain> {
    cofactors: [Polynomial<D>; 2],
    polynomials: [Polynomial<D>; 2],
    right_side: Polynomial<D>,
}

impl<D: Domain> BezoutIdentity<D> {
    /// States an identity, which [`holds`](Self::holds) can check.
    pub fn new(
        cofactors: [Polynomial<D>; 2],
        polynomials: [Polynomial<D>; 2],
        right_side: Polynomial<D>,
    ) -> Self {
        Self { cofactors, polynomials, right_side }
    }

    /// −μ₂′·μ + μ′·μ₂ = ∇ (`numu`).
    pub(crate) fn of_realisation(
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

    /// s and t.
    pub fn cofactors(&self) -> &[Polynomial<D>; 2] {
        &self.cofactors
    }

    /// a and b.
    pub fn polynomials(&self) -> &[Polynomial<D>; 2] {
        &self.polynomials
    }

    /// r.
    pub fn right_side(&self) -> &Polynomial<D> {
        &self.right_side
    }

    /// Multiplies out the left side, and compares it with the right.
    pub fn holds(&self) -> bool {
        let ([s, t], [a, b]) = (&self.cofactors, &self.polynomials);
        s * a + t * b == self.right_side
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
