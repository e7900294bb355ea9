//! GF(2^m), for m up to 128.

mod modulus;

use alloc::{vec, vec::Vec};
use core::fmt;

use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field, FiniteField, Vector, cutoffs, default_product};

use crate::arch::{Carryless, Instructions, with_carryless};
use crate::binary_field::BinaryField;
use crate::gf2::{Bits, Gf2};
use modulus::Modulus;

/// The least primitive polynomial of each degree from 65 to 128, without its leading term.
const PRIMITIVE_TAILS: [u16; 64] = [
    0x1b, 0x16d, 0x27, 0xa3, 0x65, 0x2b, 0x2b, 0x5f, 0x1d, 0x99, 0x4b, 0x35, 0x65, 0x87, 0x1d,
    0xaf, 0x11, 0x1d3, 0x95, 0x1ab, 0x107, 0x65, 0xa3, 0x13b, 0x69, 0x2d, 0xed, 0x65, 0x5, 0x63,
    0x77, 0xdd, 0x41, 0x9f, 0xb1, 0x185, 0xc3, 0x69, 0xbd, 0x37d, 0x77, 0x63, 0xaf, 0x6ff, 0x35,
    0x53, 0x95, 0x14f, 0x2d, 0x1cd, 0xaf, 0x65, 0x27, 0x65, 0x101, 0xe7, 0x123, 0x47, 0x5, 0xe1,
    0xaf, 0x95, 0x3, 0x87,
];

/// The field GF(2^m) for 1 ≤ m ≤ 128. Up to m = 64, [`BinaryField`] is faster.
///
/// An element is the `u128` whose bit i is the coefficient of αⁱ. Any `u128` stands for its
/// remainder by the modulus, and results are below 2^m.
///
/// ```
/// use bezout_fields::{Domain, WideBinaryField};
///
/// // x¹²⁸ + x⁷ + x² + x + 1, the modulus of GHASH, is also the default.
/// let field = WideBinaryField::with_modulus(128, 0x87)?;
/// assert_eq!(field.mul(&(1 << 127), &0b10), 0x87);
/// assert_eq!(field, WideBinaryField::new(128)?);
/// # Ok::<(), bezout_fields::WideBinaryFieldError>(())
/// ```
#[derive(Clone, Copy)]
pub struct WideBinaryField {
    modulus: Modulus,
    instructions: Instructions,
}

/// Why there is no such [`WideBinaryField`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WideBinaryFieldError {
    /// The degree is not between 1 and 128.
    #[error("GF(2^m) needs a degree m from 1 to 128, not {degree}")]
    #[non_exhaustive]
    Degree {
        /// The degree that was asked for.
        degree: u32,
    },
    /// The modulus has a term above its degree.
    #[error("the modulus has a term x^{power}, above its degree")]
    #[non_exhaustive]
    HigherTerm {
        /// The highest power in it.
        power: u32,
    },
    /// The modulus is a product, so it does not define a field.
    #[error("the modulus is reducible: it has a factor of degree {factor_degree}")]
    #[non_exhaustive]
    Reducible {
        /// The least degree of its factors.
        factor_degree: u32,
    },
}

/// Evaluates `$body` with `$kernel` bound to the field's carry-less instructions.
macro_rules! with_kernel {
    ($field:expr, |$kernel:ident| $body:expr) => {
        with_carryless!($field.instructions, |$kernel| Carryless::run(
            $kernel,
            #[inline(always)]
            || $body
        ))
    };
}

impl WideBinaryField {
    /// GF(2^`degree`) with the least primitive modulus, so that the powers of α are all the non-zero
    /// elements.
    ///
    /// # Errors
    /// If the degree is not between 1 and 128.
    pub fn new(degree: u32) -> Result<Self, WideBinaryFieldError> {
        let terms = match degree {
            65..=128 => Ok(PRIMITIVE_TAILS[degree as usize - 65].into()),
            _ => BinaryField::new(degree).map(|field| field.modulus()),
        };
        Ok(Self::unchecked(degree, terms.map_err(|_| WideBinaryFieldError::Degree { degree })?))
    }

    /// The field whose modulus is x^`degree` plus the lower `terms`, where bit i is the coefficient
    /// of xⁱ. The leading bit may be given or left out.
    ///
    /// # Errors
    /// If the modulus is reducible, has a higher term, or its degree is not between 1 and 128.
    pub fn with_modulus(degree: u32, terms: u128) -> Result<Self, WideBinaryFieldError> {
        if !(1..=128).contains(&degree) {
            return Err(WideBinaryFieldError::Degree { degree });
        }
        if let Some(power) = terms.checked_ilog2().filter(|&power| power > degree) {
            return Err(WideBinaryFieldError::HigherTerm { power });
        }
        // Ben-Or's test: x^(2^d) − x is the product of the irreducibles whose degree divides d.
        let (ring, x) = (Self::unchecked(degree, terms), 0b10);
        let mut power = x;
        for factor_degree in 1..=degree / 2 {
            power = ring.mul(&power, &power);
            ring.inverse(&(power ^ x)).ok_or(WideBinaryFieldError::Reducible { factor_degree })?;
        }
        Ok(ring)
    }

