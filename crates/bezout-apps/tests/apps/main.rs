//! The applications against brute force, Euclid's algorithm and published values.

mod gcd;
mod support;
