//! The ways in which a register's output may lie in a capture.

use core::fmt;

use bezout_fields::Bits;

/// Which bits of a capture are a register's output, and in what order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reading {
    /// All of them, in the order given.
    AsGiven,
    /// Each whole byte from its other end.
    OtherBitOrder,
    /// One bit of each word.
    BitPlane {
        /// The number of bits in a word.
        width: usize,
        /// The bit's place among them, counted from 0 in the order given.
        offset: usize,
    },
}

impl Reading {
    /// The sequence that this reading finds in `bits`. A plane of width 0 is empty.
    pub fn apply(self, bits: &Bits) -> Bits {
        match self {
            Self::AsGiven => bits.clone(),
            Self::OtherBitOrder => {
                let words = bits.words().iter().map(|word| word.reverse_bits().swap_bytes());
                Bits::from_words(words.collect(), bits.len() / 8 * 8)
            }
            Self::BitPlane { width: 0, .. } => Bits::new(),
            Self::BitPlane { width, offset } => {
                (offset..bits.len()).step_by(width).filter_map(|index| bits.get(index)).collect()
            }
        }
    }

    /// Where the term at `index` lies in the capture.
    pub(super) fn place(self, index: usize) -> usize {
        match self {
            Self::AsGiven => index,
            Self::OtherBitOrder => index ^ 7,
            Self::BitPlane { width, offset } => index * width + offset,
        }
    }

    /// The bits of evidence that are lost by having tried this reading among the others.
    pub(super) fn cost(self) -> f64 {
        match self {
            Self::AsGiven => 1.0,
            Self::OtherBitOrder => 2.0,
            Self::BitPlane { width, .. } => 4.0 + f64::from(width.ilog2()),
        }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AsGiven => out.write_str("the bits as given"),
            Self::OtherBitOrder => out.write_str("each byte in the other bit order"),
            Self::BitPlane { width, offset } => {
                write!(out, "one bit in every {width}, starting at index {offset}")
            }
        }
    }
}
