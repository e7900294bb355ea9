//! Fractions of low degree that agree with a power series, or with a residue.

use core::fmt;

use bezout_core::driver::{Problem, Wanted};
use bezout_core::{Domain, Polynomial, Sequence, Terms, Vector};

use super::gcd;
use super::partial::{PartialGcd, last_within, partial_gcd};
use super::rows::length;

/// A quotient of two polynomials, in lowest terms.
#[derive(Clone)]
#[non_exhaustive]
pub struct RationalFunction<D: Domain> {
    /// What is divided.
    pub numerator: Polynomial<D>,
    /// What it is divided by, which is not zero.
    pub denominator: Polynomial<D>,
}

/// Why [`pade`] or [`rational_reconstruction`] has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FractionError {
    /// The series is too short to fix a fraction of those degrees.
    #[error("those degrees need {needed} coefficients of the series, and there are {given}")]
    #[non_exhaustive]
    TooFewTerms {
        /// The sum of the two degrees, plus one.
        needed: u128,
        /// The length of the series.
        given: usize,
    },
    /// The modulus is too short to fix a fraction with such a numerator.
    #[error("the degree of the modulus must be above that of the numerator, {numerator_degree}")]
    #[non_exhaustive]
    ShortModulus {
        /// The degree that was asked for.
        numerator_degree: usize,
    },
    /// The input makes sense, and no such fraction agrees with it.
    #[error(
        "no fraction agrees whose numerator has degree at most {numerator_degree} \
         and whose denominator has degree at most {denominator_degree}"
    )]
    #[non_exhaustive]
    NoFraction {
        /// The bound on the numerator's degree.
        numerator_degree: usize,
        /// The bound on the denominator's degree.
        denominator_degree: usize,
    },
}

/// The Padé approximant of a power series: the fraction, of at most these degrees M and N, whose own
/// series has the same first M + N + 1 coefficients.
///
/// The constant term comes first in `series`, and later coefficients are ignored. The denominator's
/// constant term is 1 over a field. Over ℤ it is positive, and the denominator is primitive.
///
/// ```
/// let field = bezout_fields::PrimeField::new(101)?;
/// let fibonacci = bezout_apps::pade(&field, &[0, 1, 1, 2], 1, 2)?;
/// assert_eq!(fibonacci.to_string(), "(x)/(-x^2 - x + 1)");
/// assert!(bezout_apps::pade(&field, &[1, 0, 1], 1, 1).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the series has fewer than M + N + 1 coefficients, or there is no such fraction.
pub fn pade<D: Domain>(
    domain: &D,
    series: &Terms<D>,
    numerator_degree: usize,
    denominator_degree: usize,
) -> Result<RationalFunction<D>, FractionError> {
    let (needed, given) = (numerator_degree as u128 + denominator_degree as u128 + 1, series.len());
    if needed > given as u128 {
        return Err(FractionError::TooFewTerms { needed, given });
    }
    // Euclid's algorithm on x^needed and the series sees the coefficients from the top down.
    let mut terms = D::Vector::from_terms(series, 0..needed as usize);
    terms.reverse_terms();
    terms.set_length(domain, 2 * denominator_degree);
    let problem = Problem::sequence(terms.as_terms(), Wanted::new([true; 2], [true, false]));
    let (found, _) = last_within(domain, domain.solve(&problem), denominator_degree).into_parts();
    if domain.is_zero(&found.coefficient(0)) {
        return Err(FractionError::NoFraction { numerator_degree, denominator_degree });
    }
    let denominator = found.reversed(length(&found)).normalised().reversed(length(&found));
    let head = Polynomial::new(domain, D::Vector::from_terms(series, 0..numerator_degree + 1));
    let product = head * denominator.truncated(numerator_degree + 1);
    Ok(RationalFunction { numerator: product.truncated(numerator_degree + 1), denominator })
}

/// The fraction that equals `residue` modulo a polynomial, with a numerator of at most the given
/// degree M and a denominator of degree below deg(`modulus`) − M.
///
/// There is at most one whose denominator is coprime to the modulus. That denominator is scaled as
/// t is by [`partial_gcd`], so over a field it is monic.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let modulus = Polynomial::from_integers(&field, [2, 0, 0, 1]);
/// let residue = Polynomial::from_integers(&field, [0, 0, 1]);
/// let found = bezout_apps::rational_reconstruction(&field, &residue, &modulus, 1)?;
/// assert_eq!(found.to_string(), "(-2)/(x)");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If M is not below the degree of the modulus, or there is no such fraction.
///
/// # Panics
/// If a polynomial is over another domain than the one given.
pub fn rational_reconstruction<D: Domain>(
    domain: &D,
    residue: &Polynomial<D>,
    modulus: &Polynomial<D>,
    numerator_degree: usize,
) -> Result<RationalFunction<D>, FractionError> {
    residue.assert_over(domain);
    modulus.assert_over(domain);
    let degree = modulus.degree().filter(|&degree| degree > numerator_degree);
    let degree = degree.ok_or(FractionError::ShortModulus { numerator_degree })?;
    let PartialGcd { remainder: numerator, t: denominator, .. } =
        partial_gcd(domain, modulus, residue, numerator_degree + 1);
    // The cofactors are coprime, so t shares with the remainder just what it shares with the modulus.
    if length(&gcd(domain, &numerator, &denominator)) > 1 {
        let denominator_degree = degree - numerator_degree - 1;
        return Err(FractionError::NoFraction { numerator_degree, denominator_degree });
    }
    Ok(RationalFunction { numerator, denominator })
}

impl<D: Domain> PartialEq for RationalFunction<D> {
    fn eq(&self, other: &Self) -> bool {
        (&self.numerator, &self.denominator) == (&other.numerator, &other.denominator)
    }
}

impl<D: Domain> fmt::Display for RationalFunction<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({})/({})", self.numerator, self.denominator)
    }
}

impl<D: Domain> fmt::Debug for RationalFunction<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self}")
    }
}
