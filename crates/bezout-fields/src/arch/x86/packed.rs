//! AVX2 on bits, bytes and 16-bit words, for the constant-time code. The time of each of these
//! instructions is independent of its operands.

use core::arch::x86_64::*;

use super::Avx2;

/// A register of 256 bits.
pub(crate) type Packed = __m256i;

/// Methods whose bodies need nothing but the instructions that [`Avx2`] proves.
macro_rules! methods {
    ($($(#[$doc:meta])* fn $name:ident $(<$constant:ident>)? ($($argument:ident: $type:ty),*) -> $result:ty $body:block)*) => {
        impl Avx2 {$(
            $(#[$doc])*
            #[inline(always)]
            pub(crate) fn $name $(<const $constant: i32>)? (self, $($argument: $type),*) -> $result {
                // SAFETY: `self` proves AVX2, and no body touches memory.
                unsafe { $body }
            }
        )*}
    };
}

methods! {
    fn xor_bits(a: Packed, b: Packed) -> Packed { _mm256_xor_si256(a, b) }
    fn and_bits(a: Packed, b: Packed) -> Packed { _mm256_and_si256(a, b) }
    fn or_bits(a: Packed, b: Packed) -> Packed { _mm256_or_si256(a, b) }
    /// For a mask of all ones or all zeros.
    fn blend(mask: u64, if_set: Packed, if_clear: Packed) -> Packed {
        _mm256_blendv_epi8(if_clear, if_set, _mm256_set1_epi64x(mask as i64))
    }

    fn splat64(word: u64) -> Packed { _mm256_set1_epi64x(word as i64) }
    fn double64(a: Packed) -> Packed { _mm256_add_epi64(a, a) }
    fn halve64(a: Packed) -> Packed { _mm256_srli_epi64::<1>(a) }
    fn first64(a: Packed) -> u64 { _mm_cvtsi128_si64(_mm256_castsi256_si128(a)) as u64 }
    /// Lane i becomes the lane that bits 2i and 2i + 1 of `ORDER` name.
    fn permute64<ORDER>(a: Packed) -> Packed { _mm256_permute4x64_epi64::<ORDER>(a) }

    /// The 32 bytes from byte `START` of the two, for a start below 16.
    fn bytes_from<START>(low: Packed, high: Packed) -> Packed {
        _mm256_alignr_epi8::<START>(_mm256_permute2x128_si256::<0x21>(low, high), low)
    }
    /// The 32 bytes from byte 16 + `START` of the two.
    fn bytes_from_upper<START>(low: Packed, high: Packed) -> Packed {
        _mm256_alignr_epi8::<START>(high, _mm256_permute2x128_si256::<0x21>(low, high))
    }
    /// The entry of each index below 16, in its own half of `table`. No memory is read.
    fn shuffle8(table: Packed, indices: Packed) -> Packed { _mm256_shuffle_epi8(table, indices) }

    fn splat16(word: i16) -> Packed { _mm256_set1_epi16(word) }
    fn splat_first16(a: Packed) -> Packed { _mm256_broadcastw_epi16(_mm256_castsi256_si128(a)) }
    fn add16(a: Packed, b: Packed) -> Packed { _mm256_add_epi16(a, b) }
    fn sub16(a: Packed, b: Packed) -> Packed { _mm256_sub_epi16(a, b) }
    fn shift_left16<BITS>(a: Packed) -> Packed { _mm256_slli_epi16::<BITS>(a) }
    fn shift_right16<BITS>(a: Packed) -> Packed { _mm256_srli_epi16::<BITS>(a) }
    /// All ones in each negative lane.
    fn signs16(a: Packed) -> Packed { _mm256_srai_epi16::<15>(a) }
    fn low_product16(a: Packed, b: Packed) -> Packed { _mm256_mullo_epi16(a, b) }
    fn high_product16(a: Packed, b: Packed) -> Packed { _mm256_mulhi_epi16(a, b) }
    /// a·b/2¹⁵, to the nearest integer.
    fn rounded_product16(a: Packed, b: Packed) -> Packed { _mm256_mulhrs_epi16(a, b) }

    fn add32(a: Packed, b: Packed) -> Packed { _mm256_add_epi32(a, b) }
    /// (a₀, b₀, a₂, b₂, …) and (a₁, b₁, a₃, b₃, …).
    fn transpose16(a: Packed, b: Packed) -> [Packed; 2] {
        [
            _mm256_blend_epi16::<0xaa>(a, _mm256_slli_epi32::<16>(b)),
            _mm256_blend_epi16::<0xaa>(_mm256_srli_epi32::<16>(a), b),
        ]
    }
    /// Adds to each 32-bit lane of `sums` the dot product of its two 16-bit words with `weights`.
    fn add_dot16(sums: Packed, pairs: Packed, weights: u32) -> Packed {
        _mm256_add_epi32(sums, _mm256_madd_epi16(pairs, _mm256_set1_epi32(weights as i32)))
    }
}
