//! Inverses modulo a polynomial: modulo each prime first, then by Newton's iteration.

use alloc::vec::Vec;

use bezout_core::Polynomial;
use bezout_fields::PrimeField;

use super::arithmetic::Residues;
use super::ring::IntegersMod;
use crate::gcd::{InverseError, inverse_mod};

/// Why a polynomial over the integers modulo m has no inverse.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ModularInverseError {
    /// The modulus is zero.
    #[error("the modulus is zero")]
    ZeroModulus,
    /// The modulus leads with this zero divisor, so remainders by it are not defined.
    #[error(
        "the modulus has the leading coefficient {0}, which has no inverse in this ring, so \
         nothing can be divided by it"
    )]
    LeadingCoefficient(u64),
    /// Modulo a prime that divides m, the polynomial and the modulus have a common factor.
    #[error(
        "there is no inverse: modulo {prime}, the polynomial and the modulus have the common factor {0}",
        prime = .0.domain().modulus()
    )]
    CommonFactor(Polynomial<PrimeField>),
}

impl IntegersMod {
    /// The polynomial of lower degree than `modulus` whose product with `a` is 1 modulo it.
    ///
    /// ```
    /// let ring = bezout_apps::modular::IntegersMod::new(32)?;
    /// assert_eq!(ring.inverse_mod(&[1, 2], &[1, 0, 1])?, [13, 6]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is none, or if the leading coefficient of `modulus` is not a unit.
    #[expect(clippy::missing_panics_doc, reason = "a monic polynomial divides in any ring")]
    pub fn inverse_mod(&self, a: &[u64], modulus: &[u64]) -> Result<Vec<u64>, ModularInverseError> {
        let ring = self.residues;
        let modulus = ring.polynomial(modulus);
        let &lead = modulus.leading_coefficient().ok_or(ModularInverseError::ZeroModulus)?;
        let scale = ring.inverse(lead).ok_or(ModularInverseError::LeadingCoefficient(lead))?;
        let modulus = modulus.scaled(&scale);
        let reduced = |p: Polynomial<Residues>| p.div_rem(&modulus).expect("it is monic").1;
        let a = reduced(ring.polynomial(a));

        let mut inverse = Polynomial::zero(&ring);
        for power in &self.powers {
            let field = PrimeField::new(power.prime).expect("the modulus was split into primes");
            let image = |p: &Polynomial<Residues>| Polynomial::from_terms(&field, p.coefficients());
            let part =
                inverse_mod(&field, &image(&a), &image(&modulus)).map_err(|error| match error {
                    InverseError::ZeroModulus => ModularInverseError::ZeroModulus,
                    InverseError::CommonFactor(factor) => ModularInverseError::CommonFactor(factor),
                })?;
            inverse += &ring.polynomial(part.coefficients()).scaled(&power.idempotent(ring));
        }
        // Every prime divides 1 − a·inverse, and each round squares that.
        let exponent = self.powers.iter().map(|power| power.exponent).max().unwrap_or(1);
        for _ in 0..exponent.next_power_of_two().ilog2() {
            let error = reduced(Polynomial::one(&ring) - &a * &inverse);
            inverse += &reduced(error * &inverse);
        }
        Ok(inverse.into_coefficients())
    }
}
