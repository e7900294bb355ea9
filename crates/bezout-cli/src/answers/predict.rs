//! Terms after the known ones, before them, or at any index.

use bezout_apps::{PredictionError, Predictor};
use bezout_core::{Field, Sequence, Terms, Vector};
use bezout_fields::Fraction;

use super::recurrence::{check_growth, evidence, modular_ring};
use crate::error::{Error, Notes, Result};
use crate::limits::GENERATED_TERMS;
use crate::rings::residues::Residues;
use crate::rings::written::Ring;
use crate::syntax::integer::signed_integer;

#[derive(Clone, Copy)]
pub enum Wanted {
    Next(u64),
    Previous(u64),
    /// The term at this index, where the first known one has 0.
    At(u128),
    /// The term this far before the first known one.
    Before(u128),
}

impl Wanted {
    /// The term at an index of either sign.
    pub fn index(text: &str) -> Result<Self, String> {
        let index = signed_integer(text)?;
        let distance =
            index.magnitude().try_into().map_err(|_| "it is over the limit of 2^128 - 1")?;
        Ok(if index < 0.into() { Self::Before(distance) } else { Self::At(distance) })
    }

    pub fn check(self) -> Result<()> {
        match self {
            Self::Next(count) => GENERATED_TERMS.check("--next", count),
            Self::Previous(count) => GENERATED_TERMS.check("--previous", count),
            _ => Ok(()),
        }
    }
}

pub fn over_field<F: Ring + Field>(
    field: &F,
    terms: &Terms<F>,
    wanted: Wanted,
    notes: &mut Notes,
) -> Result<F::Vector> {
    let (predictor, index) = facing(field, terms, wanted, notes)?;
    let mut found: F::Vector = match wanted {
        Wanted::Next(count) | Wanted::Previous(count) => predictor.next_terms(count as usize),
        _ => [predictor.term_at(index)].into_iter().collect(),
    };
    if matches!(wanted, Wanted::Previous(_)) {
        found.reverse_terms();
    }
    Ok(found)
}

/// The terms may be fractions, since the minimal polynomial need not be monic.
pub fn over_domain<R: Ring>(
    ring: &R,
    terms: &Terms<R>,
    wanted: Wanted,
    notes: &mut Notes,
) -> Result<Vec<Fraction<R::Element>>> {
    let (predictor, index) = facing(ring, terms, wanted, notes)?;
    let mut found = match wanted {
        Wanted::Next(count) | Wanted::Previous(count) => {
            predictor.next_fractions().take(count as usize).collect()
        }
        _ => vec![predictor.fraction_at(index)],
    };
    if matches!(wanted, Wanted::Previous(_)) {
        found.reverse();
    }
    Ok(found)
}

/// Only terms that every shortest recurrence agrees on.
pub fn over_residues(
    ring: &Residues,
    terms: &[u64],
    wanted: Wanted,
    notes: &mut Notes,
) -> Result<Vec<u64>> {
    wanted.check()?;
    let predictor = modular_ring(ring, terms)?.predictor(terms).map_err(unpredictable)?;
    warn_if_unconfirmed(terms.len(), predictor.polynomial().len() - 1, notes);
    match wanted {
        Wanted::Next(count) => Ok(predictor.next_terms(count as usize)),
        Wanted::Previous(count) => predictor.previous_terms(count as usize),
        Wanted::At(index) => Ok(vec![predictor.term_at(index)]),
        Wanted::Before(distance) => predictor.term_before(distance).map(|term| vec![term]),
    }
    .map_err(unpredictable)
}

/// The predictor that faces the wanted terms, and its index of the furthest.
fn facing<R: Ring>(
    ring: &R,
    terms: &Terms<R>,
    wanted: Wanted,
    notes: &mut Notes,
) -> Result<(Predictor<R>, u128)> {
    wanted.check()?;
    let mut predictor = Predictor::new(ring, terms).map_err(unpredictable)?;
    let order = predictor.register().length();
    if matches!(wanted, Wanted::Previous(_) | Wanted::Before(_)) {
        predictor = predictor.backwards().map_err(unpredictable)?;
    }
    // A far term is computed beside as many others as the recurrence has.
    let (index, held) = match wanted {
        Wanted::Next(count) | Wanted::Previous(count) => {
            (terms.len() as u128 + u128::from(count), count)
        }
        Wanted::At(index) => (index, order as u64),
        Wanted::Before(distance) => {
            let index = distance.checked_add(order.saturating_sub(1) as u128);
            let too_far = || Error::input("--index is over the limit of -(2^128 - L)");
            (index.ok_or_else(too_far)?, order as u64)
        }
    };
    check_growth(ring, &predictor, index, held)?;
    warn_if_unconfirmed(terms.len(), order, notes);
    Ok((predictor, index))
}

fn warn_if_unconfirmed(length: usize, order: usize, notes: &mut Notes) {
    if length <= 2 * order {
        notes.warn(format!("the recurrence is {}", evidence(length, order)));
    }
}

fn unpredictable(error: PredictionError) -> Error {
    let remedy =
        if matches!(error, PredictionError::NotUnique { .. }) { "; give more terms" } else { "" };
    Error::Input(format!("cannot predict, since {error}{remedy}"))
}
