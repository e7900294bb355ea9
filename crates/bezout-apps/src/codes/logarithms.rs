//! GF(2^m) for m ≤ 16 by tables, since a short block is too little work to pay for a row kernel.

use alloc::{vec, vec::Vec};

use bezout_core::Domain;
use bezout_fields::BinaryField;

use super::error::CodeError;
use crate::factors_of_integers::integer_gcd;

/// Logarithms to some primitive element. That of zero is twice the period, and every power from
/// there on is zero, so a product needs no branch.
#[derive(Clone)]
pub(super) struct Logarithms {
    /// 2^m − 1.
    pub(super) period: u32,
    logarithms: Vec<u32>,
    powers: Vec<u16>,
}

impl Logarithms {
    pub(super) fn new(field: &BinaryField) -> Self {
        let period = (1 << field.degree()) - 1;
        let cycle = |base: u64| -> Vec<u16> {
            let next = |power: &u64| Some(field.mul(power, &base)).filter(|&next| next != 1);
            core::iter::successors(Some(1), next).map(|power| power as u16).collect()
        };
        let cycle = (1..).map(cycle).find(|cycle| cycle.len() == period);
        let cycle = cycle.expect("a finite field has a primitive element");
        let mut logarithms = vec![2 * period as u32; period + 1];
        for (logarithm, &power) in (0..).zip(&cycle) {
            logarithms[usize::from(power)] = logarithm;
        }
        let mut powers = cycle.repeat(2);
        powers.resize(4 * period + 1, 0);
        Self { period: period as u32, logarithms, powers }
    }

    #[inline]
    pub(super) fn log(&self, element: u16) -> u32 {
        self.logarithms[usize::from(element)]
    }

    /// The element for a logarithm, or for a sum of two.
    #[inline]
    pub(super) fn exp(&self, logarithm: u32) -> u16 {
        self.powers[logarithm as usize]
    }

    /// The logarithm of the product of two elements that are not zero.
    #[inline]
    pub(super) fn sum(&self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.period))
    }

    /// The logarithm of the inverse of an element that is not zero.
    #[inline]
    pub(super) fn negative(&self, a: u32) -> u32 {
        self.sum(self.period - a, 0)
    }

    /// The logarithm of a power of an element that is not zero.
    pub(super) fn times(&self, a: u32, exponent: u64) -> u32 {
        let period = u64::from(self.period);
        (exponent % period * u64::from(a) % period) as u32
    }

    /// A polynomial's value, from the logarithms of its coefficients and of the point.
    #[inline]
    pub(super) fn evaluate<'a>(
        &self,
        coefficients: impl IntoIterator<Item = &'a u32>,
        point: u32,
    ) -> u16 {
        let (mut value, mut power) = (0, 0);
        for coefficient in coefficients {
            value ^= self.exp(coefficient + power);
            power = self.sum(power, point);
        }
        value
    }

    /// The logarithm of a generator that has at least `length` different powers.
    pub(super) fn generator(&self, generator: u16, length: usize) -> Result<u32, CodeError> {
        let logarithm = self.log(generator);
        let order =
            (self.period / integer_gcd(self.period.into(), logarithm.into()) as u32) as usize;
        let error = CodeError::ShortCycle { length, generator: generator.into(), order };
        (length <= order).then_some(logarithm).ok_or(error)
    }

    /// `polynomial ← polynomial·(1 + root·z)`, given the logarithm of the root.
    pub(super) fn include_factor(&self, polynomial: &mut Vec<u16>, root: u32) {
        polynomial.push(0);
        for index in (1..polynomial.len()).rev() {
            polynomial[index] ^= self.exp(root + self.log(polynomial[index - 1]));
        }
    }
}
