//! The polynomial that defines an extension.

use alloc::vec::Vec;

use bezout_core::{Field, FiniteField, Polynomial};

use crate::mapped::elements::{digits, power, seeded_words};

/// Setting a field up takes time that grows as the cube of its degree.
pub(super) const GREATEST_DEGREE: usize = 256;
/// The default modulus is first looked for among this many values of each coefficient.
const SMALL_VALUES: u128 = 64;

/// Why there is no such [`ExtensionField`](super::ExtensionField).
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExtensionFieldError {
    /// The degree is not between 1 and 256. The modulus zero is reported as degree 0.
    #[error("an extension field needs a degree from 1 to {GREATEST_DEGREE}, not {degree}")]
    #[non_exhaustive]
    Degree {
        /// The degree that was asked for, or that of the modulus.
        degree: usize,
    },
    /// The modulus is a product, so it does not define a field.
    #[error("the modulus is reducible: it has a factor of degree {factor_degree}")]
    #[non_exhaustive]
    Reducible {
        /// The least degree of its factors.
        factor_degree: usize,
    },
}

pub(super) fn check_degree(degree: usize) -> Result<(), ExtensionFieldError> {
    let is_served = (1..=GREATEST_DEGREE).contains(&degree);
    if is_served { Ok(()) } else { Err(ExtensionFieldError::Degree { degree }) }
}

/// Ben-Or's test, in the `ring` of polynomials in `x` modulo one of this degree over `base`:
/// x^(qᵈ) − x is the product of the irreducibles whose degree divides d.
pub(super) fn check<R: Field>(
    ring: &R,
    x: &R::Element,
    degree: usize,
    base: &impl FiniteField,
) -> Result<(), ExtensionFieldError> {
    let (prime, mut conjugate) = (base.characteristic().unwrap_or_default(), x.clone());
    for factor_degree in 1..=degree / 2 {
        for _ in 0..base.extension_degree() {
            conjugate = power(ring, &conjugate, &prime);
        }
        if ring.inverse(&ring.sub(&conjugate, x)).is_none() {
            return Err(ExtensionFieldError::Reducible { factor_degree });
        }
    }
    Ok(())
}

/// Monic polynomials without end: those with the least coefficients, and then pseudo-random ones,
/// since in a tower the least may all be reducible. Elements are written in the first that is
/// irreducible, so this order must never change.
pub(super) fn candidates<F: FiniteField>(
    base: &F,
    degree: usize,
) -> impl Iterator<Item = Polynomial<F>> {
    let values = base.order().map_or(SMALL_VALUES, |order| order.min(SMALL_VALUES));
    let mut next_word = seeded_words();
    (0..).map(move |index| {
        let (mut digit, is_small) =
            (digits(index, Some(values)), index < 256 + 32 * degree as u128);
        let coefficient =
            |_| if is_small { base.nth(digit()) } else { base.random(&mut next_word) };
        let lower: Vec<_> = (0..degree).map(coefficient).collect();
        Polynomial::new(base, lower.into_iter().chain([base.one()]).collect())
    })
}
