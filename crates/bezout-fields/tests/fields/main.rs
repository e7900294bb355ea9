//! The integration tests of bezout-fields.

#[cfg(feature = "conformance")]
mod adapters;
mod binary_field;
mod bits;
#[cfg(feature = "conformance")]
mod conformance;
#[cfg(feature = "constant-time")]
mod constant_time;
mod driver;
mod known_answers;
mod primes;
mod products;
#[cfg(all(feature = "conformance", feature = "num-bigint"))]
mod rationals;
mod support;
