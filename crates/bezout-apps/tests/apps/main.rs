//! The applications against brute force, Euclid's algorithm and published values.

mod annihilator;
mod corrections;
mod gcd;
mod integers;
mod lemmas;
mod nist;
mod plcp;
mod predict;
mod profile;
mod support;
