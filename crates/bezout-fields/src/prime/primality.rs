//! A primality test that is exact for 64-bit numbers.

use crate::arch::Modulus;

/// Miller–Rabin with the first 4 of these is exact below 3,215,031,751, and with all 12 below 2⁶⁴.
const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// Why a number cannot be the modulus of a [`PrimeField`](crate::PrimeField).
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PrimeFieldError {
    /// It is 0 or 1.
    #[error("the modulus {modulus} is not prime: the least prime is 2")]
    #[non_exhaustive]
    TooSmall {
        /// The number.
        modulus: u64,
    },
    /// It has a small factor.
    #[error("the modulus {modulus} is not prime: it is divisible by {factor}")]
    #[non_exhaustive]
    Divisible {
        /// The number.
        modulus: u64,
        /// Its least prime factor.
        factor: u64,
    },
    /// It fails a test that every prime passes.
    #[error("the modulus {modulus} is not prime: it fails the Miller-Rabin test to base {base}")]
    #[non_exhaustive]
    Composite {
        /// The number.
        modulus: u64,
        /// The base that shows it.
        base: u64,
    },
}

pub(super) fn check(modulus: u64) -> Result<(), PrimeFieldError> {
    if modulus < 2 {
        return Err(PrimeFieldError::TooSmall { modulus });
    }
    if let Some(factor) = BASES.into_iter().find(|&factor| modulus % factor == 0) {
        return if factor == modulus {
            Ok(())
        } else {
            Err(PrimeFieldError::Divisible { modulus, factor })
        };
    }
    let arithmetic = Modulus::<u64>::new(modulus);
    let (one, twos) = (arithmetic.one(), (modulus - 1).trailing_zeros());
    let passes = |base: u64| {
        let start = arithmetic.pow(arithmetic.to_montgomery(base), (modulus - 1) >> twos);
        let squares =
            core::iter::successors(Some(start), |&power| Some(arithmetic.mul(power, power)));
        start == one || squares.take(twos as usize).any(|power| power == modulus - one)
    };
    let bases = if modulus < 3_215_031_751 { &BASES[..4] } else { &BASES };
    bases
        .iter()
        .find(|&&base| !passes(base))
        .map_or(Ok(()), |&base| Err(PrimeFieldError::Composite { modulus, base }))
}
