//! Kernels for particular processors, and the choice among them. All `unsafe` code is in here.
//!
//! An algorithm is written once, over [`Lanes`] or [`Carryless`], with `#[inline(always)]` helpers
//! inside a call of `run`. That compiles it afresh for each instruction set. A value of a type such
//! as `Avx2` can only be made from detected [`Instructions`], so holding one proves that its code
//! can run.

#[cfg(neon_kernels)]
#[allow(unsafe_code)]
pub(crate) mod aarch64;
pub(crate) mod binary_field;
pub(crate) mod buffer;
pub(crate) mod carry;
mod carryless;
pub(crate) mod compat;
mod dispatch;
#[cfg(double_kernels)]
pub(crate) mod doubles;
mod lanes;
#[cfg(feature = "constant-time")]
pub(crate) mod opaque;
#[cfg(vector_kernels)]
mod registers;
pub(crate) mod tiles;
#[cfg(vector_kernels)]
mod vector_lanes;
#[cfg(wasm_kernels)]
#[allow(unsafe_code)]
pub(crate) mod wasm32;
mod words;
#[cfg(x86_kernels)]
#[allow(unsafe_code)]
pub(crate) mod x86;

use core::fmt;

#[cfg(neon_kernels)]
use aarch64 as native;
pub(crate) use carryless::{Carryless, PortableCarryless, Quad};
#[cfg(vector_kernels)]
use dispatch::proof_of_instructions;
pub(crate) use dispatch::{with_carryless, with_first, with_narrow_lanes, with_wide_lanes};
pub(crate) use lanes::{Lanes, Scalar};
#[cfg(vector_kernels)]
pub(crate) use vector_lanes::VectorLanes;
#[cfg(wasm_kernels)]
use wasm32 as native;
pub(crate) use words::{Modulus, Multiplier, Word};
#[cfg(x86_kernels)]
use x86 as native;

/// The instructions that a field's kernels may use. Results never depend on them.
///
/// A field starts with the best that the processor has. To compare with the portable path:
///
/// ```
/// use bezout_fields::{Gf2, Instructions};
/// let portable = Gf2::new().with_instructions(Instructions::portable());
/// assert_eq!(portable.instructions().to_string(), "portable");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instructions(Level);

/// Each level includes those before it that are for the same architecture.
#[allow(dead_code, reason = "a build has the levels of one architecture")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Portable,
    Simd128,
    Neon,
    Pmull,
    /// AVX2, FMA, BMI1, BMI2 and PCLMULQDQ.
    Avx2,
    Vpclmulqdq,
    /// AVX-512 F, DQ and VL. The first processors to have them lack VPCLMULQDQ and slow their clocks
    /// for them, so they stay on AVX2.
    Avx512,
}

#[cfg(not(vector_kernels))]
mod native {
    use super::Level;

    pub(super) const LEVELS: &[Level] = &[];

    pub(super) fn detect() -> Level {
        Level::Portable
    }
}

/// What a butterfly costs on each kind of residue, where one of 30 bits has 8.
pub(crate) struct ButterflyCosts {
    pub(crate) narrow: usize,
    #[cfg_attr(not(double_kernels), expect(dead_code))]
    pub(crate) double: usize,
    /// One word at a time.
    pub(crate) word: usize,
}

impl Instructions {
    /// The best that this processor has.
    pub fn detect() -> Self {
        Self(native::detect())
    }

    /// Plain Rust, for any processor.
    pub const fn portable() -> Self {
        Self(Level::Portable)
    }

    /// Every choice that this processor can run, from the portable one to the best.
    pub fn available() -> impl Iterator<Item = Self> {
        let best = Self::detect().0;
        let levels = [Level::Portable].iter().chain(native::LEVELS);
        levels.copied().filter(move |&level| level <= best).map(Self)
    }

    pub(crate) fn butterfly_costs(self) -> ButterflyCosts {
        let (double, word) = match self.0 {
            Level::Portable => (0, 8),
            // Its products of two words are fast, and its vectors are short.
            Level::Neon | Level::Pmull => (12, 18),
            Level::Simd128 => (10, 50),
            Level::Avx2 | Level::Vpclmulqdq => (13, 50),
            // Doubles stay in the registers of AVX2, which are half as wide.
            Level::Avx512 => (20, 100),
        };
        ButterflyCosts { narrow: 8, double, word }
    }

    /// Runs plain Rust loops, which the compiler may vectorise with these instructions.
    /// `work` must be marked `#[inline(always)]`.
    #[inline]
    pub(crate) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(x86_kernels)]
        if let Some(avx2) = x86::Avx2::new(self) {
            return avx2.run(work);
        }
        work()
    }
}

impl fmt::Display for Instructions {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self.0 {
            Level::Portable => "portable",
            Level::Simd128 => "SIMD128",
            Level::Neon => "NEON",
            Level::Pmull => "NEON + PMULL",
            Level::Avx2 => "AVX2 + PCLMULQDQ",
            Level::Vpclmulqdq => "AVX2 + VPCLMULQDQ",
            Level::Avx512 => "AVX-512 + VPCLMULQDQ",
        })
    }
}
