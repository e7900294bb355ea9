//! GF(2^m), for m up to 64.

mod bytes;
mod kernels;
mod kronecker;
mod matrix;
mod modulus;
mod roots;

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use alloc::vec::Vec;
use core::fmt;

use bezout_core::driver::{self, Block, Matrix, Problem, Transition};
use bezout_core::{Domain, Field, FiniteField, cutoffs, scaling::Monic};

use crate::arch::Instructions;
use bytes::ByteTables;
use kernels::{Kernels, with_kernels};
use kronecker::Kronecker;
pub use modulus::BinaryFieldError;
use modulus::Modulus;

/// The field GF(2^m) for 1 ≤ m ≤ 64: polynomials in α over GF(2), modulo an irreducible one.
///
/// An element is the `u64` whose bit i is the coefficient of αⁱ. Any `u64` stands for its remainder
/// by the modulus, and results are below 2^m.
///
/// ```
/// use bezout_core::{Domain, minimal_polynomial};
/// use bezout_fields::BinaryField;
///
/// let aes = BinaryField::with_modulus(0x11b)?;
/// assert_eq!(aes.mul(&0x57, &0x83), 0xc1);
///
/// let field = BinaryField::new(8)?;
/// let powers = [1, 2, 4, 8, 16, 32, 64, 128, 29, 58];
/// assert_eq!(minimal_polynomial(&field, &powers).to_string(), "x + 2");
/// # Ok::<(), bezout_fields::BinaryFieldError>(())
/// ```
#[derive(Clone)]
pub struct BinaryField {
    modulus: Modulus,
    instructions: Instructions,
    /// For m ≤ 8.
    tables: Option<Shared<ByteTables>>,
}

impl BinaryField {
    /// GF(2^`degree`) with the least primitive modulus, so that the powers of α are all the non-zero
    /// elements. It is `0x11d` for degree 8, and `0x201b` for degree 13.
    ///
    /// # Errors
    /// If the degree is not between 1 and 64.
    pub fn new(degree: u32) -> Result<Self, BinaryFieldError> {
        Modulus::least_primitive(degree).map(Self::from_checked)
    }

    /// The field with this modulus, whose bit i is the coefficient of xⁱ, the leading one included.
    ///
    /// # Errors
    /// If the modulus is reducible, or its degree is not between 1 and 64.
    pub fn with_modulus(modulus: u128) -> Result<Self, BinaryFieldError> {
        Modulus::irreducible(modulus).map(Self::from_checked)
    }

    fn from_checked(modulus: Modulus) -> Self {
        let tables = ByteTables::new(&modulus).map(Shared::new);
        Self { modulus, instructions: Instructions::detect(), tables }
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

    /// The modulus, as [`with_modulus`](Self::with_modulus) takes it.
    pub fn modulus(&self) -> u128 {
        self.modulus.polynomial()
    }

    #[inline]
    fn canonical(&self, a: u64) -> u64 {
        if a <= self.modulus.mask() { a } else { self.remainder(a) }
    }

    /// Like [`canonical`](Self::canonical), with no branch on `a`.
    pub(crate) fn remainder(&self, a: u64) -> u64 {
        with_kernels!(self, |kernels| kernels.multiply(1, a))
    }

    /// [`Domain::mul`] for a canonical `a`, with no branch on the elements.
    pub(crate) fn mul_canonical(&self, a: u64, b: u64) -> u64 {
        with_kernels!(self, |kernels| kernels.multiply(a, b))
    }

    /// [`Domain::combine`] for canonical scalars, with no branch on the elements.
    #[inline(always)]
    pub(crate) fn combine_canonical(&self, target: &mut [u64], scalars: [u64; 2], source: &[u64]) {
        with_kernels!(self, |kernels| kernels.combine(target, scalars, source));
    }
}

impl Domain for BinaryField {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Monic;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.canonical(a ^ b)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.add(a, b)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match &self.tables {
            Some(tables) => {
                tables.multiply(self.canonical(*a) as u8, self.canonical(*b) as u8).into()
            }
            None => self.mul_canonical(self.canonical(*a), *b),
        }
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        self.canonical(*a) == 0
    }

