//! The order of x modulo a polynomial, which is the period of a shift register.

use alloc::vec::Vec;
use core::fmt;

use bezout_core::{FiniteField, Polynomial};
use num_bigint::BigUint;

use super::factor::{Factorisation, factor, is_irreducible};
use super::group_order::{GroupOrders, Primes};
use super::quotient::{Counted, Quotient, degree};

/// A positive integer of any size, which prints in decimal. [`order`] finds it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Order(BigUint);

impl Order {
    /// The value, if it is below 2¹²⁸.
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }

    /// The digits in base 2⁶⁴, lowest first.
    pub fn to_words(&self) -> Vec<u64> {
        self.0.to_u64_digits()
    }
}

impl fmt::Display for Order {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

/// Why a polynomial's order is not given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The constant term is zero, so no power of x is 1.
    #[error("there is no order: x divides the polynomial")]
    DivisibleByX,
    /// There is an order, but it depends on the factors of a number that is too hard to split.
    #[error("the order is unknown: it needs the prime factors of q^{degree} - 1")]
    #[non_exhaustive]
    Unknown {
        /// The degree of the irreducible factor whose order is unknown.
        degree: usize,
    },
}

/// The least e > 0 for which a polynomial divides xᵉ − 1: the period of every sequence whose minimal
/// polynomial it is.
///
/// An irreducible factor of degree d over GF(q) needs the prime factors of qᵈ − 1, and the search for
/// them stops after 2²³ steps of Pollard's rho. That is enough whenever qᵈ ≤ 2⁶⁴, and over GF(2) for
/// every degree to 128, for 256, 512 and 1,024, and for the exponents of the Mersenne primes.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(5)?;
/// let fibonacci = Polynomial::from_integers(&field, [-1, -1, 1]);
/// assert_eq!(bezout_apps::order(&field, &fibonacci)?.to_u128(), Some(20));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If x divides the polynomial, or the order is beyond that effort.
///
/// # Panics
/// As [`roots`](crate::roots) does.
pub fn order<F: FiniteField>(field: &F, polynomial: &Polynomial<F>) -> Result<Order, OrderError> {
    polynomial.assert_over(field);
    let has_order = !field.is_zero(&polynomial.coefficient(0));
    let factors = has_order.then(|| factor(field, polynomial).ok()).flatten();
    factors.ok_or(OrderError::DivisibleByX)?.order()
}

/// Whether a polynomial of degree d over GF(q) has the greatest possible [`order`], qᵈ − 1, so that
/// its shift register runs through every non-zero state. It is `None` if that order is unknown.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::Gf2::new();
/// let prbs7 = Polynomial::from_integers(&field, [1, 1, 0, 0, 0, 0, 0, 1]);
/// assert_eq!(bezout_apps::is_primitive(&field, &prbs7), Some(true));
/// ```
///
/// # Panics
/// As [`roots`](crate::roots) does.
pub fn is_primitive<F: FiniteField>(field: &F, polynomial: &Polynomial<F>) -> Option<bool> {
    if !is_irreducible(field, polynomial) {
        return Some(false);
    }
    let factors = alloc::vec![(polynomial.clone().normalised(), 1)];
    Factorisation { unit: Polynomial::one(field), factors }.is_primitive()
}

impl<F: FiniteField> Factorisation<F> {
    /// The polynomial's [`order`], without factoring it again.
    ///
    /// # Errors
    /// If x divides the polynomial, or the order is unknown.
    pub fn order(&self) -> Result<Order, OrderError> {
        let base = Counted::new(self.unit.domain());
        if self.factors.iter().any(|(factor, _)| base.field.is_zero(&factor.coefficient(0))) {
            return Err(OrderError::DivisibleByX);
        }
        let (mut groups, mut common) = (GroupOrders::new(&base.characteristic), Primes::new());
        let mut repeats = BigUint::from(1_u8);
        for run in self.factors.chunk_by(|(a, _), (b, _)| degree(a) == degree(b)) {
            let degree = degree(&run[0].0);
            let (primes, is_complete) = groups.factors(degree * base.extension_degree);
            let multiple = product(&primes);
            for (factor, multiplicity) in run {
                let ring = Quotient::new(&base, factor.clone());
                // The primes that were not found do not matter if the order has none of them.
                if !is_complete && ring.pow(&ring.x(), &multiple) != Polynomial::one(base.field) {
                    return Err(OrderError::Unknown { degree });
                }
                include_order(&ring, &primes, &multiple, &mut common);
                while repeats < (*multiplicity).into() {
                    repeats *= &base.characteristic;
                }
            }
        }
        Ok(Order(product(&common) * repeats))
    }

    /// Whether the polynomial [`is_primitive`], without factoring it again.
    pub fn is_primitive(&self) -> Option<bool> {
        let [(factor, 1)] = &self.factors[..] else { return Some(false) };
        match self.order() {
            Ok(Order(order)) => {
                Some(order + 1_u8 == Counted::new(factor.domain()).size.pow(degree(factor) as u32))
            }
            Err(OrderError::DivisibleByX) => Some(false),
            Err(OrderError::Unknown { .. }) => None,
        }
    }
}

fn product(primes: &Primes) -> BigUint {
    primes.iter().map(|(prime, &exponent)| prime.pow(exponent)).product()
}

/// Makes `common` a multiple of the order of x, which divides the `multiple` that has these `primes`.
fn include_order<F: FiniteField>(
    ring: &Quotient<'_, F>,
    primes: &Primes,
    multiple: &BigUint,
    common: &mut Primes,
) {
    let one = Polynomial::one(ring.base.field);
    for (prime, &most) in primes {
        let needed = common.entry(prime.clone()).or_default();
        while *needed < most && ring.pow(&ring.x(), &(multiple / prime.pow(most - *needed))) != one
        {
            *needed += 1;
        }
    }
}
