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
#[cfg(feature = "conformance")]
mod extension;
mod kernels;
mod known_answers;
#[cfg(feature = "conformance")]
mod mapped;
mod primes;
mod products;
#[cfg(all(feature = "conformance", feature = "num-bigint"))]
mod rationals;
mod support;
#[cfg(feature = "parallel")]
mod threads;
#[cfg(feature = "conformance")]
mod wide_binary;
