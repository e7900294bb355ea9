//! Printing, listing and sampling, for any field whose characteristic is given in words.

use alloc::{vec, vec::Vec};
use core::fmt;

use bezout_core::Domain;

use super::mapping::{PrimeMapping, word_count};

/// The largest power of ten in a word.
const DECIMAL_WORD: u128 = 10u128.pow(19);

/// Writes the residue of least magnitude, in decimal.
pub(crate) fn write<D: Domain, M: PrimeMapping<Element = D::Element>>(
    field: &D,
    mapping: &M,
    element: &D::Element,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let [positive, negative] = [element, &field.neg(element)].map(|element| {
        let mut words = vec![0; word_count(M::BITS)];
        mapping.encode(element, &mut words);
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

/// `base` to a power that is given in words.
pub(crate) fn power<D: Domain>(field: &D, base: &D::Element, exponent: &[u64]) -> D::Element {
    let bits = exponent.iter().rev().flat_map(|word| (0..64).rev().map(move |bit| word >> bit & 1));
    bits.skip_while(|&bit| bit == 0).fold(field.one(), |power, bit| {
        let square = field.mul(&power, &power);
        if bit == 1 { field.mul(&square, base) } else { square }
    })
}

/// An integer in words, if it is below 2¹²⁸.
pub(crate) fn as_u128(words: &[u64]) -> Option<u128> {
    words
        .iter()
        .rev()
        .try_fold(0, |sum: u128, &word| Some(sum.checked_mul(1 << 64)? + u128::from(word)))
}

/// The digits of `index` in `base`, least significant first and without end. `None` is a base of
/// 2¹²⁸ or more.
pub(crate) fn digits(mut index: u128, base: Option<u128>) -> impl FnMut() -> u128 {
    move || {
        let digit;
        (index, digit) = base.map_or((0, index), |base| (index / base, index % base));
        digit
    }
}

/// A repeatable stream of words, by SplitMix64.
pub(crate) fn seeded_words() -> impl FnMut() -> u64 {
    let mut state = 0_u64;
    move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }
}
