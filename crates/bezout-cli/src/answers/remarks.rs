//! What else is worth knowing of a minimal polynomial, where it is quick to find.

use bezout_apps::{order, simple_prefix};
use bezout_core::{FiniteField, Polynomial, Sequence, Terms, Vector, minimal_polynomial};
use bezout_fields::{Bits, Gf2};

use crate::error::Notes;
use crate::rings::written::Ring;

/// A period is sought if the register's state has no more bits than this, over GF(2) and otherwise.
const QUICK_BINARY_STATE: u64 = 1_300;
const QUICK_STATE: u64 = 256;
/// The other bit order is tried on this part of the bits, or on this many if that is more.
const SHARE: usize = 64;
const FEWEST_TRIED: usize = 4_096;
/// Chance predicts this many bits once in ten million tries.
const CONVINCING_BITS: usize = 24;

/// How unlikely a right prediction is, in a ring with no size.
const BITS_OF_AN_INTEGER: u64 = 10;

/// The period of the sequences that `minimal` stands for, and the index at which it sets in.
pub fn period<F: Ring + FiniteField>(minimal: &Polynomial<F>) -> Option<(String, usize)> {
    let (field, row) = (minimal.domain(), minimal.coefficients());
    let start = row.first_nonzero(field)?;
    let state = (row.len() - start - 1) as u64 * (field.cardinality()? - 1u8).bits();
    let quick = if F::FROM_BITS.is_some() { QUICK_BINARY_STATE } else { QUICK_STATE };
    let periodic =
        (state <= quick).then(|| Polynomial::new(field, row.window(start..row.len())))?;
    Some((order(field, &periodic).ok()?.to_string(), start))
}

/// Tells of a short recurrence that the terms obey for a long while, and then break.
pub fn note_prefix<R: Ring>(ring: &R, terms: &Terms<R>, complexity: usize, notes: &mut Notes) {
    let bits_per_term = ring.cardinality().map_or(BITS_OF_AN_INTEGER, |size| size.bits() - 1);
    if let Some(prefix) = simple_prefix(ring, terms, complexity, bits_per_term as u32) {
        let remedy =
            if R::FROM_BITS.is_some() { ", and `bezout identify` finds wrong bits" } else { "" };
        notes.note(format!(
            "the first {0} terms obey {1}, and the next does not; --take {0} uses those alone{remedy}",
            prefix.length,
            described(&prefix.polynomial),
        ));
    }
}

/// Tells if bits from words of this `width` are far simpler in the `other` order.
pub fn note_bit_order(
    bits: &Bits,
    width: usize,
    other: &str,
    complexity: usize,
    notes: &mut Notes,
) {
    let reordered = |count: usize| -> Bits {
        let place = |at: usize| at - at % width + (width - 1 - at % width);
        (0..count / width * width).map(|at| bits.get(place(at)) == Some(true)).collect()
    };
    let head = reordered((bits.len() / SHARE).max(FEWEST_TRIED).min(bits.len()));
    let found = minimal_polynomial(&Gf2::new(), &head);
    let order = found.coefficients().len() - 1;
    if 2 * order < complexity
        && 2 * order + CONVINCING_BITS <= head.len()
        && found.annihilates(&reordered(bits.len()))
    {
        notes
            .note(format!("--bit-order {other} gives {}, which is far simpler", described(&found)));
    }
}

fn described<R: Ring>(polynomial: &Polynomial<R>) -> String {
    match polynomial.to_string() {
        text if text.len() <= 60 => text,
        _ => format!("a recurrence of order {}", polynomial.coefficients().len() - 1),
    }
}
