//! Prime fields of any size.

mod fixed_width;
mod modulus;
mod packing;

use std::{fmt, sync::Arc};

use bezout_core::driver::{self, Problem, Transition};
use bezout_core::{Domain, Field, FiniteField, cutoffs, scaling::Monic};
use rug::{Integer, integer::Order, ops::RemRounding};

use crate::Integers;
use crate::kronecker::bits;
pub use modulus::BigPrimeFieldError;
use packing::Packing;

/// The integers modulo a prime of any size, chosen at run time.
///
/// Any [`Integer`] stands for its residue, and results are in `0..modulus`. Long products take
/// near-linear time: by number-theoretic transforms up to 1,024 bits, and on GMP beyond. For a
/// modulus below 2⁶⁴, [`bezout_fields::PrimeField`] is faster.
///
/// ```
/// # use bezout_core::minimal_polynomial;
/// # use bezout_zbig::{BigPrimeField, Integers, rug::Integer};
/// let field = BigPrimeField::new((Integer::from(1) << 255) - 19)?;
/// let found = minimal_polynomial(&field, &Integers.terms([0, 1, -1, 2, -3, 5]));
/// assert_eq!(found.to_string(), "x^2 + x - 1");
/// # Ok::<(), bezout_zbig::BigPrimeFieldError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BigPrimeField {
    modulus: Arc<Integer>,
}

impl BigPrimeField {
    /// The field with this many elements.
    ///
    /// # Errors
    /// If the modulus is not prime. The test is Baillie–PSW, which no known composite passes.
    pub fn new(modulus: impl Into<Integer>) -> Result<Self, BigPrimeFieldError> {
        let modulus = modulus.into();
        modulus::check(&modulus)?;
        Ok(Self { modulus: Arc::new(modulus) })
    }

    /// The prime.
    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    fn is_reduced(&self, value: &Integer) -> bool {
        !value.is_negative() && value < self.modulus()
    }

    fn reduced(&self, mut value: Integer) -> Integer {
        self.canonicalise(&mut value);
        value
    }

    /// The residue of a product, in an allocation of half that size.
    fn compact(&self, product: &Integer) -> Integer {
        self.reduced((product % self.modulus()).into())
    }
}

impl Domain for BigPrimeField {
    type Element = Integer;
    type Vector = Vec<Integer>;
    type Scaling = Monic;

    fn is_same(&self, other: &Self) -> bool {
        self == other
    }

    fn zero(&self) -> Integer {
        Integer::new()
    }

    fn one(&self) -> Integer {
        1.into()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduced((a + b).into())
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduced((a - b).into())
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        self.reduced((a * b).into())
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero() || (a.cmp_abs(self.modulus()).is_ge() && a.is_divisible(self.modulus()))
    }

    fn integer(&self, value: i64) -> Integer {
        self.reduced(value.into())
    }

    fn canonicalise(&self, element: &mut Integer) {
        if !self.is_reduced(element) {
            *element = std::mem::take(element).rem_euc(self.modulus());
        }
    }

    /// The residue nearest to zero, so that x − 1 looks like itself.
    fn write(&self, element: &Integer, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [residue, negative] = [self.reduced(element.clone()), self.neg(element)];
        if negative < residue { write!(out, "-{negative}") } else { write!(out, "{residue}") }
    }

    fn dot(&self, a: &[Integer], b: &[Integer]) -> Integer {
        self.reduced(Integers.dot(a, b))
    }

    fn scale(&self, target: &mut [Integer], scale: &Integer) {
        Integers.scale(target, scale);
        target.iter_mut().for_each(|element| self.canonicalise(element));
    }

    fn add_multiple(&self, target: &mut [Integer], factor: &Integer, source: &[Integer]) {
        Integers.add_multiple(target, factor, source);
        target.iter_mut().take(source.len()).for_each(|element| self.canonicalise(element));
    }

    fn combine(
        &self,
        target: &mut [Integer],
        scale: &Integer,
        factor: &Integer,
        source: &[Integer],
    ) {
        Integers.combine(target, scale, factor, source);
        target.iter_mut().take(source.len()).for_each(|element| self.canonicalise(element));
    }

    fn product(&self, a: &[Integer], b: &[Integer]) -> Vec<Integer> {
        fixed_width::product(self, a, b).unwrap_or_else(|| {
            Integers.product(a, b).into_iter().map(|sum| self.compact(&sum)).collect()
        })
    }

    fn block_length(&self) -> usize {
        cutoffs::BIG_PRIME_BLOCK_STEPS.get()
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        fixed_width::solve(self, problem)
            .unwrap_or_else(|| driver::drive(self, &Packing(self), problem))
    }
}

impl Field for BigPrimeField {
    fn inverse(&self, a: &Integer) -> Option<Integer> {
        a.invert_ref(self.modulus()).map(Integer::from)
    }
}

impl FiniteField for BigPrimeField {
    fn order(&self) -> Option<u128> {
        self.modulus.to_u128()
    }

    fn characteristic(&self) -> Option<Vec<u64>> {
        Some(self.modulus.to_digits(Order::Lsf))
    }

    fn extension_degree(&self) -> usize {
        1
    }

    fn nth(&self, index: u128) -> Integer {
        self.reduced(index.into())
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> Integer {
        // Two spare words leave a bias below 2⁻¹²⁸, with no loop that a poor generator could hang.
        let words: Vec<_> =
            (0..bits(self.modulus()).div_ceil(64) + 2).map(|_| next_word()).collect();
        self.compact(&Integer::from_digits(&words, Order::Lsf))
    }
}
