//! Finds the generator behind data: a shift register in bits with errors, or a congruential generator
//! whose modulus is unknown.
//!
//! Each search is bounded, says how strong its evidence is, and finds nothing in noise.

#[cfg(feature = "num-bigint")]
mod congruential;
mod fit;
mod names;
pub(crate) mod prefix;
mod reading;
mod register;
mod search;

#[cfg(feature = "num-bigint")]
pub use congruential::{FoundCongruence, congruential};
pub use names::RegisterName;
pub use reading::Reading;
pub use register::{FoundRegister, register};
