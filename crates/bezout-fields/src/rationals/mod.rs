//! ℚ on any implementation of ℤ, and other fields of fractions.

#[cfg(feature = "num-bigint")]
mod big_ints;
mod fraction;

use alloc::{format, vec::Vec};
use core::fmt;

use bezout_core::driver::{Matrix, Problem, Transition};
use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field, GcdDomain, Sequence, Vector};

#[cfg(feature = "num-bigint")]
pub use big_ints::BigInts;
pub use fraction::Fraction;

/// The fractions of a domain `Z`: the rationals, if that is the integers.
///
/// Bulk work clears the denominators and runs over `Z`, so it is as fast as `Z` is. The integers of
/// `bezout-zbig` bring GMP and multi-modular lifting, and `BigInts` (with the `num-bigint` feature)
/// are pure Rust. Over a [`PolynomialRing`](bezout_core::PolynomialRing) these are the rational
/// functions:
///
/// ```
/// # use bezout_core::{Domain, Polynomial, PolynomialRing, minimal_polynomial};
/// # use bezout_fields::{PrimeField, Rationals};
/// let base = PrimeField::new(101)?;
/// let field = Rationals::new(PolynomialRing::new(&base));
/// let y_plus_1 = Polynomial::from_integers(&base, [1, 1]);
/// let ratio = field.fraction(Polynomial::one(&base), y_plus_1).unwrap();
/// let powers = [0, 1, 2, 3].map(|exponent| field.pow(&ratio, exponent));
/// assert_eq!(minimal_polynomial(&field, &powers).to_string(), "x - 1/(y + 1)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals<Z> {
    integers: Z,
}

impl<Z: GcdDomain> Rationals<Z> {
    /// The fractions of `integers`.
    pub const fn new(integers: Z) -> Self {
        Self { integers }
    }

    /// The domain of the numerators and denominators.
    pub fn integers(&self) -> &Z {
        &self.integers
    }

    /// `value/1`.
    pub fn whole(&self, mut value: Z::Element) -> Fraction<Z::Element> {
        self.integers.canonicalise(&mut value);
        Fraction { numerator: value, denominator: self.integers.one() }
    }

    /// `numerator/denominator` in lowest terms, or `None` if the denominator is zero.
    pub fn fraction(
        &self,
        numerator: Z::Element,
        denominator: Z::Element,
    ) -> Option<Fraction<Z::Element>> {
        (!self.integers.is_zero(&denominator)).then(|| self.reduce(&numerator, &denominator))
    }

    fn reduce(&self, numerator: &Z::Element, denominator: &Z::Element) -> Fraction<Z::Element> {
        let z = &self.integers;
        let common = z.mul(&z.gcd(numerator, denominator), &z.unit(denominator));
        Fraction {
            numerator: self.quotient(numerator, &common),
            denominator: self.quotient(denominator, &common),
        }
    }

    fn quotient(&self, multiple: &Z::Element, factor: &Z::Element) -> Z::Element {
        self.integers
            .divide_exact(multiple, factor)
            .expect("the domain's gcd is wrong: a common factor does not divide")
    }

    /// The numerators over the least common denominator, and that denominator.
    fn clear(&self, fractions: &[Fraction<Z::Element>]) -> (Z::Vector, Z::Element) {
        let z = &self.integers;
        let mut common = z.one();
        for Fraction { denominator, .. } in fractions {
            if z.divide_exact(&common, denominator).is_none() {
                common = z.mul(&common, &self.quotient(denominator, &z.gcd(&common, denominator)));
            }
        }
        let numerators = fractions.iter().map(|Fraction { numerator, denominator }| {
            z.mul(numerator, &self.quotient(&common, denominator))
        });
        (numerators.collect(), common)
    }
}

impl<Z: GcdDomain> Domain for Rationals<Z> {
    type Element = Fraction<Z::Element>;
    type Vector = Vec<Self::Element>;
    type Scaling = Monic;

    const IS_FRACTION_FREE: bool = true;

