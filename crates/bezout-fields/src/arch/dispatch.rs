//! The macros that choose a kernel for the [`Instructions`](super::Instructions) in force.

/// Declares a type whose values prove that a level was detected.
#[cfg(vector_kernels)]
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

#[cfg(vector_kernels)]
pub(super) use proof_of_instructions;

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
            #[cfg(neon_kernels)] $crate::arch::aarch64::Pmull::new(_set),
            else $crate::arch::PortableCarryless,
            |$kernel| $body
        )
    }};
}

/// Evaluates `$body` with `$lanes` bound to the best [`Lanes`] for an odd prime below 2³¹.
macro_rules! with_narrow_lanes {
    ($instructions:expr, $modulus:expr, |$lanes:ident| $body:expr) => {{
        #[cfg(x86_kernels)]
        use $crate::arch::x86;
        #[cfg(vector_kernels)]
        use $crate::arch::VectorLanes;
        let _set = $instructions;
        $crate::arch::with_first!(
            #[cfg(avx512_kernels)] VectorLanes::<_, true>::new(x86::Avx512::new(_set), $modulus),
            #[cfg(avx512_kernels)] VectorLanes::<_, false>::new(x86::Avx512::new(_set), $modulus),
            #[cfg(x86_kernels)] VectorLanes::<_, true>::new(x86::Avx2::new(_set), $modulus),
            #[cfg(x86_kernels)] VectorLanes::<_, false>::new(x86::Avx2::new(_set), $modulus),
            #[cfg(neon_kernels)] VectorLanes::<_, true>::new($crate::arch::aarch64::Neon::new(_set), $modulus),
            #[cfg(neon_kernels)] VectorLanes::<_, false>::new($crate::arch::aarch64::Neon::new(_set), $modulus),
            #[cfg(wasm_kernels)] VectorLanes::<_, true>::new($crate::arch::wasm32::Simd128::new(_set), $modulus),
            #[cfg(wasm_kernels)] VectorLanes::<_, false>::new($crate::arch::wasm32::Simd128::new(_set), $modulus),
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
