//! The integration tests of bezout-core.

#[cfg(feature = "conformance")]
mod conformance;
mod defaults;
mod families;
mod fraction_free;
mod identities;
mod lfsr;
mod minimality;
mod mixing;
mod polynomial_ring;
mod polynomials;
mod tables;
