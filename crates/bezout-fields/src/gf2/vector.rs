//! [`Bits`] as polynomials, a word at a time.

use core::ops::Range;

use bezout_core::driver::Transform;
use bezout_core::{Sequence, Vector};

use super::bits::funnel;
use super::{AdditiveFft, Bits, Gf2, product};
use crate::arch::{Instructions, with_carryless};

impl Sequence for Bits {
    type Element = bool;

    #[inline]
    fn len(&self) -> usize {
        self.length
    }

    #[inline]
    fn term(&self, index: usize) -> &bool {
        if self.get(index).expect("the index is past the last bit") { &true } else { &false }
    }
}

impl Vector<Gf2> for Bits {
    type Terms = Self;

    fn as_terms(&self) -> &Self {
        self
    }

    fn from_terms(terms: &Self, range: Range<usize>) -> Self {
        terms.slice(range)
    }

    #[inline]
    fn push(&mut self, bit: bool) {
        Self::push(self, bit);
    }

    fn set_length(&mut self, _: &Gf2, length: usize) {
        self.resize(length);
    }

    fn reverse_terms(&mut self) {
        let (words, padding) = (&mut self.words[..], self.length.wrapping_neg() % 64);
        Instructions::detect().run(
            #[inline(always)]
            move || {
                let mut below = 0;
                for word in &mut *words {
                    (*word, below) = (*word << padding | below >> 1 >> (63 - padding), *word);
                }
                words.reverse();
                words.iter_mut().for_each(|word| *word = word.reverse_bits());
            },
        );
    }

    #[inline]
    fn trim(&mut self, _: &Gf2) {
        let top = self.words.iter().rposition(|&word| word != 0);
        self.length =
            top.map_or(0, |top| 64 * (top + 1) - self.words[top].leading_zeros() as usize);
        self.words.truncate(self.length.div_ceil(64));
    }

    fn canonicalise(&mut self, _: &Gf2) {}

    fn first_nonzero(&self, _: &Gf2) -> Option<usize> {
        let first = self.words.iter().position(|&word| word != 0)?;
        Some(64 * first + self.words[first].trailing_zeros() as usize)
    }

    fn dot(&self, _: &Gf2, other: &Self, offset: usize) -> bool {
        let Some(words @ [_, above @ ..]) = other.words.get(offset / 64..) else { return false };
        let term = |own: &u64, low: u64, high: u64| own & funnel(low, high, offset % 64);
        let pairs = self.words.iter().zip(words.iter().zip(above));
        let sum = pairs.fold(0, |sum, (own, (&low, &high))| sum ^ term(own, low, high));
        let last = self.words.get(above.len()).map_or(0, |own| term(own, words[above.len()], 0));
        (sum ^ last).count_ones() % 2 == 1
    }

    fn scale(&mut self, _: &Gf2, scale: &bool) {
        if !scale {
            self.words.fill(0);
        }
    }

    fn add_shifted(&mut self, gf2: &Gf2, other: &Self, shift: usize) {
        let (Some(first), Some(last)) = (other.words.first(), other.words.last()) else { return };
        if self.length < shift + other.length {
            self.resize(shift + other.length);
        }
        let (target, shift) = (&mut self.words[shift / 64..], shift % 64);
        target[0] ^= first << shift;
        if let Some(spill) = target.get_mut(other.words.len()) {
            *spill ^= last >> 1 >> (63 - shift);
        }
        gf2.instructions.run(
            #[inline(always)]
            || {
                for (word, (below, above)) in
                    target[1..].iter_mut().zip(other.words.iter().zip(&other.words[1..]))
                {
                    *word ^= above << shift | below >> 1 >> (63 - shift);
                }
            },
        );
    }

    fn add_multiple(&mut self, gf2: &Gf2, factor: &bool, other: &Self, shift: usize) {
        if *factor {
            self.add_shifted(gf2, other, shift);
        } else if !other.is_empty() {
            self.resize(self.length.max(shift + other.length));
        }
    }

    fn product(&self, gf2: &Gf2, other: &Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return Self::new();
        }
        AdditiveFft::for_one_product(*gf2).product(gf2, self, other).unwrap_or_else(|| {
            let words = with_carryless!(gf2.instructions, |kernel| product::multiply(
                kernel,
                &self.words,
                &other.words
            ));
            Self::from_words(words, self.length + other.length - 1)
        })
    }
}