    fn unchecked(degree: u32, terms: u128) -> Self {
        Self { modulus: Modulus::new(degree, terms), instructions: Instructions::detect() }
    }

    /// The same field, computed with these instructions.
    #[must_use]
    pub fn with_instructions(self, instructions: Instructions) -> Self {
        Self { instructions, ..self }
    }

    /// The instructions that its kernels use.
    pub fn instructions(&self) -> Instructions {
        self.instructions
    }

    /// The degree m over GF(2).
    pub fn degree(&self) -> u32 {
        self.modulus.degree
    }

    /// The modulus without its leading x^m, which may not fit.
    pub fn modulus_tail(&self) -> u128 {
        self.modulus.tail()
    }

    #[inline]
    fn canonical(&self, a: u128) -> u128 {
        if a <= self.modulus.mask() { a } else { self.mul_canonical(1, a) }
    }

    fn mul_canonical(&self, a: u128, b: u128) -> u128 {
        with_kernel!(self, |kernel| self.modulus.multiply(kernel, a, b))
    }

    /// Kronecker's substitution: one product over GF(2), with whole words for each coefficient.
    fn packed_product(&self, a: &[u128], b: &[u128]) -> Vec<u128> {
        let slot = (2 * self.degree() as usize - 1).div_ceil(64);
        let [a_bits, b_bits] = [a, b].map(|factor| {
            let mut words = vec![0; slot * factor.len()];
            for (words, &element) in words.chunks_mut(slot).zip(factor) {
                let element = self.canonical(element);
                let parts = [element as u64, (element >> 64) as u64];
                words.iter_mut().zip(parts).for_each(|(word, part)| *word = part);
            }
            Bits::from_words(words, 64 * slot * (factor.len() - 1) + self.degree() as usize)
        });
        let product = a_bits.product(&Gf2::new().with_instructions(self.instructions), &b_bits);
        let coefficient = |words: &[u64]| {
            let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
            let halves = [word(0) | word(1) << 64, word(2) | word(3) << 64];
            with_kernel!(self, |kernel| self.modulus.remainder(kernel, halves))
        };
        product.words().chunks(slot).map(coefficient).collect()
    }
}

impl Domain for WideBinaryField {
    type Element = u128;
    type Vector = Vec<u128>;
    type Scaling = Monic;

    fn zero(&self) -> u128 {
        0
    }

    fn one(&self) -> u128 {
        1
    }

    #[inline]
    fn add(&self, a: &u128, b: &u128) -> u128 {
        self.canonical(a ^ b)
    }

    #[inline]
    fn sub(&self, a: &u128, b: &u128) -> u128 {
        self.add(a, b)
    }

    #[inline]
    fn mul(&self, a: &u128, b: &u128) -> u128 {
        self.mul_canonical(self.canonical(*a), *b)
    }

    #[inline]
    fn is_zero(&self, a: &u128) -> bool {
        self.canonical(*a) == 0
    }

    fn is_same(&self, other: &Self) -> bool {
        self == other
    }

    fn canonicalise(&self, element: &mut u128) {
        *element = self.canonical(*element);
    }

    fn dot(&self, a: &[u128], b: &[u128]) -> u128 {
        with_kernel!(self, |kernel| self.modulus.dot(kernel, a, b))
    }

    fn product(&self, a: &[u128], b: &[u128]) -> Vec<u128> {
        let is_short = a.len().min(b.len()) <= cutoffs::BINARY_SCHOOLBOOK_LENGTH.get();
        if is_short { default_product(self, a, b) } else { self.packed_product(a, b) }
    }

    fn block_length(&self) -> usize {
        cutoffs::BINARY_BLOCK_STEPS.get()
    }
}

impl Field for WideBinaryField {
    fn inverse(&self, a: &u128) -> Option<u128> {
        self.modulus.inverse(self.canonical(*a))
    }
}

impl FiniteField for WideBinaryField {
    fn order(&self) -> Option<u128> {
        self.modulus.mask().checked_add(1)
    }

    fn characteristic(&self) -> Option<Vec<u64>> {
        Some(vec![2])
    }

    fn extension_degree(&self) -> usize {
        self.degree() as usize
    }

    fn nth(&self, index: u128) -> u128 {
        index & self.modulus.mask()
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> u128 {
        self.nth(u128::from(next_word()) << 64 | u128::from(next_word()))
    }
}

/// Fields are equal if their moduli are.
impl PartialEq for WideBinaryField {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }
}

impl Eq for WideBinaryField {}

impl fmt::Debug for WideBinaryField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "GF(2^{0}) modulo x^{0} + {1:#x}", self.degree(), self.modulus_tail())
    }
}
