//! Other libraries' field types, each plugged in as its users would. Every module is a whole example.
//!
//! The manual's page on fields is tested here, since it needs these libraries.
#![allow(
    missing_docs,
    clippy::missing_errors_doc,
    clippy::missing_panics_doc,
    reason = "each module is read as an example"
)]

pub mod ark_0_5;
pub mod baby_bear;
pub mod baby_bear_quartic;
pub mod ff_0_13;
pub mod goldilocks;
pub mod newtype;
pub mod tower;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/fields.md")]
struct Manual;
