//! x86-64: detection, and the proofs that an instruction set is present.

mod binary_field;
mod carryless;
mod goldilocks;
mod lanes;
mod registers;
mod tiles;

pub(crate) use goldilocks::GoldilocksLanes;
pub(crate) use lanes::VectorLanes;

use super::{Instructions, Level};

cpufeatures::new!(has_avx2, "avx2", "bmi1", "bmi2", "pclmulqdq");
cpufeatures::new!(has_vpclmulqdq, "vpclmulqdq");
cpufeatures::new!(has_avx512, "avx512f", "avx512dq", "avx512vl");

pub(super) fn detect() -> Level {
    match (has_avx2::get(), cfg!(avx512_kernels) && has_vpclmulqdq::get()) {
        (true, true) if has_avx512::get() => Level::Avx512,
        (true, true) => Level::Vpclmulqdq,
        (true, false) => Level::Avx2,
        (false, _) => Level::Portable,
    }
}

macro_rules! proof_of_instructions {
    ($name:ident, $level:ident, $features:literal) => {
        #[doc = concat!("Exists only if the processor has ", $features, ".")]
        #[derive(Clone, Copy)]
        pub(crate) struct $name(());

        impl $name {
            #[inline]
            pub(crate) fn new(instructions: Instructions) -> Option<Self> {
                (instructions.0 >= Level::$level).then_some(Self(()))
            }

            /// Runs `work`, which must be marked `#[inline(always)]`, with those instructions on.
            #[inline]
            pub(crate) fn run<T>(self, work: impl FnOnce() -> T) -> T {
                #[target_feature(enable = $features)]
                unsafe fn enabled<T>(work: impl FnOnce() -> T) -> T {
                    work()
                }
                // SAFETY: `self` exists, so `detect` found these features.
                unsafe { enabled(work) }
            }
        }
    };
}

proof_of_instructions!(Avx2, Avx2, "avx2,bmi1,bmi2,pclmulqdq");
#[cfg(avx512_kernels)]
proof_of_instructions!(Vpclmul, Vpclmulqdq, "avx2,bmi1,bmi2,pclmulqdq,vpclmulqdq");
#[cfg(avx512_kernels)]
proof_of_instructions!(
    Avx512,
    Avx512,
    "avx2,bmi1,bmi2,pclmulqdq,vpclmulqdq,avx512f,avx512dq,avx512vl"
);
