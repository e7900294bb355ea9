//! Products of polynomials over ℤ.

use std::sync::LazyLock;

use bezout_core::{Domain, Field};
use bezout_fields::{Instructions, PrimeField};
use rug::Integer;

use crate::Integers;
use crate::kronecker::{bits, carry_bits, height, pack, unpack};

/// What it costs to call GMP, or to pack or unpack a coefficient, in products of two words.
const CALL_COST: f64 = 25.0;

/// Two primes whose own transforms fit in doubles. Their product has more than 99 bits.
static FIELDS: LazyLock<[PrimeField; 2]> = LazyLock::new(|| {
    [0x3_f000_0000_0001, 0x3_eff5_0000_0001]
        .map(|prime| PrimeField::new(prime).expect("it is prime"))
});
/// The bits that each of them can tell, sign included.
const BITS_PER_FIELD: usize = 49;
/// What a transformed coefficient costs in one of them, in the same unit.
const FIELD_COST: f64 = 60.0;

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
    let primes = width.div_ceil(BITS_PER_FIELD);
    let modular_cost = (count + 256) as f64 * (FIELD_COST * primes as f64 + 4.0 * CALL_COST);
    if primes <= FIELDS.len()
        && modular_cost < packed_cost.min(schoolbook_cost)
        && Instructions::detect() != Instructions::portable()
    {
        return modular(long, short, &FIELDS[..primes]);
    }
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

/// The product from its residues in one field or two, which tell every coefficient.
fn modular(a: &[Integer], b: &[Integer], fields: &[PrimeField]) -> Vec<Integer> {
    let [a, b] = [a, b].map(|factor| factor.iter().map(to_i128).collect::<Vec<_>>());
    let image = |field: &PrimeField| {
        let prime = i128::from(field.modulus());
        let residue = |&value: &i128| match value {
            small if small.unsigned_abs() < prime as u128 => {
                (small + (small >> 127 & prime)) as u64
            }
            large => large.rem_euclid(prime) as u64,
        };
        let [a, b] = [&a, &b].map(|factor| factor.iter().map(residue).collect::<Vec<_>>());
        field.product(&a, &b)
    };
    let (low, prime) = (image(&fields[0]), fields[0].modulus());
    // Garner's second digits.
    let mut high = vec![0; low.len()];
    if let Some(field) = fields.get(1) {
        let inverse = field.inverse(&prime).expect("the primes are distinct");
        high = image(field);
        field.combine(&mut high, &inverse, &field.neg(&inverse), &low);
    }
    let modulus: i128 = fields.iter().map(|field| i128::from(field.modulus())).product();
    let values = low
        .iter()
        .zip(high)
        .map(|(&low, high)| i128::from(low) + i128::from(high) * i128::from(prime));
    // A sign is as likely as not, so it is found without a branch.
    values.map(|value| (value - (modulus & (modulus - 2 * value) >> 127)).into()).collect()
}

/// An integer of fewer than 128 bits. Unlike rug's conversion, it does not branch on the sign.
fn to_i128(value: &Integer) -> i128 {
    let limbs = value.as_limbs().iter();
    let magnitude =
        limbs.rfold(0, |high, limb| high << (8 * size_of_val(limb)) | i128::from(*limb));
    let sign = -i128::from(value.is_negative());
    (magnitude ^ sign) - sign
}

/// Roughly what GMP spends on factors with these numbers of bits, in products of two words: the
/// least of its schoolbook, Toom and FFT costs.
fn cost(a_bits: usize, b_bits: usize) -> f64 {
    let [long, short] = [a_bits.max(b_bits), a_bits.min(b_bits)].map(|bits| (bits / 64 + 1) as f64);
    CALL_COST + long * short.min(7.0 * short.sqrt()).min(30.0 * (short + 1.0).log2())
}
