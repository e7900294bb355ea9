//! Kernels for particular processors, and the choice among them. All `unsafe` code is in here.
//!
//! An algorithm is written once, over [`Lanes`] or [`Carryless`], with `#[inline(always)]` helpers
//! inside a call of `run`. That compiles it afresh for each instruction set. A value of an x86 type
//! can only be made from detected [`Instructions`], so holding one proves that its code can run.

pub(crate) mod binary_field;
pub(crate) mod buffer;
pub(crate) mod carry;
mod carryless;
pub(crate) mod compat;
mod lanes;
pub(crate) mod tiles;
mod words;
#[cfg(x86_kernels)]
#[allow(unsafe_code)]
pub(crate) mod x86;

use core::fmt;

pub(crate) use carryless::{Carryless, PortableCarryless, Quad};
pub(crate) use lanes::{Lanes, Scalar};
pub(crate) use words::{Modulus, Multiplier, Word};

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

/// Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Portable,
    /// AVX2, BMI1, BMI2 and PCLMULQDQ.
    Avx2,
    Vpclmulqdq,
    /// AVX-512 F, DQ and VL. The first processors to have them lack VPCLMULQDQ and slow their clocks
    /// for them, so they stay on AVX2.
    Avx512,
}

impl Instructions {
    /// The best that this processor has.
    pub fn detect() -> Self {
        #[cfg(x86_kernels)]
        return Self(x86::detect());
        #[cfg(not(x86_kernels))]
        Self::portable()
    }

    /// Plain Rust, for any processor.
    pub const fn portable() -> Self {
        Self(Level::Portable)
    }

    /// Every choice that this processor can run, from the portable one to the best.
    pub fn available() -> impl Iterator<Item = Self> {
        let best = Self::detect().0;
        [Level::Portable, Level::Avx2, Level::Vpclmulqdq, Level::Avx512]
            .into_iter()
            .filter(move |&level| level <= best)
            .map(Self)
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
            Level::Avx2 => "AVX2 + PCLMULQDQ",
            Level::Vpclmulqdq => "AVX2 + VPCLMULQDQ",
            Level::Avx512 => "AVX-512 + VPCLMULQDQ",
        })
    }
}

/// Evaluates `$body` with `$name` bound to the first choice that is compiled and is `Some`, or else
/// to the last.
macro_rules! with_first {
    ($(#[cfg($built:meta)] $choice:expr,)* else $portable:expr, |$name:ident| $body:expr) => {
        'chosen: {
            $(
                #[cfg($built)]
                if let Some($name) = $choice {
                    break 'chosen ($body);
                }
            )*
            let $name = $portable;
            break 'chosen ($body);
        }
    };
}

/// Evaluates `$body` with `$kernel` bound to the best [`Carryless`] in `$instructions`.
macro_rules! with_carryless {
    ($instructions:expr, |$kernel:ident| $body:expr) => {{
        #[cfg(x86_kernels)]
        use $crate::arch::x86;
        let _set = $instructions;
        $crate::arch::with_first!(
            #[cfg(avx512_kernels)] x86::Avx512::new(_set),
            #[cfg(avx512_kernels)] x86::Vpclmul::new(_set),
            #[cfg(x86_kernels)] x86::Avx2::new(_set),
            else $crate::arch::PortableCarryless,
            |$kernel| $body
        )
    }};
}

/// Evaluates `$body` with `$lanes` bound to the best [`Lanes`] for an odd prime below 2³¹.
macro_rules! with_narrow_lanes {
    ($instructions:expr, $modulus:expr, |$lanes:ident| $body:expr) => {{
        #[cfg(x86_kernels)]
        use $crate::arch::x86::{self, VectorLanes};
        let _set = $instructions;
        $crate::arch::with_first!(
            #[cfg(avx512_kernels)] VectorLanes::<_, true>::new(x86::Avx512::new(_set), $modulus),
            #[cfg(avx512_kernels)] VectorLanes::<_, false>::new(x86::Avx512::new(_set), $modulus),
            #[cfg(x86_kernels)] VectorLanes::<_, true>::new(x86::Avx2::new(_set), $modulus),
            #[cfg(x86_kernels)] VectorLanes::<_, false>::new(x86::Avx2::new(_set), $modulus),
            else $crate::arch::Scalar::<u32>($modulus),
            |$lanes| $body
        )
    }};
}

/// Evaluates `$body` with `$lanes` bound to the best [`Lanes`] for a prime above 2³¹.
macro_rules! with_wide_lanes {
    ($instructions:expr, $modulus:expr, |$lanes:ident| $body:expr) => {{
        #[cfg(x86_kernels)]
        use $crate::arch::x86::{self, GoldilocksLanes};
        let _set = $instructions;
        $crate::arch::with_first!(
            #[cfg(avx512_kernels)] GoldilocksLanes::new(x86::Avx512::new(_set), $modulus),
            #[cfg(x86_kernels)] GoldilocksLanes::new(x86::Avx2::new(_set), $modulus),
            else $crate::arch::Scalar::<u64>($modulus),
            |$lanes| $body
        )
    }};
}

pub(crate) use {with_carryless, with_first, with_narrow_lanes, with_wide_lanes};
