//! GF(pᵏ), and towers of such fields.

use alloc::{borrow::Cow, vec, vec::Vec};
use core::fmt;

use bezout_core::driver::{Block, Matrix, Problem, Transition, Wanted};
use bezout_core::{Domain, Field, FiniteField, Polynomial, scaling::Monic};

use super::Shared;
use super::base::{BaseField, Coordinates, generator_name};
use super::irreducible::{self, ExtensionFieldError};
use super::layout::Layout;
use super::routes::{Routes, on_routes};
use crate::arch::Instructions;
use crate::mapped::elements::digits;
use crate::prime::PrimeField;

/// The field GF(pᵏ): polynomials in `a` over GF(p), modulo an irreducible one of degree k.
///
/// An element is the `Vec` of its k coefficients, constant term first. A `Vec` of any other length
/// stands for its remainder by the modulus. The base may be an extension too, and its generator
/// then prints as `b`. For p = 2, [`BinaryField`](crate::BinaryField) and
/// [`WideBinaryField`](crate::WideBinaryField) are much faster.
///
/// ```
/// use bezout_fields::{Domain, ExtensionField, Polynomial, PrimeField, minimal_polynomial};
///
/// let gf3 = PrimeField::new(3)?;
/// let gf9 = ExtensionField::with_modulus(&Polynomial::from_integers(&gf3, [2, 2, 1]))?;
/// let a = gf9.generator();
/// assert_eq!(gf9.mul(&a, &a), [1, 1]);
/// let powers = [0, 2, 4, 6].map(|exponent| gf9.pow(&a, exponent));
/// assert_eq!(minimal_polynomial(&gf9, &powers).to_string(), "x - a - 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct ExtensionField<F: BaseField = PrimeField>(Shared<Definition<F>>);

#[derive(Clone)]
struct Definition<F: BaseField> {
    modulus: Polynomial<F>,
    /// aᵏ, with no zeros at the top.
    wrapped: Vec<F::Element>,
    layout: Layout,
}

impl<F: BaseField> ExtensionField<F> {
    /// The extension of `base` of this degree, with a default modulus that has small coefficients.
    /// It is a² + 1 for GF(9), and the same in every release. It need not be primitive, or be the
    /// Conway polynomial that other programs default to.
    ///
    /// # Errors
    /// If the degree is not between 1 and 256.
    pub fn new(base: &F, degree: usize) -> Result<Self, ExtensionFieldError> {
        irreducible::check_degree(degree)?;
        let mut candidates = irreducible::candidates(base, degree);
        // About one polynomial in k is irreducible.
        loop {
            if let Some(Ok(field)) = candidates.next().map(|modulus| Self::with_modulus(&modulus)) {
                return Ok(field);
            }
        }
    }

    /// The field with this modulus, which is made monic.
    ///
    /// # Errors
    /// If the modulus is reducible, or its degree is not between 1 and 256.
    pub fn with_modulus(modulus: &Polynomial<F>) -> Result<Self, ExtensionFieldError> {
        let degree = modulus.degree().unwrap_or(0);
        irreducible::check_degree(degree)?;
        let modulus = modulus.clone().normalised();
        let wrapped = (-modulus.truncated(degree)).into_coefficients();
        // Single elements can be computed with before there is a layout.
        let ring = Self(Shared::new(Definition { modulus, wrapped, layout: Layout::default() }));
        irreducible::check(&ring, &ring.generator(), degree, ring.base())?;
        Ok(Self(Shared::new(Definition { layout: Layout::of(&ring), ..(*ring.0).clone() })))
    }

    /// The field of the coefficients.
    pub fn base(&self) -> &F {
        self.0.modulus.domain()
    }

    /// The degree k over the base.
    pub fn degree(&self) -> usize {
        self.0.modulus.coefficients().len() - 1
    }

    /// The monic modulus.
    pub fn modulus(&self) -> &Polynomial<F> {
        &self.0.modulus
    }

    /// The element `a`, which is a root of the modulus.
    pub fn generator(&self) -> Vec<F::Element> {
        self.reduced(vec![self.base().zero(), self.base().one()])
    }

    fn layout(&self) -> &Layout {
        &self.0.layout
    }