    #[inline]
    fn is_same(&self, other: &Self) -> bool {
        self == other
    }

    #[inline]
    fn canonicalise(&self, element: &mut u64) {
        *element = self.canonical(*element);
    }

    // The constant-time code relies on this having no branch on the elements.
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        with_kernels!(self, |kernels| kernels.dot(a.iter().zip(b)))
    }

    fn scale(&self, target: &mut [u64], scale: &u64) {
        let scale = self.canonical(*scale);
        if let Some(tables) = &self.tables {
            for element in target {
                *element = tables.multiply(scale as u8, self.canonical(*element) as u8).into();
            }
        } else {
            with_kernels!(self, |kernels| kernels.scale(target, scale));
        }
    }

    fn combine(&self, target: &mut [u64], scale: &u64, factor: &u64, source: &[u64]) {
        self.combine_canonical(target, [self.canonical(*scale), self.canonical(*factor)], source);
    }

    fn add_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        let factor = self.canonical(*factor);
        if let Some(tables) = &self.tables {
            for (element, &other) in target.iter_mut().zip(source) {
                let product = tables.multiply(factor as u8, self.canonical(other) as u8);
                *element = self.canonical(*element) ^ u64::from(product);
            }
        } else {
            let length = target.len().min(source.len());
            target[..length].iter_mut().for_each(|element| self.canonicalise(element));
            with_kernels!(self, |kernels| kernels.add_multiple(target, factor, source));
        }
    }

    fn product(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        match short.len() {
            0 => Vec::new(),
            length if length <= cutoffs::BINARY_SCHOOLBOOK_LENGTH.get() => {
                with_kernels!(self, |kernels| kernels.schoolbook(long, short))
            }
            _ => Kronecker::new(self).product(long, short),
        }
    }

    fn block_length(&self) -> usize {
        let steps = match self.tables {
            Some(_) => cutoffs::BYTE_BLOCK_STEPS.get(),
            None => cutoffs::BINARY_BLOCK_STEPS.get(),
        };
        // The cut-offs fill the transforms when m is a power of two. Narrower slots leave more room.
        let degree = self.degree() as usize;
        steps.saturating_mul(degree.next_power_of_two()) / degree
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        match &self.tables {
            Some(tables) => with_kernels!(self, |kernels| tables.block(self, kernels.unit, block)),
            None => block.run(self),
        }
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        driver::drive(self, &Kronecker::new(self), problem)
    }
}

impl Field for BinaryField {
    fn inverse(&self, a: &u64) -> Option<u64> {
        match (self.canonical(*a), &self.tables) {
            (0, _) => None,
            (a, Some(tables)) => Some(tables.inverse(a as u8).into()),
            (a, None) => self.modulus.inverse(a),
        }
    }
}

impl FiniteField for BinaryField {
    fn order(&self) -> Option<u128> {
        Some(1 << self.degree())
    }

    fn short_roots(&self, monic: &Vec<u64>) -> Option<Vec<u64>> {
        // A product's time grows with the size of an element, and a matrix's does not.
        let longest = cutoffs::BINARY_ROOTS_DEGREE.get() * self.degree().div_ceil(32) as usize;
        (monic.len() - 1 <= longest).then(|| roots::roots(self, monic))
    }

    fn nth(&self, index: u128) -> u64 {
        index as u64 & self.modulus.mask()
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> u64 {
        next_word() & self.modulus.mask()
    }
}

/// Fields are equal if their moduli are.
impl PartialEq for BinaryField {
    fn eq(&self, other: &Self) -> bool {
        self.modulus() == other.modulus()
    }
}

impl Eq for BinaryField {}

impl fmt::Debug for BinaryField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "GF(2^{}) modulo {:#x}", self.degree(), self.modulus())
    }
}
