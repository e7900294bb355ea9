//! Tests that run the `bezout` program. Those that need GMP are left out of a build without it.

mod behaviour;
mod conventions;
#[cfg(feature = "gmp")]
mod documentation;
mod harness;
#[cfg(feature = "gmp")]
mod infinite_rings;
mod known_answers;
mod limits;
mod notations;
mod properties;
mod reading;
mod refusals;
