//! Kronecker substitution: a polynomial as one integer, its value at 2^width.

use std::ops::Range;

use rug::{Integer, integer::Order};

const WORD: usize = u64::BITS as usize;

/// The number of bits in the magnitude of `value`.
pub(crate) fn bits(value: &Integer) -> usize {
    let limbs = value.as_limbs();
    limbs.last().map_or(0, |top| 8 * size_of_val(limbs) - top.leading_zeros() as usize)
}

/// The number of bits in the largest magnitude.
pub(crate) fn height(values: &[Integer]) -> usize {
    values.iter().map(bits).max().unwrap_or(0)
}

/// The bits that a sum of `count` terms can have beyond those of the largest.
pub(crate) fn carry_bits(count: usize) -> usize {
    count.next_power_of_two().trailing_zeros() as usize
}

/// The value at 2^width. No coefficient has more than `width` bits.
pub(crate) fn pack(coefficients: &[Integer], width: usize) -> Integer {
    let magnitudes = |negative: bool| {
        let mut words = vec![0u64; coefficients.len() * width / WORD + 2];
        for (index, coefficient) in coefficients.iter().enumerate() {
            if coefficient.is_negative() == negative {
                for (count, limb) in coefficient.as_limbs().iter().enumerate() {
                    let position = index * width + count * 8 * size_of_val(limb);
                    let (place, shifted) =
                        (position / WORD, u128::from(*limb) << (position % WORD));
                    words[place] |= shifted as u64;
                    words[place + 1] |= (shifted >> WORD) as u64;
                }
            }
        }
        Integer::from_digits(&words, Order::Lsf)
    };
    let positive = magnitudes(false);
    if coefficients.iter().any(Integer::is_negative) {
        positive - magnitudes(true)
    } else {
        positive
    }
}

/// The coefficients in `range` of the polynomial with this value at 2^width. Every coefficient has
/// fewer than `width` bits.
pub(crate) fn unpack(
    packed: Integer,
    width: usize,
    range: Range<usize>,
) -> impl Iterator<Item = Integer> {
    let (mut words, is_negative) = (packed.to_digits::<u64>(Order::Lsf), packed.is_negative());
    words.resize(words.len().max(range.end * width / WORD + 2), 0);
    let base = Integer::from(1) << width;
    let mut digits = vec![0u64; width.div_ceil(WORD)];
    range.map(move |index| {
        let bit = |position: usize| words[position / WORD] >> (position % WORD) & 1 == 1;
        let (start, offset) = (index * width / WORD, index * width % WORD);
        for (digit, pair) in digits.iter_mut().zip(words[start..].windows(2)) {
            *digit = ((u128::from(pair[1]) << WORD | u128::from(pair[0])) >> offset) as u64;
        }
        digits[(width - 1) / WORD] &= u64::MAX >> (width.wrapping_neg() % WORD);
        // A slot whose top bit is set has borrowed 1 from the slot above it.
        let (has_borrowed, has_lent) =
            (bit((index + 1) * width - 1), index > 0 && bit(index * width - 1));
        let coefficient = if width < 2 * WORD - 1 {
            let slot = digits.iter().rfold(0, |slot, &digit| slot << WORD | i128::from(digit));
            Integer::from(slot - (i128::from(has_borrowed) << width) + i128::from(has_lent))
        } else {
            let slot = Integer::from_digits(&digits, Order::Lsf) + u32::from(has_lent);
            if has_borrowed { slot - &base } else { slot }
        };
        if is_negative { -coefficient } else { coefficient }
    })
}
