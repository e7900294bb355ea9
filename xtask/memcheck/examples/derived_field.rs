//! Checks a field from `#[derive(ff::PrimeField)]`, which is not constant-time, and so fails:
//!
//!     cargo xtask constant-time --example derived_field

use bezout_fields::Ff;

mod field {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "52435875175126190479447740508185965837690552500527637822603658699938581184513"]
    #[PrimeFieldGenerator = "7"]
    #[PrimeFieldReprEndianness = "little"]
    pub(super) struct Derived([u64; 4]);
}

fn main() -> std::process::ExitCode {
    bezout_memcheck::run(|harness| harness.field("a derived field", &Ff::<field::Derived>::new()))
}
