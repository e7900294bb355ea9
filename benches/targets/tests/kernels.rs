//! The kernels' tests, for a processor whose vector instructions are known.

#[path = "../../../crates/bezout-fields/tests/fields/kernels.rs"]
mod kernels;

/// Otherwise the rest would pass on the portable path alone.
#[test]
#[cfg(any(target_arch = "aarch64", target_arch = "wasm32"))]
fn the_vector_kernels_are_found() {
    let expected = if cfg!(target_arch = "wasm32") { "SIMD128" } else { "NEON + PMULL" };
    assert_eq!(bezout_fields::Instructions::detect().to_string(), expected);
}
