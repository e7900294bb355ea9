//! The integration tests of bezout-fields.

#[cfg(feature = "conformance")]
mod adapters;
mod bits;
mod driver;
mod known_answers;
mod primes;
mod products;
#[cfg(all(feature = "conformance", feature = "num-bigint"))]
mod rationals;
mod support;
