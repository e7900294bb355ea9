//! Finds which kernels this target and this compiler can have.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=BEZOUT_NO_AVX512");
    let target = |key: &str| env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    let has_feature = |name: &str| target("FEATURE").split(',').any(|feature| feature == name);
    let is_since = |version: &str| version_check::is_min_version(version) == Some(true);

    // A kernel of an operating system keeps out of the vector registers, so its target lacks SSE2.
    let x86 = target("ARCH") == "x86_64" && has_feature("sse2");
    declare("x86_kernels", x86);
    // VPCLMULQDQ and AVX-512 are half of the crate's build time, which a developer may not want.
    declare("avx512_kernels", x86 && is_since("1.89") && env::var_os("BEZOUT_NO_AVX512").is_none());
    let neon = target("ARCH") == "aarch64" && has_feature("neon") && target("ENDIAN") == "little";
    declare("neon_kernels", neon);
    let wasm = target("ARCH") == "wasm32" && has_feature("simd128");
    declare("wasm_kernels", wasm);
    declare("vector_kernels", x86 || neon || wasm);
    // WebAssembly has no fused multiply-add.
    declare("double_kernels", x86 || neon);
    declare("has_select_unpredictable", is_since("1.88"));
}

fn declare(name: &str, is_set: bool) {
    println!("cargo::rustc-check-cfg=cfg({name})");
    if is_set {
        println!("cargo::rustc-cfg={name}");
    }
}
