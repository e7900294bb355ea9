//! The polynomial that defines a binary field.

use core::mem;

use super::Kernels;
use crate::arch::PortableCarryless;

/// The least primitive polynomial of each degree from 1 to 64, without its leading term.
const PRIMITIVE_TAILS: [u16; 64] = [
    0x1, 0x3, 0x3, 0x3, 0x5, 0x3, 0x3, 0x1d, 0x11, 0x9, 0x5, 0x53, 0x1b, 0x2b, 0x3, 0x2d, 0x9,
    0x27, 0x27, 0x9, 0x5, 0x3, 0x21, 0x1b, 0x9, 0x47, 0x27, 0x9, 0x5, 0x53, 0x9, 0xaf, 0x53, 0xe7,
    0x5, 0x77, 0x3f, 0x63, 0x11, 0x39, 0x9, 0x3f, 0x59, 0x65, 0x1b, 0x12f, 0x21, 0xb7, 0x71, 0x1d,
    0x4b, 0x9, 0x47, 0x7d, 0x47, 0x95, 0x2d, 0x63, 0x7b, 0x3, 0x27, 0x69, 0x3, 0x1b,
];

/// Why there is no such [`BinaryField`](super::BinaryField).
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BinaryFieldError {
    /// The degree is not between 1 and 64. The modulus zero is reported as degree 0.
    #[error("GF(2^m) needs a degree m from 1 to 64, not {degree}")]
    #[non_exhaustive]
    Degree {
        /// The degree that was asked for, or that of the modulus.
        degree: u32,
    },
    /// The modulus is a product, so it does not define a field.
    #[error("the modulus {modulus:#x} is reducible: it has a factor of degree {factor_degree}")]
    #[non_exhaustive]
    Reducible {
        /// The modulus that was given.
        modulus: u128,
        /// The least degree of its factors.
        factor_degree: u32,
    },
}

/// A polynomial P of degree m. It is kept as P·x^(64 − m), so that one reduction serves every m.
#[derive(Clone, Copy)]
pub(super) struct Modulus {
    pub(super) degree: u32,
    /// P·x^(64 − m), without its leading x⁶⁴.
    pub(super) tail: u64,
    /// The quotient of x¹²⁸ by P·x^(64 − m), without its leading x⁶⁴.
    pub(super) reciprocal: u64,
}

impl Modulus {
    pub(super) fn least_primitive(degree: u32) -> Result<Self, BinaryFieldError> {
        check_degree(degree)?;
        Ok(Self::new(degree, PRIMITIVE_TAILS[degree as usize - 1].into()))
    }

    /// Ben-Or's test: x^(2^d) − x is the product of the irreducibles whose degree divides d.
    pub(super) fn irreducible(polynomial: u128) -> Result<Self, BinaryFieldError> {
        let degree = polynomial.checked_ilog2().unwrap_or(0);
        check_degree(degree)?;
        let modulus = Self::new(degree, polynomial as u64);
        let kernels = Kernels::new(PortableCarryless, &modulus);
        let x = 0b10;
        let mut power = x;
        for factor_degree in 1..=degree / 2 {
            power = kernels.multiply(power, power);
            if modulus.inverse(power ^ x).is_none() {
                return Err(BinaryFieldError::Reducible { modulus: polynomial, factor_degree });
            }
        }
        Ok(modulus)
    }

    /// x^`degree` plus the lower terms of `terms`.
    fn new(degree: u32, terms: u64) -> Self {
        let tail = terms << (64 - degree);
        let (mut reciprocal, mut remainder) = (0, tail);
        for _ in 0..64 {
            let bit = remainder >> 63;
            reciprocal = reciprocal << 1 | bit;
            remainder = remainder << 1 ^ (bit * tail);
        }
        Self { degree, tail, reciprocal }
    }

    pub(super) fn polynomial(&self) -> u128 {
        1 << self.degree | u128::from(self.tail >> self.spare_bits())
    }

    /// 64 − m.
    #[inline]
    pub(super) fn spare_bits(&self) -> u32 {
        64 - self.degree
    }

    /// The greatest canonical element.
    #[inline]
    pub(super) fn mask(&self) -> u64 {
        u64::MAX >> self.spare_bits()
    }

    /// The inverse of a canonical `a` by Euclid's algorithm, or `None` if it shares a factor with P.
    pub(super) fn inverse(&self, a: u64) -> Option<u64> {
        if a <= 1 {
            return (a == 1).then_some(1);
        }
        // Each pair is a remainder, and what a was multiplied by to get it. The first step takes P
        // down to a word.
        let shift = self.polynomial().ilog2() - a.ilog2();
        let first = (self.polynomial() ^ u128::from(a) << shift) as u64;
        let (mut small, mut large) = ((a, 1_u64), (first, 1 << shift));
        loop {
            if large.0 < small.0 {
                mem::swap(&mut small, &mut large);
            }
            if small.0 <= 1 {
                return (small.0 == 1).then_some(small.1);
            }
            let shift = large.0.ilog2() - small.0.ilog2();
            large = (large.0 ^ small.0 << shift, large.1 ^ small.1 << shift);
        }
    }
}

fn check_degree(degree: u32) -> Result<(), BinaryFieldError> {
    if (1..=64).contains(&degree) { Ok(()) } else { Err(BinaryFieldError::Degree { degree }) }
}
