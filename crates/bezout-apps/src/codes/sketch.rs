//! PinSketch, in the format of minisketch.

use alloc::{vec, vec::Vec};

use bezout_core::{Domain, minimal_polynomial};
use bezout_fields::BinaryField;

use super::error::{CodeError, check_length, check_range};
use crate::roots::roots;

/// The modulus for each size from 2 to 64 bits, without its leading term. They are part of the format.
const TAILS: [u32; 63] = [
    0x3,
    0x3,
    0x3,
    0x5,
    0x3,
    0x3,
    0x1b,
    0x3,
    0x9,
    0x5,
    0x9,
    0x1b,
    0x21,
    0x3,
    0x2b,
    0x9,
    0x9,
    0x27,
    0x9,
    0x5,
    0x3,
    0x21,
    0x1b,
    0x9,
    0x1b,
    0x27,
    0x3,
    0x5,
    0x3,
    0x9,
    0x8d,
    0x401,
    0x81,
    0x5,
    0x201,
    0x53,
    0x63,
    0x11,
    0x39,
    0x9,
    0x81,
    0x59,
    0x21,
    0x1b,
    0x3,
    0x21,
    0x2d,
    0x201,
    0x1d,
    0x4b,
    0x9,
    0x47,
    0x201,
    0x81,
    0x95,
    0x11,
    0x8_0001,
    0x95,
    0x3,
    0x27,
    0x2000_0001,
    0x3,
    0x1b,
];

/// An element is added this many powers at a time.
const STRIDE: usize = 16;

/// A summary of a set of integers, from which the set can be read while it has at most `capacity`
/// elements. Two sketches merge into that of their sets' difference, however large the sets are.
///
/// It takes `bits`·`capacity` bits, which are those of minisketch.
///
/// ```
/// use bezout_apps::codes::Sketch;
/// let (mut ours, mut theirs) = (Sketch::new(32, 4)?, Sketch::new(32, 4)?);
/// (1..=1000).try_for_each(|element| ours.add(element))?;
/// (3..=1001).try_for_each(|element| theirs.add(element))?;
///
/// let sent: Vec<u8> = theirs.to_bytes();
/// assert_eq!(sent.len(), 16);
/// ours.merge(&Sketch::from_bytes(&sent, 32, 4)?)?;
/// assert_eq!(ours.decode()?, [1, 2, 1001]);
/// # Ok::<(), bezout_apps::codes::CodeError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sketch {
    field: BinaryField,
    /// The sums of the elements' first, third, fifth, … powers.
    sums: Vec<u64>,
}

impl Sketch {
    /// The greatest capacity.
    pub const MAX_CAPACITY: usize = 1 << 24;

    /// The sketch of the empty set, for elements of this many bits.
    ///
    /// # Errors
    /// Unless `bits` is from 2 to 64, and the capacity from 1 to [`MAX_CAPACITY`](Self::MAX_CAPACITY).
    pub fn new(bits: u32, capacity: usize) -> Result<Self, CodeError> {
        Ok(Self { field: checked_field(bits, capacity)?, sums: vec![0; capacity] })
    }

    /// Reads what [`to_bytes`](Self::to_bytes) or minisketch wrote. Any bytes of the right length are
    /// some sketch, and the bits that pad the last one are ignored.
    ///
    /// # Errors
    /// Those of [`new`](Self::new), or if there are not ⌈`bits`·`capacity`/8⌉ bytes.
    pub fn from_bytes(bytes: &[u8], bits: u32, capacity: usize) -> Result<Self, CodeError> {
        let field = checked_field(bits, capacity)?;
        check_length("the sketch, in bytes,", bytes.len(), (bits as usize * capacity).div_ceil(8))?;
        let sum_at = |start: usize| {
            let bytes = bytes[start / 8..].iter().take(9);
            let window = bytes.rfold(0, |high: u128, &byte| high << 8 | u128::from(byte));
            (window >> (start % 8)) as u64 & u64::MAX >> (64 - bits)
        };
        Ok(Self { field, sums: (0..capacity).map(|index| sum_at(index * bits as usize)).collect() })
    }

