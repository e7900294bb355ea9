//! The terms that follow a sequence, if its recurrence goes on.

mod fractions;
mod jump;
mod series;

use core::fmt;

use bezout_core::{Domain, Field, Lfsr, Sequence, Terms, Vector, minimal_polynomial};
pub use jump::jump_polynomial;

/// Continues a sequence by its minimal polynomial.
///
/// Over a field the terms are elements. Over ℤ or D\[y\] they are fractions, since the polynomial
/// need not be monic. Indices count from 0 at the first given term.
///
/// ```
/// # use bezout_apps::Predictor;
/// let field = bezout_fields::PrimeField::new(998_244_353)?;
/// let fibonacci = Predictor::new(&field, &[0, 1, 1, 2, 3, 5])?;
/// assert_eq!(fibonacci.next_terms(3), [8, 13, 21]);
/// assert_eq!(fibonacci.term_at(10_u128.pow(18)), 23_849_548);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Predictor<D: Domain> {
    register: Lfsr<D>,
    /// The same recurrence, loaded with the last L known terms.
    latest: Lfsr<D>,
}

/// Why the terms do not determine what follows them, or what came before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PredictionError {
    /// There are fewer than 2L terms.
    #[error(
        "the minimal polynomial is not unique: a recurrence of order {linear_complexity} takes {} \
         terms to determine, and there are {length}",
        2 * linear_complexity
    )]
    #[non_exhaustive]
    NotUnique {
        /// The number of terms, n.
        length: usize,
        /// Their linear complexity, L.
        linear_complexity: usize,
    },
    /// Over the integers modulo m, two shortest recurrences differ on the next term.
    #[error(
        "more terms are needed: these {length} have several shortest recurrences, of order \
         {linear_complexity}, which differ on the next term"
    )]
    #[non_exhaustive]
    Undetermined {
        /// The number of terms, n.
        length: usize,
        /// Their linear complexity, L.
        linear_complexity: usize,
    },
    /// The recurrence loses its oldest term, or part of it.
    #[error(
        "the recurrence cannot run backwards: the constant term of its polynomial is zero, or \
         divides zero, so the terms do not tell what came before them"
    )]
    Irreversible,
}

impl<D: Domain> Predictor<D> {
    /// Finds the recurrence of `terms`.
    ///
    /// # Errors
    /// If the minimal polynomial is not unique, so that others would continue differently.
    pub fn new(domain: &D, terms: &Terms<D>) -> Result<Self, PredictionError> {
        let polynomial = minimal_polynomial(domain, terms);
        let (length, linear_complexity) = (terms.len(), polynomial.coefficients().len() - 1);
        let last_terms = D::Vector::from_terms(terms, length - linear_complexity..length);
        match (Lfsr::new(&polynomial, terms), Lfsr::new(&polynomial, last_terms.as_terms())) {
            (Ok(register), Ok(latest)) if 2 * linear_complexity <= length => {
                Ok(Self { register, latest })
            }
            _ => Err(PredictionError::NotUnique { length, linear_complexity }),
        }
    }

    /// The recurrence, and the terms that it starts from.
    pub fn register(&self) -> &Lfsr<D> {
        &self.register
    }

    /// The same sequence, run the other way. Its next terms are those at the indices −1, −2, …, and
    /// the term at −k has the index L − 1 + k in it.
    ///
    /// # Errors
    /// If x divides the minimal polynomial.
    pub fn backwards(&self) -> Result<Self, PredictionError> {
        let mut state = self.register.initial_state().clone();
        state.reverse_terms();
        let register = Lfsr::new(self.register.connection_polynomial(), state.as_terms()).ok();
        let register = register.filter(|register| register.length() == self.register.length());
        register.map(Self::from).ok_or(PredictionError::Irreversible)
    }

    /// The term at `index` as a numerator and a denominator, which is 1 for a monic recurrence.
    pub(crate) fn quotient_at(&self, index: u128) -> [D::Element; 2] {
        series::coefficient(&self.register, index)
    }

    /// An upper bound on the size of the numerator and of the denominator of every term up to
    /// `index`, for a small part of the cost of computing that one.
    ///
    /// `size` measures an element: the bits of an integer, or the degree of a polynomial. The bound
    /// holds if size(ab) ≤ size(a) + size(b) and size(a ± b) ≤ max + 1. Fractions break the second
    /// rule, so over ℚ clear the terms' denominators first, or take the result as an estimate.
    ///
    /// The bound follows the roots of the recurrence, so it stays small when the terms are periodic
    /// or polynomial in the index. Computing the term takes memory for up to a few times L numbers
    /// of that size.
    pub fn size_bound(&self, index: u128, size: impl Fn(&D::Element) -> u64) -> u128 {
        series::size_bound(&self.register, index, |element| size(element).into())
    }

    fn domain(&self) -> &D {
        self.register.connection_polynomial().domain()
    }
}

/// Continues a known recurrence from its initial state.
impl<D: Domain> From<Lfsr<D>> for Predictor<D> {
    fn from(register: Lfsr<D>) -> Self {
        // A common factor of the coefficients would be raised to the power of the index.
        let characteristic = register.characteristic_polynomial().normalised();
        let register =
            Lfsr::new(&characteristic, register.initial_state().as_terms()).unwrap_or(register);
        Self { latest: register.clone(), register }
    }
}

const NONZERO_LEAD: &str = "a register's leading coefficient is not zero";

impl<F: Field> Predictor<F> {
    /// The `count` terms after the known ones.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn next_terms(&self, count: usize) -> F::Vector {
        let new = self.latest.length()..self.latest.length().saturating_add(count);
        self.latest.generate(new.end).expect(NONZERO_LEAD).window(new)
    }

    /// The `count` terms before the known ones, in the sequence's order.
    ///
    /// # Errors
    /// If x divides the minimal polynomial.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn previous_terms(&self, count: usize) -> Result<F::Vector, PredictionError> {
        let mut terms = self.backwards()?.next_terms(count);
        terms.reverse_terms();
        Ok(terms)
    }

    /// The term at `index`, in O(M(L) log index) operations.
    ///
    /// # Panics
    /// Over an infinite field, if the term does not fit in memory. See [`size_bound`](Self::size_bound).
    pub fn term_at(&self, index: u128) -> F::Element {
        let [numerator, denominator] = self.quotient_at(index);
        let field = self.domain();
        field.mul(&numerator, &field.inverse(&denominator).expect(NONZERO_LEAD))
    }
}

impl<D: Domain> fmt::Debug for Predictor<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Predictor").field("register", &self.register).finish_non_exhaustive()
    }
}
