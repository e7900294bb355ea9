//! A sequence's recurrence: how far to trust it, and how to jump with it.

use bezout_apps::modular::IntegersMod;
use bezout_apps::{Predictor, jump_polynomial};
use bezout_core::{Lfsr, Polynomial, Terms};
use num_bigint::BigUint;

use crate::error::{Error, Result, counted};
use crate::limits::{GENERATED_BITS, PREDICTED_BITS, RESIDUE_TERMS};
use crate::rings::residues::Residues;
use crate::rings::written::Ring;

/// Where a sequence over Z/m must show its recurrence, if it is too long to search throughout.
const LEADING_TERMS: usize = 2_000;

/// How far to trust a recurrence of this order.
pub fn evidence(length: usize, complexity: usize) -> String {
    let needed = 2 * complexity;
    match length.checked_sub(needed) {
        Some(spare @ 1..) => {
            format!("confirmed by {} beyond the {needed} that determine it", counted(spare, "term"))
        }
        Some(0) => format!(
            "unconfirmed: all {needed} terms went to determine it, \
             and any sequence this short would give one"
        ),
        None => format!(
            "unconfirmed and not unique: that takes {needed} terms, \
             and any sequence this short would give one"
        ),
    }
}

/// Refuses to compute `held` terms at once, as far out as `index`, if they would be too large.
pub(super) fn check_growth<R: Ring>(
    ring: &R,
    predictor: &Predictor<R>,
    index: u128,
    held: u64,
) -> Result<()> {
    let bits = u64::try_from(ring.predicted_bits(predictor, index)).unwrap_or(u64::MAX);
    PREDICTED_BITS.check("the size expected of a term", bits)?;
    GENERATED_BITS.check("the size expected of the terms", bits.saturating_mul(held))
}

/// x^`steps` modulo `minimal`, which is the minimal polynomial of `terms`.
pub fn jump<R: Ring>(
    minimal: &Polynomial<R>,
    terms: &Terms<R>,
    steps: &BigUint,
) -> Result<Polynomial<R>> {
    let ring = minimal.domain();
    let register = Lfsr::new(minimal, terms).map_err(Error::input)?;
    let (held, index) = (register.length() as u64, steps.try_into().unwrap_or(u128::MAX));
    check_growth(ring, &register.into(), index, held)?;
    jump_polynomial(minimal, &steps.to_u64_digits()).map_err(|_| {
        Error::Input(format!(
            "the minimal polynomial is not monic, so there is no jump polynomial over {}; \
             name a field, as with --over Q",
            ring.name()
        ))
    })
}

/// The library's Z/m, if it can search these terms in reasonable time.
pub fn modular_ring(ring: &Residues, terms: &[u64]) -> Result<IntegersMod> {
    let integers = IntegersMod::new(ring.modulus()).map_err(Error::input)?;
    let is_settled = || {
        let leading = integers.minimal_polynomial(&terms[..LEADING_TERMS]);
        Polynomial::new(ring, leading).annihilates(terms)
    };
    if terms.len() as u64 > RESIDUE_TERMS.most && !is_settled() {
        RESIDUE_TERMS.check("a sequence over Z/m with no short recurrence", terms.len() as u64)?;
    }
    Ok(integers)
}

/// x^`steps` modulo a shortest recurrence over Z/m.
pub fn jump_modulo(minimal: &Polynomial<Residues>, steps: &BigUint) -> Polynomial<Residues> {
    jump_polynomial(minimal, &steps.to_u64_digits())
        .expect("a monic polynomial divides in any ring")
}
