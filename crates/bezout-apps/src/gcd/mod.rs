//! The extended gcd, from the recursion instead of Euclid's algorithm.

mod fraction;
mod inverse;
mod partial;
mod printed;
mod rows;

use core::fmt;

use bezout_core::scaling::Scaling;
use bezout_core::{BezoutIdentity, Domain, Polynomial, Sequence};

pub use fraction::{FractionError, RationalFunction, pade, rational_reconstruction};
pub use inverse::{InverseError, inverse_mod};
pub use partial::{PartialGcd, partial_gcd};
pub use printed::{PrintedGcd, PrintedGcdError, xgcd_as_printed};
use rows::{cofactors, gcd_multiple};

/// The result of [`xgcd`]: s·a + t·b = scale·gcd.
#[derive(Clone)]
#[non_exhaustive]
pub struct ExtendedGcd<D: Domain> {
    /// The greatest common divisor, as [`gcd`] returns it.
    pub gcd: Polynomial<D>,
    /// The cofactor of a.
    pub s: Polynomial<D>,
    /// The cofactor of b.
    pub t: Polynomial<D>,
    /// The denominator that Euclid's cofactors would have. It is 1 over a field.
    pub scale: D::Element,
}

/// The greatest common divisor of any two polynomials, with its cofactors (`newBIt`).
///
/// Over a field the gcd is monic, the scale is 1, and s and t are those of the extended Euclidean
/// algorithm. If a non-zero b divides a then s = 0, if b alone is zero then t = 0, and if both are
/// zero then so are the gcd, s and t. It takes O(M(d) log d) operations at degree d.
///
/// Over any other domain s/scale and t/scale are those cofactors, in lowest terms if the domain has
/// gcds. So over ℤ the scale is the least positive integer that makes them integral.
///
/// ```
/// use bezout_apps::{ExtendedGcd, xgcd};
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let a = Polynomial::from_integers(&field, [-1, 0, 0, 1]);
/// let b = Polynomial::from_integers(&field, [-1, 0, 1]);
/// let ExtendedGcd { gcd, s, t, .. } = xgcd(&field, &a, &b);
/// assert_eq!(format!("{gcd}; {s}; {t}"), "x - 1; 1; -x");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// If a polynomial is over another domain than the one given.
pub fn xgcd<D: Domain>(domain: &D, a: &Polynomial<D>, b: &Polynomial<D>) -> ExtendedGcd<D> {
    a.assert_over(domain);
    b.assert_over(domain);
    let ([mut s, mut t], multiple) = cofactors(domain, a, b);
    if D::Scaling::IS_FIELD {
        let mut gcd = multiple.of([&s, &t], [a, b]);
        let (one, lead) = (domain.one(), gcd.normalising_factor());
        if let Some(inverse) = D::Scaling::divide(domain, &one, &lead).filter(|_| lead != one) {
            for polynomial in [&mut gcd, &mut s, &mut t] {
                polynomial.scale(&inverse);
            }
        }
        return ExtendedGcd { gcd, s, t, scale: one };
    }

    let common = content(domain, [&s, &t]);
    let [s, t] = [s, t].map(|cofactor| divided(cofactor, &common));
    let multiple = multiple.of([&s, &t], [a, b]);
    // The multiple is scale·gcd times a unit, which the cofactors must lose too.
    let factor = quotient(domain, &multiple.normalising_factor(), &content(domain, [a, b]));
    let scale = without_unit(domain, factor.clone());
    let unit = quotient(domain, &factor, &scale);
    let [s, t] = [s, t].map(|cofactor| divided(cofactor, &unit));
    ExtendedGcd { gcd: divided(multiple, &factor), s, t, scale }
}

/// The greatest common divisor of any two polynomials, for less work than [`xgcd`].
///
/// It is monic over a field. Over ℤ it includes the common content, and its leading coefficient is
/// positive. A domain without gcds gets some multiple of the gcd over its field of fractions.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let a = Polynomial::from_integers(&field, [-2, 0, 2]);
/// let b = Polynomial::from_integers(&field, [1, 2, 1]);
/// assert_eq!(bezout_apps::gcd(&field, &a, &b).to_string(), "x + 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// If a polynomial is over another domain than the one given.
pub fn gcd<D: Domain>(domain: &D, a: &Polynomial<D>, b: &Polynomial<D>) -> Polynomial<D> {
    a.assert_over(domain);
    b.assert_over(domain);
    if let Some(gcd) = domain.polynomial_gcd(a.coefficients(), b.coefficients()) {
        return Polynomial::new(domain, gcd);
    }
    let one = domain.one();
    if D::Scaling::gcd(domain, &one, &one).is_none() {
        // With no way to make u/gcd primitive, the domain may be unable to divide u by it.
        return xgcd(domain, a, b).gcd;
    }
    let mut gcd = gcd_multiple(domain, a, b).normalised();
    if !D::Scaling::IS_FIELD {
        gcd.scale(&content(domain, [a, b]));
    }
    gcd
}

impl<D: Domain> ExtendedGcd<D> {
    /// s·a + t·b = scale·gcd, ready to print or check.
    pub fn identity(&self, a: &Polynomial<D>, b: &Polynomial<D>) -> BezoutIdentity<D> {
        let cofactors = [self.s.clone(), self.t.clone()];
        BezoutIdentity::new(cofactors, [a.clone(), b.clone()], self.gcd.scaled(&self.scale))
    }
}

const INEXACT: &str = "the domain's gcd is wrong: a common factor does not divide";

/// The gcd of all the coefficients, or 1 if there are none or the domain has no gcds.
fn content<D: Domain>(domain: &D, [a, b]: [&Polynomial<D>; 2]) -> D::Element {
    let coefficients = a.coefficients().terms().chain(b.coefficients().terms()).cloned().collect();
    without_unit(domain, D::Scaling::normalising_factor(domain, &coefficients))
}

fn without_unit<D: Domain>(domain: &D, element: D::Element) -> D::Element {
    D::Scaling::gcd(domain, &element, &domain.zero()).unwrap_or(element)
}

fn quotient<D: Domain>(domain: &D, multiple: &D::Element, factor: &D::Element) -> D::Element {
    D::Scaling::divide(domain, multiple, factor).expect(INEXACT)
}

fn divided<D: Domain>(polynomial: Polynomial<D>, factor: &D::Element) -> Polynomial<D> {
    polynomial.divided_by_scalar(factor).expect(INEXACT)
}

impl<D: Domain> PartialEq for ExtendedGcd<D> {
    fn eq(&self, other: &Self) -> bool {
        self.gcd == other.gcd && self.s == other.s && self.t == other.t && self.scale == other.scale
    }
}

impl<D: Domain> fmt::Debug for ExtendedGcd<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("ExtendedGcd")
            .field("gcd", &self.gcd)
            .field("s", &self.s)
            .field("t", &self.t)
            .field("scale", &self.scale)
            .finish()
    }
}
