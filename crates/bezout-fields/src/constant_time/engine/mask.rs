//! A secret condition.

use core::ops::{BitAnd, Not};

use subtle::Choice;

use crate::arch::opaque::opaque;

/// All ones or all zeros, which the compiler does not know. Unlike a [`Choice`], it stays in a
/// register.
#[derive(Clone, Copy)]
pub(crate) struct Mask(u64);

impl Mask {
    /// Whether the top bit is set.
    #[inline(always)]
    pub(crate) fn negative(word: u64) -> Self {
        Self(opaque((word as i64 >> 63) as u64))
    }

    #[inline(always)]
    pub(crate) fn odd(word: u64) -> Self {
        Self::negative(word << 63)
    }

    #[inline(always)]
    pub(crate) fn nonzero(word: u64) -> Self {
        Self::negative(word | word.wrapping_neg())
    }

    #[inline(always)]
    pub(crate) fn bits(self) -> u64 {
        self.0
    }

    #[inline(always)]
    pub(crate) fn select(self, if_set: u64, if_clear: u64) -> u64 {
        if_clear ^ self.0 & (if_set ^ if_clear)
    }

    #[inline(always)]
    pub(crate) fn choice(self) -> Choice {
        Choice::from(self.0 as u8 & 1)
    }
}

impl BitAnd for Mask {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Not for Mask {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}
