//! GF(p) for every prime below 2⁶⁴.
//!
//! Callers see plain residues. Bulk work moves to [`Words`], a private domain of Montgomery words.

mod auxiliary;
mod block;
mod butterflies;
mod channels;
mod circle;
mod combination;
mod convolution;
mod domain;
#[cfg(double_kernels)]
mod doubles;
mod graeffe;
mod modular;
pub(crate) mod ntt;
pub(crate) mod planes;
mod primality;
mod route;
mod schoolbook;
mod slices;
mod truncated;
mod twiddles;
mod word_rows;
mod words;

use core::fmt;

pub(crate) use convolution::{Convolution, Spectrum, boxed};
pub use primality::PrimeFieldError;
use words::Words;
pub(crate) use {butterflies::LEAST_SIZE, channels::Channels, ntt::Sizes};

use crate::arch::{Instructions, Modulus};

/// The integers modulo a prime below 2⁶⁴, chosen at run time.
///
/// An element is a `u64`. Any value stands for its residue, and results are in `0..p`. A polynomial
/// prints its coefficients between −p/2 and p/2.
///
/// ```
/// use bezout_core::minimal_polynomial;
/// use bezout_fields::PrimeField;
///
/// let field = PrimeField::new(998_244_353)?;
/// let found = minimal_polynomial(&field, &[3, 4, 6, 10, 18, 34]);
/// assert_eq!(found.to_string(), "x^2 - 3x + 2");
/// assert_eq!(found.coefficients(), &[2, 998_244_350, 1]);
/// assert!(PrimeField::new(561).is_err());
/// # Ok::<(), bezout_fields::PrimeFieldError>(())
/// ```
#[derive(Clone, Copy)]
pub struct PrimeField {
    modulus: u64,
    arithmetic: Arithmetic,
    instructions: Instructions,
}

#[derive(Clone, Copy)]
enum Arithmetic {
    /// Montgomery's method needs an odd modulus.
    Two,
    Narrow(Modulus<u32>),
    Wide(Modulus<u64>),
}

impl PrimeField {
    /// The field with `modulus` elements.
    ///
    /// # Errors
    /// If the modulus is not prime. The test is exact.
    pub fn new(modulus: u64) -> Result<Self, PrimeFieldError> {
        primality::check(modulus)?;
        let arithmetic = match modulus {
            2 => Arithmetic::Two,
            ..0x8000_0000 => Arithmetic::Narrow(Modulus::new(modulus)),
            _ => Arithmetic::Wide(Modulus::new(modulus)),
        };
        Ok(Self { modulus, arithmetic, instructions: Instructions::detect() })
    }

    /// The prime p.
    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// The same field on other kernels.
    #[must_use]
    pub fn with_instructions(self, instructions: Instructions) -> Self {
        Self { instructions, ..self }
    }

    /// The instructions that its kernels use.
    pub fn instructions(&self) -> Instructions {
        self.instructions
    }

    #[inline]
    fn residue(&self, value: u64) -> u64 {
        if value < self.modulus { value } else { value % self.modulus }
    }
}

/// Two fields are equal if their moduli are, whatever their instructions.
impl PartialEq for PrimeField {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }
}

impl Eq for PrimeField {}

impl fmt::Debug for PrimeField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "GF({})", self.modulus)
    }
}
