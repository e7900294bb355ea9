//! [`Carryless`] on PCLMULQDQ, with one product an instruction, and on VPCLMULQDQ, with two or four.

use core::arch::{asm, x86_64::*};
use core::mem::transmute;

use super::Avx2;
#[cfg(avx512_kernels)]
use super::{Avx512, Vpclmul};
use crate::arch::{Carryless, Quad};

/// The methods that need only AVX2.
macro_rules! word_operations {
    () => {
        type Vector = __m256i;

        #[inline(always)]
        fn run<T>(self, work: impl FnOnce() -> T) -> T {
            Self::run(self, work)
        }

        #[inline(always)]
        fn keep_scalar(self, mut word: u64) -> u64 {
            // SAFETY: there is no instruction.
            unsafe { asm!("/* {} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags)) };
            word
        }

        #[inline(always)]
        fn load(self, words: &Quad) -> __m256i {
            // SAFETY: both types are 32 bytes, and any bytes are valid for them.
            unsafe { transmute::<Quad, __m256i>(*words) }
        }

        #[inline(always)]
        fn store(self, vector: __m256i) -> Quad {
            // SAFETY: both types are 32 bytes, and any bytes are valid for them.
            unsafe { transmute::<__m256i, Quad>(vector) }
        }

        #[inline(always)]
        fn xor(self, a: __m256i, b: __m256i) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe { _mm256_xor_si256(a, b) }
        }

        #[inline(always)]
        fn and(self, a: __m256i, b: __m256i) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe { _mm256_and_si256(a, b) }
        }

        #[inline(always)]
        fn shift_left(self, a: __m256i, bits: u32) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe { _mm256_sllv_epi64(a, self.splat(bits.into())) }
        }

        #[inline(always)]
        fn shift_right(self, a: __m256i, bits: u32) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe { _mm256_srlv_epi64(a, self.splat(bits.into())) }
        }

        #[inline(always)]
        fn carry(self, below: __m256i, above: __m256i) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe {
                _mm256_alignr_epi8::<8>(above, _mm256_permute2x128_si256::<0x21>(below, above))
            }
        }

        #[inline(always)]
        fn transpose(self, [a, b, c, d]: [__m256i; 4]) -> [__m256i; 4] {
            // SAFETY: `self` proves AVX2.
            unsafe {
                let even = [_mm256_unpacklo_epi64(a, b), _mm256_unpacklo_epi64(c, d)];
                let odd = [_mm256_unpackhi_epi64(a, b), _mm256_unpackhi_epi64(c, d)];
                [
                    _mm256_permute2x128_si256::<0x20>(even[0], even[1]),
                    _mm256_permute2x128_si256::<0x20>(odd[0], odd[1]),
                    _mm256_permute2x128_si256::<0x31>(even[0], even[1]),
                    _mm256_permute2x128_si256::<0x31>(odd[0], odd[1]),
                ]
            }
        }

        #[inline(always)]
        fn look_up(self, table: &[u8; 16], nibbles: __m256i) -> __m256i {
            // SAFETY: `self` proves AVX2. Both types are 16 bytes, and any bytes are valid for them.
            unsafe {
                let table = _mm256_broadcastsi128_si256(transmute::<[u8; 16], __m128i>(*table));
                _mm256_shuffle_epi8(table, nibbles)
            }
        }
    };
}

impl Carryless for Avx2 {
    /// One product a register, in the order of the lanes.
    type Products = [__m128i; 4];

    word_operations!();

    #[inline(always)]
    fn zero_products(self) -> [__m128i; 4] {
        // SAFETY: every x86-64 processor has SSE2.
        [unsafe { _mm_setzero_si128() }; 4]
    }

