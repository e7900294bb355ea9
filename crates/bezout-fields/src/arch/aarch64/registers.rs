//! [`Registers`] and [`DoubleRegisters`] on NEON.

use core::{arch::aarch64::*, mem::transmute};

use super::Neon;
use crate::arch::doubles::DoubleRegisters;
use crate::arch::registers::{Registers, on_registers};

type Words = uint32x4_t;

#[inline(always)]
fn wide(a: Words) -> uint64x2_t {
    // SAFETY: both types are 16 bytes, and any bytes are valid for them.
    unsafe { transmute::<Words, uint64x2_t>(a) }
}

impl Registers for Neon {
    type Vector = Words;
    const WIDTH: usize = 4;

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        Self::run(self, work)
    }

    #[inline(always)]
    fn load(self, words: &[u32]) -> Words {
        // SAFETY: `self` proves the instruction, and the slicing checks the bytes it reads.
        unsafe { vld1q_u32(words[..4].as_ptr()) }
    }

    #[inline(always)]
    fn store(self, words: &mut [u32], vector: Words) {
        // SAFETY: `self` proves the instruction, and the slicing checks the bytes it writes.
        unsafe { vst1q_u32(words[..4].as_mut_ptr(), vector) }
    }

    on_registers! {
        fn splat(word: u32) -> Words { vdupq_n_u32(word) }
        fn splat_wide(word: u64) -> Words { vreinterpretq_u32_u64(vdupq_n_u64(word)) }
        fn spread<RUN>(a: Words) -> Words { if RUN == 1 { a } else { vzip1q_u32(a, a) } }
        fn reverse(a: Words) -> Words { vrev64q_u32(vextq_u32::<2>(a, a)) }
        // With the narrowing in `mul_wide`, this shift makes one instruction.
        fn odd(a: Words) -> Words { vreinterpretq_u32_u64(vshrq_n_u64::<32>(wide(a))) }
        fn odd_of_both(a: Words, b: Words) -> Words { vtrn2q_u32(a, b) }
        fn add(a: Words, b: Words) -> Words { vaddq_u32(a, b) }
        fn sub(a: Words, b: Words) -> Words { vsubq_u32(a, b) }
        fn min(a: Words, b: Words) -> Words { vminq_u32(a, b) }
        fn mul(a: Words, b: Words) -> Words { vmulq_u32(a, b) }
        fn add_wide(a: Words, b: Words) -> Words { vreinterpretq_u32_u64(vaddq_u64(wide(a), wide(b))) }
        fn sub_wide(a: Words, b: Words) -> Words { vreinterpretq_u32_u64(vsubq_u64(wide(a), wide(b))) }

        fn mul_wide(a: Words, b: Words) -> Words {
            vreinterpretq_u32_u64(vmull_u32(vmovn_u64(wide(a)), vmovn_u64(wide(b))))
        }

        fn exchange<RUN>(a: Words, b: Words) -> [Words; 2] {
            match RUN {
                1 => [vtrn1q_u32(a, b), vtrn2q_u32(a, b)],
                _ => [
                    vreinterpretq_u32_u64(vtrn1q_u64(wide(a), wide(b))),
                    vreinterpretq_u32_u64(vtrn2q_u64(wide(a), wide(b))),
                ],
            }
        }
    }
}

type Pair = [float64x2_t; 2];

impl DoubleRegisters for Neon {
    type Vector = Pair;

    #[inline(always)]
    fn load_pairs(self, low: &[f64], high: &[f64]) -> Pair {
        self.pack([low[0], low[1], high[0], high[1]])
    }

    on_registers! {
        fn pack(values: [f64; 4]) -> Pair { transmute::<[f64; 4], Pair>(values) }
        fn unpack(vector: Pair) -> [f64; 4] { transmute::<Pair, [f64; 4]>(vector) }
        fn plus(a: Pair, b: Pair) -> Pair { [vaddq_f64(a[0], b[0]), vaddq_f64(a[1], b[1])] }
        fn minus(a: Pair, b: Pair) -> Pair { [vsubq_f64(a[0], b[0]), vsubq_f64(a[1], b[1])] }
        fn times(a: Pair, b: Pair) -> Pair { [vmulq_f64(a[0], b[0]), vmulq_f64(a[1], b[1])] }

        fn plus_product(c: Pair, a: Pair, b: Pair) -> Pair {
            [vfmaq_f64(c[0], a[0], b[0]), vfmaq_f64(c[1], a[1], b[1])]
        }

        fn minus_product(c: Pair, a: Pair, b: Pair) -> Pair {
            [vfmsq_f64(c[0], a[0], b[0]), vfmsq_f64(c[1], a[1], b[1])]
        }

        fn interleave(a: Pair, b: Pair) -> [Pair; 2] {
            [
                [vzip1q_f64(a[0], b[0]), vzip1q_f64(a[1], b[1])],
                [vzip2q_f64(a[0], b[0]), vzip2q_f64(a[1], b[1])],
            ]
        }
    }
}
