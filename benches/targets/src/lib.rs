//! The job that run.mjs times. WebAssembly has no clock or arguments of its own, so each kernel is a
//! program.

use bezout_core::minimal_polynomial;
use bezout_fields::{Instructions, PrimeField};

const TERMS: usize = 100_000;

/// Finds the minimal polynomial of random terms modulo 998244353.
///
/// # Panics
/// If its degree is not that of a random sequence.
pub fn job(instructions: Instructions) {
    let field = PrimeField::new(998_244_353).expect("it is prime").with_instructions(instructions);
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    let terms: Vec<_> =
        std::iter::successors(Some(1), next).map(|state| state >> 35).take(TERMS).collect();
    assert_eq!(minimal_polynomial(&field, &terms).degree(), Some(TERMS / 2));
}
