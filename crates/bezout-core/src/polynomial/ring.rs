//! D\[y\]: polynomials as the coefficients of other polynomials.

use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};

use super::{Polynomial, kronecker};
use crate::domain::scaling::{FractionFree, Primitive, Scaling};
use crate::domain::{Domain, ExactDivision, GcdDomain};

/// The domain D\[y\] of polynomials over another domain, which may be such a ring too.
///
/// The recursion is fraction-free here, so degrees in y grow linearly with the number of terms.
/// `S` is the ring's [scaling](crate::scaling), which the constructor chooses.
///
/// ```
/// # use bezout_core::{Polynomial, PolynomialRing, minimal_polynomial};
/// let field = bezout_fields::PrimeField::new(101)?;
/// let chebyshev = [&[1][..], &[0, 1], &[-1, 0, 2], &[0, -3, 0, 4]]
///     .map(|term| Polynomial::from_integers(&field, term.iter().copied()));
/// let found = minimal_polynomial(&PolynomialRing::new(&field), &chebyshev);
/// assert_eq!(found.to_string(), "x^2 - 2y*x + 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct PolynomialRing<D, S = Primitive> {
    base: D,
    variable: &'static str,
    scaling: PhantomData<S>,
}

impl<D: GcdDomain> PolynomialRing<D> {
    /// The polynomials in y over a field or another domain with a gcd. They have a gcd too.
    pub fn new(base: &D) -> Self {
        Self { base: base.clone(), variable: "y", scaling: PhantomData }
    }
}

impl<D: ExactDivision> PolynomialRing<D, FractionFree> {
    /// The polynomials in y over a domain that has exact division but no gcd.
    pub fn without_gcd(base: &D) -> Self {
        Self { base: base.clone(), variable: "y", scaling: PhantomData }
    }
}

impl<D, S> PolynomialRing<D, S> {
    /// The same ring, printed in another variable. Nested rings need different ones.
    #[must_use]
    pub fn with_variable(self, variable: &'static str) -> Self {
        Self { variable, ..self }
    }

    /// The domain D of the coefficients.
    pub fn base(&self) -> &D {
        &self.base
    }
}

impl<D: Domain, S: Scaling<Self> + Clone + Send + Sync> Domain for PolynomialRing<D, S> {
    type Element = Polynomial<D>;
    type Vector = Vec<Polynomial<D>>;
    type Scaling = S;

    fn zero(&self) -> Polynomial<D> {
        Polynomial::zero(&self.base)
    }

    fn one(&self) -> Polynomial<D> {
        Polynomial::one(&self.base)
    }

    fn add(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> Polynomial<D> {
        a.assert_over(&self.base);
        a + b
    }

    fn sub(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> Polynomial<D> {
        a.assert_over(&self.base);
        a - b
    }

    fn mul(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> Polynomial<D> {
        a.assert_over(&self.base);
        a * b
    }

    fn is_zero(&self, a: &Polynomial<D>) -> bool {
        a.is_zero()
    }

    fn is_same(&self, other: &Self) -> bool {
        self.base.is_same(&other.base)
    }

    fn canonicalise(&self, element: &mut Polynomial<D>) {
        element.assert_over(&self.base);
    }

    fn integer(&self, value: i64) -> Polynomial<D> {
        Polynomial::from_integers(&self.base, [value])
    }

    fn write(&self, element: &Polynomial<D>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", element.display_in(self.variable))
    }

    fn product(&self, a: &[Polynomial<D>], b: &[Polynomial<D>]) -> Vec<Polynomial<D>> {
        a.iter().chain(b).for_each(|element| element.assert_over(&self.base));
        kronecker::product(&self.base, a, b)
    }
}

// One implementation for every `S` would need `Domain`, whose scaling needs this in turn.
impl<D: GcdDomain> ExactDivision for PolynomialRing<D> {
    fn divide_exact(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> Option<Polynomial<D>> {
        exact_quotient(a, b)
    }
}

impl<D: ExactDivision> ExactDivision for PolynomialRing<D, FractionFree> {
    fn divide_exact(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> Option<Polynomial<D>> {
        exact_quotient(a, b)
    }
}

fn exact_quotient<D: Domain>(a: &Polynomial<D>, b: &Polynomial<D>) -> Option<Polynomial<D>> {
    let (quotient, remainder) = a.div_rem(b).ok()?;
    remainder.is_zero().then_some(quotient)
}
