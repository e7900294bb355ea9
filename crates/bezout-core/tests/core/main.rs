//! The integration tests of bezout-core.

#[cfg(feature = "conformance")]
mod conformance;
mod fraction_free;
