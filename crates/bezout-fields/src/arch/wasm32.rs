//! [`Registers`] on WebAssembly's SIMD128. A module cannot ask for its instructions at run time, so
//! this is compiled only with `-C target-feature=+simd128`.

use core::arch::wasm32::*;

use super::registers::{Registers, on_registers};
use super::{Instructions, Level, proof_of_instructions};

pub(super) const LEVELS: &[Level] = &[Level::Simd128];

pub(super) fn detect() -> Level {
    Level::Simd128
}

proof_of_instructions!(Simd128, Simd128, "simd128");

impl Registers for Simd128 {
    type Vector = v128;
    const WIDTH: usize = 4;

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        Self::run(self, work)
    }

    #[inline(always)]
    fn load(self, words: &[u32]) -> v128 {
        // SAFETY: the slicing checks the bytes it reads, which need no alignment.
        unsafe { v128_load(words[..4].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: &mut [u32], vector: v128) {
        // SAFETY: the slicing checks the bytes it writes, which need no alignment.
        unsafe { v128_store(words[..4].as_mut_ptr().cast(), vector) }
    }

    on_registers! {
        fn splat(word: u32) -> v128 { u32x4_splat(word) }
        fn splat_wide(word: u64) -> v128 { u64x2_splat(word) }
        fn spread<RUN>(a: v128) -> v128 { if RUN == 1 { a } else { u32x4_shuffle::<0, 0, 1, 1>(a, a) } }
        fn reverse(a: v128) -> v128 { u32x4_shuffle::<3, 2, 1, 0>(a, a) }
        fn odd(a: v128) -> v128 { u32x4_shuffle::<1, 1, 3, 3>(a, a) }
        fn odd_of_both(a: v128, b: v128) -> v128 { u32x4_shuffle::<1, 5, 3, 7>(a, b) }
        fn add(a: v128, b: v128) -> v128 { u32x4_add(a, b) }
        fn sub(a: v128, b: v128) -> v128 { u32x4_sub(a, b) }
        fn min(a: v128, b: v128) -> v128 { u32x4_min(a, b) }
        fn mul(a: v128, b: v128) -> v128 { u32x4_mul(a, b) }
        fn add_wide(a: v128, b: v128) -> v128 { u64x2_add(a, b) }
        fn sub_wide(a: v128, b: v128) -> v128 { u64x2_sub(a, b) }

        fn mul_wide(a: v128, b: v128) -> v128 {
            u64x2_extmul_low_u32x4(u32x4_shuffle::<0, 2, 0, 2>(a, a), u32x4_shuffle::<0, 2, 0, 2>(b, b))
        }

        fn exchange<RUN>(a: v128, b: v128) -> [v128; 2] {
            match RUN {
                1 => [u32x4_shuffle::<0, 4, 2, 6>(a, b), u32x4_shuffle::<1, 5, 3, 7>(a, b)],
                _ => [u64x2_shuffle::<0, 2>(a, b), u64x2_shuffle::<1, 3>(a, b)],
            }
        }
    }
}
