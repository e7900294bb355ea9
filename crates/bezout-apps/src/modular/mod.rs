//! Recurrences, prediction and inverses over the integers modulo any m up to 2⁶⁴.
//!
//! These rings have zero divisors. So they are not a [`Domain`](bezout_core::Domain), the paper's
//! recursion does not apply, and a shortest recurrence has no certificate.

mod arithmetic;
mod inverse;
mod predictor;
mod reeds_sloane;
mod ring;

pub use inverse::ModularInverseError;
pub use predictor::ModularPredictor;
pub use ring::{IntegersMod, ModulusError};
