//! The modular inverse on a fixed schedule.

use bezout_core::{Sequence, Terms};
use subtle::ConstantTimeEq;

use super::arithmetic::{Conversion, Job};
use super::schedule::{Column, Schedule};
use super::{ConstantTimeField, SecretPolynomial};

/// Why the lengths given to [`inverse_mod`] make no problem. Lengths are public.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LengthError {
    /// The modulus has fewer than two coefficients.
    #[error("the modulus is a constant: it needs at least two coefficients")]
    ConstantModulus,
    /// The polynomial is not shorter than the modulus.
    #[error("the polynomial has {length} coefficients, but the modulus allows only {degree}")]
    #[non_exhaustive]
    NotReduced {
        /// The number of coefficients of the polynomial.
        length: usize,
        /// The degree of the modulus.
        degree: usize,
    },
}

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
    match (polynomial.len(), modulus.len().saturating_sub(1)) {
        (_, 0) => Err(LengthError::ConstantModulus),
        (length, degree) if length > degree => Err(LengthError::NotReduced { length, degree }),
        _ => Ok(field.run(Inverse { polynomial, modulus })),
    }
}

struct Inverse<'a, F: ConstantTimeField> {
    polynomial: &'a Terms<F>,
    modulus: &'a Terms<F>,
}

impl<F: ConstantTimeField> Job<F> for Inverse<'_, F> {
    type Output = SecretPolynomial<F>;

    fn run<A: Conversion<F>>(self, arithmetic: &A) -> SecretPolynomial<F> {
        let length = self.modulus.len();
        let degree = length - 1;
        let reversed = |terms: &Terms<F>, top: usize| {
            arithmetic.row(length, |index| match top.checked_sub(index) {
                Some(power) if power < terms.len() => arithmetic.read(terms, power),
                _ => arithmetic.zero(),
            })
        };
        let mut series = reversed(self.polynomial, degree - 1);
        let mut previous_series = reversed(self.modulus, degree);
        let lead = arithmetic.get(&previous_series, 0);

        let mut schedule = Schedule::new(arithmetic, lead);
        let mut column = Column::new(arithmetic, length);
        for steps_left in (1..2 * degree).rev() {
            let step = schedule.step(arithmetic.get(&series, 0));
            let active = arithmetic.words(length.min(steps_left));
            step.apply(&mut series[..active], &mut previous_series[..active]);
            arithmetic.shift_down(&mut series[..active]);
            column.advance(&step);
        }

        // L reaches the degree, so that e = 0, just when the gcd is a constant. Δ′ is that constant,
        // and μ′ is the polynomial's cofactor (`newBezouta`).
        let is_valid = schedule.exponent().ct_eq(&0) & !arithmetic.is_zero(lead);
        let cofactor =
            arithmetic.row(degree, |power| arithmetic.get(&column.previous, degree - power));
        let gcd = schedule.previous_discrepancy();
        SecretPolynomial::new(arithmetic, cofactor, degree, gcd, is_valid)
    }
}
