//! The integration tests of bezout-core.

#[cfg(feature = "conformance")]
mod conformance;
mod defaults;
mod fraction_free;
mod minimality;
mod polynomial_ring;
mod polynomials;
mod tables;
