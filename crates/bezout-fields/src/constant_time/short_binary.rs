//! GF(2^m) for m ≤ 16, by shifts and masks on 16 elements at a time.
//!
//! That beats one carry-less product for each element, and needs no special instruction.

use alloc::vec::Vec;
use core::array;

use subtle::{Choice, ConstantTimeEq};

use super::arithmetic::{Arithmetic, Conversion};
use super::binary_field::Carryless;
use crate::arch::Instructions;
use crate::arch::compat::Arrays;
use crate::binary_field::BinaryField;

const LANES: usize = 16;
type Lanes = [u16; LANES];

/// A word has the element in its top m bits, so that the next bit to look at is always its sign.
pub(super) struct ShortBinary<'a> {
    field: &'a BinaryField,
    degree: usize,
    /// The word for α^m.
    tail: u16,
}

impl<'a> ShortBinary<'a> {
    pub(super) fn new(field: &'a BinaryField) -> Option<Self> {
        let spare_bits = u16::BITS.checked_sub(field.degree())?;
        Some(Self {
            field,
            degree: field.degree() as usize,
            tail: (field.modulus() << spare_bits) as u16,
        })
    }

    fn word(&self, element: u64) -> u16 {
        (element << (16 - self.degree)) as u16
    }

    fn element(&self, word: u16) -> u64 {
        u64::from(word) >> (16 - self.degree)
    }

    #[inline(always)]
    fn times_alpha(&self, words: Lanes) -> Lanes {
        add_where_negative(doubled(words), [self.tail; LANES], words)
    }
}

#[inline(always)]
fn doubled(words: Lanes) -> Lanes {
    array::from_fn(|lane| words[lane] << 1)
}

/// Adds `terms` to `sums` in the lanes where the top bit of `signs` is set.
#[inline(always)]
fn add_where_negative(sums: Lanes, terms: Lanes, signs: Lanes) -> Lanes {
    array::from_fn(|lane| sums[lane] ^ terms[lane] & (signs[lane] as i16 >> 15) as u16)
}

impl Arithmetic for ShortBinary<'_> {
    type Word = u16;

    fn instructions(&self) -> Instructions {
        self.field.instructions()
    }

    fn zero(&self) -> u16 {
        0
    }

    fn one(&self) -> u16 {
        self.word(1)
    }

    fn is_zero(&self, a: u16) -> Choice {
        a.ct_eq(&0)
    }

    fn invert(&self, a: u16) -> u16 {
        self.word(Carryless(self.field).invert(self.element(a)))
    }

    fn dot(&self, a: &[u16], b: &[u16]) -> u16 {
        self.instructions().run(
            #[inline(always)]
            || {
                // Plane i sums the elements of a whose partner has the i-th bit from the top.
                let mut planes = [[0; LANES]; 16];
                for (&terms, mut bits) in a.arrays().0.iter().zip(b.arrays().0.iter().copied()) {
                    for plane in &mut planes[..self.degree] {
                        (*plane, bits) = (add_where_negative(*plane, terms, bits), doubled(bits));
                    }
                }
                let mut sums = [0; LANES];
                for plane in &planes[..self.degree] {
                    let raised = self.times_alpha(sums);
                    sums = array::from_fn(|lane| raised[lane] ^ plane[lane]);
                }
                sums.into_iter().fold(0, |sum, lane| sum ^ lane)
            },
        )
    }

    fn eliminate(&self, target: &mut [u16], scale: u16, factor: u16, source: &[u16]) {
        self.instructions().run(
            #[inline(always)]
            || {
                // The two scalars times 1, α, α², …
                let mut multiples = [[[0; LANES]; 2]; 16];
                let mut next = [[scale; LANES], [factor; LANES]];
                for pair in &mut multiples[..self.degree] {
                    (*pair, next) = (next, [self.times_alpha(next[0]), self.times_alpha(next[1])]);
                }
                for (words, others) in target.arrays_mut().0.iter_mut().zip(source.arrays().0) {
                    let (mut bits, mut other_bits, mut sums) = (*words, *others, [0; LANES]);
                    for &[scale, factor] in multiples[..self.degree].iter().rev() {
                        sums = add_where_negative(
                            add_where_negative(sums, scale, bits),
                            factor,
                            other_bits,
                        );
                        (bits, other_bits) = (doubled(bits), doubled(other_bits));
                    }
                    *words = sums;
                }
            },
        );
    }

    fn words(&self, length: usize) -> usize {
        length.next_multiple_of(LANES)
    }
}

impl Conversion<BinaryField> for ShortBinary<'_> {
    fn read(&self, terms: &[u64], index: usize) -> u16 {
        self.word(self.field.remainder(terms[index]))
    }

    fn write(&self, row: &[u16], length: usize) -> Vec<u64> {
        row[..length].iter().map(|&word| self.element(word)).collect()
    }
}
