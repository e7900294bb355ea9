//! ℤ on GMP.

use bezout_core::driver::{self, NoTransform, Problem, Transition};
use bezout_core::{Domain, ExactDivision, GcdDomain, Polynomial, scaling::Primitive};
use rug::{Complete, Integer};

use crate::{gcd, modular, product};

/// The integers, of any size.
///
/// Short problems are solved fraction-free. Longer ones are solved modulo word-size primes, and the
/// lifted answer is returned once it is proved over ℤ. Both ways give the same result.
///
/// ```
/// # use bezout_core::minimal_polynomial;
/// # use bezout_zbig::Integers;
/// let found = minimal_polynomial(&Integers, &Integers.terms([8, 12, 18, 27]));
/// assert_eq!(found, Integers.polynomial([-3, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Integers;

impl Integers {
    /// A sequence from machine integers of any width, or from [`Integer`]s.
    pub fn terms(&self, values: impl IntoIterator<Item: Into<Integer>>) -> Vec<Integer> {
        values.into_iter().map(Into::into).collect()
    }

    /// The polynomial with such coefficients, constant term first.
    pub fn polynomial(&self, values: impl IntoIterator<Item: Into<Integer>>) -> Polynomial<Self> {
        Polynomial::new(self, self.terms(values))
    }
}

impl Domain for Integers {
    type Element = Integer;
    type Vector = Vec<Integer>;
    type Scaling = Primitive;

    fn zero(&self) -> Integer {
        Integer::new()
    }

    fn one(&self) -> Integer {
        1.into()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        (a + b).into()
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        (a - b).into()
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        (a * b).into()
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero()
    }

    fn integer(&self, value: i64) -> Integer {
        value.into()
    }

    fn dot(&self, a: &[Integer], b: &[Integer]) -> Integer {
        Integer::dot(a.iter().zip(b)).into()
    }

    fn scale(&self, target: &mut [Integer], scale: &Integer) {
        target.iter_mut().for_each(|element| *element *= scale);
    }

    fn add_multiple(&self, target: &mut [Integer], factor: &Integer, source: &[Integer]) {
        target.iter_mut().zip(source).for_each(|(element, other)| *element += factor * other);
    }

    fn combine(
        &self,
        target: &mut [Integer],
        scale: &Integer,
        factor: &Integer,
        source: &[Integer],
    ) {
        for (element, other) in target.iter_mut().zip(source) {
            *element *= scale;
            *element += factor * other;
        }
    }

    fn product(&self, a: &[Integer], b: &[Integer]) -> Vec<Integer> {
        product::product(a, b)
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        modular::solve(problem).unwrap_or_else(|| driver::drive(self, &NoTransform, problem))
    }

    fn polynomial_gcd(&self, a: &Vec<Integer>, b: &Vec<Integer>) -> Option<Vec<Integer>> {
        (a.len().min(b.len()) > 1).then(|| gcd::gcd(a, b))
    }
}

impl ExactDivision for Integers {
    fn divide_exact(&self, a: &Integer, b: &Integer) -> Option<Integer> {
        let (quotient, remainder) = (!b.is_zero()).then(|| a.div_rem_ref(b).complete())?;
        remainder.is_zero().then_some(quotient)
    }

    fn divide_multiples(
        &self,
        mut multiples: Vec<Integer>,
        divisor: &Integer,
    ) -> Option<Vec<Integer>> {
        multiples.iter_mut().for_each(|multiple| multiple.div_exact_mut(divisor));
        Some(multiples)
    }
}

impl GcdDomain for Integers {
    fn gcd(&self, a: &Integer, b: &Integer) -> Integer {
        a.gcd_ref(b).into()
    }

    fn unit(&self, a: &Integer) -> Integer {
        self.integer(if a.is_negative() { -1 } else { 1 })
    }
}
