//! GF(2^m) for m ≤ 16, on 32 elements at a time, by AVX2's byte shuffles.
//!
//! A word is the low bytes and the high bytes of [`ShortBinary`]'s lanes. A product by a scalar is a
//! sum of one table's entry for each nibble. The tables are registers, so no address is secret.

use core::array;

use bytemuck::cast;

use super::short_binary::ShortBinary;
use crate::arch::x86::{Avx2, Packed};
use crate::constant_time::engine::arithmetic::{Arithmetic, Pair, Stepping};
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::memory::aligned;

const LANES: usize = 32;
/// The low bytes and the high bytes of 16 lanes, in both halves of two registers.
type Table = [Packed; 2];

pub(super) struct ShuffledBinary {
    simd: Avx2,
    spare_bits: u32,
    tail: Packed,
    /// What each nibble that is shifted out of a lane is worth.
    overflow: Table,
}

/// For each bit of a nibble, all ones in the lanes whose index has it.
const INDEX_BITS: [[u16; 16]; 4] = {
    let (mut masks, mut index) = ([[0; 16]; 4], 0);
    while index < 64 {
        masks[index / 16][index % 16] = ((index % 16) as u16 >> (index / 16) & 1).wrapping_neg();
        index += 1;
    }
    masks
};

impl ShuffledBinary {
    pub(super) fn new(simd: Avx2, field: &ShortBinary) -> Self {
        let tail = cast([field.tail; 16]);
        let this = Self { simd, spare_bits: field.spare_bits, tail, overflow: [tail; 2] };
        Self { overflow: this.table(this.times_indices(tail)), ..this }
    }

    /// From a scalar in each of 16 lanes, its product with each lane's index.
    #[inline(always)]
    fn times_indices(&self, mut scalar: Packed) -> Packed {
        let (simd, mut sum) = (self.simd, cast([0u64; 4]));
        for mask in INDEX_BITS {
            sum = simd.xor_bits(sum, simd.and_bits(scalar, cast(mask)));
            scalar = simd.xor_bits(
                simd.add16(scalar, scalar),
                simd.and_bits(simd.signs16(scalar), self.tail),
            );
        }
        sum
    }

    #[inline(always)]
    fn table(&self, lanes: Packed) -> Table {
        const EVEN_THEN_ODD: [u8; 16] = [0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15];
        let sorted = self.simd.shuffle8(lanes, cast([EVEN_THEN_ODD; 2]));
        [self.simd.permute64::<0b10_00_10_00>(sorted), self.simd.permute64::<0b11_01_11_01>(sorted)]
    }

    /// The tables of an element's products with each nibble of a lane.
    #[inline(always)]
    fn tables(&self, element: u64) -> [Table; 4] {
        let simd = self.simd;
        let mut lanes = self.times_indices(simd.splat16(element as i16));
        let mut tables = [self.table(lanes); 4];
        for table in &mut tables[1..] {
            let top = simd.shift_right16::<12>(lanes);
            let high = simd.shift_left16::<8>(simd.shuffle8(self.overflow[1], top));
            let low =
                simd.xor_bits(simd.shift_left16::<4>(lanes), simd.shuffle8(self.overflow[0], top));
            lanes = simd.xor_bits(low, high);
            *table = self.table(lanes);
        }
        tables
    }

    #[inline(always)]
    fn multiply(&self, tables: &[Table; 4], word: [Packed; 2]) -> [Packed; 2] {
        let (simd, mut sums) = (self.simd, self.zero());
        for (index, table) in tables.iter().enumerate() {
            let bytes = word[index / 2];
            let bytes = if index % 2 == 0 { bytes } else { simd.shift_right16::<4>(bytes) };
            let nibbles = simd.and_bits(bytes, simd.splat16(0x0f0f));
            sums[0] = simd.xor_bits(sums[0], simd.shuffle8(table[0], nibbles));
            sums[1] = simd.xor_bits(sums[1], simd.shuffle8(table[1], nibbles));
        }
        sums
    }

    #[inline(always)]
    fn first(&self, [low, high]: [Packed; 2]) -> u64 {
        (self.simd.first64(low) & 0xff | (self.simd.first64(high) & 0xff) << 8) >> self.spare_bits
    }
}

impl Arithmetic for ShuffledBinary {
    type Value = u64;
    type Word = [Packed; 2];
    const WIDTH: usize = LANES;

    #[inline(always)]
    fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        self.simd.run(work)
    }

    fn cast(values: &mut [u64]) -> &mut [Self::Word] {
        aligned(values)
    }

    fn pack(&self, value: impl Fn(usize) -> u64) -> Self::Word {
        let lanes: [u16; LANES] = array::from_fn(|lane| (value(lane) << self.spare_bits) as u16);
        cast([lanes.map(|lane| lane as u8), lanes.map(|lane| (lane >> 8) as u8)])
    }

    fn unpack(&self, word: Self::Word) -> impl Fn(usize) -> u64 {
        let [low, high]: [[u8; LANES]; 2] = cast(word);
        move |lane| u64::from(u16::from_le_bytes([low[lane], high[lane]])) >> self.spare_bits
    }

    #[inline(always)]
    fn zero(&self) -> Self::Word {
        cast([0u64; 8])
    }

    #[inline(always)]
    fn select(&self, mask: Mask, a: Self::Word, b: Self::Word) -> Self::Word {
        [self.simd.blend(mask.bits(), a[0], b[0]), self.simd.blend(mask.bits(), a[1], b[1])]
    }

    #[inline(always)]
    fn shift_up(&self, low: Self::Word, high: Self::Word) -> Self::Word {
        [
            self.simd.bytes_from_upper::<15>(low[0], high[0]),
            self.simd.bytes_from_upper::<15>(low[1], high[1]),
        ]
    }
}

impl Stepping for ShuffledBinary {
    type Factors = [[Table; 4]; 2];

    #[inline(always)]
    fn shift_down(&self, low: Self::Word, high: Self::Word) -> Self::Word {
        [self.simd.bytes_from::<1>(low[0], high[0]), self.simd.bytes_from::<1>(low[1], high[1])]
    }

    #[inline(always)]
    fn factors(&self, [current, previous]: Pair<Self>) -> (Self::Factors, Mask) {
        let discrepancy = self.first(current);
        ([self.tables(self.first(previous)), self.tables(discrepancy)], Mask::nonzero(discrepancy))
    }

    #[inline(always)]
    fn eliminate(&self, factors: &Self::Factors, [current, previous]: Pair<Self>) -> Self::Word {
        let (a, b) = (self.multiply(&factors[0], current), self.multiply(&factors[1], previous));
        [self.simd.xor_bits(a[0], b[0]), self.simd.xor_bits(a[1], b[1])]
    }
}
