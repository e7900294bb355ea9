//! ℤ in pure Rust.

use alloc::vec::Vec;

use bezout_core::{Domain, ExactDivision, GcdDomain, scaling::Primitive};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;

/// The integers as [`num_bigint::BigInt`]s, with the fraction-free recursion.
///
/// They need no C library. The `Integers` of `bezout-zbig` are much faster on long inputs.
///
/// ```
/// # use bezout_core::{Domain, minimal_polynomial};
/// # use bezout_fields::{BigInts, Rationals};
/// let terms = [8, 12, 18, 27];
/// let found = minimal_polynomial(&BigInts, &terms.map(Into::into));
/// assert_eq!(found.to_string(), "2x - 3");
///
/// let rationals = Rationals::new(BigInts);
/// let found = minimal_polynomial(&rationals, &terms.map(|term| rationals.integer(term)));
/// assert_eq!(found.to_string(), "x - 3/2");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BigInts;

impl Domain for BigInts {
    type Element = BigInt;
    type Vector = Vec<BigInt>;
    type Scaling = Primitive;

    fn zero(&self) -> BigInt {
        BigInt::ZERO
    }

    fn one(&self) -> BigInt {
        1.into()
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a + b
    }

    fn sub(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a - b
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }

    fn is_zero(&self, a: &BigInt) -> bool {
        a.sign() == Sign::NoSign
    }

    fn integer(&self, value: i64) -> BigInt {
        value.into()
    }
}

impl ExactDivision for BigInts {
    fn divide_exact(&self, a: &BigInt, b: &BigInt) -> Option<BigInt> {
        let (quotient, remainder) = (!self.is_zero(b)).then(|| a.div_rem(b))?;
        self.is_zero(&remainder).then_some(quotient)
    }
}

impl GcdDomain for BigInts {
    fn gcd(&self, a: &BigInt, b: &BigInt) -> BigInt {
        // num-bigint's gcd is binary, so it takes a pass for each bit of the longer operand.
        let (long, short) = if a.bits() >= b.bits() { (a, b) } else { (b, a) };
        if self.is_zero(short) { long.gcd(short) } else { short.gcd(&(long % short)) }
    }

    fn unit(&self, a: &BigInt) -> BigInt {
        self.integer(if a.sign() == Sign::Minus { -1 } else { 1 })
    }
}
