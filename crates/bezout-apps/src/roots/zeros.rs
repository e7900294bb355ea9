//! The roots of a polynomial.

use alloc::vec::Vec;

use bezout_core::{FiniteField, Polynomial};

use super::quotient::{Counted, degree};
use super::{classes, traces};

/// The polynomial is zero, so everything divides it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the polynomial is zero: every element is a root, and every polynomial a factor")]
#[non_exhaustive]
pub struct ZeroPolynomialError;

/// The elements of a finite field at which a polynomial is zero, each once and in no set order.
///
/// It takes O(M(d)·log d·log dq) operations at degree d, over a field of q elements.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let mut found = bezout_apps::roots(&field, &Polynomial::from_integers(&field, [0, 0, 1, 0, 1]))?;
/// found.sort();
/// assert_eq!(found, [0, 10, 91]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the polynomial is zero.
///
/// # Panics
/// If the polynomial is over another field, or the field does not know its
/// [`characteristic`](FiniteField::characteristic).
pub fn roots<F: FiniteField>(
    field: &F,
    polynomial: &Polynomial<F>,
) -> Result<Vec<F::Element>, ZeroPolynomialError> {
    let monic = monic(field, polynomial)?;
    Ok(field
        .short_roots(monic.coefficients())
        .unwrap_or_else(|| search(&Counted::new(field), monic)))
}

/// A caller's polynomial, checked and divided by its leading coefficient.
pub(super) fn monic<F: FiniteField>(
    field: &F,
    polynomial: &Polynomial<F>,
) -> Result<Polynomial<F>, ZeroPolynomialError> {
    polynomial.assert_over(field);
    polynomial.leading_coefficient().ok_or(ZeroPolynomialError)?;
    Ok(polynomial.clone().normalised())
}

pub(super) fn search<F: FiniteField>(
    base: &Counted<'_, F>,
    monic: Polynomial<F>,
) -> Vec<F::Element> {
    match degree(&monic) {
        0 => Vec::new(),
        1 => alloc::vec![base.field.neg(&monic.coefficient(0))],
        _ if base.is_binary() => traces::roots(base, monic),
        _ => classes::roots(base, monic),
    }
}
