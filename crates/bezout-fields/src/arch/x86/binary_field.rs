//! [`Unit`] on PCLMULQDQ and AVX2.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::Avx2;
use crate::arch::binary_field::{Chunk, Unit};

impl Unit for Avx2 {
    type Wide = __m128i;

    #[inline(always)]
    fn load(self, bits: u128) -> __m128i {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe { _mm_set_epi64x((bits >> 64) as i64, bits as i64) }
    }

    #[inline(always)]
    fn load_pair(self, words: &[u64; 2]) -> __m128i {
        // SAFETY: both types are 16 bytes, and any bytes are valid for them.
        unsafe { transmute::<[u64; 2], __m128i>(*words) }
    }

    #[inline(always)]
    fn low(self, a: __m128i) -> u64 {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe { _mm_cvtsi128_si64(a) as u64 }
    }

    #[inline(always)]
    fn high(self, a: __m128i) -> u64 {
        // SAFETY: `self` proves AVX2, and so SSE4.1.
        unsafe { _mm_extract_epi64::<1>(a) as u64 }
    }

    #[inline(always)]
    fn xor(self, a: __m128i, b: __m128i) -> __m128i {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe { _mm_xor_si128(a, b) }
    }

    #[inline(always)]
    fn low_times_low(self, a: __m128i, b: __m128i) -> __m128i {
        // SAFETY: `self` proves PCLMULQDQ.
        unsafe { _mm_clmulepi64_si128::<0x00>(a, b) }
    }

    #[inline(always)]
    fn high_times_low(self, a: __m128i, b: __m128i) -> __m128i {
        // SAFETY: `self` proves PCLMULQDQ.
        unsafe { _mm_clmulepi64_si128::<0x01>(a, b) }
    }

    #[inline(always)]
    fn add_looked_up(self, base: &Chunk, table: &Chunk, source: &Chunk) -> Chunk {
        // SAFETY: `self` proves AVX2. The transmuted types are all 32 bytes, of any value.
        unsafe {
            let [low_table, high_table] = transmute::<Chunk, [__m128i; 2]>(*table);
            let (source, nibble) = (transmute::<Chunk, __m256i>(*source), _mm256_set1_epi8(15));
            let low = _mm256_and_si256(source, nibble);
            let high = _mm256_and_si256(_mm256_srli_epi16::<4>(source), nibble);
            let low = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(low_table), low);
            let high = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(high_table), high);
            let sum =
                _mm256_xor_si256(_mm256_xor_si256(transmute::<Chunk, __m256i>(*base), low), high);
            transmute::<__m256i, Chunk>(sum)
        }
    }
}
