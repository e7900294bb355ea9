//! Partial gcds, roots, factors and decoders, against brute force and other programs' results.

mod bch;
mod evaluation;
mod factors;
mod fractions;
mod reed_solomon;
mod sketch;
#[allow(dead_code, reason = "it is shared with the other tests")]
#[path = "../apps/support.rs"]
mod support;
