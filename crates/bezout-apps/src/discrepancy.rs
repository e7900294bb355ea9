//! The correspondence between a sequence and its discrepancies.

use bezout_core::scaling::Scaling;
use bezout_core::{Domain, Recursion, Sequence, Terms, Vector};

/// Discrepancies that belong to no sequence over the domain. Over a field there are none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("term {term} would need a division that the domain cannot do")]
#[non_exhaustive]
pub struct DiscrepancyError {
    /// The first term, counted from 1, that cannot be found.
    pub term: usize,
}

/// How far each term is from what the terms before it predict, in quadratic time. These are the
/// paper's Δ₁, …, Δₙ for ε = 0.
///
/// They are unscaled, so over an infinite domain they [grow exponentially](Recursion::unscaled).
///
/// ```
/// use bezout_apps::{discrepancies, from_discrepancies};
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let found = discrepancies(&field, &[0, 1, 1, 2, 3, 5]);
/// assert_eq!(found, [0, 1, 1, 1, 0, 0]);
/// assert_eq!(from_discrepancies(&field, &found)?, [0, 1, 1, 2, 3, 5]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn discrepancies<D: Domain>(domain: &D, terms: &Terms<D>) -> D::Vector {
    let mut recursion = Recursion::unscaled(domain, domain.zero());
    terms.terms().map(|term| recursion.push(term.clone()).discrepancy).collect()
}

/// The one sequence that has these [`discrepancies`], in quadratic time. Over a field the two
/// functions are inverse bijections (`count`).
///
/// # Errors
/// If a term is outside the domain: over ℤ, the discrepancies 2, 1, 0 would need s₃ = 1/2.
pub fn from_discrepancies<D: Domain>(
    domain: &D,
    discrepancies: &Terms<D>,
) -> Result<D::Vector, DiscrepancyError> {
    let mut recursion = Recursion::unscaled(domain, domain.zero());
    for (index, discrepancy) in discrepancies.terms().enumerate() {
        let (polynomial, degree) =
            (recursion.current().polynomial(), recursion.linear_complexity());
        let known = polynomial.coefficients().dot(domain, recursion.terms(), index - degree);
        let rest = domain.sub(discrepancy, &known);
        let term = D::Scaling::divide(domain, &rest, &polynomial.coefficient(degree));
        recursion.push(term.ok_or(DiscrepancyError { term: index + 1 })?);
    }
    Ok(recursion.terms().clone())
}
