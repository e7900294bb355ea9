//! The applications against brute force, Euclid's algorithm and published values.

mod annihilator;
#[cfg(feature = "num-bigint")]
mod congruential;
mod corrections;
mod gcd;
mod identify;
mod integers;
mod lemmas;
mod modular;
mod nist;
mod plcp;
mod predict;
mod profile;
mod support;