    /// The stored form: the sums in order, each from its lowest bit, filling bytes from theirs.
    pub fn to_bytes(&self) -> Vec<u8> {
        let bits = self.bits() as usize;
        let mut bytes = vec![0; (bits * self.capacity()).div_ceil(8)];
        for (start, &sum) in (0..).step_by(bits).zip(&self.sums) {
            let window = (u128::from(sum) << (start % 8)).to_le_bytes();
            bytes[start / 8..].iter_mut().zip(window).for_each(|(byte, part)| *byte |= part);
        }
        bytes
    }

    /// The size of an element.
    pub fn bits(&self) -> u32 {
        self.field.degree()
    }

    /// The most elements that [`decode`](Self::decode) can find.
    pub fn capacity(&self) -> usize {
        self.sums.len()
    }

    /// Puts an element into the set, or takes it out if it is there.
    ///
    /// # Errors
    /// If the element is zero or has too many bits. minisketch ignores the one and cuts the other.
    pub fn add(&mut self, element: u64) -> Result<(), CodeError> {
        let (field, most) = (&self.field, u64::MAX >> (64 - self.bits()));
        if !(1..=most).contains(&element) {
            return Err(CodeError::OutOfRange {
                name: "an element",
                given: element,
                least: 1,
                most,
            });
        }
        let (square, mut powers) = (field.mul(&element, &element), [element; STRIDE]);
        for index in 1..STRIDE.min(self.sums.len()) {
            powers[index] = field.mul(&powers[index - 1], &square);
        }
        let (stride, mut factor) = (field.mul(&powers[STRIDE - 1], &element), 1);
        for sums in self.sums.chunks_mut(STRIDE) {
            field.add_multiple(sums, &factor, &powers);
            factor = field.mul(&factor, &stride);
        }
        Ok(())
    }

    /// Makes this the sketch of the elements that are in just one of the two sets. Its capacity becomes
    /// the lesser of the two.
    ///
    /// # Errors
    /// If their elements differ in size.
    pub fn merge(&mut self, other: &Self) -> Result<(), CodeError> {
        if self.bits() != other.bits() {
            return Err(CodeError::DifferentBits { ours: self.bits(), theirs: other.bits() });
        }
        self.sums.truncate(other.capacity());
        self.sums.iter_mut().zip(&other.sums).for_each(|(sum, other)| *sum ^= other);
        Ok(())
    }

    /// The one set of at most `capacity` elements that has this sketch, in rising order. The time is
    /// near-linear in the capacity, whatever the bytes were.
    ///
    /// The sketch of a larger set is that of a small one with a chance of about 1/`capacity`!. Leaving
    /// j places spare, and refusing a result that uses them, divides that by about 2^(j·`bits`).
    ///
    /// # Errors
    /// If there is no such set, which shows that there are more elements than the capacity.
    pub fn decode(&self) -> Result<Vec<u64>, CodeError> {
        let (field, limit) = (&self.field, self.capacity());
        let mut sums = Vec::with_capacity(2 * limit);
        for (index, &odd) in self.sums.iter().enumerate() {
            sums.push(odd);
            sums.push(field.mul(&sums[index], &sums[index]));
        }
        // Since the even sums are squares, distinct non-zero roots each count once in all the sums.
        let locator = minimal_polynomial(field, &sums);
        let count = locator.degree().filter(|&count| count <= limit && locator.coefficient(0) != 0);
        let found =
            count.and_then(|count| roots(field, &locator).ok().filter(|set| set.len() == count));
        let mut elements = found.ok_or(CodeError::OverCapacity { capacity: limit })?;
        elements.sort_unstable();
        Ok(elements)
    }
}

fn checked_field(bits: u32, capacity: usize) -> Result<BinaryField, CodeError> {
    check_range("the number of bits in an element", bits as usize, 2, 64)?;
    check_range("the capacity", capacity, 1, Sketch::MAX_CAPACITY)?;
    let modulus = 1 << bits | u128::from(TAILS[bits as usize - 2]);
    Ok(BinaryField::with_modulus(modulus).expect("the format's moduli are irreducible"))
}