    fn is_same(&self, other: &Self) -> bool {
        self.integers.is_same(&other.integers)
    }

    fn zero(&self) -> Self::Element {
        self.whole(self.integers.zero())
    }

    fn one(&self) -> Self::Element {
        self.whole(self.integers.one())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let z = &self.integers;
        if a.denominator == b.denominator {
            return self.reduce(&z.add(&a.numerator, &b.numerator), &a.denominator);
        }
        let sum = z.add(&z.mul(&a.numerator, &b.denominator), &z.mul(&b.numerator, &a.denominator));
        self.reduce(&sum, &z.mul(&a.denominator, &b.denominator))
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        // Cancelling crosswise first takes gcds of half the size.
        let z = &self.integers;
        let first = self.reduce(&a.numerator, &b.denominator);
        let second = self.reduce(&b.numerator, &a.denominator);
        Fraction {
            numerator: z.mul(&first.numerator, &second.numerator),
            denominator: z.mul(&first.denominator, &second.denominator),
        }
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        self.integers.is_zero(&a.numerator)
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        Fraction { numerator: self.integers.neg(&a.numerator), denominator: a.denominator.clone() }
    }

    fn integer(&self, value: i64) -> Self::Element {
        self.whole(self.integers.integer(value))
    }

    fn write(&self, element: &Self::Element, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let z = &self.integers;
        if element.denominator == z.one() {
            return z.write(&element.numerator, out);
        }
        let [numerator, denominator] = [&element.numerator, &element.denominator].map(|part| {
            let text = format!("{}", bezout_core::written(|out| z.write(part, out)));
            let is_number = text.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit());
            if is_number || text.len() == 1 { text } else { format!("({text})") }
        });
        write!(out, "{numerator}/{denominator}")
    }

    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let (z, length) = (&self.integers, a.len().min(b.len()));
        let [(a, a_denominator), (b, b_denominator)] = [a, b].map(|row| self.clear(&row[..length]));
        self.reduce(&a.dot(z, &b, 0), &z.mul(&a_denominator, &b_denominator))
    }

    fn product(&self, a: &[Self::Element], b: &[Self::Element]) -> Vec<Self::Element> {
        let z = &self.integers;
        let [(a, a_denominator), (b, b_denominator)] = [a, b].map(|row| self.clear(row));
        let denominator = z.mul(&a_denominator, &b_denominator);
        a.product(z, &b).terms().map(|numerator| self.reduce(numerator, &denominator)).collect()
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let (z, steps) = (&self.integers, problem.steps());
        let [(g, g_denominator), (f, f_denominator)] =
            problem.series(self).map(|series| self.clear(&series));
        let whole = Problem::fraction(z, g.as_terms(), f.as_terms(), steps, problem.wanted());
        let found = z.solve(&whole.expect("f(0) is not zero in any problem"));

        // Each series was multiplied by its denominator, so its column must be too.
        let rows = found.matrix().rows().each_ref().map(|[first, second]| {
            [(first, &g_denominator), (second, &f_denominator)].map(|(entry, factor)| {
                entry.terms().map(|term| self.whole(z.mul(term, factor))).collect()
            })
        });
        let matrix = Matrix::new(self, rows, found.matrix().shift());
        Transition::new(matrix, steps, found.linear_complexity(), found.jumps().to_vec())
    }

    fn polynomial_gcd(&self, a: &Self::Vector, b: &Self::Vector) -> Option<Self::Vector> {
        let gcd = self.integers.polynomial_gcd(&self.clear(a).0, &self.clear(b).0)?;
        let lead = gcd.terms().next_back()?;
        Some(gcd.terms().map(|coefficient| self.reduce(coefficient, lead)).collect())
    }
}

impl<Z: GcdDomain> Field for Rationals<Z> {
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        let unit = self.integers.unit(&a.numerator);
        (!self.is_zero(a)).then(|| Fraction {
            numerator: self.quotient(&a.denominator, &unit),
            denominator: self.quotient(&a.numerator, &unit),
        })
    }
}
