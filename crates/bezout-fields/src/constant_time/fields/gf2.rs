//! GF(2), with 64 elements to a word.

use alloc::vec;
use core::mem;

use bytemuck::{Pod, cast};

use super::admitted::{Admitted, ConstantTimeField, Job};
use crate::arch::binary_field::Unit;
use crate::arch::{Instructions, PortableCarryless};
use crate::constant_time::engine::arithmetic::{Arithmetic, Products, Stepping};
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::memory::wipe_vector;
use crate::constant_time::engine::run::Blockwise;
use crate::constant_time::engine::scalars::Scalars;
use crate::gf2::{Bits, Gf2};

impl ConstantTimeField for Gf2 {
    type Word = u64;
}

impl Admitted<u64> for Gf2 {
    fn run<J: Job<u64>>(&self, job: J) -> J::Output {
        run(job, &Parity, self.instructions())
    }

    fn greatest(&self) -> Option<u64> {
        Some(1)
    }

    #[inline(always)]
    fn term(terms: &Bits, index: usize) -> u64 {
        terms.words()[index / 64] >> (index % 64) & 1
    }

    fn zeros(&self, length: usize) -> Bits {
        Bits::from_words(vec![0; length.div_ceil(64)], length)
    }

    #[inline(always)]
    fn set(vector: &mut Bits, index: usize, value: u64) {
        vector.words[index / 64] |= value << (index % 64);
    }

    fn wipe(vector: &mut Bits) {
        wipe_vector(&mut mem::take(vector).words);
    }
}

/// Runs `job` on bits, for scalars whose canonical elements are 0 and 1.
pub(super) fn run<J: Job<u64>>(
    job: J,
    scalars: &impl Scalars<Element = u64>,
    instructions: Instructions,
) -> J::Output {
    job.run(scalars, &mut Blockwise::new(&Packed(instructions), scalars, None, instructions))
}

/// Any word stands for its last bit.
pub(super) struct Parity;

impl Scalars for Parity {
    type Element = u64;

    #[inline(always)]
    fn zero(&self) -> u64 {
        0
    }

    #[inline(always)]
    fn one(&self) -> u64 {
        1
    }

    #[inline(always)]
    fn is_nonzero(&self, a: u64) -> Mask {
        Mask::odd(a)
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: u64, if_clear: u64) -> u64 {
        mask.select(if_set, if_clear)
    }

    fn add(&self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    fn sub(&self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn multiply(&self, a: u64, b: u64) -> u64 {
        a & b
    }

    fn invert(&self, a: u64) -> u64 {
        a
    }

    #[inline(always)]
    fn canonical(&self, a: u64) -> u64 {
        a & 1
    }
}

struct Packed(#[cfg_attr(not(x86_kernels), expect(dead_code))] Instructions);

impl Arithmetic for Packed {
    type Value = u64;
    type Word = u64;
    const WIDTH: usize = 64;

    #[inline(always)]
    fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        work()
    }

    fn cast(values: &mut [u64]) -> &mut [u64] {
        values
    }

    #[inline(always)]
    fn pack(&self, value: impl Fn(usize) -> u64) -> u64 {
        (0..64).rev().fold(0, |word, lane| word << 1 | value(lane))
    }

    #[inline(always)]
    fn unpack(&self, word: u64) -> impl Fn(usize) -> u64 {
        move |lane| word >> lane & 1
    }

    #[inline(always)]
    fn zero(&self) -> u64 {
        0
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: u64, if_clear: u64) -> u64 {
        mask.select(if_set, if_clear)
    }

    #[inline(always)]
    fn shift_up(&self, low: u64, high: u64) -> u64 {
        low >> 63 | high << 1
    }
}

impl Stepping for Packed {
    type Factors = Mask;

    #[inline(always)]
    fn shift_down(&self, low: u64, high: u64) -> u64 {
        low >> 1 | high << 63
    }

    #[inline(always)]
    fn factors(&self, [current, _]: [u64; 2]) -> (Mask, Mask) {
        let discrepancy = Mask::odd(current);
        (discrepancy, discrepancy)
    }

    #[inline(always)]
    fn eliminate(&self, discrepancy: &Mask, [current, previous]: [u64; 2]) -> u64 {
        current ^ previous & discrepancy.bits()
    }
}

impl Products for Packed {
    const BLOCK_STEPS: usize = 64;
    const SCHOOLBOOK_WORDS: usize = 16;
    const LONG_BLOCK_STEPS: usize = 256;
    const TRANSFORM_STEPS: usize = 1 << 16;

    #[inline(always)]
    fn add(&self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn sub(&self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    fn add_product(&self, target: &mut [[u64; 2]], matrix: [&[[u64; 2]]; 2], input: &[[u64; 2]]) {
        #[cfg(x86_kernels)]
        if let Some(avx2) = crate::arch::x86::Avx2::new(self.0) {
            return avx2.run(
                #[inline(always)]
                move || add_product(avx2, target, matrix, input),
            );
        }
        add_product(PortableCarryless, target, matrix, input);
    }
}

/// Winograd's a·x + b·y = (a + y)(b + x) + a·b + x·y takes one carry-less product for two, since the
/// last terms serve every pair of words that they are in.
#[inline(always)]
fn add_product<U: Unit<Wide: Pod>>(
    unit: U,
    target: &mut [[u64; 2]],
    [first, second]: [&[[u64; 2]]; 2],
    input: &[[u64; 2]],
) {
    const MOST: usize = Packed::SCHOOLBOOK_WORDS;
    let (length, zero) = (first.len(), unit.load(0));
    let wide = |[low, high]: [u64; 2]| unit.load(u128::from(high) << 64 | u128::from(low));
    let mut rows = [[zero; 2]; MOST];
    let mut own_terms = rows;
    for (index, (first, second)) in first.iter().zip(second).enumerate() {
        for row in 0..2 {
            let both = wide([second[row], first[row]]);
            (rows[index][row], own_terms[index][row]) = (both, unit.high_times_low(both, both));
        }
    }
    // The sums of a·b and of x·y over the words that meet at a place, and the latest x·y.
    let (mut of_rows, mut of_input, mut latest) = ([zero; 2], zero, [zero; MOST]);
    let mut carries = [0; 2];
    for (place, target) in target.iter_mut().enumerate().take(length + input.len()) {
        for index in [place, place.wrapping_sub(input.len())] {
            if let Some(&[upper, lower]) = own_terms[..length].get(index) {
                of_rows = [unit.xor(of_rows[0], upper), unit.xor(of_rows[1], lower)];
            }
        }
        let entering = match input.get(place) {
            Some(&pair) => unit.high_times_low(wide(pair), wide(pair)),
            None => zero,
        };
        of_input =
            unit.xor(of_input, unit.xor(entering, latest[place.wrapping_sub(length) % MOST]));
        latest[place % MOST] = entering;

        let mut sums = [unit.xor(of_rows[0], of_input), unit.xor(of_rows[1], of_input)];
        let (start, end) = ((place + 1).saturating_sub(input.len()), length.min(place + 1));
        for (rows, &pair) in rows[start..end].iter().zip(input[..place + 1 - start].iter().rev()) {
            let (upper, lower) = (unit.xor(rows[0], wide(pair)), unit.xor(rows[1], wide(pair)));
            sums[0] = unit.xor(sums[0], unit.high_times_low(upper, upper));
            sums[1] = unit.xor(sums[1], unit.high_times_low(lower, lower));
        }
        for row in 0..2 {
            let sum: u128 = cast(sums[row]);
            target[row] ^= sum as u64 ^ mem::replace(&mut carries[row], (sum >> 64) as u64);
        }
    }
}
