//! The minimal polynomial on a fixed schedule.

use bezout_core::{Sequence, Terms};
use subtle::{Choice, ConditionallySelectable};

use super::arithmetic::{Arithmetic, Conversion, Job};
use super::schedule::{Column, Schedule, is_negative};
use super::secret::Row;
use super::{ConstantTimeField, SecretPolynomial};

/// The monic minimal polynomial of secret `terms`, if its degree is at most the public `max_degree`.
///
/// It is the polynomial of [`bezout_core::minimal_polynomial`], in
/// `min(max_degree, terms.len()) + 1` coefficients. A decoder passes the number of errors that its
/// code corrects. With `terms.len()` the result is always valid.
///
/// ```
/// use bezout_fields::{BinaryField, constant_time::minimal_polynomial};
///
/// let field = BinaryField::new(13)?;
/// assert_eq!(minimal_polynomial(&field, &[1, 2, 4, 8], 2).coefficients(), &[2, 1, 0]);
/// assert!(!bool::from(minimal_polynomial(&field, &[0, 0, 1, 0], 2).is_valid()));
/// # Ok::<(), bezout_fields::BinaryFieldError>(())
/// ```
pub fn minimal_polynomial<F: ConstantTimeField>(
    field: &F,
    terms: &Terms<F>,
    max_degree: usize,
) -> SecretPolynomial<F> {
    field.run(Minimal { terms, max_degree: max_degree.min(terms.len()) })
}

struct Minimal<'a, F: ConstantTimeField> {
    terms: &'a Terms<F>,
    max_degree: usize,
}

impl<F: ConstantTimeField> Job<F> for Minimal<'_, F> {
    type Output = SecretPolynomial<F>;

    fn run<A: Conversion<F>>(self, arithmetic: &A) -> SecretPolynomial<F> {
        // Cutting the column loses nothing while L is within the bound, and L never falls back.
        let length = self.max_degree + 1;
        let mut column = Column::new(arithmetic, length);
        let mut schedule = Schedule::new(arithmetic, arithmetic.one());
        let mut latest_terms = arithmetic.zeros(length);
        for index in 0..self.terms.len() {
            let active = column.active_words();
            arithmetic.shift_up(&mut latest_terms[..active], arithmetic.read(self.terms, index));
            let discrepancy = arithmetic.dot(&column.current[..active], &latest_terms[..active]);
            column.advance(&schedule.step(discrepancy));
        }

        // e = n + 1 − 2L, and μ is the first L + 1 coefficients of the current entry, backwards.
        let degree = (self.terms.len() as u64 + 1).wrapping_sub(schedule.exponent()) >> 1;
        let slack = (self.max_degree as u64).wrapping_sub(degree);
        let from_the_top = |power| arithmetic.get(&column.current, self.max_degree - power);
        let mut row = arithmetic.row(length, from_the_top);
        shift_down_by_secret(arithmetic, &mut row, length, slack);
        let lead = arithmetic.get(&column.current, 0);
        SecretPolynomial::new(arithmetic, row, length, lead, !is_negative(slack))
    }
}

/// Divides by z^`amount`, for an amount below `length`, in one masked pass for each of its bits.
fn shift_down_by_secret<A: Arithmetic>(
    arithmetic: &A,
    row: &mut Row<A::Word>,
    length: usize,
    amount: u64,
) {
    for bit in 0..length.next_power_of_two().ilog2() {
        let shifted = arithmetic.row(length, |power| match power + (1 << bit) {
            source if source < length => arithmetic.get(row, source),
            _ => arithmetic.zero(),
        });
        let is_set = Choice::from((amount >> bit & 1) as u8);
        for (word, shifted) in row.iter_mut().zip(shifted.iter()) {
            word.conditional_assign(shifted, is_set);
        }
    }
}
