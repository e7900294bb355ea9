//! Inverses modulo a polynomial.

use core::fmt;

use bezout_core::{Domain, Field, Polynomial};

use super::rows::cofactors;

/// Why a polynomial has no inverse.
#[derive(Clone, thiserror::Error)]
#[non_exhaustive]
pub enum InverseError<F: Domain> {
    /// The modulus is zero.
    #[error("the modulus is zero")]
    ZeroModulus,
    /// The polynomial and the modulus have this monic gcd, which is not constant.
    #[error("there is no inverse: the polynomial and the modulus have the common factor {0}")]
    CommonFactor(Polynomial<F>),
}

/// The polynomial of lower degree than `modulus` whose product with `a` is 1 modulo it.
///
/// ```
/// use bezout_apps::{InverseError, inverse_mod};
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let polynomial = |coefficients: &[i64]| Polynomial::from_integers(&field, coefficients.to_vec());
/// let modulus = polynomial(&[-1, 0, 0, 1]);
/// assert_eq!(inverse_mod(&field, &polynomial(&[0, 1]), &modulus)?.to_string(), "x^2");
///
/// let failure = inverse_mod(&field, &polynomial(&[-1, 0, 1]), &modulus);
/// assert_eq!(failure, Err(InverseError::CommonFactor(polynomial(&[-1, 1]))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the modulus is zero, or has a factor in common with `a`. The error carries that factor.
///
/// # Panics
/// If a polynomial is over another domain than the one given.
pub fn inverse_mod<F: Field>(
    field: &F,
    a: &Polynomial<F>,
    modulus: &Polynomial<F>,
) -> Result<Polynomial<F>, InverseError<F>> {
    a.assert_over(field);
    modulus.assert_over(field);
    let (_, a) = a.div_rem(modulus).map_err(|_| InverseError::ZeroModulus)?;
    // The modulus's cofactor is needed too: nothing else gives the scalar as cheaply.
    let ([s, t], multiple) = cofactors(field, &a, modulus);
    let gcd = multiple.of([&s, &t], [&a, modulus]);
    let inverse =
        (gcd.degree() == Some(0)).then(|| s.divided_by_scalar(&gcd.coefficient(0))).flatten();
    inverse.ok_or_else(|| InverseError::CommonFactor(gcd.normalised()))
}

impl<F: Domain> PartialEq for InverseError<F> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::ZeroModulus, Self::ZeroModulus) => true,
            (Self::CommonFactor(factor), Self::CommonFactor(other)) => factor == other,
            _ => false,
        }
    }
}

impl<F: Domain> fmt::Debug for InverseError<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ZeroModulus => out.write_str("ZeroModulus"),
            Self::CommonFactor(factor) => out.debug_tuple("CommonFactor").field(factor).finish(),
        }
    }
}
