//! A recurrence as a linear feedback shift register.

use core::fmt;

use crate::cutoffs;
use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Sequence, Terms, Vector};
use crate::polynomial::{DivisionError, Polynomial};
use crate::sequence::minimal_polynomial;

/// A register of length L with c₀·s_j + c₁·s_{j−1} + … + c_L·s_{j−L} = 0.
///
/// The *connection polynomial* c₀ + c₁x + … is the *characteristic polynomial* read backwards. Its
/// degree is less than L when the last stages feed nothing back, so it does not determine L.
///
/// ```
/// # use bezout_core::Lfsr;
/// # let field = bezout_fields::PrimeField::new(2)?;
/// let register = Lfsr::shortest(&field, &[1, 1, 0, 1, 0, 1, 1, 1, 1, 0]);
/// assert_eq!(register.characteristic_polynomial().to_string(), "x^4 + x + 1");
/// assert_eq!(register.connection_polynomial().to_string(), "x^4 + x^3 + 1");
/// assert!(register.taps().eq([3, 4]));
/// assert_eq!(register.generate(13)?, [1, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Lfsr<D: Domain> {
    connection: Polynomial<D>,
    initial_state: D::Vector,
}

/// Why there is no such register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LfsrError {
    /// The characteristic polynomial is zero, or the connection polynomial's constant term is.
    #[error("the coefficient of the newest term is zero, so the recurrence does not determine it")]
    NoFeedback,
    /// There are fewer terms than the degree of the polynomial.
    #[error("the initial state needs {needed} terms, but there are {given}")]
    #[non_exhaustive]
    ShortState {
        /// The degree.
        needed: usize,
        /// The number of terms.
        given: usize,
    },
}

impl<D: Domain> Lfsr<D> {
    /// A shortest register that generates `terms`: that of their [`minimal_polynomial`].
    pub fn shortest(domain: &D, terms: &Terms<D>) -> Self {
        Self::loaded(&minimal_polynomial(domain, terms), terms)
    }

    /// The register with this characteristic polynomial, loaded with as many of `terms` as its
    /// degree.
    ///
    /// # Errors
    /// If the polynomial is zero, or there are too few terms.
    pub fn new(characteristic: &Polynomial<D>, terms: &Terms<D>) -> Result<Self, LfsrError> {
        let (needed, given) = (characteristic.degree().ok_or(LfsrError::NoFeedback)?, terms.len());
        if given < needed {
            return Err(LfsrError::ShortState { needed, given });
        }
        Ok(Self::loaded(characteristic, terms))
    }

    /// The register with this connection polynomial, as long as `initial_state`.
    ///
    /// # Errors
    /// If the constant term is zero, or the state is shorter than the degree.
    pub fn from_connection(
        connection: &Polynomial<D>,
        initial_state: &Terms<D>,
    ) -> Result<Self, LfsrError> {
        if connection.domain().is_zero(&connection.coefficient(0)) {
            return Err(LfsrError::NoFeedback);
        }
        let length = connection.coefficients().len().max(initial_state.len() + 1);
        Self::new(&connection.reversed(length), initial_state)
    }

    fn loaded(characteristic: &Polynomial<D>, terms: &Terms<D>) -> Self {
        let length = characteristic.coefficients().len() - 1;
        let mut initial_state = D::Vector::from_terms(terms, 0..length);
        initial_state.canonicalise(characteristic.domain());
        Self { connection: characteristic.reversed(length + 1), initial_state }
    }

    /// The number of stages, L.
    pub fn length(&self) -> usize {
        self.initial_state.len()
    }

    /// The taps as a polynomial in the delay, c₀ + c₁x + … + c_L·x^L.
    pub fn connection_polynomial(&self) -> &Polynomial<D> {
        &self.connection
    }

    /// The taps in the other order, c₀·x^L + … + c_L, which annihilates the output.
    pub fn characteristic_polynomial(&self) -> Polynomial<D> {
        self.connection.reversed(self.length() + 1)
    }

    /// The delays i ≥ 1 with cᵢ ≠ 0, in rising order.
    pub fn taps(&self) -> impl Iterator<Item = usize> {
        let coefficients = self.connection.coefficients().terms().enumerate().skip(1);
        coefficients.filter(|(_, c)| !self.connection.domain().is_zero(c)).map(|(delay, _)| delay)
    }

    /// The first L terms, oldest first.
    pub fn initial_state(&self) -> &D::Vector {
        &self.initial_state
    }

    /// The polynomial whose quotient by the connection polynomial is s₁ + s₂x + s₃x² + ….
    pub fn series_numerator(&self) -> Polynomial<D> {
        let state =
            Polynomial::from_canonical(self.connection.domain(), self.initial_state.clone());
        (state * &self.connection).truncated(self.length())
    }

    /// The first `count` terms of the output, which begins with the initial state. Over a field a
    /// long register takes two products for each L terms.
    ///
    /// # Errors
    /// If a term is not in the domain, as 81/2 after 8, 12, 18, 27 is not in ℤ.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn generate(&self, count: usize) -> Result<D::Vector, DivisionError> {
        let (domain, length) = (self.connection.domain(), self.length());
        let mut terms = self.initial_state.window(0..count);
        let cutoff = cutoffs::LFSR_PRODUCT_LENGTH.get();
        if D::Scaling::IS_FIELD && length > cutoff && count > length + cutoff {
            let inverse = self.connection.inverse_series(length.min(count - length))?;
            for start in (length..count).step_by(length) {
                // What the last L terms add to the next L sums, which the new terms must cancel.
                let state = Polynomial::from_canonical(domain, terms.window(start - length..start));
                let new = length.min(count - start);
                let carried =
                    (state * &self.connection).coefficients().window(length..length + new);
                let block =
                    -(Polynomial::from_canonical(domain, carried) * &inverse).truncated(new);
                terms.add_shifted(domain, block.coefficients(), start);
                terms.set_length(domain, start + new);
            }
            return Ok(terms);
        }

        let characteristic = self.characteristic_polynomial().normalised();
        let lead = characteristic.coefficient(length);
        let feedback = (-characteristic.truncated(length)).into_coefficients();
        let is_monic = lead == domain.one();
        for start in 0..count.saturating_sub(length) {
            let sum = feedback.dot(domain, &terms, start);
            let term = if is_monic { Some(sum) } else { D::Scaling::divide(domain, &sum, &lead) };
            terms.push(term.ok_or(DivisionError::Inexact)?);
        }
        Ok(terms)
    }
}

impl<D: Domain> PartialEq for Lfsr<D> {
    fn eq(&self, other: &Self) -> bool {
        self.connection == other.connection && self.initial_state == other.initial_state
    }
}

impl<D: Domain> fmt::Debug for Lfsr<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Lfsr")
            .field("connection", &self.connection)
            .field("initial_state", &self.initial_state)
            .finish()
    }
}
