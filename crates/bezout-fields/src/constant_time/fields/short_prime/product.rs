//! A short matrix times a long row of pairs, in three products where there would be four.
//!
//! Split the matrix into its even and odd coefficients, H₀ and H₁, and the input into X₀ and X₁. With
//! w = z² and P = (H₀ + H₁)·X₀, the even half of the product is P + H₁·(w·X₁ − X₀), and the odd half
//! is P + H₀·(X₁ − X₀). A pair shares a lane of 32 bits, where one instruction takes both its products.

use bytemuck::{cast, cast_slice};

use super::{LANES, ShortPrime};
use crate::arch::compat::Arrays;
use crate::arch::x86::Packed;
use crate::constant_time::engine::arithmetic::{Arithmetic, Pair, Products};
use crate::constant_time::engine::memory::wipe;

const MOST_WORDS: usize = ShortPrime::SCHOOLBOOK_WORDS;
/// The coefficients in half a word.
const TAPS: usize = LANES / 2;
/// How many words of the product are summed at a time, in registers.
const GROUP: usize = 4;
/// How many are made from one copy of their part of the input.
const STRETCH: usize = 6 * GROUP;

/// A word of sums for both rows.
type Sums = [[Packed; 2]; GROUP];

/// [`Products::add_product`].
#[inline(always)]
pub(super) fn add(
    field: &ShortPrime,
    target: &mut [Pair<ShortPrime>],
    [first, second]: [&[Pair<ShortPrime>]; 2],
    input: &[Pair<ShortPrime>],
) {
    let (simd, zero, length) = (field.simd, field.zero(), first.len());
    let mut weights = [[[[0; TAPS]; MOST_WORDS]; 2]; 3];
    let radix = field.factor(field.radix_squared);
    for (word, (first, second)) in first.iter().zip(second).enumerate() {
        for row in 0..2 {
            let first = field.centre(field.multiply(first[row], radix));
            let [even, odd] =
                simd.transpose16(first, field.centre(field.multiply(second[row], radix)));
            for (weights, part) in weights.iter_mut().zip([simd.add16(even, odd), odd, even]) {
                weights[row][word] = cast(part);
            }
        }
    }
    let mut copies = [[zero; MOST_WORDS + STRETCH]; 3];
    let end = target.len().min(length + input.len());
    for (stretch, target) in target[..end].chunks_mut(STRETCH).enumerate() {
        // The first lane is the only one that would need the word below, and no window reaches it.
        let mut below = zero;
        for index in 0..length + target.len().next_multiple_of(GROUP) {
            let [even, odd] = match input.get((stretch * STRETCH + index).wrapping_sub(length)) {
                Some(&[x, y]) => simd.transpose16(field.centre(x), field.centre(y)),
                None => [zero; 2],
            };
            let late_odd = simd.bytes_from_upper::<12>(below, odd);
            let parts = [even, simd.sub16(late_odd, even), simd.sub16(odd, even)];
            for (copy, part) in copies.iter_mut().zip(parts) {
                copy[index] = part;
            }
            below = odd;
        }
        for (group, target) in target.chunks_mut(GROUP).enumerate() {
            let (offset, place) = (group * GROUP, stretch * STRETCH + group * GROUP);
            let (mut start, end) = (place.saturating_sub(input.len()), length.min(place + GROUP));
            while start < end {
                let words = start..end.min(start + field.words_in_a_sum);
                let mut parts = [[[zero; 2]; GROUP]; 3];
                for ((sums, weights), copy) in parts.iter_mut().zip(&weights).zip(&copies) {
                    let weights = weights.each_ref().map(|row| row[words.clone()].as_flattened());
                    let input = &copy[offset + length - words.end..][..words.len() + GROUP];
                    *sums = sums_of(field, weights, input);
                }
                let [shared, even, odd] = &parts;
                for (index, pair) in target.iter_mut().enumerate().take(GROUP) {
                    for (row, word) in pair.iter_mut().enumerate() {
                        let even = simd.add32(shared[index][row], even[index][row]);
                        let odd = simd.add32(shared[index][row], odd[index][row]);
                        *word = field.add(*word, over_radix(field, even, odd));
                    }
                }
                start = words.end;
            }
        }
    }
    wipe(weights.as_flattened_mut().as_flattened_mut(), [0; TAPS]);
    wipe(copies.as_flattened_mut(), zero);
}

/// Some words of a matrix times the input, which starts a word below what the last of them meets.
#[inline(always)]
fn sums_of(field: &ShortPrime, [upper, lower]: [&[u32]; 2], input: &[Packed]) -> Sums {
    let mut sums = [[field.zero(); 2]; GROUP];
    // Written out for a word of taps, this loop would no longer keep its sums in registers.
    let windows = cast_slice::<_, u32>(input)[1..].windows(GROUP * TAPS);
    for ((&upper, &lower), window) in upper.iter().rev().zip(lower.iter().rev()).zip(windows) {
        for (sums, pairs) in sums.iter_mut().zip(window.arrays::<TAPS>().0) {
            sums[0] = field.simd.add_dot16(sums[0], cast(*pairs), upper);
            sums[1] = field.simd.add_dot16(sums[1], cast(*pairs), lower);
        }
    }
    sums
}

/// The sums of 32 bits at the even places and at the odd ones, over R and centred.
#[inline(always)]
fn over_radix(field: &ShortPrime, even: Packed, odd: Packed) -> Packed {
    let (simd, [low, high]) = (field.simd, field.simd.transpose16(even, odd));
    let multiple = simd.high_product16(simd.low_product16(low, field.inverse), field.modulus);
    field.centre(simd.sub16(high, multiple))
}
