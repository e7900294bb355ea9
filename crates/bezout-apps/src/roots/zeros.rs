//! The roots of a polynomial.

use alloc::vec::Vec;

use bezout_core::{FiniteField, Polynomial};

use super::quotient::{Counted, cofactor, degree};
use super::sampler::Sampler;
use super::{classes, graeffe, traces};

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
    mut monic: Polynomial<F>,
) -> Vec<F::Element> {
    let (mut found, mut sampler) = (Vec::new(), Sampler::default());
    while let Some(roots) = graeffe::some_roots(base, &monic, &mut sampler) {
        let is_fruitful = roots.len() > degree(&monic) / 4;
        monic = cofactor(&monic, &with_roots(base, &roots));
        found.extend(roots);
        if !is_fruitful {
            break;
        }
    }
    match degree(&monic) {
        0 => {}
        1 => found.push(base.field.neg(&monic.coefficient(0))),
        _ if base.is_binary() => found.extend(traces::roots(base, monic)),
        _ => found.extend(classes::roots(base, monic)),
    }
    found
}

fn with_roots<F: FiniteField>(base: &Counted<'_, F>, roots: &[F::Element]) -> Polynomial<F> {
    match roots {
        [] => Polynomial::one(base.field),
        [root] => base.linear(base.field.neg(root)),
        _ => {
            with_roots(base, &roots[..roots.len() / 2])
                * with_roots(base, &roots[roots.len() / 2..])
        }
    }
}
