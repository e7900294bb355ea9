//! Fast finite fields, rationals and field adapters for the Bezout crates.
#![no_std]
extern crate alloc;

mod adapters;
mod rationals;

#[cfg(feature = "ark")]
pub use adapters::ark::Ark;
#[cfg(feature = "ff")]
pub use adapters::ff::Ff;
#[cfg(feature = "num-traits")]
pub use adapters::num::{NumDomain, NumExact, NumField};
#[doc(no_inline)]
pub use bezout_core::*;
#[cfg(feature = "num-bigint")]
pub use rationals::BigInts;
pub use rationals::{Fraction, Rationals};
