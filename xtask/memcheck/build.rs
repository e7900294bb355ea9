//! Compiles valgrind's client requests, but only for `cargo xtask constant-time`, so that the rest
//! of the workspace's builds need no valgrind.

fn main() {
    println!("cargo::rerun-if-changed=src/requests.c");
    println!("cargo::rerun-if-env-changed=BEZOUT_MEMCHECK");
    let mut build = cc::Build::new();
    if std::env::var_os("BEZOUT_MEMCHECK").is_some() {
        build.define("BEZOUT_MEMCHECK", None);
    }
    build.file("src/requests.c").compile("requests");
}
