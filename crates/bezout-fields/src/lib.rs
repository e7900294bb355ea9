#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]

extern crate alloc;

mod adapters;
mod arch;
mod binary_field;
#[cfg(feature = "constant-time")]
pub mod constant_time;
mod extension;
mod gf2;
mod mapped;
mod prime;
mod rationals;
mod wide_binary;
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
pub use extension::{
    BaseField, ExtensionField, ExtensionFieldError, ExtensionMapping, MappedExtension,
};
pub use gf2::{BitOrder, Bits, Gf2};
#[doc(hidden)]
pub use mapped::Encoded;
pub use mapped::{MappedPrime, MappingError, Operators, PrimeMapping};
pub use prime::{PrimeField, PrimeFieldError};
#[cfg(feature = "num-bigint")]
pub use rationals::BigInts;
pub use rationals::{Fraction, Rationals};
pub use wide_binary::{WideBinaryField, WideBinaryFieldError};
