//! Cyclic Reed–Solomon codes on bytes.
//!
//! The parity, the syndromes and the locator's values at every place are all linear in a few bytes.
//! So each is a sum of multiples of fixed rows, which the field adds 32 bytes at a time.

use alloc::{vec, vec::Vec};
use core::fmt;

use bezout_fields::BinaryField;

use super::error::{CodeError, check_length, check_range, mark_erasures};
use super::locator::Buffers;
use super::logarithms::Logarithms;

/// A row is padded to a multiple of this.
const CHUNK: usize = 32;
/// No row is longer.
const LONGEST: usize = 256;

/// A Reed–Solomon code on bytes, as in QR codes, CCSDS and DVB. A codeword is the message and then
/// the parity, and its first byte is its polynomial's highest coefficient.
///
/// With r parity bytes it corrects e errors and f erasures whenever 2e + f ≤ r.
///
/// ```
/// let code = bezout_apps::codes::ReedSolomon::new(15, 11)?;
/// let mut word = code.encode(b"hello world")?;
/// (word[0], word[4], word[9]) = (b'j', 0, 0);
/// assert_eq!(code.decode(&mut word, &[4, 9])?, [0, 4, 9]);
/// assert_eq!(&word[..11], b"hello world");
/// # Ok::<(), bezout_apps::codes::CodeError>(())
/// ```
#[derive(Clone)]
pub struct ReedSolomon {
    field: BinaryField,
    tables: Logarithms,
    message_length: usize,
    /// For each place X, the logarithms of 1/X and of 1/X^(first root).
    places: Vec<[u32; 2]>,
    /// A row for each place of the message: the parity of a 1 there.
    parities: Vec<u8>,
    /// A row for each place: the syndromes of a 1 there.
    syndromes: Vec<u8>,
    /// A row for each i up to the number of parity bytes: 1/Xⁱ at every place.
    inverse_powers: Vec<u8>,
}

impl ReedSolomon {
    /// The code of QR codes and DVB: modulus `0x11d`, generator 2 and first root 0.
    ///
    /// # Errors
    /// Unless 1 ≤ `message_length` < `length` ≤ 255.
    pub fn new(length: usize, message_length: usize) -> Result<Self, CodeError> {
        #[allow(clippy::missing_panics_doc, reason = "the degree is in range")]
        let field = BinaryField::new(8).expect("the degree is in range");
        Self::with_roots(&field, length, message_length, 2, 0)
    }

    /// The code over GF(2^m), m ≤ 8, whose words are zero at `generator` to the powers `first_root`,
    /// `first_root` + 1, …, one for each parity byte. A length below the generator's order shortens it.
    ///
    /// # Errors
    /// Unless 2 ≤ m ≤ 8, the generator is a non-zero element, and 1 ≤ `message_length` < `length` ≤
    /// the generator's order.
    pub fn with_roots(
        field: &BinaryField,
        length: usize,
        message_length: usize,
        generator: u8,
        first_root: u32,
    ) -> Result<Self, CodeError> {
        check_range("the number of bits in a symbol", field.degree() as usize, 2, 8)?;
        let tables = Logarithms::new(field);
        check_range("the length", length, 2, tables.period as usize)?;
        check_range("the length of a message", message_length, 1, length - 1)?;
        check_range("the generator", generator.into(), 1, tables.period as usize)?;
        let generator = tables.generator(generator.into(), length)?;

        let parity = length - message_length;
        let place = |place: usize| tables.times(generator, (length - 1 - place) as u64);
        let root = |index: usize| u64::from(first_root) + index as u64;
        let power = |logarithm, exponent| tables.exp(tables.times(logarithm, exponent)) as u8;
        let places: Vec<_> = (0..length)
            .map(|index| tables.negative(place(index)))
            .map(|inverse| [inverse, tables.times(inverse, root(0))])
            .collect();

        // The generator polynomial, and the powers of x modulo it, from the highest coefficient down.
        let mut divisor = vec![1];
        (0..parity)
            .for_each(|j| tables.include_factor(&mut divisor, tables.times(generator, root(j))));
        let mut remainders = vec![divisor[1..].to_vec()];
        for previous in 0..message_length - 1 {
            let top = tables.log(remainders[previous][0]);
            let terms = remainders[previous][1..].iter().chain(&[0]).zip(&divisor[1..]);
            remainders.push(terms.map(|(&a, &b)| a ^ tables.exp(top + tables.log(b))).collect());
        }
        Ok(Self {
            field: field.clone(),
            message_length,
            parities: rows(message_length, parity, |i, j| {
                remainders[message_length - 1 - i][j] as u8
            }),
            syndromes: rows(length, parity, |i, j| power(place(i), root(j))),
            inverse_powers: rows(parity + 1, length, |i, j| power(places[j][0], i as u64)),
            places,
            tables,
        })
    }

    /// The number of bytes in a codeword.
    pub fn length(&self) -> usize {
        self.places.len()
    }

    /// The number of bytes in a message.
    pub fn message_length(&self) -> usize {
        self.message_length
    }

