//! Which integers can be a field's modulus.

use rug::{Integer, integer::IsPrime};

/// Factors below this are looked for, so that the error can name one.
const TRIAL_LIMIT: u32 = 1 << 12;
/// GMP runs the Baillie–PSW test, and this many rounds of Miller–Rabin less 24.
const REPETITIONS: u32 = 26;

/// Why an integer is not the modulus of a [`BigPrimeField`](crate::BigPrimeField).
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BigPrimeFieldError {
    /// It is below 2.
    #[error("the modulus is not prime: it is less than 2")]
    #[non_exhaustive]
    TooSmall {},
    /// It has a small factor.
    #[error("the modulus is not prime: it is divisible by {factor}")]
    #[non_exhaustive]
    Divisible {
        /// Its least prime factor.
        factor: u32,
    },
    /// It is composite, with no small factor.
    #[error("the modulus is not prime: it fails a strong probable-prime test")]
    #[non_exhaustive]
    Composite {},
}

pub(super) fn check(modulus: &Integer) -> Result<(), BigPrimeFieldError> {
    if *modulus < 2 {
        return Err(BigPrimeFieldError::TooSmall {});
    }
    if modulus.is_probably_prime(REPETITIONS) != IsPrime::No {
        return Ok(());
    }
    let factor = (2..TRIAL_LIMIT).find(|&factor| modulus.is_divisible_u(factor));
    Err(factor.map_or(BigPrimeFieldError::Composite {}, |factor| BigPrimeFieldError::Divisible {
        factor,
    }))
}
