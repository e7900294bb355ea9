//! Weighted sums of tiles on AVX2: four products an instruction.

use core::{arch::x86_64::*, mem::transmute};

use super::Avx2;
use crate::arch::tiles::Tile;

impl Avx2 {
    /// The low and the high halves of Σ weights[i]·rows[i].
    #[inline(always)]
    pub(crate) fn weighted_sum(self, weights: &[u32], rows: &[Tile]) -> [Tile; 2] {
        // SAFETY: `self` proves AVX2. A tile and two vectors are the same 64 bytes of plain integers.
        unsafe {
            let (mut even, mut odd) = ([_mm256_setzero_si256(); 2], [_mm256_setzero_si256(); 2]);
            for (&weight, &row) in weights.iter().zip(rows) {
                let weight = _mm256_set1_epi32(weight as i32);
                let row = transmute::<Tile, [__m256i; 2]>(row);
                for half in 0..2 {
                    let shifted = _mm256_srli_epi64::<32>(row[half]);
                    even[half] = _mm256_add_epi64(even[half], _mm256_mul_epu32(row[half], weight));
                    odd[half] = _mm256_add_epi64(odd[half], _mm256_mul_epu32(shifted, weight));
                }
            }
            let mut halves = [even; 2];
            for half in 0..2 {
                let (even, odd) = (even[half], odd[half]);
                halves[0][half] = _mm256_blend_epi32::<0xaa>(even, _mm256_slli_epi64::<32>(odd));
                halves[1][half] = _mm256_blend_epi32::<0xaa>(_mm256_srli_epi64::<32>(even), odd);
            }
            transmute::<[[__m256i; 2]; 2], [Tile; 2]>(halves)
        }
    }
}
