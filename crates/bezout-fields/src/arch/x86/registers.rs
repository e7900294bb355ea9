//! [`Registers`] in two widths, and what 64-bit lanes need beyond them.

use core::arch::x86_64::*;

use super::Avx2;
#[cfg(avx512_kernels)]
use super::Avx512;
use crate::arch::registers::{Registers, on_registers};

/// More operations on pairs of lanes.
pub(crate) trait WideRegisters: Registers {
    fn load_wide(self, words: &[u64]) -> Self::Vector;
    fn store_wide(self, words: &mut [u64], vector: Self::Vector);
    /// Lane i is lane `order[i]` of `a`.
    fn permute(self, a: Self::Vector, order: &[u32; 16]) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Shifts each pair of lanes down by one lane.
    fn high_half(self, a: Self::Vector) -> Self::Vector;
    /// Shifts each pair of lanes up by one lane.
    fn to_high_half(self, a: Self::Vector) -> Self::Vector;
    /// Takes 2³² − 1 from each 64-bit word of `target` where `a` < `b` as signed words.
    fn borrow_if_less(self, target: Self::Vector, a: Self::Vector, b: Self::Vector)
    -> Self::Vector;

    /// The first 64-bit words, each `RUN` times.
    #[inline(always)]
    fn spread_wide<const RUN: usize>(self, a: Self::Vector) -> Self::Vector {
        if RUN == 1 { a } else { self.permute(a, &const { spreading(RUN, 2) }) }
    }

    #[inline(always)]
    fn reverse_wide(self, a: Self::Vector) -> Self::Vector {
        self.permute(a, &const { reversing(Self::WIDTH, 2) })
    }
}

/// The methods that differ between the widths only in the name of an intrinsic.
macro_rules! plain_methods {
    ($load:ident, $store:ident, $($name:ident = $intrinsic:ident),*) => {
        #[inline(always)]
        fn run<T>(self, work: impl FnOnce() -> T) -> T {
            Self::run(self, work)
        }

        #[inline(always)]
        fn load(self, words: &[u32]) -> Self::Vector {
            // SAFETY: `self` proves the instruction, and the slicing checks the bytes it reads.
            unsafe { $load(words[..Self::WIDTH].as_ptr().cast()) }
        }

        #[inline(always)]
        fn store(self, words: &mut [u32], vector: Self::Vector) {
            // SAFETY: `self` proves the instruction, and the slicing checks the bytes it writes.
            unsafe { $store(words[..Self::WIDTH].as_mut_ptr().cast(), vector) }
        }

        #[inline(always)]
        fn spread<const RUN: usize>(self, a: Self::Vector) -> Self::Vector {
            if RUN == 1 { a } else { self.permute(a, &const { spreading(RUN, 1) }) }
        }

        #[inline(always)]
        fn reverse(self, a: Self::Vector) -> Self::Vector {
            self.permute(a, &const { reversing(Self::WIDTH, 1) })
        }

        on_registers! {
            $(fn $name(a: Self::Vector, b: Self::Vector) -> Self::Vector { $intrinsic(a, b) })*
        }
    };
}

/// The same for [`WideRegisters`].
macro_rules! plain_wide_methods {
    ($load:ident, $store:ident, $permute:ident, $and:ident) => {
        #[inline(always)]
        fn load_wide(self, words: &[u64]) -> Self::Vector {
            // SAFETY: `self` proves the instruction, and the slicing checks the bytes it reads.
            unsafe { $load(words[..Self::WIDTH / 2].as_ptr().cast()) }
        }

        #[inline(always)]
        fn store_wide(self, words: &mut [u64], vector: Self::Vector) {
            // SAFETY: `self` proves the instruction, and the slicing checks the bytes it writes.
            unsafe { $store(words[..Self::WIDTH / 2].as_mut_ptr().cast(), vector) }
        }

        #[inline(always)]
        fn permute(self, a: Self::Vector, order: &[u32; 16]) -> Self::Vector {
            // SAFETY: `self` proves the instruction.
            unsafe { $permute(a, self.load(order)) }
        }

        on_registers! {
            fn and(a: Self::Vector, b: Self::Vector) -> Self::Vector { $and(a, b) }
        }
    };
}

const fn spreading(run: usize, lanes: usize) -> [u32; 16] {
    let (mut order, mut lane) = ([0; 16], 0);
    while lane < 16 {
        order[lane] = (lane / lanes / run * lanes + lane % lanes) as u32;
        lane += 1;
    }
    order
}

const fn reversing(width: usize, lanes: usize) -> [u32; 16] {
    let (mut order, mut lane) = ([0; 16], 0);
    while lane < 16 {
        order[lane] = (lane ^ (width - lanes)) as u32;
        lane += 1;
    }
    order
}

impl Registers for Avx2 {
    type Vector = __m256i;
    const WIDTH: usize = 8;

