//! The integration tests of bezout-fields.

#[cfg(feature = "conformance")]
mod adapters;
