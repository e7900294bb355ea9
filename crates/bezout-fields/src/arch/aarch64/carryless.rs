//! [`Carryless`] and [`Unit`] on NEON and PMULL.

use core::{arch::aarch64::*, mem::transmute};

use super::Pmull;
use crate::arch::binary_field::{Chunk, Unit};
use crate::arch::registers::on_registers;
use crate::arch::{Carryless, Quad};

type Wide = uint64x2_t;
type Pair = [Wide; 2];

impl Unit for Pmull {
    type Wide = Wide;

    on_registers! {
        fn load(bits: u128) -> Wide { transmute::<u128, Wide>(bits) }
        fn low(a: Wide) -> u64 { vgetq_lane_u64::<0>(a) }
        fn xor(a: Wide, b: Wide) -> Wide { veorq_u64(a, b) }

        fn low_times_low(a: Wide, b: Wide) -> Wide {
            vreinterpretq_u64_p128(vmull_p64(vgetq_lane_u64::<0>(a), vgetq_lane_u64::<0>(b)))
        }

        fn high_times_low(a: Wide, b: Wide) -> Wide {
            vreinterpretq_u64_p128(vmull_p64(vgetq_lane_u64::<1>(a), vgetq_lane_u64::<0>(b)))
        }

        fn add_looked_up(base: &Chunk, table: &Chunk, source: &Chunk) -> Chunk {
            let [mut sums, [low, high], source] =
                transmute::<[Chunk; 3], [[uint8x16_t; 2]; 3]>([*base, *table, *source]);
            for (sum, bytes) in sums.iter_mut().zip(source) {
                let from_low = vqtbl1q_u8(low, vandq_u8(bytes, vdupq_n_u8(15)));
                *sum = veorq_u8(veorq_u8(*sum, from_low), vqtbl1q_u8(high, vshrq_n_u8::<4>(bytes)));
            }
            transmute::<[uint8x16_t; 2], Chunk>(sums)
        }
    }
}

impl Carryless for Pmull {
    type Vector = Pair;
    /// One product a register, in the order of the lanes.
    type Products = [Wide; 4];

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        Self::run(self, work)
    }

    on_registers! {
        fn load(words: &Quad) -> Pair { transmute::<Quad, Pair>(*words) }
        fn store(vector: Pair) -> Quad { transmute::<Pair, Quad>(vector) }
        fn xor(a: Pair, b: Pair) -> Pair { [veorq_u64(a[0], b[0]), veorq_u64(a[1], b[1])] }
        fn and(a: Pair, b: Pair) -> Pair { [vandq_u64(a[0], b[0]), vandq_u64(a[1], b[1])] }
        fn zero_products() -> [Wide; 4] { [vdupq_n_u64(0); 4] }

        fn shift_left(a: Pair, bits: u32) -> Pair {
            let bits = vdupq_n_s64(bits.into());
            [vshlq_u64(a[0], bits), vshlq_u64(a[1], bits)]
        }

        fn shift_right(a: Pair, bits: u32) -> Pair {
            let bits = vdupq_n_s64(-i64::from(bits));
            [vshlq_u64(a[0], bits), vshlq_u64(a[1], bits)]
        }

        fn carry(below: Pair, above: Pair) -> Pair {
            [vextq_u64::<1>(below[1], above[0]), vextq_u64::<1>(above[0], above[1])]
        }

        fn transpose(vectors: [Pair; 4]) -> [Pair; 4] {
            let [a, b, c, d] = vectors;
            [
                [vzip1q_u64(a[0], b[0]), vzip1q_u64(c[0], d[0])],
                [vzip2q_u64(a[0], b[0]), vzip2q_u64(c[0], d[0])],
                [vzip1q_u64(a[1], b[1]), vzip1q_u64(c[1], d[1])],
                [vzip2q_u64(a[1], b[1]), vzip2q_u64(c[1], d[1])],
            ]
        }

        fn look_up(table: &[u8; 16], nibbles: Pair) -> Pair {
            let table = transmute::<[u8; 16], uint8x16_t>(*table);
            let [low, high] = transmute::<Pair, [uint8x16_t; 2]>(nibbles);
            transmute::<[uint8x16_t; 2], Pair>([vqtbl1q_u8(table, low), vqtbl1q_u8(table, high)])
        }

        fn mul(a: Pair, b: Pair) -> [Wide; 4] {
            let [a, b] = transmute::<[Pair; 2], [[poly64x2_t; 2]; 2]>([a, b]);
            transmute::<[u128; 4], [Wide; 4]>([
                vmull_p64(vgetq_lane_p64::<0>(a[0]), vgetq_lane_p64::<0>(b[0])),
                vmull_high_p64(a[0], b[0]),
                vmull_p64(vgetq_lane_p64::<0>(a[1]), vgetq_lane_p64::<0>(b[1])),
                vmull_high_p64(a[1], b[1]),
            ])
        }

        fn add_products(a: [Wide; 4], b: [Wide; 4]) -> [Wide; 4] {
            [veorq_u64(a[0], b[0]), veorq_u64(a[1], b[1]), veorq_u64(a[2], b[2]), veorq_u64(a[3], b[3])]
        }

        fn split(products: [Wide; 4]) -> [Pair; 2] {
            let [a, b, c, d] = products;
            [[vzip1q_u64(a, b), vzip1q_u64(c, d)], [vzip2q_u64(a, b), vzip2q_u64(c, d)]]
        }
    }
}
