//! Products of polynomials over ℤ.

use bezout_core::Domain;
use rug::Integer;

use crate::Integers;
use crate::kronecker::{bits, carry_bits, height, pack, unpack};

/// What it costs to call GMP, or to pack or unpack a coefficient, in products of two words.
const CALL_COST: f64 = 25.0;

/// One product of packed integers, unless the padding makes the schoolbook method cheaper: when a
/// factor is short, or the coefficients differ greatly in size.
pub(crate) fn product(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.is_empty() {
        return Vec::new();
    }
    let count = long.len() + short.len() - 1;
    let width = height(long) + height(short) + carry_bits(short.len()) + 1;
    let mean = |row: &[Integer]| row.iter().map(bits).sum::<usize>() / row.len();
    let rows = short.iter().filter(|factor| !factor.is_zero()).count();
    let schoolbook_cost = rows as f64 * long.len() as f64 * cost(mean(long), mean(short));
    let packed_cost = cost(long.len() * width, short.len() * width)
        + count as f64 * (4.0 * CALL_COST + width as f64 / 8.0);
    if packed_cost < schoolbook_cost {
        let packed = pack(long, width);
        // GMP squares faster than it multiplies.
        let packed = if long == short { packed.square() } else { packed * pack(short, width) };
        return unpack(packed, width, 0..count).collect();
    }

    let mut product = vec![Integer::new(); count];
    for (shift, factor) in short.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
        Integers.add_multiple(&mut product[shift..], factor, long);
    }
    product
}

/// Roughly what GMP spends on factors with these numbers of bits, in products of two words: the
/// least of its schoolbook, Toom and FFT costs.
fn cost(a_bits: usize, b_bits: usize) -> f64 {
    let [long, short] = [a_bits.max(b_bits), a_bits.min(b_bits)].map(|bits| (bits / 64 + 1) as f64);
    CALL_COST + long * short.min(7.0 * short.sqrt()).min(30.0 * (short + 1.0).log2())
}
