//! Binary BCH codes.

use alloc::{collections::BTreeSet, vec, vec::Vec};
use core::fmt;

use bezout_core::{Polynomial, minimal_polynomial};
use bezout_fields::{BinaryField, Bits, Gf2};

use super::error::{CodeError, check_length, check_range};
use super::locator::Buffers;
use super::logarithms::Logarithms;

/// A binary BCH code, which corrects flipped bits. Its words are zero at α, α², …, α^2t.
///
/// Lengths and places count bits. Bits are packed from the top of each byte, and what is left of the
/// last byte is ignored. A codeword is the message and then the parity, and its first bit is its
/// polynomial's highest coefficient.
///
/// ```
/// // 16 bytes, and 16 bits of parity that correct any two bits.
/// let code = bezout_apps::codes::Bch::new(&bezout_fields::BinaryField::new(8)?, 144, 2)?;
/// let mut word = code.encode(b"sixteen bytes...")?;
/// word[1] ^= 0b1000_0001;
/// assert_eq!(code.decode(&mut word)?, [8, 15]);
/// assert_eq!(&word[..16], b"sixteen bytes...");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Bch {
    tables: Logarithms,
    /// The logarithm of α.
    alpha: u32,
    length: usize,
    errors: usize,
    parity: usize,
    /// The parity of each byte, from the top of its first word, as in the table of a CRC.
    remainders: Vec<Vec<u64>>,
}

impl Bch {
    /// The code of `length` bits that corrects this many `errors`. Each takes at most m bits of parity
    /// over GF(2^m), and a length below the order of α shortens the code.
    ///
    /// # Errors
    /// Unless 2 ≤ m ≤ 16, the length is from m + 1 to the order of α, and there is at least one error to
    /// correct and one bit left for the message.
    pub fn new(field: &BinaryField, length: usize, errors: usize) -> Result<Self, CodeError> {
        check_range("the degree of the field", field.degree() as usize, 2, 16)?;
        let tables = Logarithms::new(field);
        check_range("the length", length, field.degree() as usize + 1, tables.period as usize)?;
        let alpha = tables.generator(0b10, length)?;

        let gf2 = Gf2::new();
        let (mut divisor, mut roots, mut most) = (Polynomial::one(&gf2), BTreeSet::new(), 0);
        // With no errors asked for, this finds the range for the message.
        while (most < errors || errors == 0) && 2 * most + 3 <= length {
            let root = tables.times(alpha, 2 * most as u64 + 1);
            if !roots.contains(&root) {
                // One bit of each power of the root is a sequence with the root's minimal polynomial.
                let powers = 0..2 * u64::from(field.degree());
                let bits: Bits =
                    powers.map(|i| tables.exp(tables.times(root, i)) & 1 == 1).collect();
                divisor = divisor * minimal_polynomial(&gf2, &bits);
                roots.extend((0..field.degree()).map(|i| tables.times(root, 1 << i)));
            }
            if divisor.coefficients().len() > length {
                break;
            }
            most += 1;
        }
        check_range("the number of errors", errors, 1, most)?;

        let parity = divisor.coefficients().len() - 1;
        let mut tail = vec![0; parity.div_ceil(64)];
        for index in 0..parity {
            tail[index / 64] |=
                u64::from(divisor.coefficient(parity - 1 - index)) << (63 - index % 64);
        }
        let remainders = vec![vec![0; tail.len()], tail];
        let mut code = Self { tables, alpha, length, errors, parity, remainders };
        for byte in 2..=u8::MAX {
            let mut register = code.remainders[usize::from(byte / 2)].clone();
            code.absorb(&mut register, byte << 7, 1);
            code.remainders.push(register);
        }
        Ok(code)
    }

    /// The number of bits in a codeword.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The number of bits in a message.
    pub fn message_length(&self) -> usize {
        self.length - self.parity
    }

    /// The message, followed by its parity.
    ///
    /// # Errors
    /// If the message has the wrong number of bytes.
    pub fn encode(&self, message: &[u8]) -> Result<Vec<u8>, CodeError> {
        check_length("the message, in bytes,", message.len(), self.message_length().div_ceil(8))?;
        let (mut word, mut register) = (vec![0; self.length.div_ceil(8)], Vec::new());
        word[..message.len()].copy_from_slice(message);
        word[message.len() - 1] &= u8::MAX << (8 * message.len() - self.message_length());
        self.divide(&word, &mut register);
        for index in self.disagreements(&word.clone(), &register) {
            flip(&mut word, index);
        }
        Ok(word)
    }