    plain_methods! {
        _mm256_loadu_si256, _mm256_storeu_si256,
        add = _mm256_add_epi32, sub = _mm256_sub_epi32, min = _mm256_min_epu32,
        mul = _mm256_mullo_epi32, add_wide = _mm256_add_epi64, sub_wide = _mm256_sub_epi64,
        mul_wide = _mm256_mul_epu32
    }

    on_registers! {
        fn splat(word: u32) -> __m256i { _mm256_set1_epi32(word as i32) }
        fn splat_wide(word: u64) -> __m256i { _mm256_set1_epi64x(word as i64) }
        fn odd(a: __m256i) -> __m256i { _mm256_shuffle_epi32::<0xf5>(a) }

        fn odd_of_both(a: __m256i, b: __m256i) -> __m256i {
            _mm256_blend_epi32::<0xaa>(_mm256_shuffle_epi32::<0xf5>(a), b)
        }

        fn exchange<RUN>(a: __m256i, b: __m256i) -> [__m256i; 2] {
            match RUN {
                4 => [_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b)],
                2 => [_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)],
                _ => [
                    _mm256_blend_epi32::<0xaa>(a, _mm256_slli_epi64::<32>(b)),
                    _mm256_blend_epi32::<0xaa>(_mm256_srli_epi64::<32>(a), b),
                ],
            }
        }
    }
}

impl WideRegisters for Avx2 {
    plain_wide_methods!(
        _mm256_loadu_si256,
        _mm256_storeu_si256,
        _mm256_permutevar8x32_epi32,
        _mm256_and_si256
    );

    on_registers! {
        fn high_half(a: __m256i) -> __m256i { _mm256_srli_epi64::<32>(a) }
        fn to_high_half(a: __m256i) -> __m256i { _mm256_slli_epi64::<32>(a) }

        fn borrow_if_less(target: __m256i, a: __m256i, b: __m256i) -> __m256i {
            _mm256_sub_epi64(target, _mm256_srli_epi64::<32>(_mm256_cmpgt_epi64(b, a)))
        }
    }
}

#[cfg(avx512_kernels)]
#[clippy::msrv = "1.89"]
impl Registers for Avx512 {
    type Vector = __m512i;
    const WIDTH: usize = 16;

    plain_methods! {
        _mm512_loadu_si512, _mm512_storeu_si512,
        add = _mm512_add_epi32, sub = _mm512_sub_epi32, min = _mm512_min_epu32,
        mul = _mm512_mullo_epi32, add_wide = _mm512_add_epi64, sub_wide = _mm512_sub_epi64,
        mul_wide = _mm512_mul_epu32
    }

    on_registers! {
        fn splat(word: u32) -> __m512i { _mm512_set1_epi32(word as i32) }
        fn splat_wide(word: u64) -> __m512i { _mm512_set1_epi64(word as i64) }
        fn odd(a: __m512i) -> __m512i { _mm512_shuffle_epi32::<0xf5>(a) }

        fn odd_of_both(a: __m512i, b: __m512i) -> __m512i {
            _mm512_mask_shuffle_epi32::<0xf5>(b, 0x5555, a)
        }

        fn exchange<RUN>(a: __m512i, b: __m512i) -> [__m512i; 2] {
            match RUN {
                8 => [_mm512_shuffle_i64x2::<0x44>(a, b), _mm512_shuffle_i64x2::<0xee>(a, b)],
                4 => [
                    _mm512_mask_shuffle_i64x2::<0xa0>(a, 0xcc, b, b),
                    _mm512_mask_shuffle_i64x2::<0xf5>(b, 0x33, a, a),
                ],
                2 => [_mm512_unpacklo_epi64(a, b), _mm512_unpackhi_epi64(a, b)],
                _ => [
                    _mm512_mask_shuffle_epi32::<0xa0>(a, 0xaaaa, b),
                    _mm512_mask_shuffle_epi32::<0xf5>(b, 0x5555, a),
                ],
            }
        }
    }
}

#[cfg(avx512_kernels)]
#[clippy::msrv = "1.89"]
impl WideRegisters for Avx512 {
    plain_wide_methods!(_mm512_loadu_si512, _mm512_storeu_si512, permute, _mm512_and_si512);

    on_registers! {
        fn high_half(a: __m512i) -> __m512i { _mm512_srli_epi64::<32>(a) }
        fn to_high_half(a: __m512i) -> __m512i { _mm512_slli_epi64::<32>(a) }

        fn borrow_if_less(target: __m512i, a: __m512i, b: __m512i) -> __m512i {
            let borrow = _mm512_set1_epi64(u32::MAX.into());
            _mm512_mask_sub_epi64(target, _mm512_cmplt_epi64_mask(a, b), target, borrow)
        }
    }
}

/// The permutation of 16 lanes, with its arguments in the order of AVX2's.
#[cfg(avx512_kernels)]
#[clippy::msrv = "1.89"]
#[inline]
#[target_feature(enable = "avx512f")]
fn permute(a: __m512i, order: __m512i) -> __m512i {
    _mm512_permutexvar_epi32(order, a)
}
