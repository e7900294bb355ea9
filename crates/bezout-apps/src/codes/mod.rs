//! Error correction and set reconciliation.
//!
//! | to | use |
//! |---|---|
//! | correct wrong and missing bytes | [`ReedSolomon`] |
//! | correct flipped bits | [`Bch`] |
//! | recover a polynomial, such as a shared secret, from values of which some are wrong | [`EvaluationCode`] |
//! | find the difference of two sets | [`Sketch`] |
//!
//! A decoder returns a true codeword within the code's radius, or else an error, and then changes
//! nothing. A word with too many errors may lie within the radius of another codeword, which no
//! decoder can notice. None of them runs in constant time.

mod bch;
mod error;
mod evaluation;
mod locator;
mod logarithms;
mod points;
mod reed_solomon;
mod sketch;

pub use bch::Bch;
pub use error::CodeError;
pub use evaluation::{Decoded, EvaluationCode};
pub use locator::Buffers;
pub use reed_solomon::ReedSolomon;
pub use sketch::Sketch;
