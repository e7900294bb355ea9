//! The identity of a perfect sequence, from its discrepancies alone.

use core::mem;

use bezout_core::{BezoutIdentity, Domain, Polynomial, Realisation, Sequence, Terms};

/// Discrepancies that do not belong to a perfect sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the profile is not perfect: the discrepancy at term {term} is zero")]
#[non_exhaustive]
pub struct NotPerfect {
    /// The first odd term, counted from 1, whose discrepancy is zero.
    pub term: usize,
}

/// The constant in the Bézout identity of a perfect sequence, from its
/// [`discrepancies`](crate::discrepancies) alone. This ∇ (`plcpcoeffs`) is the product of the Δ_j
/// at odd j, each squared if a non-zero Δ_{j+1} follows it.
///
/// # Errors
/// If a discrepancy at an odd term is zero.
pub fn nabla<D: Domain>(domain: &D, discrepancies: &Terms<D>) -> Result<D::Element, NotPerfect> {
    (0..discrepancies.len()).try_fold(domain.one(), |nabla, index| {
        match (domain.is_zero(discrepancies.term(index)), index % 2) {
            (true, 0) => Err(NotPerfect { term: index + 1 }),
            (true, _) => Ok(nabla),
            (false, parity) => Ok(domain.mul(&nabla, discrepancies.term(index - parity))),
        }
    })
}

/// The identity of the perfect sequence with these [`discrepancies`](crate::discrepancies), in the
/// paper's unscaled values.
///
/// μ̄ comes from the three-term recurrence of `basictfae` (iv), with no look at the terms. Its
/// cofactors are those of the last even prefix that is shorter than the sequence (`plcpcoeffs`).
///
/// ```
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let identity = bezout_apps::plcp::bezout_identity(&field, &[2, 0, 3])?;
/// assert_eq!(identity.to_string(), "(-2)*(2x^2 - 3) + (x)*(4x) = 6");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a discrepancy at an odd term is zero.
pub fn bezout_identity<D: Domain>(
    domain: &D,
    discrepancies: &Terms<D>,
) -> Result<BezoutIdentity<D>, NotPerfect> {
    let nabla = nabla(domain, discrepancies)?;
    let (one, zero) = (Polynomial::one(domain), Polynomial::zero(domain));
    let [polynomials, numerators] = [[one.clone(), zero.clone()], [zero, -one]].map(|start| {
        let [mut current, mut previous] = start;
        let mut odd_discrepancy = &domain.one();
        for (index, discrepancy) in discrepancies.terms().enumerate() {
            if index % 2 == 0 {
                previous =
                    current.scaled(odd_discrepancy).shifted(1) - previous.scaled(discrepancy);
                mem::swap(&mut current, &mut previous);
                odd_discrepancy = discrepancy;
            } else if !domain.is_zero(discrepancy) {
                current = current.scaled(odd_discrepancy) - previous.scaled(discrepancy);
            }
        }
        (current, previous)
    });
    let current = Realisation::new(polynomials.0, numerators.0);
    let previous = Realisation::new(polynomials.1, numerators.1);
    Ok(BezoutIdentity::of_realisation(&current, &previous, nabla))
}