    /// Corrects a word in place, and returns the places of the bits that it flipped, in order.
    ///
    /// # Errors
    /// If no codeword is within reach, or the word has the wrong number of bytes. It is then as it was.
    pub fn decode(&self, word: &mut [u8]) -> Result<Vec<usize>, CodeError> {
        let mut buffers = Buffers::new();
        self.decode_with(word, &mut buffers)?;
        Ok(buffers.places)
    }

    /// Like [`decode`](Self::decode), with no allocation once the buffers have been used with this code.
    ///
    /// # Errors
    /// Those of [`decode`](Self::decode).
    pub fn decode_with<'a>(
        &self,
        word: &mut [u8],
        buffers: &'a mut Buffers,
    ) -> Result<&'a [usize], CodeError> {
        check_length("the word, in bytes,", word.len(), self.length.div_ceil(8))?;
        let tables = &self.tables;
        buffers.reset(2 * self.errors);
        let Buffers { syndromes, register, .. } = buffers;
        self.divide(word, register);
        syndromes.resize(2 * self.errors, 0);
        for place in self.disagreements(word, register) {
            let mut power = self.logarithm_of(place);
            let square = tables.sum(power, power);
            for syndrome in syndromes.iter_mut().step_by(2) {
                *syndrome ^= u32::from(tables.exp(power));
                power = tables.sum(power, square);
            }
        }
        for index in 0..syndromes.len() {
            let square = || tables.exp(2 * syndromes[index / 2]);
            syndromes[index] =
                tables.log(if index % 2 == 0 { syndromes[index] as u16 } else { square() });
        }

        let is_near = buffers.locate(tables);
        let Buffers { logarithms: locator, places, .. } = buffers;
        let (count, first) = (locator.len() - 1, tables.negative(self.logarithm_of(0)));
        let points =
            core::iter::successors(Some(first), |&point| Some(tables.sum(point, self.alpha)));
        let roots =
            (0..self.length).zip(points).filter(|&(_, x)| tables.evaluate(&*locator, x) == 0);
        places.extend(roots.map(|(place, _)| place).take(if is_near { count } else { 0 }));
        if places.len() < count {
            return Err(CodeError::TooManyErrors { limit: self.errors });
        }
        places.iter().for_each(|&place| flip(word, place));
        Ok(places)
    }

    fn logarithm_of(&self, place: usize) -> u32 {
        self.tables.times(self.alpha, (self.length - 1 - place) as u64)
    }

    /// Leaves in `register` the parity of the message at the start of `word`.
    fn divide(&self, word: &[u8], register: &mut Vec<u64>) {
        register.clone_from(&self.remainders[0]);
        for (start, &byte) in (0..self.message_length()).step_by(8).zip(word) {
            self.absorb(register, byte, (self.message_length() - start).min(8) as u32);
        }
    }

    /// Shifts the top `count` bits of a byte into the register.
    fn absorb(&self, register: &mut [u64], byte: u8, count: u32) {
        let top = ((register[0] >> 56) as u8 ^ byte) >> (8 - count);
        let mut below = 0;
        for (word, addend) in register.iter_mut().zip(&self.remainders[usize::from(top)]).rev() {
            (*word, below) = ((*word << count | below) ^ addend, *word >> (64 - count));
        }
    }

    /// The places at which a word's parity differs from the register.
    fn disagreements<'a>(
        &self,
        word: &'a [u8],
        register: &'a [u64],
    ) -> impl Iterator<Item = usize> + use<'a> {
        let start = self.message_length();
        (start..self.length).filter(move |place| {
            let expected = register[(place - start) / 64] << ((place - start) % 64) >> 63;
            expected != u64::from(word[place / 8] << (place % 8) >> 7)
        })
    }
}

fn flip(word: &mut [u8], place: usize) {
    word[place / 8] ^= 0x80 >> (place % 8);
}

impl fmt::Debug for Bch {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "BCH({}, {}) for {} errors", self.length, self.message_length(), self.errors)
    }
}
