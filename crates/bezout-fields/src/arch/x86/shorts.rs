//! Shoup's products on AVX2, in lanes of 16 bits.

use core::arch::{asm, x86_64::*};
use core::mem::transmute;

use super::Avx2;

impl Avx2 {
    /// Σ entries·w modulo `prime`, where each term has w and ⌊2¹⁶·w/prime⌋, and adds below 2·`prime`.
    #[inline(always)]
    pub(crate) fn sum_of_short_products(
        self,
        terms: &[(&[u16; 16], [u16; 2])],
        prime: u16,
    ) -> [u16; 16] {
        // SAFETY: `self` proves AVX2. The transmuted types are both 32 bytes, of any value.
        unsafe {
            let (mut sum, mut quotient) = (_mm256_setzero_si256(), _mm256_setzero_si256());
            for &(entries, [value, companion]) in terms {
                let entries = transmute::<[u16; 16], __m256i>(*entries);
                let low = _mm256_mullo_epi16(entries, _mm256_set1_epi16(value as i16));
                let high = high_products(entries, _mm256_set1_epi16(companion as i16));
                (sum, quotient) = (_mm256_add_epi16(sum, low), _mm256_add_epi16(quotient, high));
            }
            let multiple = _mm256_mullo_epi16(quotient, _mm256_set1_epi16(prime as i16));
            transmute::<__m256i, [u16; 16]>(_mm256_sub_epi16(sum, multiple))
        }
    }
}

/// `_mm256_mulhi_epu16`. Given a factor that is constant in a loop, the compiler widens that one's
/// lanes, and takes five instructions.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn high_products(a: __m256i, b: __m256i) -> __m256i {
    let high;
    // SAFETY: the instruction touches only these registers.
    unsafe {
        asm!("vpmulhuw {}, {}, {}", lateout(ymm_reg) high, in(ymm_reg) a, in(ymm_reg) b, options(pure, nomem, nostack, preserves_flags));
    }
    high
}
