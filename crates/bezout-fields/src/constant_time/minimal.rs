//! The minimal polynomial on a fixed schedule.

use bezout_core::{Sequence, Terms};

use super::engine::arithmetic::{Arithmetic, Pair};
use super::engine::mask::Mask;
use super::engine::run::{Route, Scratch, Shape, solve};
use super::engine::scalars::Scalars;
use super::fields::admitted::{ConstantTimeField, Job};
use super::secret::{SecretPolynomial, Verdict};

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
    let max_degree = max_degree.min(terms.len());
    SecretPolynomial::new(field, max_degree + 1, |result| {
        field.run(Minimal {
            terms: (terms.len(), |index| F::term(terms, index)),
            max_degree,
            write: |index, value| F::set(result, index, value),
            scratch: None,
        })
    })
}

pub(super) struct Minimal<'a, V, T, W> {
    /// How many there are, and each by its index.
    pub(super) terms: (usize, T),
    pub(super) max_degree: usize,
    /// Takes each of the `max_degree + 1` coefficients, after its index.
    pub(super) write: W,
    pub(super) scratch: Scratch<'a, V>,
}

impl<V: Copy, T: Fn(usize) -> V, W: FnMut(usize, V)> Job<V> for Minimal<'_, V, T, W> {
    type Output = Verdict;

    fn run<S, R>(self, scalars: &S, route: &mut R) -> Verdict
    where
        S: Scalars<Element = V>,
        R: Route<Arithmetic: Arithmetic<Value = V>>,
    {
        // Cutting the column loses nothing while L is within the bound.
        let ((steps, term), length) = (self.terms, self.max_degree + 1);
        let shape = Shape { steps, series: steps.max(1), column: length };
        let g = |index| if index < steps { scalars.canonical(term(index)) } else { scalars.zero() };
        let f = |index| if index == 0 { scalars.one() } else { scalars.zero() };
        solve((scalars, route), shape, self.scratch, (g, f), |arithmetic, outcome| {
            // e = n + 1 − 2L, and μ is the first L + 1 coefficients of the current entry, backwards.
            let degree = (steps as u64 + 1).wrapping_sub(outcome.exponent) >> 1;
            let slack = (self.max_degree as u64).wrapping_sub(degree);
            let lead = arithmetic.unpack(outcome.column[0][0])(0);
            shift_up_by_secret(arithmetic, outcome.column, length, slack);
            let row = (&*outcome.column, 0, length);
            Verdict::of_reversed(
                (scalars, arithmetic),
                row,
                lead,
                !Mask::negative(slack),
                self.write,
            )
        })
    }
}

/// Multiplies the current row by z^`amount`, for an amount below `length`.
#[inline(never)]
fn shift_up_by_secret<A: Arithmetic>(
    arithmetic: &A,
    column: &mut [Pair<A>],
    length: usize,
    mut amount: u64,
) {
    let mut take = move |places: usize| {
        let fits = !Mask::negative(amount.wrapping_sub(places as u64));
        amount = amount.wrapping_sub(places as u64 & fits.bits());
        fits
    };
    arithmetic.run(
        #[inline(always)]
        move || {
            for bit in (0..column.len().next_power_of_two().ilog2()).rev() {
                let fits = take(A::WIDTH << bit);
                for index in (0..column.len()).rev() {
                    let below = index
                        .checked_sub(1 << bit)
                        .map_or(arithmetic.zero(), |index| column[index][0]);
                    column[index][0] = arithmetic.select(fits, below, column[index][0]);
                }
            }
            for _ in 1..A::WIDTH.min(length) {
                let (fits, mut below) = (take(1), arithmetic.zero());
                for [word, _] in column.iter_mut() {
                    (*word, below) =
                        (arithmetic.select(fits, arithmetic.shift_up(below, *word), *word), *word);
                }
            }
        },
    );
}