    /// The message, followed by its parity.
    ///
    /// # Errors
    /// If the message has the wrong length, or a byte that is not in the field.
    pub fn encode(&self, message: &[u8]) -> Result<Vec<u8>, CodeError> {
        self.check("the message", message, self.message_length)?;
        let parity = self.length() - self.message_length;
        Ok([message, &self.sum_of_rows(message, &self.parities, parity)[..parity]].concat())
    }

    /// Corrects a word in place, and returns the places that it changed, in order. `erasures` are the
    /// places, from 0, that are known to be unreliable.
    ///
    /// # Errors
    /// If no codeword is within reach, the word has the wrong length or a byte that is not in the
    /// field, or an erasure is past its end. The word is then as it was.
    pub fn decode(&self, word: &mut [u8], erasures: &[usize]) -> Result<Vec<usize>, CodeError> {
        let mut buffers = Buffers::new();
        self.decode_with(word, erasures, &mut buffers)?;
        Ok(buffers.places)
    }

    /// Like [`decode`](Self::decode), with no allocation once the buffers have been used with this code.
    ///
    /// # Errors
    /// Those of [`decode`](Self::decode).
    pub fn decode_with<'a>(
        &self,
        word: &mut [u8],
        erasures: &[usize],
        buffers: &'a mut Buffers,
    ) -> Result<&'a [usize], CodeError> {
        let (tables, length) = (&self.tables, self.length());
        let parity = length - self.message_length;
        buffers.reset(parity);
        self.check("the word", word, length)?;
        let mut is_erased = [false; LONGEST];
        let erased = mark_erasures(&mut is_erased[..length], erasures, parity)?;
        let syndromes = &self.sum_of_rows(word, &self.syndromes, parity)[..parity];
        if syndromes.iter().all(|&syndrome| syndrome == 0) {
            return Ok(&[]);
        }

        buffers.syndromes.extend(syndromes.iter().map(|&syndrome| tables.log(syndrome.into())));
        for (place, _) in self.places.iter().zip(is_erased).filter(|&(_, is)| is).take(erased) {
            tables.include_factor(&mut buffers.locator, tables.negative(place[0]));
        }
        if !(buffers.locate(tables) && self.find_places(buffers)) {
            return Err(CodeError::TooManyErrors { limit: (parity - erased) / 2 });
        }
        self.correct(word, buffers);
        Ok(&buffers.places)
    }

    /// Lists the places at which the locator is zero, and says whether they are all of its roots.
    fn find_places(&self, Buffers { locator, places, .. }: &mut Buffers) -> bool {
        let mut bytes = [0; LONGEST];
        bytes.iter_mut().zip(&*locator).for_each(|(byte, &coefficient)| *byte = coefficient as u8);
        let values = self.sum_of_rows(&bytes[..locator.len()], &self.inverse_powers, self.length());
        places.extend((0..self.length()).filter(|&place| values[place] == 0));
        places.len() == locator.len() - 1
    }

    /// Forney's formula. It drops the places, all of them erasures, that were right.
    fn correct(&self, word: &mut [u8], buffers: &mut Buffers) {
        let Buffers { syndromes, logarithms: locator, other: evaluator, places, .. } = buffers;
        let tables = &self.tables;
        evaluator.clear();
        evaluator.extend((0..places.len()).map(|power| {
            let terms = locator.iter().zip(syndromes[..=power].iter().rev());
            tables.log(terms.fold(0, |sum, (a, b)| sum ^ tables.exp(a + b)))
        }));
        places.retain(|&place| {
            let [inverse, weight] = self.places[place];
            let slope =
                tables.evaluate(locator[1..].iter().step_by(2), tables.sum(inverse, inverse));
            let scale = tables.sum(weight, tables.negative(tables.sum(tables.log(slope), inverse)));
            let error = tables.exp(scale + tables.log(tables.evaluate(&*evaluator, inverse)));
            word[place] ^= error as u8;
            error != 0
        });
    }

    fn check(&self, name: &'static str, bytes: &[u8], length: usize) -> Result<(), CodeError> {
        check_length(name, bytes.len(), length)?;
        let bits = self.field.degree();
        let is_outside = |&byte: &u8| byte >> bits != 0;
        match (bits < 8).then(|| bytes.iter().position(is_outside)).flatten() {
            Some(place) => Err(CodeError::Symbol { place, symbol: bytes[place], bits }),
            None => Ok(()),
        }
    }

    fn sum_of_rows(&self, scalars: &[u8], rows: &[u8], width: usize) -> [u8; LONGEST] {
        let mut sum = [0; LONGEST];
        self.field.add_byte_rows(&mut sum[..width.next_multiple_of(CHUNK)], scalars, rows);
        sum
    }
}

/// A matrix whose rows are padded, end to end.
fn rows(count: usize, width: usize, entry: impl Fn(usize, usize) -> u8) -> Vec<u8> {
    let padded = width.next_multiple_of(CHUNK);
    let places = (0..count * padded).map(|index| (index / padded, index % padded));
    places.map(|(row, column)| if column < width { entry(row, column) } else { 0 }).collect()
}

impl fmt::Debug for ReedSolomon {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "RS({}, {}) over {:?}", self.length(), self.message_length, self.field)
    }
}
