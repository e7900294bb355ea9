//! Tests that run the `bezout` program. Those that need GMP are left out of a build without it.

mod behaviour;
mod conventions;
#[cfg(feature = "gmp")]
mod documentation;
mod extension_fields;
mod generators;
mod harness;
#[cfg(feature = "gmp")]
mod infinite_rings;
mod known_answers;
mod limits;
mod notations;
mod polynomials;
mod properties;
mod reading;
mod refusals;
