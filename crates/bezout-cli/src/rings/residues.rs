//! Z/m, for a composite m up to 2⁶⁴.

use std::fmt;

use bezout_core::Domain;
use bezout_core::scaling::Unscaled;
use num_bigint::{BigInt, BigUint};

use super::written::Written;
use crate::limits::{Limit, RESIDUE_DEGREE};
use crate::syntax::number::{Natural, Number};

/// It has zero divisors, and is a [`Domain`] only so that expressions can be multiplied out in it.
/// Since it is no [`Ring`](super::written::Ring), no command hands it to the recursion.
#[derive(Clone, Copy)]
pub struct Residues {
    modulus: u128,
    /// Whether a number outside the ring is refused rather than reduced.
    is_strict: bool,
}

impl Residues {
    /// Integers as they are, from 0 to 2⁶⁴ − 1.
    pub const WORDS: Self = Self { modulus: 1 << 64, is_strict: true };

    pub fn new(modulus: &BigUint) -> Option<Self> {
        let modulus = u128::try_from(modulus).ok()?;
        (2..=1 << 64).contains(&modulus).then_some(Self { modulus, is_strict: false })
    }

    pub fn modulus(&self) -> u128 {
        self.modulus
    }

    fn reduce(&self, value: u128) -> u64 {
        (value % self.modulus) as u64
    }
}

impl Domain for Residues {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Unscaled;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) + u128::from(*b))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) + self.modulus - u128::from(*b))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) * u128::from(*b))
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn write(&self, element: &u64, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match 2 * u128::from(*element) > self.modulus {
            true => write!(out, "-{}", self.neg(element)),
            false => write!(out, "{element}"),
        }
    }
}

impl Written for Residues {
    const DEGREE: Limit = RESIDUE_DEGREE;

    fn name(&self) -> String {
        if self.is_strict { "Z".into() } else { format!("Z/{}", self.modulus) }
    }

    fn cardinality(&self) -> Option<BigUint> {
        Some(self.modulus.into())
    }

    fn reduced_word(&self, word: u64) -> Option<u64> {
        (u128::from(word) < self.modulus).then_some(word)
    }

    fn number(&self, number: &Number) -> Result<u64, String> {
        let is_word = matches!(
            number,
            Number { negative: false, numerator: Natural::Word(_), denominator: None }
        );
        if self.is_strict && !is_word {
            return Err(
                "is outside the limits of a generator's state, which are 0 and 2^64 - 1".into()
            );
        }
        let reduce = |natural: &Natural| natural.remainder(self.modulus);
        let mut value = reduce(&number.numerator);
        if let Some(below) = &number.denominator {
            let inverse = BigInt::from(reduce(below)).modinv(&self.modulus.into());
            let cause =
                || format!("has no value in {}, where its denominator has no inverse", self.name());
            let inverse = inverse.and_then(|inverse| inverse.try_into().ok()).ok_or_else(cause)?;
            value = self.mul(&value, &inverse);
        }
        Ok(if number.negative { self.neg(&value) } else { value })
    }

    fn number_bits(&self) -> Option<u64> {
        Some(64)
    }

    fn write_plain(&self, element: &u64, text: &mut String) {
        text.push_str(itoa::Buffer::new().format(*element));
    }
}
