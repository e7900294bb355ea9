//! What a domain may have beyond its ring operations.

use alloc::{boxed::Box, vec, vec::Vec};

use crate::domain::scaling::Monic;
use crate::domain::{Domain, Sequence};

/// A domain in which every non-zero element has an inverse.
pub trait Field: Domain<Scaling = Monic> {
    /// `1/a`, or `None` for zero.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;
}

/// A field whose rows are plain `Vec`s, so that generic code can pass slices and index results.
///
/// Every such [`Field`] implements it by itself. Of the ready-made ones only `Gf2`, which packs its
/// bits, does not; `PrimeField::new(2)` does.
///
/// ```
/// use bezout_core::{DenseField, minimal_polynomial};
///
/// fn constant_term<F: DenseField>(field: &F, terms: &[F::Element]) -> F::Element {
///     minimal_polynomial(field, terms).coefficients()[0].clone()
/// }
/// assert_eq!(constant_term(&bezout_fields::PrimeField::new(7)?, &[1, 2, 4, 1]), 5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait DenseField: Field<Vector = Vec<<Self as Domain>::Element>> {}

impl<F: Field<Vector = Vec<<F as Domain>::Element>>> DenseField for F {}

/// A field whose elements can be counted, listed and sampled.
pub trait FiniteField: Field {
    /// The number of elements, or `None` if it is 2¹²⁸ or more.
    fn order(&self) -> Option<u128>;

    /// The element at `index` in a fixed list of them all, which begins 0, 1. An index past the
    /// end wraps around.
    fn nth(&self, index: u128) -> Self::Element;

    /// A uniformly random element, made from uniformly random words.
    fn random(&self, next_word: &mut impl FnMut() -> u64) -> Self::Element;

    /// The prime p of GF(pᵏ), in words, least significant first, with no zeros at the top.
    ///
    /// The default finds it from the [`order`](Self::order), so a field of 2¹²⁸ elements or more
    /// overrides this, or else gives `None` and cannot have its polynomials factored.
    fn characteristic(&self) -> Option<Vec<u64>> {
        let (prime, _) = as_power(self.order()?);
        Some(match (prime as u64, (prime >> 64) as u64) {
            (low, 0) => vec![low],
            (low, high) => vec![low, high],
        })
    }

    /// The k of GF(pᵏ). The default finds it from the [`order`](Self::order), or else is 1.
    fn extension_degree(&self) -> usize {
        self.order().map_or(1, |order| as_power(order).1)
    }

    /// The distinct roots of a monic polynomial, if the field has a kernel for one so short.
    #[doc(hidden)]
    fn short_roots(&self, _monic: &Self::Vector) -> Option<Vec<Self::Element>> {
        None
    }

    /// The product modulo xⁿ − `wrap`, if the field can beat three plain products. `reciprocal` is
    /// the n coefficients of the quotient of x^(2n − 1) by that modulus.
    #[doc(hidden)]
    fn modular_product(
        &self,
        _wrap: &Self::Vector,
        _reciprocal: &Self::Vector,
    ) -> Option<ModularProduct<'_, Self::Vector>> {
        None
    }
}

/// Multiplies two reduced polynomials that are not zero, modulo a fixed one.
#[doc(hidden)]
pub type ModularProduct<'a, V> = Box<dyn Fn(&V, &V) -> V + 'a>;

/// The least base of which `number` is a power, and the exponent.
fn as_power(number: u128) -> (u128, usize) {
    if number.is_power_of_two() {
        return (2, number.ilog2() as usize);
    }
    let bits = u128::BITS - number.leading_zeros();
    let exact_root = |exponent: u32| {
        let root = (0..bits.div_ceil(exponent)).rev().fold(0_u128, |root, bit| {
            let fits = (root | 1 << bit).checked_pow(exponent).is_some_and(|power| power <= number);
            root | u128::from(fits) << bit
        });
        (root.pow(exponent) == number).then_some((root, exponent as usize))
    };
    (2..bits).rev().find_map(exact_root).unwrap_or((number, 1))
}

/// A domain that can divide whenever the quotient exists. Every [`Field`] is one.
pub trait ExactDivision: Domain {
    /// `a/b`, or `None` if `b` is zero or does not divide `a`.
    fn divide_exact(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element>;

    /// Divides elements that are known to be multiples. An override need not check that they are.
    #[doc(hidden)]
    fn divide_multiples(
        &self,
        multiples: Self::Vector,
        divisor: &Self::Element,
    ) -> Option<Self::Vector> {
        multiples.terms().map(|multiple| self.divide_exact(multiple, divisor)).collect()
    }
}

/// A domain with greatest common divisors, such as ℤ. Every [`Field`] is one.
pub trait GcdDomain: ExactDivision {
    /// The greatest common divisor whose [`unit`](Self::unit) is 1, with gcd(0, 0) = 0.
    fn gcd(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// The unit to divide `a` by to get its preferred associate: over ℤ, its sign. It is 1 for 0.
    fn unit(&self, a: &Self::Element) -> Self::Element;
}

impl<F: Field> ExactDivision for F {
    fn divide_exact(&self, a: &F::Element, b: &F::Element) -> Option<F::Element> {
        Some(self.mul(a, &self.inverse(b)?))
    }
}

impl<F: Field> GcdDomain for F {
    fn gcd(&self, a: &F::Element, b: &F::Element) -> F::Element {
        if self.is_zero(a) && self.is_zero(b) { self.zero() } else { self.one() }
    }

    fn unit(&self, a: &F::Element) -> F::Element {
        if self.is_zero(a) { self.one() } else { a.clone() }
    }
}
