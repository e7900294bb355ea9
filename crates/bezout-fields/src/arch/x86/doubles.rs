//! [`DoubleRegisters`] on AVX2 and FMA.

use core::{arch::x86_64::*, mem::transmute};

use super::Avx2;
use crate::arch::doubles::DoubleRegisters;
use crate::arch::registers::on_registers;

impl DoubleRegisters for Avx2 {
    type Vector = __m256d;

    #[inline(always)]
    fn load_pairs(self, low: &[f64], high: &[f64]) -> __m256d {
        // SAFETY: `self` proves the instruction, and the slicing checks the bytes it reads.
        unsafe { _mm256_loadu2_m128d(high[..2].as_ptr(), low[..2].as_ptr()) }
    }

    on_registers! {
        fn pack(values: [f64; 4]) -> __m256d { transmute::<[f64; 4], __m256d>(values) }
        fn unpack(vector: __m256d) -> [f64; 4] { transmute::<__m256d, [f64; 4]>(vector) }
        fn plus(a: __m256d, b: __m256d) -> __m256d { _mm256_add_pd(a, b) }
        fn minus(a: __m256d, b: __m256d) -> __m256d { _mm256_sub_pd(a, b) }
        fn times(a: __m256d, b: __m256d) -> __m256d { _mm256_mul_pd(a, b) }
        fn plus_product(c: __m256d, a: __m256d, b: __m256d) -> __m256d { _mm256_fmadd_pd(a, b, c) }
        fn minus_product(c: __m256d, a: __m256d, b: __m256d) -> __m256d { _mm256_fnmadd_pd(a, b, c) }

        fn interleave(a: __m256d, b: __m256d) -> [__m256d; 2] {
            [_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b)]
        }
    }
}
