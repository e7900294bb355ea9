//! The modular inverse on a fixed schedule.

use bezout_core::{Sequence, Terms};

use super::engine::arithmetic::Arithmetic;
use super::engine::mask::Mask;
use super::engine::run::{Route, Scratch, Shape, solve};
use super::engine::scalars::Scalars;
use super::fields::admitted::{ConstantTimeField, Job};
use super::lengths::{LengthError, degree_of_modulus};
use super::secret::{SecretPolynomial, Verdict};

/// The inverse of `polynomial` modulo `modulus`, in `modulus.len() − 1` coefficients.
///
/// Both are given constant term first, and both may be secret. The result is not valid if they have
/// a common factor, or if the last coefficient of the modulus is zero.
///
/// ```
/// use bezout_fields::{PrimeField, constant_time::inverse_mod};
///
/// // (x + 1)·(3x + 4) = 1 modulo x² + 1 and 7.
/// let found = inverse_mod(&PrimeField::new(7)?, &[1, 1], &[1, 0, 1])?;
/// assert!(bool::from(found.is_valid()));
/// assert_eq!(found.coefficients(), &[4, 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the modulus has fewer than two coefficients, or the polynomial has as many as the modulus.
pub fn inverse_mod<F: ConstantTimeField>(
    field: &F,
    polynomial: &Terms<F>,
    modulus: &Terms<F>,
) -> Result<SecretPolynomial<F>, LengthError> {
    let degree = degree_of_modulus(polynomial.len(), modulus.len())?;
    Ok(SecretPolynomial::new(field, degree, |result| {
        field.run(Inverse {
            inputs: [polynomial, modulus].map(|terms| (terms.len(), |index| F::term(terms, index))),
            write: |index, value| F::set(result, index, value),
            scratch: None,
        })
    }))
}

pub(super) struct Inverse<'a, V, T, W> {
    /// The polynomial and the modulus: how many coefficients each has, and those by their index.
    pub(super) inputs: [(usize, T); 2],
    /// Takes each coefficient of the inverse, after its index.
    pub(super) write: W,
    pub(super) scratch: Scratch<'a, V>,
}

impl<V: Copy, T: Fn(usize) -> V, W: FnMut(usize, V)> Job<V> for Inverse<'_, V, T, W> {
    type Output = Verdict;

    fn run<S, R>(self, scalars: &S, route: &mut R) -> Verdict
    where
        S: Scalars<Element = V>,
        R: Route<Arithmetic: Arithmetic<Value = V>>,
    {
        let [polynomial, modulus] = self.inputs;
        let degree = modulus.0 - 1;
        let reversed = |(length, coefficient): (usize, T), top: usize| {
            move |index| match top.wrapping_sub(index) {
                power if power < length => scalars.canonical(coefficient(power)),
                _ => scalars.zero(),
            }
        };
        let (g, f) = (reversed(polynomial, degree - 1), reversed(modulus, degree));
        let has_its_degree = scalars.is_nonzero(f(0));
        let shape = Shape { steps: 2 * degree - 1, series: degree + 1, column: degree };
        solve((scalars, route), shape, self.scratch, (g, f), |arithmetic, outcome| {
            // L reaches the degree, so that e = 0, just when the gcd is a constant. Δ′ is that
            // constant, and μ′ is the polynomial's cofactor (`newBezouta`).
            let is_valid = !Mask::nonzero(outcome.exponent) & has_its_degree;
            let (row, gcd) = ((&*outcome.column, 1, degree), outcome.previous_discrepancy);
            Verdict::of_reversed((scalars, arithmetic), row, gcd, is_valid, self.write)
        })
    }
}
