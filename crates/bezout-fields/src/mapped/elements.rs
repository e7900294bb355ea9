//! Printing and sampling, for any prime field with an [`Encoding`].

use alloc::{vec, vec::Vec};
use core::fmt;

use bezout_core::Domain;

use super::Encoding;

/// The largest power of ten in a word.
const DECIMAL_WORD: u128 = 10u128.pow(19);

/// Writes the residue of least magnitude, in decimal.
pub(crate) fn write<D: Domain, E: Encoding<D::Element>>(
    field: &D,
    encoding: &E,
    element: &D::Element,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let [positive, negative] = [element, &field.neg(element)].map(|element| {
        let mut words = vec![0; E::BITS.div_ceil(64) as usize];
        encoding.encode(element, &mut words);
        words.reverse();
        words
    });
    if negative < positive {
        out.write_str("-")?;
    }
    let mut rest = positive.min(negative);
    let mut groups = Vec::new();
    while rest.iter().any(|&word| word != 0) {
        groups.push(rest.iter_mut().fold(0, |remainder, word| {
            let dividend = remainder << 64 | u128::from(*word);
            *word = (dividend / DECIMAL_WORD) as u64;
            dividend % DECIMAL_WORD
        }));
    }
    write!(out, "{}", groups.pop().unwrap_or(0))?;
    groups.iter().rev().try_for_each(|group| write!(out, "{group:019}"))
}

/// A random integer of 128 more `bits` than the modulus, which is uniform to within 2⁻¹²⁸.
pub(crate) fn random<D: Domain>(
    field: &D,
    bits: u32,
    mut next_word: impl FnMut() -> D::Element,
) -> D::Element {
    let base = field.pow(&field.integer(1 << 32), 2);
    let append = |sum, _| field.add(&field.mul(&sum, &base), &next_word());
    (0..bits.div_ceil(64) + 2).fold(field.zero(), append)
}
