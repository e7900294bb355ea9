//! `bezout predict`.

use bezout_apps::Predictor;
use bezout_core::{Sequence, Terms};

use super::minpoly::evidence;
use crate::arguments::Wanted;
use crate::error::{Error, Result, tell};
use crate::limits::{GENERATED_BITS, PREDICTED_BITS};
use crate::output::{Output, showing_progress};
use crate::rings::Ring;

pub(super) fn run<R: Ring>(
    ring: &R,
    terms: &Terms<R>,
    wanted: &Wanted,
    out: &mut Output,
) -> Result<()> {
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
    let predicted = showing_progress("predicting", || ring.predict(&predictor, wanted));
    Ok(out.terms(&*predicted)?)
}
