//! Division with remainder, and inverses of power series.

use super::Polynomial;
use crate::cutoffs;
use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Sequence, Vector};

/// Why a polynomial division has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DivisionError {
    /// The divisor is zero.
    #[error("division by zero")]
    ByZero,
    /// The quotient would need a coefficient that the domain lacks, or cannot find.
    #[error("the quotient has a coefficient outside the domain")]
    Inexact,
}

impl<D: Domain> Polynomial<D> {
    /// The quotient and the remainder. Over a field it takes near-linear time.
    ///
    /// # Errors
    /// If the divisor is zero, or if the domain is not a field and lacks the quotient.
    ///
    /// # Panics
    /// If the polynomials are over different domains.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), DivisionError> {
        let domain = &self.domain;
        divisor.assert_over(domain);
        let lead = divisor.leading_coefficient().ok_or(DivisionError::ByZero)?;
        let degree = divisor.coefficients.len() - 1;
        let length = self.coefficients.len().saturating_sub(degree);
        // Where the default block suits the domain, its products are too slow to pay any sooner.
        let block = cutoffs::DEFAULT_BLOCK_STEPS.get();
        let has_fast_products = || domain.block_length() != block || length.min(degree) > block / 2;
        if D::Scaling::IS_FIELD && length > cutoffs::NEWTON_LENGTH.get() && has_fast_products() {
            return self.div_rem_in_pieces(divisor, degree, length);
        }

        // One inversion serves every step, where there is an inverse.
        let inverse = D::Scaling::divide(domain, &domain.one(), lead);
        let mut remainder = self.coefficients.clone();
        let mut quotient = D::Vector::default();
        for shift in (0..length).rev() {
            let top = remainder.term(shift + degree);
            let digit = match &inverse {
                _ if domain.is_zero(top) => domain.zero(),
                Some(inverse) => domain.mul(top, inverse),
                None => D::Scaling::divide(domain, top, lead).ok_or(DivisionError::Inexact)?,
            };
            if !domain.is_zero(&digit) {
                remainder.add_multiple(domain, &domain.neg(&digit), &divisor.coefficients, shift);
            }
            quotient.push(digit);
        }
        Ok((Self::from_reversed(domain, quotient, length), self.sibling(remainder)))
    }

    /// Finds the `length` coefficients of the quotient from the top, many at a time.
    fn div_rem_in_pieces(
        &self,
        divisor: &Self,
        degree: usize,
        length: usize,
    ) -> Result<(Self, Self), DivisionError> {
        let domain = &self.domain;
        let piece_length = length.min(cutoffs::NEWTON_PIECE_LENGTH.get().max(2 * degree));
        let inverse = divisor.reversed(degree + 1).inverse_series(piece_length)?;
        let minus_divisor = -divisor;
        let (mut quotient, mut remainder) = (D::Vector::default(), self.coefficients.clone());
        for shift in (0..length).step_by(piece_length).rev() {
            let count = piece_length.min(length - shift);
            let top = Self::from_reversed(
                domain,
                remainder.window(shift + degree..shift + degree + count),
                count,
            );
            let piece = (top * inverse.truncated(count)).reversed(count);
            remainder.add_shifted(
                domain,
                &(piece.truncated(degree) * &minus_divisor).coefficients,
                shift,
            );
            remainder.set_length(domain, shift + degree);
            quotient.add_shifted(domain, &piece.coefficients, shift);
        }
        Ok((self.sibling(quotient), self.sibling(remainder)))
    }

    /// The power series `1/self` modulo `x^length`, by Newton's iteration.
    ///
    /// # Errors
    /// If the constant term has no inverse.
    ///
    /// # Panics
    /// If the result does not fit in memory, as a `Vec` would.
    pub fn inverse_series(&self, length: usize) -> Result<Self, DivisionError> {
        let domain = &self.domain;
        if length <= 1 {
            let constant = self.coefficient(0);
            if domain.is_zero(&constant) {
                return Err(DivisionError::ByZero);
            }
            let inverse = D::Scaling::divide(domain, &domain.one(), &constant)
                .ok_or(DivisionError::Inexact)?;
            return Ok(Self::constant(domain, inverse).truncated(length));
        }
        let known = length.div_ceil(2);
        let inverse = self.inverse_series(known)?;
        let error =
            self.sibling((self.truncated(length) * &inverse).coefficients.window(known..length));
        let correction = (error * &inverse).truncated(length - known);
        Ok(inverse - correction.shifted(known))
    }
}
