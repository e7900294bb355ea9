//! What a domain may have beyond its ring operations.

use crate::domain::Domain;
use crate::domain::scaling::Monic;

/// A domain in which every non-zero element has an inverse.
pub trait Field: Domain<Scaling = Monic> {
    /// `1/a`, or `None` for zero.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;
}

/// A field whose elements can be counted, listed and sampled.
pub trait FiniteField: Field {
    /// The number of elements, or `None` if it is 2¹²⁸ or more.
    fn order(&self) -> Option<u128>;

    /// The element at `index` in a fixed list of them all, which begins 0, 1. An index past the
    /// end wraps around.
    fn nth(&self, index: u128) -> Self::Element;

    /// A uniformly random element, made from uniformly random words.
    fn random(&self, next_word: &mut impl FnMut() -> u64) -> Self::Element;
}

/// A domain that can divide whenever the quotient exists. Every [`Field`] is one.
pub trait ExactDivision: Domain {
    /// `a/b`, or `None` if `b` is zero or does not divide `a`.
    fn divide_exact(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element>;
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