    #[inline(always)]
    fn mul(self, a: __m256i, b: __m256i) -> [__m128i; 4] {
        // SAFETY: `self` proves AVX2 and PCLMULQDQ.
        unsafe {
            let (a_low, a_high) = (_mm256_castsi256_si128(a), _mm256_extracti128_si256::<1>(a));
            let (b_low, b_high) = (_mm256_castsi256_si128(b), _mm256_extracti128_si256::<1>(b));
            [
                _mm_clmulepi64_si128::<0x00>(a_low, b_low),
                _mm_clmulepi64_si128::<0x11>(a_low, b_low),
                _mm_clmulepi64_si128::<0x00>(a_high, b_high),
                _mm_clmulepi64_si128::<0x11>(a_high, b_high),
            ]
        }
    }

    #[inline(always)]
    fn add_products(self, a: [__m128i; 4], b: [__m128i; 4]) -> [__m128i; 4] {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe {
            [
                _mm_xor_si128(a[0], b[0]),
                _mm_xor_si128(a[1], b[1]),
                _mm_xor_si128(a[2], b[2]),
                _mm_xor_si128(a[3], b[3]),
            ]
        }
    }

    #[inline(always)]
    fn split(self, [first, second, third, fourth]: [__m128i; 4]) -> [__m256i; 2] {
        // SAFETY: `self` proves AVX2.
        unsafe {
            let (even, odd) = (_mm256_set_m128i(third, first), _mm256_set_m128i(fourth, second));
            [_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd)]
        }
    }
}

/// The methods that need VPCLMULQDQ.
#[cfg(avx512_kernels)]
macro_rules! double_products {
    () => {
        /// The products of the even lanes, and of the odd ones.
        type Products = [__m256i; 2];

        word_operations!();

        #[inline(always)]
        fn zero_products(self) -> [__m256i; 2] {
            [self.splat(0); 2]
        }

        #[inline(always)]
        fn mul(self, a: __m256i, b: __m256i) -> [__m256i; 2] {
            // SAFETY: `self` proves VPCLMULQDQ.
            unsafe {
                [_mm256_clmulepi64_epi128::<0x00>(a, b), _mm256_clmulepi64_epi128::<0x11>(a, b)]
            }
        }

        #[inline(always)]
        fn add_products(self, a: [__m256i; 2], b: [__m256i; 2]) -> [__m256i; 2] {
            [self.xor(a[0], b[0]), self.xor(a[1], b[1])]
        }

        #[inline(always)]
        fn split(self, [even, odd]: [__m256i; 2]) -> [__m256i; 2] {
            // SAFETY: `self` proves AVX2.
            unsafe { [_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd)] }
        }
    };
}

#[cfg(avx512_kernels)]
#[clippy::msrv = "1.89"]
impl Carryless for Vpclmul {
    double_products!();
}

#[cfg(avx512_kernels)]
#[clippy::msrv = "1.89"]
impl Carryless for Avx512 {
    double_products!();

    #[inline(always)]
    fn two_butterflies(
        self,
        is_forward: bool,
        low: &mut [Quad; 2],
        high: &mut [Quad; 2],
        twiddles: __m256i,
    ) {
        // SAFETY: `self` proves AVX-512 and VPCLMULQDQ. Two quads and a register are both 64 bytes,
        // and any bytes are valid for them.
        unsafe {
            let (xor, twiddles) = (_mm512_xor_si512, _mm512_broadcast_i64x4(twiddles));
            let [a, b] = transmute::<[[Quad; 2]; 2], [__m512i; 2]>([*low, *high]);
            let b = if is_forward { b } else { xor(a, b) };
            let even = _mm512_clmulepi64_epi128::<0x00>(b, twiddles);
            let odd = _mm512_clmulepi64_epi128::<0x11>(b, twiddles);
            let top = _mm512_unpackhi_epi64(even, odd);
            let top = xor(top, xor(_mm512_srli_epi64::<60>(top), _mm512_srli_epi64::<61>(top)));
            let top = xor(top, _mm512_slli_epi64::<1>(top));
            let a = xor(
                xor(a, _mm512_unpacklo_epi64(even, odd)),
                xor(top, _mm512_slli_epi64::<3>(top)),
            );
            let b = if is_forward { xor(a, b) } else { b };
            [*low, *high] = transmute::<[__m512i; 2], [[Quad; 2]; 2]>([a, b]);
        }
    }
}
