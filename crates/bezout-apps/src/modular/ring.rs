//! The ring, and its shortest recurrences.

use alloc::{vec, vec::Vec};
use core::fmt;

use bezout_core::Vector;

use super::arithmetic::{PrimePower, Residues};
use super::reeds_sloane;
use crate::factors_of_integers::prime_factors;

/// The integers modulo any m from 2 to 2⁶⁴, prime or not.
///
/// Terms and coefficients are `u64`s, which are reduced as they are read. A polynomial is its
/// coefficients, with the constant term first.
///
/// ```
/// let ring = bezout_apps::modular::IntegersMod::new(64)?;
/// let terms = [13, 21, 34, 55];
/// assert_eq!(ring.minimal_polynomial(&terms), [63, 63, 1]);
/// assert_eq!(ring.predictor(&terms)?.next_terms(2), [25, 16]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntegersMod {
    pub(super) residues: Residues,
    pub(super) powers: Vec<PrimePower>,
}

/// Why there is no such ring here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ModulusError {
    /// The modulus is 0 or 1.
    #[error("the modulus must be at least 2")]
    TooSmall,
    /// The modulus is above 2⁶⁴.
    #[error("the modulus must be at most 2^64")]
    TooLarge,
}

impl IntegersMod {
    /// The integers modulo `modulus`.
    ///
    /// # Errors
    /// If it is below 2 or above 2⁶⁴.
    pub fn new(modulus: u128) -> Result<Self, ModulusError> {
        if modulus < 2 {
            return Err(ModulusError::TooSmall);
        }
        let factors = (modulus <= 1 << 64).then(|| prime_factors(modulus)).flatten();
        let powers = factors.ok_or(ModulusError::TooLarge)?.into_iter();
        let powers = powers.map(|(prime, exponent)| PrimePower { prime: prime as u64, exponent });
        Ok(Self { residues: Residues { modulus }, powers: powers.collect() })
    }

    /// The modulus m.
    pub fn modulus(&self) -> u128 {
        self.residues.modulus
    }

    /// The residue of an integer of either sign.
    pub fn residue(&self, value: i128) -> u64 {
        value.rem_euclid(self.modulus() as i128) as u64
    }

    /// Prints a polynomial as people write it.
    pub fn display(&self, coefficients: &[u64]) -> impl fmt::Display + use<> {
        self.residues.polynomial(coefficients)
    }

    /// A shortest recurrence of `terms`: a monic polynomial of least degree that annihilates them.
    ///
    /// It takes about e·n·L operations for each power pᵉ in the modulus, and near-linear time for a
    /// prime that divides it only once.
    pub fn minimal_polynomial(&self, terms: &[u64]) -> Vec<u64> {
        let parts: Vec<_> =
            self.powers.iter().map(|&power| reeds_sloane::shortest(power, terms)).collect();
        let mut polynomial = vec![0; parts.iter().map(Vec::len).max().unwrap_or(0)];
        for (power, part) in self.powers.iter().zip(&parts) {
            let (weight, shift) = (power.idempotent(self.residues), polynomial.len() - part.len());
            polynomial.add_multiple(&self.residues, &weight, part, shift);
        }
        polynomial
    }

    /// Whether `terms` have only one shortest recurrence.
    ///
    /// More terms may not help: 2, 2, 2, … modulo 4 obeys both x − 1 and x + 1. Recurrences can
    /// differ and still agree on what follows, which is all that [`predictor`](Self::predictor) asks.
    pub fn is_unique(&self, terms: &[u64]) -> bool {
        let order = self.minimal_polynomial(terms).len() - 1;
        !self.powers.iter().any(|&power| reeds_sloane::has_slack(power, terms, order))
    }
}
