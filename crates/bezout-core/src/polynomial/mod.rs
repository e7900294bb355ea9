//! Polynomials in one variable.

mod annihilation;
mod display;
mod division;
mod kronecker;
mod operators;
mod ring;

use core::fmt;

pub use division::DivisionError;
pub use ring::PolynomialRing;

use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Sequence, Terms, Vector};

/// A polynomial over a domain. It prints as people write it, and has the usual operators.
///
/// Mixing [two domains](Domain::is_same), such as GF(7) and GF(101), is a mistake in the calling
/// program. Every operator and function panics on it, and `==` is false.
///
/// ```
/// # use bezout_core::Polynomial;
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let a = Polynomial::from_integers(&field, [-1, 1]);
/// let b = Polynomial::new(&field, vec![2, 0, 1]);
/// assert_eq!((&a * &b).to_string(), "x^3 - x^2 + 2x - 2");
/// assert_eq!((a * b).derivative().to_string(), "3x^2 - 2x + 2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Polynomial<D: Domain> {
    domain: D,
    /// Canonical elements, constant term first, with no zeros at the top.
    coefficients: D::Vector,
}

impl<D: Domain> Polynomial<D> {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(domain: &D, mut coefficients: D::Vector) -> Self {
        coefficients.canonicalise(domain);
        Self::from_canonical(domain, coefficients)
    }

    pub(crate) fn from_canonical(domain: &D, mut coefficients: D::Vector) -> Self {
        coefficients.trim(domain);
        Self { domain: domain.clone(), coefficients }
    }

    /// The polynomial with a copy of these coefficients, constant term first.
    pub fn from_terms(domain: &D, coefficients: &Terms<D>) -> Self {
        Self::new(domain, D::Vector::from_terms(coefficients, 0..coefficients.len()))
    }

    /// The polynomial whose coefficients are these integers' images, constant term first.
    pub fn from_integers(domain: &D, coefficients: impl IntoIterator<Item = i64>) -> Self {
        Self::new(domain, coefficients.into_iter().map(|value| domain.integer(value)).collect())
    }

    /// The zero polynomial.
    pub fn zero(domain: &D) -> Self {
        Self::from_canonical(domain, D::Vector::default())
    }

    /// The constant 1.
    pub fn one(domain: &D) -> Self {
        Self::constant(domain, domain.one())
    }

    /// A constant.
    pub fn constant(domain: &D, value: D::Element) -> Self {
        Self::new(domain, [value].into_iter().collect())
    }

    /// The domain of the coefficients.
    pub fn domain(&self) -> &D {
        &self.domain
    }

    /// Guards a function that takes several polynomials, or a polynomial and a domain.
    ///
    /// # Panics
    /// If this polynomial is over another domain.
    #[track_caller]
    pub fn assert_over(&self, domain: &D) {
        assert!(
            self.domain.is_same(domain),
            "two different domains are mixed: a polynomial made over one is used over another"
        );
    }

    /// The coefficients, constant term first, with no zeros at the top.
    pub fn coefficients(&self) -> &D::Vector {
        &self.coefficients
    }

    /// Gives up the [`coefficients`](Self::coefficients).
    pub fn into_coefficients(self) -> D::Vector {
        self.coefficients
    }

    /// The coefficient of `x^power`.
    pub fn coefficient(&self, power: usize) -> D::Element {
        if power < self.coefficients.len() {
            self.coefficients.term(power).clone()
        } else {
            self.domain.zero()
        }
    }

    /// The coefficient of the highest power, or `None` for zero.
    pub fn leading_coefficient(&self) -> Option<&D::Element> {
        self.degree().map(|degree| self.coefficients.term(degree))
    }

    /// The degree, or `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// The value at `point`.
    pub fn evaluate(&self, point: &D::Element) -> D::Element {
        let domain = &self.domain;
        let horner = |value, coefficient| domain.add(&domain.mul(&value, point), coefficient);
        self.coefficients.terms().rev().fold(domain.zero(), horner)
    }

