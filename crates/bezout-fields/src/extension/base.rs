//! The fields that can be extended.

use bezout_core::{DenseField, Domain, FiniteField};

use crate::arch::Instructions;
use crate::mapped::{MappedPrime, PrimeMapping, word_count};
use crate::prime::PrimeField;
use crate::wide_prime::MOST_WORDS;
pub(crate) use sealed::Coordinates;

/// A field that an extension can be built on: [`PrimeField`], [`MappedPrime`], `Ark`, or for a
/// tower another [`ExtensionField`](crate::ExtensionField) or
/// [`MappedExtension`](crate::MappedExtension).
pub trait BaseField: FiniteField + DenseField + Coordinates {}

impl<F: FiniteField + DenseField + Coordinates> BaseField for F {}

mod sealed {
    use alloc::vec::Vec;

    use super::{Domain, Instructions};

    /// An element as integers modulo the characteristic, each in words.
    pub trait Coordinates: Domain<Vector = Vec<<Self as Domain>::Element>> {
        /// A bound on the length of the characteristic.
        const PRIME_BITS: u32;
        /// How many coordinates there are, or `usize::MAX` if the type does not tell.
        const DEGREE: usize;
        /// How many extensions of ours lie between this field and the prime one.
        const TOWER_HEIGHT: u8 = 0;

        /// Hands over each coordinate in turn.
        fn take_apart(&self, element: &Self::Element, sink: &mut impl FnMut(&[u64]));

        /// Has each coordinate written over zeros in turn.
        fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> Self::Element;

        /// Those that the prime field's kernels may use.
        fn prime_instructions(&self) -> Instructions {
            Instructions::detect()
        }
    }
}

impl Coordinates for PrimeField {
    const PRIME_BITS: u32 = 64;
    const DEGREE: usize = 1;

    #[inline]
    fn take_apart(&self, element: &u64, sink: &mut impl FnMut(&[u64])) {
        let mut residue = *element;
        self.canonicalise(&mut residue);
        sink(&[residue]);
    }

    #[inline]
    fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> u64 {
        let mut word = [0];
        source(&mut word);
        word[0]
    }

    fn prime_instructions(&self) -> Instructions {
        self.instructions()
    }
}

impl<M: PrimeMapping + Clone + Send + Sync> Coordinates for MappedPrime<M> {
    const PRIME_BITS: u32 = M::BITS;
    const DEGREE: usize = 1;

    #[inline(always)]
    fn take_apart(&self, element: &M::Element, sink: &mut impl FnMut(&[u64])) {
        let words = &mut [0; MOST_WORDS][..word_count(M::BITS)];
        self.mapping().encode(element, words);
        sink(words);
    }

    #[inline(always)]
    fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> M::Element {
        let words = &mut [0; MOST_WORDS][..word_count(M::BITS)];
        source(words);
        self.mapping().decode(words)
    }
}

/// The name in print of the generator of an extension of `F`: a, then b, and so on up a tower.
pub(super) fn generator_name<F: Coordinates>() -> &'static str {
    let height = usize::from(F::TOWER_HEIGHT).min(7);
    &"abcdefgh"[height..=height]
}
