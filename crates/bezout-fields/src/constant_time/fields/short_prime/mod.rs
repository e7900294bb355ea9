//! Primes from 5 to 12,289, in sixteen signed lanes of AVX2. R is 2¹⁶.
//!
//! A lane may hold any residue within 1.25·p of zero. A centred one is within p/2 + 1.

mod product;

use bytemuck::cast;

use crate::arch::Instructions;
use crate::arch::x86::{Avx2, Packed};
use crate::constant_time::engine::arithmetic::{Arithmetic, Pair, Products, Stepping};
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::memory::aligned;
use crate::constant_time::engine::public::{divide, word_inverse};

/// Above this, the sum of two lanes could overflow.
const GREATEST_PRIME: u64 = 12_289;
const LANES: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct ShortPrime {
    simd: Avx2,
    modulus: Packed,
    /// 1/p modulo R.
    inverse: Packed,
    /// R² modulo p, centred.
    radix_squared: Packed,
    /// 2^(16 + s)/p and 2^(15 − s), for the greatest s at which the first fits.
    reciprocal: [Packed; 2],
    /// How many words of a matrix can be summed in 32 bits before a reduction.
    words_in_a_sum: usize,
}

/// A centred factor, and its product with 1/p.
type Factor = [Packed; 2];

impl ShortPrime {
    pub(super) fn new(modulus: u64, instructions: Instructions) -> Option<Self> {
        let simd = Avx2::new(instructions).filter(|_| (5..=GREATEST_PRIME).contains(&modulus))?;
        let (splat, shift, half) =
            (|word: u64| cast([word as u16; LANES]), modulus.ilog2() - 1, modulus / 2);
        let reciprocal = divide(u128::from((1 << (16 + shift)) + half), modulus).0;
        let room = (1 << 31) - (modulus << 16);
        Some(Self {
            simd,
            modulus: splat(modulus),
            inverse: splat(word_inverse(modulus)),
            radix_squared: splat(
                divide((1 << 32) + u128::from(half), modulus).1.wrapping_sub(half),
            ),
            reciprocal: [splat(reciprocal as u64), splat(1 << (15 - shift))],
            words_in_a_sum: divide(room.into(), 2 * LANES as u64 * (half + 2).pow(2)).0 as usize,
        })
    }

    /// Barrett's reduction, of any lanes.
    #[inline(always)]
    fn centre(&self, a: Packed) -> Packed {
        let simd = self.simd;
        let quotient =
            simd.rounded_product16(simd.high_product16(a, self.reciprocal[0]), self.reciprocal[1]);
        simd.sub16(a, simd.low_product16(quotient, self.modulus))
    }

    #[inline(always)]
    fn factor(&self, centred: Packed) -> Factor {
        [centred, self.simd.low_product16(centred, self.inverse)]
    }

    /// a·factor/R, within p/2 + |a|·p/2¹⁷ + 2 of zero.
    #[inline(always)]
    fn multiply(&self, a: Packed, [factor, companion]: Factor) -> Packed {
        let simd = self.simd;
        let multiple = simd.high_product16(simd.low_product16(a, companion), self.modulus);
        simd.sub16(simd.high_product16(a, factor), multiple)
    }
}

impl Arithmetic for ShortPrime {
    type Value = u64;
    type Word = Packed;
    const WIDTH: usize = LANES;

    #[inline(always)]
    fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        self.simd.run(work)
    }

    fn cast(values: &mut [u64]) -> &mut [Packed] {
        aligned(values)
    }

    #[inline(always)]
    fn pack(&self, value: impl Fn(usize) -> u64) -> Packed {
        cast::<[u16; LANES], _>(core::array::from_fn(|lane| value(lane) as u16))
    }

    fn unpack(&self, word: Packed) -> impl Fn(usize) -> u64 {
        let lanes: [u16; LANES] = self.run(
            #[inline(always)]
            || {
                let (simd, word) = (self.simd, self.centre(word));
                cast(simd.add16(word, simd.and_bits(simd.signs16(word), self.modulus)))
            },
        );
        move |lane| lanes[lane].into()
    }

    #[inline(always)]
    fn zero(&self) -> Packed {
        cast([0u64; 4])
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: Packed, if_clear: Packed) -> Packed {
        self.simd.blend(mask.bits(), if_set, if_clear)
    }

    #[inline(always)]
    fn shift_up(&self, low: Packed, high: Packed) -> Packed {
        self.simd.bytes_from_upper::<14>(low, high)
    }
}

impl Stepping for ShortPrime {
    type Factors = [Factor; 2];

    #[inline(always)]
    fn shift_down(&self, low: Packed, high: Packed) -> Packed {
        self.simd.bytes_from::<2>(low, high)
    }

    #[inline(always)]
    fn factors(&self, [current, previous]: Pair<Self>) -> ([Factor; 2], Mask) {
        let discrepancy = self.centre(self.simd.splat_first16(current));
        let scale = self.centre(self.simd.splat_first16(previous));
        (
            [self.factor(scale), self.factor(discrepancy)],
            Mask::nonzero(self.simd.first64(discrepancy)),
        )
    }

    #[inline(always)]
    fn eliminate(&self, factors: &[Factor; 2], [current, previous]: Pair<Self>) -> Packed {
        self.simd.sub16(self.multiply(current, factors[0]), self.multiply(previous, factors[1]))
    }
}

impl Products for ShortPrime {
    const BLOCK_STEPS: usize = 64;
    const SCHOOLBOOK_WORDS: usize = 8;
    const TRANSFORM_STEPS: usize = 4096;

    #[inline(always)]
    fn add(&self, a: Packed, b: Packed) -> Packed {
        self.centre(self.simd.add16(a, b))
    }

    #[inline(always)]
    fn sub(&self, a: Packed, b: Packed) -> Packed {
        self.centre(self.simd.sub16(a, b))
    }

    fn add_product(
        &self,
        target: &mut [Pair<Self>],
        matrix: [&[Pair<Self>]; 2],
        input: &[Pair<Self>],
    ) {
        self.run(
            #[inline(always)]
            move || product::add(self, target, matrix, input),
        );
    }
}
