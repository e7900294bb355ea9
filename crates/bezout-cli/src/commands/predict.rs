//! `bezout predict`.

use bezout_apps::Predictor;
use bezout_core::{Field, Sequence, Vector};

use super::arguments::Wanted;
use super::minpoly::evidence;
use super::values::Values;
use crate::error::{Error, Result, tell};
use crate::limits::{GENERATED_BITS, PREDICTED_BITS};
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::rings::listing::{Fractions, Shown};
use crate::rings::written::Ring;

pub(super) fn over_field<F: Ring + Field>(
    field: &F,
    values: &Values<F::Vector>,
    wanted: &Wanted,
    out: &mut Output,
) -> Result<()> {
    let predictor = predictor(field, values, wanted)?;
    let terms = showing_progress("predicting", || match wanted.index {
        Some(index) => [predictor.term_at(index)].into_iter().collect(),
        None => predictor.next_terms(wanted.next.unwrap_or(0) as usize),
    });
    Ok(out.terms(&Shown::owned(field, terms))?)
}

/// The terms may be fractions, since the minimal polynomial need not be monic.
pub(super) fn over_domain<R: Ring>(
    ring: &R,
    values: &Values<R::Vector>,
    wanted: &Wanted,
    out: &mut Output,
) -> Result<()> {
    let predictor = predictor(ring, values, wanted)?;
    let fractions = showing_progress("predicting", || match wanted.index {
        Some(index) => vec![predictor.fraction_at(index)],
        None => predictor.next_fractions().take(wanted.next.unwrap_or(0) as usize).collect(),
    });
    Ok(out.terms(&Fractions { ring, fractions })?)
}

fn predictor<R: Ring>(
    ring: &R,
    values: &Values<R::Vector>,
    wanted: &Wanted,
) -> Result<Predictor<R>> {
    let terms = values.terms.as_terms();
    let predictor = showing_progress("finding the recurrence", || Predictor::new(ring, terms))
        .map_err(|error| Error::Input(format!("cannot predict, since {error}; give more terms")))?;
    let order = predictor.register().length();
    let last = wanted.index.unwrap_or(terms.len() as u128 + u128::from(wanted.next.unwrap_or(0)));
    let bits = u64::try_from(ring.predicted_bits(&predictor, last)).unwrap_or(u64::MAX);
    PREDICTED_BITS.check("the size expected of a term", bits)?;
    // A far term is computed beside as many others as the recurrence has.
    let held = wanted.next.unwrap_or(order as u64);
    GENERATED_BITS.check("the size expected of the terms", bits.saturating_mul(held))?;
    if terms.len() == 2 * order {
        tell("warning", format!("the recurrence is {}", evidence(terms.len(), order)));
    }
    Ok(predictor)
}
