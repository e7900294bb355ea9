//! Reed–Solomon codes as the values of a polynomial, with Gao's decoder.

use alloc::{vec, vec::Vec};
use core::fmt;

use bezout_core::{Field, Polynomial, Sequence};

use super::error::{CodeError, check_length, check_range, mark_erasures};
use super::points::Points;
use crate::gcd::{PartialGcd, partial_gcd};

/// A Reed–Solomon code over any field: a message is a polynomial, and its codeword is its values at
/// the caller's points. Shamir's shares are such a codeword, with the secret as the constant term.
///
/// With n points and k coefficients it corrects e errors and f erasures whenever 2e + f ≤ n − k, in
/// near-linear time.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let code = bezout_apps::codes::EvaluationCode::new(&field, &[1, 2, 3, 4, 5], 2)?;
/// assert_eq!(code.encode(&Polynomial::new(&field, vec![42, 10]))?, [52, 62, 72, 82, 92]);
///
/// let found = code.decode(&[52, 62, 13, 82, 92], &[])?;
/// assert_eq!((found.message.coefficient(0), found.corrected), (42, vec![2]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct EvaluationCode<F: Field> {
    points: Points<F>,
    message_length: usize,
}

/// What [`EvaluationCode::decode`] finds.
#[derive(Clone)]
#[non_exhaustive]
pub struct Decoded<F: Field> {
    /// The polynomial.
    pub message: Polynomial<F>,
    /// The places, from 0 and in order, at which it disagrees with the word.
    pub corrected: Vec<usize>,
}

impl<F: Field> EvaluationCode<F> {
    /// The code whose messages have up to `message_length` coefficients, which is the threshold of a
    /// secret sharing.
    ///
    /// # Errors
    /// If two points are equal, or `message_length` is not from 1 to the number of points.
    pub fn new(field: &F, points: &[F::Element], message_length: usize) -> Result<Self, CodeError> {
        check_range("the number of points", points.len(), 1, usize::MAX)?;
        check_range("the length of a message", message_length, 1, points.len())?;
        Ok(Self { points: Points::new(field, points.to_vec())?, message_length })
    }

    /// The points, one for each place of a codeword.
    pub fn points(&self) -> &[F::Element] {
        &self.points.points
    }

    /// The most coefficients that a message may have.
    pub fn message_length(&self) -> usize {
        self.message_length
    }

    /// The message's value at each point.
    ///
    /// # Errors
    /// If the message has too many coefficients.
    ///
    /// # Panics
    /// If it is over another field than the code.
    pub fn encode(&self, message: &Polynomial<F>) -> Result<Vec<F::Element>, CodeError> {
        message.assert_over(self.field());
        check_range(
            "the length of the message",
            message.coefficients().len(),
            0,
            self.message_length,
        )?;
        Ok(self.points.evaluate(message))
    }

    /// The message whose codeword is within reach of `word`. `erasures` are the places, from 0, whose
    /// values are missing: the word may have anything there.
    ///
    /// # Errors
    /// If there is no such message, the word has the wrong length, or an erasure is past its end.
    pub fn decode(&self, word: &[F::Element], erasures: &[usize]) -> Result<Decoded<F>, CodeError> {
        let (field, length) = (self.field(), self.points().len());
        check_length("the word", word.len(), length)?;
        let mut is_erased = vec![false; length];
        // The places to name are the zeros of the locator, or else those where the values differ.
        let (message, is_wrong): (_, Vec<_>) =
            if mark_erasures(&mut is_erased, erasures, length - self.message_length)? == 0 {
                let [message, locator] = gao(&self.points, word, self.message_length)?;
                let values = if locator.degree() == Some(0) {
                    Vec::new()
                } else {
                    self.points.evaluate(&locator)
                };
                (message, values.iter().map(|value| field.is_zero(value)).collect())
            } else {
                let kept = |row: &[F::Element]| -> Vec<_> {
                    row.iter()
                        .zip(&is_erased)
                        .filter(|(_, is)| !**is)
                        .map(|(a, _)| a.clone())
                        .collect()
                };
                let points = Points::new(field, kept(self.points()))?;
                let [message, _] = gao(&points, &kept(word), self.message_length)?;
                let values = self.points.evaluate(&message);
                (
                    message,
                    values
                        .iter()
                        .zip(word)
                        .map(|(a, b)| !field.is_zero(&field.sub(a, b)))
                        .collect(),
                )
            };
        Ok(Decoded {
            message,
            corrected: (0..is_wrong.len()).filter(|&place| is_wrong[place]).collect(),
        })
    }

    fn field(&self) -> &F {
        self.points.vanishing().domain()
    }
}

/// The message, and the polynomial that is zero at just the wrong places.
fn gao<F: Field>(
    points: &Points<F>,
    word: &[F::Element],
    message_length: usize,
) -> Result<[Polynomial<F>; 2], CodeError> {
    let (vanishing, limit) = (points.vanishing(), (word.len() - message_length) / 2);
    let PartialGcd { remainder, t: locator, .. } =
        partial_gcd(vanishing.domain(), vanishing, &points.interpolate(word), word.len() - limit);
    // Then locator·(word − message) is zero at every point, so at most `limit` of them are wrong.
    match remainder.div_rem(&locator) {
        Ok((message, rest)) if rest.is_zero() && message.coefficients().len() <= message_length => {
            Ok([message, locator])
        }
        _ => Err(CodeError::TooManyErrors { limit }),
    }
}

impl<F: Field> fmt::Debug for EvaluationCode<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "RS({}, {}) at {:?}", self.points().len(), self.message_length, self.points())
    }
}

impl<F: Field> PartialEq for Decoded<F> {
    fn eq(&self, other: &Self) -> bool {
        (&self.message, &self.corrected) == (&other.message, &other.corrected)
    }
}

impl<F: Field> fmt::Debug for Decoded<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, corrected at {:?}", self.message, self.corrected)
    }
}
