//! A row of bits, 64 to a word.

use alloc::vec::Vec;
use core::{fmt, ops::Range};

use crate::arch::compat::Arrays;

/// Which bit of a byte comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BitOrder {
    /// The bit worth 128.
    #[default]
    MostSignificantFirst,
    /// The bit worth 1.
    LeastSignificantFirst,
}

/// A packed sequence over GF(2), or the coefficients of a polynomial with the constant term first.
///
/// Bit i is bit i mod 64 of word ⌊i/64⌋. It displays as its terms, such as `1101`, and with `{:x}`
/// as the number whose bit i is term i.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Bits {
    /// Exactly as many as the length needs, with zeros past it.
    pub(crate) words: Vec<u64>,
    pub(super) length: usize,
}

impl Bits {
    /// No bits.
    pub const fn new() -> Self {
        Self { words: Vec::new(), length: 0 }
    }

    /// The first `length` bits of `words`, with zeros if there are too few.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn from_words(words: Vec<u64>, length: usize) -> Self {
        let mut bits = Self { words, length };
        bits.resize(length);
        bits
    }

    /// Eight bits for each byte.
    ///
    /// # Panics
    /// If the number of bits does not fit in a `usize`.
    pub fn from_bytes(bytes: &[u8], order: BitOrder) -> Self {
        let word = |bytes: [u8; 8]| match order {
            BitOrder::MostSignificantFirst => u64::from_be_bytes(bytes).reverse_bits(),
            BitOrder::LeastSignificantFirst => u64::from_le_bytes(bytes),
        };
        let length = bytes.len().checked_mul(8).expect("there are too many bits to count");
        let (whole, rest) = bytes.arrays();
        let mut last = [0; 8];
        last[..rest.len()].copy_from_slice(rest);
        Self::from_words(whole.iter().copied().chain([last]).map(word).collect(), length)
    }

    /// The words. Bits past the length are zero.
    #[inline]
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.length
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The bit at `index`, counted from 0, or `None` past the end.
    #[inline]
    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.length).then(|| self.words[index / 64] >> (index % 64) & 1 == 1)
    }

    /// Appends a bit.
    #[inline]
    pub fn push(&mut self, bit: bool) {
        if self.length % 64 == 0 {
            self.words.push(0);
        }
        self.words[self.length / 64] |= u64::from(bit) << (self.length % 64);
        self.length += 1;
    }

    /// The number of bits that are 1.
    pub fn count_ones(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Cuts the row to `length`, or pads it with zeros.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    #[inline]
    pub fn resize(&mut self, length: usize) {
        self.words.resize(length.div_ceil(64), 0);
        if let Some(partial) = self.words.get_mut(length / 64) {
            *partial &= (1 << (length % 64)) - 1;
        }
        self.length = length;
    }

    /// Copies the bits whose index is in `range`, which may reach past the end.
    #[must_use]
    pub fn slice(&self, range: Range<usize>) -> Self {
        let length = range.end.min(self.length).saturating_sub(range.start);
        if length == 0 {
            return Self::new();
        }
        let mut words = self.words[range.start / 64..][..length.div_ceil(64)].to_vec();
        if range.start % 64 != 0 {
            copy_bits(&mut words, &self.words, range.start..range.start + length);
        }
        Self::from_words(words, length)
    }
}

/// Writes the bits of `source` in `range` to the first words of `target`, with zeros after them in
/// the last of those.
#[inline(always)]
pub(super) fn copy_bits(target: &mut [u64], source: &[u64], range: Range<usize>) {
    let Some((last, target)) = target[..range.len().div_ceil(64)].split_last_mut() else { return };
    let (source, shift) = (&source[range.start / 64..], range.start % 64);
    for (word, (&low, &high)) in target.iter_mut().zip(source.iter().zip(&source[1..])) {
        *word = funnel(low, high, shift);
    }
    let above = source.get(target.len() + 1).copied().unwrap_or(0);
    *last =
        funnel(source[target.len()], above, shift) & u64::MAX >> (range.len().wrapping_neg() % 64);
}

/// The 64 bits of a double word from bit `shift` on, for a shift below 64.
#[inline(always)]
pub(super) fn funnel(low: u64, high: u64, shift: usize) -> u64 {
    low >> shift | high << 1 << (63 - shift)
}

impl Extend<bool> for Bits {
    fn extend<I: IntoIterator<Item = bool>>(&mut self, bits: I) {
        bits.into_iter().for_each(|bit| self.push(bit));
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(iterator: I) -> Self {
        let mut bits = Self::new();
        bits.extend(iterator);
        bits
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.length).try_for_each(|index| {
            out.write_str(if self.get(index) == Some(true) { "1" } else { "0" })
        })
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Bits({self})")
    }
}

impl fmt::LowerHex for Bits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut words = self.words.iter().rev().skip_while(|&&word| word == 0);
        write!(out, "{}{:x}", if out.alternate() { "0x" } else { "" }, words.next().unwrap_or(&0))?;
        words.try_for_each(|word| write!(out, "{word:016x}"))
    }
}
