#![doc = include_str!("../README.md")]
//!
//! The library is the program's inside, which the Python package shares. **None of it is stable.**

// Imports run one way: each module uses only those above it.
#[doc(hidden)]
pub mod error;

#[doc(hidden)]
pub mod limits;

#[doc(hidden)]
pub mod syntax;

#[doc(hidden)]
pub mod rings;

#[doc(hidden)]
pub mod input;

#[doc(hidden)]
pub mod answers;

#[doc(hidden)]
pub mod output;

#[doc(hidden)]
pub mod commands;
