//! `bezout predict`.

use crate::answers::predict::Wanted;
use crate::error::{Notes, Result};
use crate::input::sequence::Provenance;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::rings::listing::Listing;

/// Prints the terms that `predict` finds.
pub(super) fn run<L: Listing>(
    wanted: Wanted,
    provenance: Provenance,
    out: &mut Output,
    predict: impl FnOnce(&mut Notes) -> Result<L>,
) -> Result<()> {
    let mut notes = Notes::default();
    let terms = showing_progress("predicting", || predict(&mut notes))?;
    note_index(wanted, provenance, &mut notes);
    notes.tell();
    Ok(out.terms(&terms)?)
}

/// Tells how the input numbers the wanted term, if not from 0.
fn note_index(wanted: Wanted, provenance: Provenance, notes: &mut Notes) {
    let index = match wanted {
        Wanted::At(index) => num_bigint::BigInt::from(index),
        Wanted::Before(distance) => -num_bigint::BigInt::from(distance),
        _ => return,
    };
    if let Some(first) = provenance.first_index.filter(|&first| first != 0) {
        notes.note(format!(
            "--index counts from 0 at the first term, which the input numbers {first}, so this is \
             its term {}; for its term {index}, write --index {}",
            &index + first,
            &index - first,
        ));
    }
}