    /// The formal derivative.
    #[must_use]
    pub fn derivative(&self) -> Self {
        let (domain, one) = (&self.domain, self.domain.one());
        let coefficients =
            self.coefficients.terms().skip(1).scan(domain.zero(), |power, coefficient| {
                *power = domain.add(power, &one);
                Some(domain.mul(power, coefficient))
            });
        self.sibling(coefficients.collect())
    }

    /// `scalar · self`.
    #[must_use]
    pub fn scaled(&self, scalar: &D::Element) -> Self {
        let mut scaled = self.clone();
        scaled.scale(scalar);
        scaled
    }

    /// `self ← scalar · self`.
    pub fn scale(&mut self, scalar: &D::Element) {
        self.coefficients.scale(&self.domain, scalar);
        self.coefficients.trim(&self.domain);
    }

    /// `x^power · self`.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    #[must_use]
    pub fn shifted(&self, power: usize) -> Self {
        let mut coefficients = D::Vector::default();
        coefficients.add_shifted(&self.domain, &self.coefficients, power);
        self.sibling(coefficients)
    }

    /// `self` modulo `x^length`.
    #[must_use]
    pub fn truncated(&self, length: usize) -> Self {
        self.sibling(self.coefficients.window(0..length))
    }

    /// The first `length` coefficients in the opposite order: `x^(length − 1) · self(1/x)` if the
    /// degree is less than `length`.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    #[must_use]
    pub fn reversed(&self, length: usize) -> Self {
        Self::from_reversed(&self.domain, self.coefficients.window(0..length), length)
    }

    /// The polynomial whose coefficients from `x^(length − 1)` down are `coefficients`.
    pub(crate) fn from_reversed(domain: &D, mut coefficients: D::Vector, length: usize) -> Self {
        coefficients.set_length(domain, length);
        coefficients.reverse_terms();
        Self::from_canonical(domain, coefficients)
    }

    /// The multiple of `self` in the domain's normal form: monic over a field, and primitive with a
    /// positive leading coefficient over ℤ. See [`scaling`](crate::scaling).
    #[must_use]
    pub fn normalised(self) -> Self {
        let factor = self.normalising_factor();
        self.divided_by_factor(&factor)
    }

    /// What [`normalised`](Self::normalised) divides by.
    pub fn normalising_factor(&self) -> D::Element {
        D::Scaling::normalising_factor(&self.domain, &self.coefficients)
    }

    /// `self / divisor`, or `None` if the domain cannot divide every coefficient by it.
    pub fn divided_by_scalar(self, divisor: &D::Element) -> Option<Self> {
        let coefficients = D::Scaling::divide_all(&self.domain, self.coefficients, divisor)?;
        Some(Self { domain: self.domain, coefficients })
    }

    pub(crate) fn divided_by_factor(self, factor: &D::Element) -> Self {
        self.divided_by_scalar(factor)
            .expect("the domain's gcd or inverse is wrong: a common factor does not divide")
    }

    /// `self ← scale·self + factor·x^shift·other`.
    pub(crate) fn combine(
        &mut self,
        scale: &D::Element,
        factor: &D::Element,
        other: &Self,
        shift: usize,
    ) {
        self.coefficients.combine(&self.domain, scale, factor, &other.coefficients, shift);
        self.coefficients.trim(&self.domain);
    }

    /// Changes the coefficients in a way that keeps the degree.
    pub(crate) fn coefficients_mut(&mut self) -> &mut D::Vector {
        &mut self.coefficients
    }

    /// Another polynomial over the same domain.
    fn sibling(&self, coefficients: D::Vector) -> Self {
        Self::from_canonical(&self.domain, coefficients)
    }
}

impl<D: Domain> PartialEq for Polynomial<D> {
    fn eq(&self, other: &Self) -> bool {
        self.domain.is_same(&other.domain) && self.coefficients == other.coefficients
    }
}

impl<D: Domain<Element: Eq>> Eq for Polynomial<D> {}

impl<D: Domain> fmt::Debug for Polynomial<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
