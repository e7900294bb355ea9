//! GF(2^m), for m up to 64.

mod bytes;
mod domain;
mod kernels;
mod kronecker;
mod matrix;
mod modulus;
mod roots;

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use core::fmt;

use crate::arch::Instructions;
use bytes::ByteTables;
use kernels::{Kernels, with_kernels};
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

    /// `Domain::mul` for a canonical `a`, with no branch on the elements.
    pub(crate) fn mul_canonical(&self, a: u64, b: u64) -> u64 {
        with_kernels!(self, |kernels| kernels.multiply(a, b))
    }

    /// `Domain::combine` for canonical scalars, with no branch on the elements.
    #[inline(always)]
    pub(crate) fn combine_canonical(&self, target: &mut [u64], scalars: [u64; 2], source: &[u64]) {
        with_kernels!(self, |kernels| kernels.combine(target, scalars, source));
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
