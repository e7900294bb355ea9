//! How a domain keeps its coefficients small, and which multiple of a result it returns.
//!
//! A minimal polynomial is only defined up to a scalar. A domain names one of these types as its
//! [`Domain::Scaling`], and generic code asks that type what the domain can divide.
//!
//! | type | the domain is also | results are |
//! |---|---|---|
//! | [`Monic`] | a [`Field`] | monic |
//! | [`Primitive`] | a [`GcdDomain`] | primitive, with the preferred leading coefficient |
//! | [`FractionFree`] | an [`ExactDivision`] | of the size of Hankel determinants |
//! | [`Unscaled`] | | the paper's own values, which grow exponentially in an infinite domain |

use crate::domain::{Domain, ExactDivision, Field, GcdDomain, Sequence, Vector};

/// The scaling of a [`Field`].
#[derive(Clone, Copy, Debug)]
pub enum Monic {}

/// The scaling of a [`GcdDomain`] that is not a field.
#[derive(Clone, Copy, Debug)]
pub enum Primitive {}

/// The scaling of a domain that has [`ExactDivision`] but no gcd.
#[derive(Clone, Copy, Debug)]
pub enum FractionFree {}

/// The scaling of a domain that cannot divide.
#[derive(Clone, Copy, Debug)]
pub enum Unscaled {}

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::Monic {}
    impl Sealed for super::Primitive {}
    impl Sealed for super::FractionFree {}
    impl Sealed for super::Unscaled {}
}

/// Division, as far as a domain has it, for code that is generic over every domain.
pub trait Scaling<D: Domain>: sealed::Sealed {
    /// Whether the domain is a field.
    const IS_FIELD: bool = false;
    /// The default of [`Domain::IS_FRACTION_FREE`], which is what the recursion follows.
    const IS_FRACTION_FREE_BY_DEFAULT: bool = false;

    /// `a/b`, or `None` if there is no such element or the domain cannot find it.
    fn divide(domain: &D, a: &D::Element, b: &D::Element) -> Option<D::Element>;

    /// Every element divided by `divisor`, or `None` if one of those divisions fails.
    fn divide_all(domain: &D, elements: D::Vector, divisor: &D::Element) -> Option<D::Vector> {
        if *divisor == domain.one() {
            return Some(elements);
        }
        elements.terms().map(|element| Self::divide(domain, element, divisor)).collect()
    }

    /// The same for elements that are known to be multiples.
    #[doc(hidden)]
    fn divide_multiples(
        domain: &D,
        multiples: D::Vector,
        divisor: &D::Element,
    ) -> Option<D::Vector> {
        Self::divide_all(domain, multiples, divisor)
    }

    /// The greatest common divisor, or `None` if the domain has none.
    fn gcd(_domain: &D, _a: &D::Element, _b: &D::Element) -> Option<D::Element> {
        None
    }

    /// What to divide `coefficients`, the last of which leads, by to reach the normal form.
    /// It is 1 if there are none, or if the domain has no normal form.
    fn normalising_factor(domain: &D, _coefficients: &D::Vector) -> D::Element {
        domain.one()
    }
}

impl<D: Field> Scaling<D> for Monic {
    const IS_FIELD: bool = true;

    fn divide(field: &D, a: &D::Element, b: &D::Element) -> Option<D::Element> {
        field.divide_exact(a, b)
    }

    fn divide_all(field: &D, mut elements: D::Vector, divisor: &D::Element) -> Option<D::Vector> {
        if *divisor != field.one() {
            elements.scale(field, &field.inverse(divisor)?);
        }
        Some(elements)
    }

    fn gcd(field: &D, a: &D::Element, b: &D::Element) -> Option<D::Element> {
        Some(field.gcd(a, b))
    }

    fn normalising_factor(field: &D, coefficients: &D::Vector) -> D::Element {
        coefficients.terms().next_back().map_or_else(|| field.one(), |lead| field.unit(lead))
    }
}

impl<D: GcdDomain> Scaling<D> for Primitive {
    const IS_FRACTION_FREE_BY_DEFAULT: bool = true;

    fn divide(domain: &D, a: &D::Element, b: &D::Element) -> Option<D::Element> {
        domain.divide_exact(a, b)
    }

    fn divide_multiples(
        domain: &D,
        multiples: D::Vector,
        divisor: &D::Element,
    ) -> Option<D::Vector> {
        if *divisor == domain.one() {
            Some(multiples)
        } else {
            domain.divide_multiples(multiples, divisor)
        }
    }

    fn gcd(domain: &D, a: &D::Element, b: &D::Element) -> Option<D::Element> {
        Some(domain.gcd(a, b))
    }

    fn normalising_factor(domain: &D, coefficients: &D::Vector) -> D::Element {
        let one = domain.one();
        let mut from_the_top = coefficients.terms().rev();
        let Some(lead) = from_the_top.find(|term| !domain.is_zero(term)) else { return one };
        let mut content = domain.gcd(lead, &domain.zero());
        for coefficient in from_the_top {
            if content == one {
                break;
            }
            // The content settles after a gcd or two, and a trial division is cheaper than a gcd.
            if domain.divide_exact(coefficient, &content).is_none() {
                content = domain.gcd(&content, coefficient);
            }
        }
        domain.mul(&content, &domain.unit(lead))
    }
}

impl<D: ExactDivision> Scaling<D> for FractionFree {
    const IS_FRACTION_FREE_BY_DEFAULT: bool = true;

    fn divide(domain: &D, a: &D::Element, b: &D::Element) -> Option<D::Element> {
        domain.divide_exact(a, b)
    }
}

impl<D: Domain> Scaling<D> for Unscaled {
    fn divide(domain: &D, a: &D::Element, b: &D::Element) -> Option<D::Element> {
        if *b == domain.one() {
            Some(a.clone())
        } else {
            (*b == domain.neg(&domain.one())).then(|| domain.neg(a))
        }
    }
}
