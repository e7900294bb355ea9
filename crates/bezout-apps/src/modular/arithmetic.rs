//! Arithmetic modulo an integer of up to 2⁶⁴.

use alloc::vec::Vec;
use core::fmt;

use bezout_core::{Domain, Polynomial, scaling::Unscaled};

/// The residues modulo m.
///
/// They have zero divisors, so this type stays private. It is a [`Domain`] only to borrow what holds
/// in any commutative ring: products, division by a monic polynomial, registers and printing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Residues {
    pub(super) modulus: u128,
}

impl Residues {
    pub(super) fn reduce(self, value: u128) -> u64 {
        let is_mask = self.modulus.is_power_of_two();
        (if is_mask { value & (self.modulus - 1) } else { value % self.modulus }) as u64
    }

    pub(super) fn reduce_all(self, values: &[u64]) -> Vec<u64> {
        values.iter().map(|&value| self.reduce(value.into())).collect()
    }

    pub(super) fn polynomial(self, coefficients: &[u64]) -> Polynomial<Self> {
        Polynomial::from_terms(&self, coefficients)
    }

    /// `1/value`, or `None` if it shares a factor with the modulus.
    pub(super) fn inverse(self, value: u64) -> Option<u64> {
        let (mut remainders, mut cofactors) = ([self.modulus as i128, value.into()], [0, 1]);
        while remainders[1] != 0 {
            let quotient = remainders[0] / remainders[1];
            for pair in [&mut remainders, &mut cofactors] {
                *pair = [pair[1], pair[0] - quotient * pair[1]];
            }
        }
        (remainders[0] == 1).then(|| cofactors[0].rem_euclid(self.modulus as i128) as u64)
    }

    fn subtract_once(self, value: u128) -> u64 {
        value.min(value.wrapping_sub(self.modulus)) as u64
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
        self.subtract_once(u128::from(*a) + u128::from(*b))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.subtract_once(u128::from(*a) + self.modulus - u128::from(*b))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(u128::from(*a) * u128::from(*b))
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn canonicalise(&self, element: &mut u64) {
        *element = self.reduce((*element).into());
    }

    fn write(&self, element: &u64, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let negated = self.neg(element);
        if negated < *element { write!(out, "-{negated}") } else { write!(out, "{element}") }
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let (mut sum, mut carries) = (0_u128, 0_u64);
        for (&a, &b) in a.iter().zip(b) {
            let carried;
            (sum, carried) = sum.overflowing_add(u128::from(a) * u128::from(b));
            carries += u64::from(carried);
        }
        let high = self.reduce(u128::from(carries) << 64 | sum >> 64);
        self.reduce(u128::from(high) << 64 | u128::from(sum as u64))
    }

    /// Shoup's product: one division serves the whole row, and leaves each result below 2m.
    fn add_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        let factor = u128::from(self.reduce((*factor).into()));
        let ratio = u128::from(((factor << 64) / self.modulus) as u64);
        for (element, &other) in target.iter_mut().zip(source) {
            let quotient = (ratio * u128::from(other)) >> 64;
            let product = self.subtract_once(factor * u128::from(other) - quotient * self.modulus);
            *element = self.add(element, &product);
        }
    }
}

/// The residues modulo one of the powers pᵉ into which a modulus splits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PrimePower {
    pub(super) prime: u64,
    pub(super) exponent: u32,
}

impl PrimePower {
    pub(super) fn residues(self) -> Residues {
        Residues { modulus: u128::from(self.prime).pow(self.exponent) }
    }

    /// A value that is not zero, as a power of p and a unit.
    pub(super) fn split(self, mut value: u64) -> (u32, u64) {
        let mut valuation = 0;
        while value % self.prime == 0 {
            (valuation, value) = (valuation + 1, value / self.prime);
        }
        (valuation, value)
    }

    /// The residue of `whole` that is 1 modulo pᵉ, and 0 modulo the powers of its other primes.
    pub(super) fn idempotent(self, whole: Residues) -> u64 {
        let part = self.residues();
        let others = whole.modulus / part.modulus;
        let inverse = part.inverse(part.reduce(others)).expect("distinct primes are coprime");
        whole.reduce(others * u128::from(inverse))
    }
}
