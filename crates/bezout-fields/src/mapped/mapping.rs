//! How a caller's prime field is read and written.

use core::fmt::Debug;
use core::ops::{Add, Mul, Sub};

/// A value with `+`, `-`, `*` and `==`. Every such type implements it by itself.
pub trait Operators:
    Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Clone
    + Debug
    + PartialEq
    + Send
    + Sync
{
}

impl<T> Operators for T where
    T: Add<Output = T>
        + Sub<Output = T>
        + Mul<Output = T>
        + Clone
        + Debug
        + PartialEq
        + Send
        + Sync
{
}

/// Says which integer each element of your prime field is, which is all that
/// [`MappedPrime`](crate::MappedPrime) needs. Its page has an example.
///
/// An integer is given in ⌈[`BITS`](Self::BITS)/64⌉ words, least significant first. It is the true
/// residue, and not an inner form such as Montgomery's.
pub trait PrimeMapping {
    /// Your type.
    type Element: Operators;

    /// The length of the modulus in bits, or any bound on it up to 1,024.
    const BITS: u32;

    /// Writes the integer, from 0 to p − 1, over `words`, which are zero.
    fn encode(&self, element: &Self::Element, words: &mut [u64]);

    /// The element for an integer from 0 to p − 1.
    fn decode(&self, words: &[u64]) -> Self::Element;
}

/// How many words an integer of a mapping has.
#[inline]
pub(crate) const fn word_count(bits: u32) -> usize {
    bits.div_ceil(64) as usize
}

/// Why a mapping does not describe a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MappingError {
    /// `BITS` is out of range, or below the length of the modulus.
    #[error("BITS must be at least the length of the modulus, and from 2 to 1,024")]
    Bits,
    /// The integer after that of −1 is not prime.
    #[error("the integer of −1, plus one, is not prime")]
    NotPrime,
    /// An element that was written does not read back the same.
    #[error("the two directions of the mapping do not undo each other")]
    NotInverse,
    /// The type's operators do not compute what its integers or coordinates say that they should.
    #[error(
        "the type's operators disagree with the mapping: it may give an inner form, such as \
         Montgomery's, or the arithmetic is wrong"
    )]
    Arithmetic,
}