    fn reduced(&self, mut coefficients: Vec<F::Element>) -> Vec<F::Element> {
        let (base, degree) = (self.base(), self.degree());
        for shift in (0..coefficients.len().saturating_sub(degree)).rev() {
            let (lower, top) = coefficients.split_at_mut(shift + degree);
            base.add_multiple(&mut lower[shift..], &top[0], &self.0.wrapped);
        }
        coefficients.resize(degree, base.zero());
        coefficients
    }

    /// The same element in k coefficients.
    fn sized<'a>(&self, element: &'a [F::Element]) -> Cow<'a, [F::Element]> {
        if element.len() == self.degree() {
            element.into()
        } else {
            self.reduced(element.into()).into()
        }
    }
}

impl<F: BaseField> Domain for ExtensionField<F> {
    type Element = Vec<F::Element>;
    type Vector = Vec<Self::Element>;
    type Scaling = Monic;

    fn zero(&self) -> Self::Element {
        self.reduced(Vec::new())
    }

    fn one(&self) -> Self::Element {
        self.integer(1)
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.sized(a).iter().zip(&*self.sized(b)).map(|(a, b)| self.base().add(a, b)).collect()
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.sized(a).iter().zip(&*self.sized(b)).map(|(a, b)| self.base().sub(a, b)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.reduced(self.base().product(a, b))
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        self.sized(a).iter().all(|coefficient| self.base().is_zero(coefficient))
    }

    fn is_same(&self, other: &Self) -> bool {
        self == other
    }

    fn integer(&self, value: i64) -> Self::Element {
        self.reduced(vec![self.base().integer(value)])
    }

    fn canonicalise(&self, element: &mut Self::Element) {
        element.iter_mut().for_each(|coefficient| self.base().canonicalise(coefficient));
        *element = self.reduced(core::mem::take(element));
    }

    fn write(&self, element: &Self::Element, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let polynomial = Polynomial::from_terms(self.base(), &self.sized(element));
        write!(out, "{}", polynomial.display_in(generator_name::<F>()))
    }

    on_routes!(Domain);
}

impl<F: BaseField> Field for ExtensionField<F> {
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        let (base, wanted) = (self.base(), Wanted::new([false, true], [true, false]));
        let polynomial = Polynomial::from_terms(base, &self.sized(a));
        let transition = Transition::of_fraction(&polynomial, self.modulus(), wanted);
        if transition.linear_complexity() < self.degree() {
            return None;
        }
        // μ′ is the inverse times a constant.
        let [_, previous] = transition.into_realisations(base);
        let mut inverse = self.reduced(previous.into_parts().0.into_coefficients());
        let scale = base.inverse(&self.mul(&inverse, a)[0])?;
        base.scale(&mut inverse, &scale);
        Some(inverse)
    }
}

impl<F: BaseField> FiniteField for ExtensionField<F> {
    on_routes!(FiniteField);

    /// The coefficients are the digits of `index`, in base p for GF(pᵏ).
    fn nth(&self, index: u128) -> Self::Element {
        let mut digit = digits(index, self.base().order());
        (0..self.degree()).map(|_| self.base().nth(digit())).collect()
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> Self::Element {
        (0..self.degree()).map(|_| self.base().random(next_word)).collect()
    }
}

impl<F: BaseField> Coordinates for ExtensionField<F> {
    const PRIME_BITS: u32 = F::PRIME_BITS;
    const DEGREE: usize = usize::MAX;
    const TOWER_HEIGHT: u8 = F::TOWER_HEIGHT + 1;

    fn take_apart(&self, element: &Self::Element, sink: &mut impl FnMut(&[u64])) {
        self.sized(element)
            .iter()
            .for_each(|coefficient| self.base().take_apart(coefficient, sink));
    }

    fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> Self::Element {
        (0..self.degree()).map(|_| self.base().put_together(source)).collect()
    }

    fn prime_instructions(&self) -> Instructions {
        self.base().prime_instructions()
    }
}

/// Fields are equal if their bases and moduli are.
impl<F: BaseField> PartialEq for ExtensionField<F> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(&*self.0, &*other.0) || self.modulus() == other.modulus()
    }
}

impl<F: BaseField> Eq for ExtensionField<F> {}

impl<F: BaseField + fmt::Debug> fmt::Debug for ExtensionField<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = generator_name::<F>();
        write!(out, "{:?}[{name}] modulo {}", self.base(), self.modulus().display_in(name))
    }
}
