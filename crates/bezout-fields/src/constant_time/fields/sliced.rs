//! GF(3), bit-sliced: one plane says which elements are not zero, and another which of those are −1.
//! The sign of a zero means nothing.
//!
//! No product can keep up with a step on such words. A lane of 64 bits holds 48 elements. With 16 more
//! of its neighbour's it takes 16 steps alone, so a step never shifts across lanes.

use core::array;

use bytemuck::Pod;

use super::lanewise::each;
use super::sliced_step::{LANES, Logic, Plane, Portable, Step, Word, take};
use crate::arch::Instructions;
use crate::arch::compat::Arrays;
#[cfg(x86_kernels)]
use crate::arch::x86::Avx2;
use crate::constant_time::engine::arithmetic::Arithmetic;
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::memory::aligned;
use crate::constant_time::engine::run::{Route, Run};
use crate::constant_time::engine::steps::decide;

const BLOCK_STEPS: usize = 16;
const IN_A_LANE: usize = 64 - BLOCK_STEPS;
const LANE_MASK: u64 = u64::MAX >> BLOCK_STEPS;
/// The last bit of each byte.
const LOW_BITS: u64 = 0x0101_0101_0101_0101;

pub(super) struct Sliced(pub(super) Instructions);

/// The lanes one place further on, or one place before.
#[inline(always)]
fn next_lanes(plane: Plane, above: Plane) -> Plane {
    array::from_fn(|lane| if lane + 1 < LANES { plane[lane + 1] } else { above[0] })
}

#[inline(always)]
fn previous_lanes(below: Plane, plane: Plane) -> Plane {
    array::from_fn(|lane| if lane > 0 { plane[lane - 1] } else { below[LANES - 1] })
}

/// Runs every step. Between blocks, a lane of the series has its own elements in its low bits, and
/// a lane of the column in its high bits.
#[inline(always)]
fn advance(
    logic: impl Logic<Bits: Pod>,
    Run { schedule, steps, series, column, .. }: Run<'_, Sliced>,
) {
    let zero = [[[0; LANES]; 2]; 2];
    column.fill(zero);
    column[0][0][0][0] = 1 << BLOCK_STEPS;
    let mut exponent = schedule.exponent;
    for done in (0..steps).step_by(BLOCK_STEPS) {
        let count = BLOCK_STEPS.min(steps - done);
        let left = series.len().min(Sliced::words(steps - done));
        let used = column.len().min(Sliced::words(done + count));
        let (series, column) = (&mut series[..left], &mut column[..used]);
        let mut above = zero;
        for pair in series.iter_mut().rev() {
            let own = *pair;
            for (plane, &above) in pair.as_flattened_mut().iter_mut().zip(above.as_flattened()) {
                *plane = each(*plane, next_lanes(*plane, above), |own, next| {
                    own & LANE_MASK | next << IN_A_LANE
                });
            }
            above = own;
        }
        let mut below = zero;
        for pair in &mut *column {
            let own = *pair;
            for (plane, &below) in pair.as_flattened_mut().iter_mut().zip(below.as_flattened()) {
                *plane = each(*plane, previous_lanes(below, *plane), |own, low| {
                    own & LANE_MASK << BLOCK_STEPS | low >> IN_A_LANE
                });
            }
            below = own;
        }

        // The decisions run ahead of the vectors, on a copy of the first lane.
        let [[a, b], [c, d]] = &series[0];
        let mut first = [a[0], b[0], c[0], d[0]];
        for _ in 0..count {
            let (nonzero, sign) = (Mask::odd(first[0]), Mask::odd(!(first[1] ^ first[3])));
            let is_jump = decide(&mut exponent, nonzero).bits();
            let step = Step { nonzero: nonzero.bits(), sign: sign.bits(), is_jump };
            first = step.on::<_, true>(Word, first);
            take::<_, true>(logic, step, series);
            take::<_, false>(logic, step, column);
        }
    }
    column
        .as_flattened_mut()
        .as_flattened_mut()
        .as_flattened_mut()
        .iter_mut()
        .for_each(|lane| *lane >>= BLOCK_STEPS);
    schedule.exponent = exponent;
}

impl Route for Sliced {
    type Arithmetic = Self;

    fn arithmetic(&self) -> &Self {
        self
    }

    #[inline(never)]
    fn advance(&self, run: Run<'_, Self>) {
        #[cfg(x86_kernels)]
        if let Some(avx2) = Avx2::new(self.0) {
            return avx2.run(
                #[inline(always)]
                move || advance(avx2, run),
            );
        }
        advance(Portable, run);
    }
}

impl Arithmetic for Sliced {
    type Value = u64;
    type Word = [Plane; 2];
    const WIDTH: usize = LANES * IN_A_LANE;

    #[inline(always)]
    fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        self.0.run(work)
    }

    fn cast(values: &mut [u64]) -> &mut [Self::Word] {
        aligned(values)
    }

    fn pack(&self, value: impl Fn(usize) -> u64) -> Self::Word {
        // The product gathers the last bits of eight bytes in its top byte.
        let gather = |bytes: u64| (bytes & LOW_BITS).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let (values, mut word) =
            (array::from_fn::<_, { Self::WIDTH }, _>(|index| value(index) as u8), self.zero());
        for (lane, values) in values.arrays::<IN_A_LANE>().0.iter().enumerate() {
            for (byte, &values) in values.arrays().0.iter().enumerate() {
                let values = u64::from_le_bytes(values);
                word[0][lane] |= gather(values | values >> 1) << (8 * byte);
                word[1][lane] |= gather(values >> 1) << (8 * byte);
            }
        }
        word
    }

    fn unpack(&self, [nonzero, signs]: Self::Word) -> impl Fn(usize) -> u64 {
        // Byte i of the product keeps bit i, and the sum carries that to the top of the byte.
        let spread = |bits: u64| {
            ((((bits & 0xff) * LOW_BITS) & 0x8040_2010_0804_0201) + 0x7f * LOW_BITS) >> 7 & LOW_BITS
        };
        let mut values = [0u8; Self::WIDTH];
        for (lane, values) in values.arrays_mut::<IN_A_LANE>().0.iter_mut().enumerate() {
            for (byte, values) in values.arrays_mut().0.iter_mut().enumerate() {
                let (nonzero, signs) = (nonzero[lane] >> (8 * byte), signs[lane] >> (8 * byte));
                *values = (spread(nonzero) + spread(nonzero & signs)).to_le_bytes();
            }
        }
        move |index| values[index].into()
    }

    #[inline(always)]
    fn zero(&self) -> Self::Word {
        [[0; LANES]; 2]
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: Self::Word, if_clear: Self::Word) -> Self::Word {
        each(if_set, if_clear, |a, b| each(a, b, |a, b| mask.select(a, b)))
    }

    #[inline(always)]
    fn shift_up(&self, low: Self::Word, high: Self::Word) -> Self::Word {
        let shifted = |own: u64, low: u64| own << 1 & LANE_MASK | low >> (IN_A_LANE - 1);
        each(low, high, |low, high| each(high, previous_lanes(low, high), shifted))
    }
}
