//! The arithmetic of one coordinate.

use bezout_core::Domain;

use crate::arch::{Modulus, Word};
use crate::prime::PrimeField;
use crate::wide_prime::Montgomery;

/// The integers modulo p, where a product is divided by some R.
pub(super) trait Ring: Copy + Send + Sync + 'static {
    type Word: Copy + PartialEq + Send + Sync + 'static;

    fn read(words: &[u64]) -> Self::Word;
    /// Writes over zeros.
    fn write(word: Self::Word, words: &mut [u64]);
    fn plus(&self, a: Self::Word, b: Self::Word) -> Self::Word;
    fn minus(&self, a: Self::Word, b: Self::Word) -> Self::Word;
    fn times(&self, a: Self::Word, b: Self::Word) -> Self::Word;
    fn squared_radix(&self) -> Self::Word;

    #[inline(always)]
    fn nought() -> Self::Word {
        Self::read(&[0])
    }
}

impl<W: Word> Ring for Modulus<W> {
    type Word = W;

    #[inline(always)]
    fn read(words: &[u64]) -> W {
        W::truncate(words[0])
    }

    #[inline(always)]
    fn write(word: W, words: &mut [u64]) {
        words[0] = word.into();
    }

    #[inline(always)]
    fn plus(&self, a: W, b: W) -> W {
        self.add(a, b)
    }

    #[inline(always)]
    fn minus(&self, a: W, b: W) -> W {
        self.sub(a, b)
    }

    #[inline(always)]
    fn times(&self, a: W, b: W) -> W {
        self.mul(a, b)
    }

    fn squared_radix(&self) -> W {
        self.r_squared
    }
}

/// The arithmetic of a ring that is a [`Domain`].
macro_rules! as_domain {
    () => {
        type Word = <Self as Domain>::Element;

        #[inline(always)]
        fn plus(&self, a: Self::Word, b: Self::Word) -> Self::Word {
            self.add(&a, &b)
        }

        #[inline(always)]
        fn minus(&self, a: Self::Word, b: Self::Word) -> Self::Word {
            self.sub(&a, &b)
        }

        #[inline(always)]
        fn times(&self, a: Self::Word, b: Self::Word) -> Self::Word {
            self.mul(&a, &b)
        }
    };
}

/// R is 1.
impl Ring for PrimeField {
    as_domain!();

    #[inline(always)]
    fn read(words: &[u64]) -> u64 {
        words[0]
    }

    #[inline(always)]
    fn write(word: u64, words: &mut [u64]) {
        words[0] = word;
    }

    fn squared_radix(&self) -> u64 {
        1
    }
}

impl<const N: usize> Ring for Montgomery<N> {
    as_domain!();

    #[inline(always)]
    fn read(words: &[u64]) -> [u64; N] {
        core::array::from_fn(|index| words.get(index).copied().unwrap_or(0))
    }

    #[inline(always)]
    fn write(integer: [u64; N], words: &mut [u64]) {
        words.iter_mut().zip(integer).for_each(|(word, part)| *word = part);
    }

    fn squared_radix(&self) -> [u64; N] {
        self.r_squared()
    }
}
