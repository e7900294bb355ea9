//! A polynomial together with its numerator.

use core::fmt;

use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Sequence};
use crate::driver::Transition;
use crate::polynomial::Polynomial;

/// A fraction of two polynomials whose series begins with a sequence's terms. In the pair f̄ = (f,
/// f₂), f₂/f approximates s₁/x + s₂/x² + ….
#[derive(Clone)]
pub struct Realisation<D: Domain> {
    pub(crate) polynomial: Polynomial<D>,
    pub(crate) numerator: Polynomial<D>,
}

impl<D: Domain> Realisation<D> {
    /// Pairs a polynomial with a numerator. [`Polynomial::numerator`] finds the one for a sequence.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn new(polynomial: Polynomial<D>, numerator: Polynomial<D>) -> Self {
        numerator.assert_over(polynomial.domain());
        Self { polynomial, numerator }
    }

    /// μ̄ = (1, 0) and μ̄′ = (ε, −1), from which the recursion starts.
    pub(crate) fn initial(domain: &D, epsilon: D::Element) -> (Self, Self) {
        let one = Polynomial::one(domain);
        let previous = Self::new(Polynomial::constant(domain, epsilon), -&one);
        (Self::new(one, Polynomial::zero(domain)), previous)
    }

    /// The polynomial f.
    pub fn polynomial(&self) -> &Polynomial<D> {
        &self.polynomial
    }

    /// The numerator f₂.
    pub fn numerator(&self) -> &Polynomial<D> {
        &self.numerator
    }

    /// Gives up the polynomial and the numerator.
    pub fn into_parts(self) -> (Polynomial<D>, Polynomial<D>) {
        (self.polynomial, self.numerator)
    }

    /// The pair scaled so that f is [normalised](Polynomial::normalised). If f₂ is not divisible by
    /// the content of f, as a true numerator is, the pair comes back unchanged.
    #[must_use]
    pub fn normalised(mut self) -> Self {
        let factor = self.polynomial.normalising_factor();
        let (domain, one) = (self.polynomial.domain(), self.polynomial.domain().one());
        if factor == one {
            return self;
        }
        let inverse = D::Scaling::IS_FIELD.then(|| D::Scaling::divide(domain, &one, &factor));
        if let Some(inverse) = inverse.flatten() {
            self.polynomial.scale(&inverse);
            self.numerator.scale(&inverse);
            return self;
        }
        match self.numerator.clone().divided_by_scalar(&factor) {
            Some(numerator) => Self::new(self.polynomial.divided_by_factor(&factor), numerator),
            None => self,
        }
    }

    /// `self ← scale·self + factor·x^shift·other`.
    pub(crate) fn combine(
        &mut self,
        scale: &D::Element,
        factor: &D::Element,
        other: &Self,
        shift: usize,
    ) {
        self.polynomial.combine(scale, factor, &other.polynomial, shift);
        self.numerator.combine(scale, factor, &other.numerator, shift);
    }

    /// The constant in the Bézout identity of this pair and the previous one. It is the constant
    /// term of −f₂′·f + f′·f₂, which for μ̄ and μ̄′ is all of it: ∇.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn nabla(&self, previous: &Self) -> D::Element {
        let domain = self.polynomial.domain();
        previous.polynomial.assert_over(domain);
        let product =
            |a: &Polynomial<D>, b: &Polynomial<D>| domain.mul(&a.coefficient(0), &b.coefficient(0));
        domain.sub(
            &product(&previous.polynomial, &self.numerator),
            &product(&previous.numerator, &self.polynomial),
        )
    }
}

impl<D: Domain> Transition<D> {
    /// The current and the previous polynomial with their numerators, each pair up to a scalar.
    /// These μ̄ and μ̄′ are the rows of the matrix read backwards.
    pub fn into_realisations(self, domain: &D) -> [Realisation<D>; 2] {
        let linear_complexity = self.linear_complexity();
        if linear_complexity == 0 {
            return Realisation::initial(domain, domain.zero()).into();
        }
        let read = |[polynomial, numerator]: [D::Vector; 2], degree: usize| {
            let reverse = |entry: D::Vector, length| {
                if entry.is_empty() {
                    Polynomial::zero(domain)
                } else {
                    Polynomial::from_reversed(domain, entry, length)
                }
            };
            Realisation::new(reverse(polynomial, degree + 1), -reverse(numerator, degree))
        };
        let previous_degree =
            (self.steps + 1).saturating_sub(linear_complexity + self.matrix.shift());
        let [current, previous] = self.matrix.rows;
        [read(current, linear_complexity), read(previous, previous_degree)]
    }
}

impl<D: Domain> PartialEq for Realisation<D> {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial == other.polynomial && self.numerator == other.numerator
    }
}

impl<D: Domain> fmt::Display for Realisation<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.polynomial, self.numerator)
    }
}

impl<D: Domain> fmt::Debug for Realisation<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
