//! A proof of minimality that trusts nothing about how the result was found.

use crate::domain::{Domain, Sequence, Terms};
use crate::polynomial::Polynomial;

/// What is wrong with a claimed result. Terms are counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CertificateError {
    /// The claimed minimal polynomial is zero.
    #[error("the polynomial is zero")]
    ZeroPolynomial,
    /// The claimed minimal polynomial does not annihilate the sequence.
    #[error("the polynomial does not annihilate the sequence: it fails at term {term}")]
    #[non_exhaustive]
    NotAnAnnihilator {
        /// The first term at which it fails.
        term: usize,
    },
    /// The previous polynomial annihilates the whole sequence, so it bounds no degree from below.
    #[error("the previous polynomial annihilates the whole sequence, so it proves nothing")]
    PreviousNeverFails,
    /// The previous polynomial first fails at another term than the sum of the two degrees.
    #[error(
        "the previous polynomial first fails at term {term}, but the degrees add up to {degree_sum}"
    )]
    #[non_exhaustive]
    WrongJump {
        /// The first term at which it fails.
        term: usize,
        /// deg μ + deg μ′.
        degree_sum: usize,
    },
    /// The result is for a sequence of another length.
    #[error("the result is for a sequence of another length")]
    WrongLength,
    /// A numerator is not the one that its polynomial has for this sequence.
    #[error("a numerator does not belong to its polynomial and this sequence")]
    WrongNumerator,
    /// The two sides of the Bézout identity differ.
    #[error("the Bézout identity does not hold")]
    IdentityFails,
}

/// Proves, with two polynomial products, that `polynomial` is a minimal polynomial of `terms`.
///
/// If `previous` first fails at term j, every annihilator has degree at least j − deg `previous`
/// (`elegantproof`). So an annihilator of that degree is minimal. A constant needs no `previous`.
///
/// ```
/// # use bezout_core::{Polynomial, certify};
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let fibonacci = Polynomial::from_integers(&field, [-1, -1, 1]);
/// let constant = Polynomial::from_integers(&field, [-1, 1]);
/// assert!(certify(&fibonacci, &constant, &[1, 1, 2, 3, 5]).is_ok());
/// let error = certify(&fibonacci, &constant, &[1, 1, 2, 3, 6]).unwrap_err();
/// assert_eq!(error.to_string(), "the polynomial does not annihilate the sequence: it fails at term 5");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first part of the proof that fails.
///
/// # Panics
/// If the polynomials are over different domains.
pub fn certify<D: Domain>(
    polynomial: &Polynomial<D>,
    previous: &Polynomial<D>,
    terms: &Terms<D>,
) -> Result<(), CertificateError> {
    previous.assert_over(polynomial.domain());
    let degree = polynomial.degree().ok_or(CertificateError::ZeroPolynomial)?;
    if let Some(term) = polynomial.first_discrepancy(terms) {
        return Err(CertificateError::NotAnAnnihilator { term });
    }
    if degree == 0 {
        return Ok(());
    }
    let term = previous.first_discrepancy(terms).ok_or(CertificateError::PreviousNeverFails)?;
    let degree_sum = degree + previous.coefficients().len() - 1;
    if term == degree_sum { Ok(()) } else { Err(CertificateError::WrongJump { term, degree_sum }) }
}
