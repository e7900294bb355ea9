//! Registers that have names.

use core::fmt;

use bezout_core::Polynomial;
use bezout_fields::{Bits, Gf2};

/// Each name with its minimal polynomial, whose bit i is the coefficient of xⁱ. Standards mostly
/// give the connection polynomial, which is its mirror image: 1 + x⁶ + x⁷ for PRBS7.
const REGISTERS: [(&str, u64); 13] = [
    ("PRBS7", 0x83),
    ("PRBS9", 0x211),
    ("PRBS11", 0x805),
    ("PRBS13", 0x3803),
    ("PRBS15", 0x8003),
    ("PRBS20", 0x12_0001),
    ("PRBS23", 0x80_0021),
    ("PRBS29", 0x2000_0005),
    ("PRBS31", 0x8000_0009),
    ("PN9", 0x221),
    ("the CCSDS randomiser", 0x1a9),
    ("the IEEE 802.11 scrambler", 0x89),
    ("a GPS C/A code", 0x14_9217),
];

/// log₂ of the number of well-known polynomials with their mirror images and inversions, rounded up.
pub(super) const CHOICE_BITS: f64 = (4 * REGISTERS.len()).next_power_of_two().ilog2() as f64;

/// What a well-known register is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegisterName {
    /// Such as `PRBS7`.
    pub name: &'static str,
    /// Whether the taps are numbered from the other end, which gives the sequence backwards.
    pub is_mirrored: bool,
}

impl RegisterName {
    /// The name of the register with this minimal polynomial, if it has one.
    pub fn of(polynomial: &Polynomial<Gf2>) -> Option<Self> {
        let &[word] = polynomial.coefficients().words() else { return None };
        named_words().find(|&(_, known)| known == word).map(|(name, _)| name)
    }
}

impl fmt::Display for RegisterName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "{}{}",
            self.name,
            if self.is_mirrored { ", with its taps mirrored" } else { "" }
        )
    }
}

/// The registers as listed, and after them all their mirror images.
fn named_words() -> impl Iterator<Item = (RegisterName, u64)> {
    [false, true].into_iter().flat_map(|is_mirrored| {
        REGISTERS.into_iter().map(move |(name, word)| {
            let word = if is_mirrored { word.reverse_bits() >> word.leading_zeros() } else { word };
            (RegisterName { name, is_mirrored }, word)
        })
    })
}

pub(super) fn well_known_polynomials(field: &Gf2) -> impl Iterator<Item = Polynomial<Gf2>> {
    named_words().map(|(_, word)| Polynomial::new(field, Bits::from_words([word].into(), 64)))
}
