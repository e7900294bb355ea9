//! The integration tests of bezout-fields.

#[cfg(feature = "conformance")]
mod adapters;
#[cfg(all(feature = "conformance", feature = "num-bigint"))]
mod rationals;
