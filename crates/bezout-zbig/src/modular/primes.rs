//! The primes that a problem is solved modulo.

use bezout_core::cutoffs;
use bezout_fields::PrimeField;
use rug::Integer;

/// Word-size fields are fastest, for each bit of the modulus, below 2³⁰.
pub(super) const PRIME_BITS: u32 = 30;

/// Every prime of [`PRIME_BITS`] bits. First come those p for which p − 1 is divisible by a power of
/// two that is long enough for the transforms of `steps` steps, then the next best.
pub(crate) fn for_steps(steps: usize) -> impl Iterator<Item = PrimeField> {
    let best = (steps + 1).next_power_of_two().ilog2().clamp(1, PRIME_BITS - 2);
    let candidates = (1..=best).rev().flat_map(move |twos| {
        let multipliers = (1u32 << (PRIME_BITS - 1 - twos)..1 << (PRIME_BITS - twos)).rev();
        multipliers.filter(move |k| twos == best || k % 2 == 1).map(move |k| (k << twos) + 1)
    });
    candidates.filter_map(|candidate| PrimeField::new(candidate.into()).ok())
}

/// `value` modulo one of the primes.
pub(crate) fn residue(value: &Integer, field: &PrimeField) -> u64 {
    match value.to_i64() {
        Some(word) => word.rem_euclid(field.modulus().cast_signed()).cast_unsigned(),
        None => value.mod_u(field.modulus() as u32).into(),
    }
}

/// The product of some primes, by halves.
pub(super) fn product(primes: &[PrimeField]) -> Integer {
    if primes.len() <= cutoffs::LEAF_PRIMES.get() {
        return primes.iter().fold(1.into(), |product, field| product * field.modulus());
    }
    let (first, second) = primes.split_at(primes.len() / 2);
    product(first) * product(second)
}
