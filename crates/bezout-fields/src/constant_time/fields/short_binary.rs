//! GF(2^m) for m ≤ 16, by shifts and masks on 16 elements at a time. It needs no special instruction.

use core::array;
use core::hint::black_box;

use super::lanewise::{each, window};
use crate::binary_field::BinaryField;
use crate::constant_time::engine::arithmetic::{Arithmetic, Pair, Stepping};
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::memory::aligned;

const LANES: usize = 16;
type Lanes = [u16; LANES];

/// A lane has its element in the top m bits, so that the next bit to look at is always its sign.
pub(super) struct ShortBinary {
    /// 16 − m.
    pub(super) spare_bits: u32,
    /// The lane for α^m.
    pub(super) tail: u16,
    /// 15, which the compiler cannot see, so that it cannot turn a sign's mask into a branch.
    sign_bit: u32,
}

impl ShortBinary {
    pub(super) fn new(field: &BinaryField) -> Option<Self> {
        let spare_bits = u16::BITS.checked_sub(field.degree())?;
        Some(Self {
            spare_bits,
            tail: (field.modulus() << spare_bits) as u16,
            sign_bit: black_box(15),
        })
    }

    /// `term` if the top bit of `lane` is set, and otherwise zero.
    #[inline(always)]
    fn if_negative(&self, lane: u16, term: u16) -> u16 {
        term & (lane as i16).wrapping_shr(self.sign_bit) as u16
    }
}

impl Arithmetic for ShortBinary {
    type Value = u64;
    type Word = Lanes;
    const WIDTH: usize = LANES;

    #[inline(always)]
    fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        work()
    }

    fn cast(values: &mut [u64]) -> &mut [Lanes] {
        aligned(values)
    }

    fn pack(&self, value: impl Fn(usize) -> u64) -> Lanes {
        array::from_fn(|lane| (value(lane) << self.spare_bits) as u16)
    }

    fn unpack(&self, word: Lanes) -> impl Fn(usize) -> u64 {
        move |lane| u64::from(word[lane]) >> self.spare_bits
    }

    #[inline(always)]
    fn zero(&self) -> Lanes {
        [0; LANES]
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: Lanes, if_clear: Lanes) -> Lanes {
        each(if_set, if_clear, |a, b| b ^ mask.bits() as u16 & (a ^ b))
    }

    #[inline(always)]
    fn shift_up(&self, low: Lanes, high: Lanes) -> Lanes {
        window(&[low, high], LANES - 1)
    }
}

impl Stepping for ShortBinary {
    /// Δ′ and Δ, times 1, α, α² and so on.
    type Factors = [[u16; 2]; 16];

    #[inline(always)]
    fn shift_down(&self, low: Lanes, high: Lanes) -> Lanes {
        window(&[low, high], 1)
    }

    #[inline(always)]
    fn factors(&self, [current, previous]: Pair<Self>) -> (Self::Factors, Mask) {
        let mut multiples = [[previous[0], current[0]]; 16];
        for power in 1..16 {
            multiples[power] =
                multiples[power - 1].map(|lane| lane << 1 ^ self.if_negative(lane, self.tail));
        }
        (multiples, Mask::nonzero(current[0].into()))
    }

    #[inline(always)]
    fn eliminate(&self, multiples: &Self::Factors, [mut x, mut y]: Pair<Self>) -> Lanes {
        let mut sums = [0; LANES];
        for &[scale, factor] in multiples[..16 - self.spare_bits as usize].iter().rev() {
            let terms = each(x, y, |x, y| self.if_negative(x, scale) ^ self.if_negative(y, factor));
            (sums, x, y) = (each(sums, terms, |a, b| a ^ b), x.map(|x| x << 1), y.map(|y| y << 1));
        }
        sums
    }
}
