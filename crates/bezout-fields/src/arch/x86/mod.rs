//! x86-64: detection, and the proofs that an instruction set is present.

mod binary_field;
mod carryless;
mod doubles;
mod goldilocks;
#[cfg(feature = "constant-time")]
mod packed;
mod registers;
mod shorts;
mod tiles;

pub(crate) use goldilocks::GoldilocksLanes;
#[cfg(feature = "constant-time")]
pub(crate) use packed::Packed;

use super::{Instructions, Level, proof_of_instructions};

cpufeatures::new!(has_avx2, "avx2", "fma", "bmi1", "bmi2", "pclmulqdq");
cpufeatures::new!(has_vpclmulqdq, "vpclmulqdq");
cpufeatures::new!(has_avx512, "avx512f", "avx512dq", "avx512vl");

pub(super) const LEVELS: &[Level] = &[Level::Avx2, Level::Vpclmulqdq, Level::Avx512];

pub(super) fn detect() -> Level {
    match (has_avx2::get(), cfg!(avx512_kernels) && has_vpclmulqdq::get()) {
        (true, true) if has_avx512::get() => Level::Avx512,
        (true, true) => Level::Vpclmulqdq,
        (true, false) => Level::Avx2,
        (false, _) => Level::Portable,
    }
}

proof_of_instructions!(Avx2, Avx2, "avx2,fma,bmi1,bmi2,pclmulqdq");
#[cfg(avx512_kernels)]
proof_of_instructions!(Vpclmul, Vpclmulqdq, "avx2,fma,bmi1,bmi2,pclmulqdq,vpclmulqdq");
#[cfg(avx512_kernels)]
proof_of_instructions!(
    Avx512,
    Avx512,
    "avx2,fma,bmi1,bmi2,pclmulqdq,vpclmulqdq,avx512f,avx512dq,avx512vl"
);
