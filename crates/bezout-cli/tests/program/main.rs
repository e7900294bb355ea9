//! Tests that run the `bezout` program. Those that need GMP are left out of a build without it.

mod behaviour;
#[cfg(feature = "gmp")]
mod documentation;
mod harness;
#[cfg(feature = "gmp")]
mod infinite_rings;
mod known_answers;
mod limits;
mod properties;
mod reading;
mod refusals;
