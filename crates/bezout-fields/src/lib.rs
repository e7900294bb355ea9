#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod adapters;
mod arch;
mod binary_field;
#[cfg(feature = "constant-time")]
pub mod constant_time;
mod gf2;
mod prime;
mod rationals;
#[cfg(feature = "wide")]
mod wide_prime;

#[cfg(feature = "ark")]
pub use adapters::ark::Ark;
#[cfg(feature = "ff")]
pub use adapters::ff::Ff;
#[cfg(feature = "num-traits")]
pub use adapters::num::{NumDomain, NumExact, NumField};
pub use arch::Instructions;
#[doc(no_inline)]
pub use bezout_core::*;
pub use binary_field::{BinaryField, BinaryFieldError};
pub use gf2::{BitOrder, Bits, Gf2};
pub use prime::{PrimeField, PrimeFieldError};
#[cfg(feature = "num-bigint")]
pub use rationals::BigInts;
pub use rationals::{Fraction, Rationals};
#[cfg(feature = "wide")]
#[doc(hidden)]
pub use wide_prime::{Encoded, Encoding};
