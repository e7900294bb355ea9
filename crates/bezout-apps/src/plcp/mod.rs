//! Sequences with a perfect linear complexity profile (PLCP): L_j = ⌈j/2⌉ for every j.
//!
//! They are those whose discrepancies Δ₁, Δ₃, Δ₅, … are all non-zero (`basictfae`), so
//! [`from_discrepancies`](crate::from_discrepancies) builds any of them. A sequence of integers
//! that is perfect modulo a prime is perfect over ℤ and ℚ as well.
//!
//! ```
//! use bezout_apps::plcp;
//! let field = bezout_fields::PrimeField::new(3)?;
//! assert_eq!(plcp::count(&field, 3), Some(12));
//! assert!(plcp::list(&field, 3).all(|terms| plcp::is_perfect(&field, &terms)));
//! assert_eq!(plcp::first_departure(&field, &[1, 2, 1]), Some(3));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod binary;
mod closed_form;
mod continued_fraction;

use bezout_core::driver::{Problem, Wanted};
use bezout_core::{Domain, FiniteField, Sequence, Terms, Tuples, Vector};

use crate::profile::first_missing_jump;
pub use binary::{is_stable, stable_sequence};
pub use closed_form::{NotPerfect, bezout_identity, nabla};

/// Most sequences that are not perfect show it early, so prefixes grow by this factor.
const PREFIX_GROWTH: usize = 16;

/// Whether `terms` have a perfect profile.
pub fn is_perfect<D: Domain>(domain: &D, terms: &Terms<D>) -> bool {
    first_departure(domain, terms).is_none()
}

/// The least j with L_j ≠ ⌈j/2⌉, or `None` if the profile is perfect. The time is near-linear in j,
/// however many terms follow.
pub fn first_departure<D: Domain>(domain: &D, terms: &Terms<D>) -> Option<usize> {
    let rounds = terms.len().checked_ilog(PREFIX_GROWTH)?;
    (0..=rounds).rev().find_map(|round| {
        let prefix = D::Vector::from_terms(terms, 0..terms.len() / PREFIX_GROWTH.pow(round));
        let problem = Problem::sequence(prefix.as_terms(), Wanted::NOTHING.with_jumps());
        first_missing_jump(domain.solve(&problem).jumps(), prefix.len())
    })
}

/// The number of perfect sequences of length n over a field of q elements, (q − 1)^⌈n/2⌉·q^⌊n/2⌋
/// (`count`), or `None` if it is 2¹²⁸ or more.
pub fn count<F: FiniteField>(field: &F, length: usize) -> Option<u128> {
    choices(field, length).count()
}

/// Every perfect sequence of this length, once.
///
/// # Panics
/// If the result does not fit in memory, as a `Vec` would.
pub fn list<F: FiniteField>(field: &F, length: usize) -> impl Iterator<Item = F::Vector> {
    choices(field, length).list().map(|choices| continued_fraction::expand(field, &choices))
}

/// A uniformly random perfect sequence, made from uniformly random words in near-linear time.
///
/// # Panics
/// If the result does not fit in memory, as a `Vec` would.
pub fn sample<F: FiniteField>(
    field: &F,
    length: usize,
    next_word: &mut impl FnMut() -> u64,
) -> F::Vector {
    if field.order() == Some(2) {
        return binary::stable_terms(field, length, || field.random(next_word));
    }
    continued_fraction::expand(field, &choices(field, length).sample(next_word))
}

fn choices<F: FiniteField>(field: &F, length: usize) -> Tuples<F> {
    Tuples::new(field, length).nonzero_at(|place| place % 2 == 0)
}
