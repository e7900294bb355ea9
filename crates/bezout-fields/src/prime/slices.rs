//! Slice kernels on plain residues. For narrow primes the compiler vectorises them, four at a time.

use alloc::{borrow::Cow, vec, vec::Vec};

use bezout_core::Domain;

use super::{Arithmetic, PrimeField};
use crate::arch::{Modulus, Multiplier, Word};

const LOW_HALF: u64 = u32::MAX as u64;

/// Whether every value is below a modulus that is itself below 2⁶³.
#[inline(always)]
pub(super) fn are_residues(values: &[u64], modulus: u64) -> bool {
    values.iter().fold(0, |signs, &value| signs | value | (modulus - 1).wrapping_sub(value)) >> 63
        == 0
}

/// The residues of a caller's values, which are nearly always the values themselves.
pub(super) fn residues<'a>(field: &PrimeField, values: &'a [u64]) -> Cow<'a, [u64]> {
    let are_below = field.instructions.run(
        #[inline(always)]
        || values.iter().fold(true, |are_below, &value| are_below & (value < field.modulus)),
    );
    if are_below {
        values.into()
    } else {
        values.iter().map(|&value| field.residue(value)).collect()
    }
}

/// Shoup's product, in [0, 2p), in 64-bit lanes whose factors are plainly 32 bits wide.
#[inline(always)]
fn shoup(value: u64, multiplier: Multiplier<u32>, modulus: Modulus<u32>) -> u64 {
    let value = value & LOW_HALF;
    let quotient = (value * u64::from(multiplier.companion)) >> 32;
    (value * u64::from(multiplier.value)).wrapping_sub(quotient * u64::from(modulus.value))
}

/// From [0, 2·bound) to [0, bound).
#[inline(always)]
fn lower(value: u64, bound: u64) -> u64 {
    let difference = value.wrapping_sub(bound);
    if (difference as i64) < 0 { value } else { difference }
}

pub(super) fn dot(field: &PrimeField, a: &[u64], b: &[u64]) -> u64 {
    let length = a.len().min(b.len());
    let (a, b, modulus) = (&a[..length], &b[..length], u128::from(field.modulus));
    if field.modulus <= LOW_HALF && length as u64 <= LOW_HALF {
        let (low, high, all_bits) = field.instructions.run(
            #[inline(always)]
            || {
                a.iter().zip(b).fold((0u64, 0u64, 0), |(low, high, all_bits), (&a, &b)| {
                    let product = (a & LOW_HALF) * (b & LOW_HALF);
                    (
                        low.wrapping_add(product & LOW_HALF),
                        high.wrapping_add(product >> 32),
                        all_bits | a | b,
                    )
                })
            },
        );
        if all_bits <= LOW_HALF {
            return (((u128::from(high) << 32) + u128::from(low)) % modulus) as u64;
        }
    }
    let (sum, carries) = a.iter().zip(b).fold((0u128, 0u64), |(sum, carries), (&a, &b)| {
        let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
        (sum, carries + u64::from(carry))
    });
    let high = ((u128::from(carries) << 64) | (sum >> 64)) % modulus;
    (((high << 64) | u128::from(sum as u64)) % modulus) as u64
}

pub(super) fn scale(field: &PrimeField, target: &mut [u64], scale: u64) {
    if target.is_empty() {
        return;
    }
    field.instructions.run(
        #[inline(always)]
        || match field.arithmetic {
            Arithmetic::Narrow(modulus) if are_residues(target, field.modulus) => {
                let scale = modulus.multiplier(field.residue(scale) as u32);
                let bound = field.modulus;
                target
                    .iter_mut()
                    .for_each(|value| *value = lower(shoup(*value, scale, modulus), bound));
            }
            Arithmetic::Wide(modulus) => {
                let scale = modulus.multiplier(scale);
                target.iter_mut().for_each(|value| *value = value.times(scale, modulus));
            }
            _ => target.iter_mut().for_each(|value| *value = field.mul(value, &scale)),
        },
    );
}

/// `target ← scale·target + factor·source`, where `scale` is 1 unless `SCALED`.
pub(super) fn combine<const SCALED: bool>(
    field: &PrimeField,
    target: &mut [u64],
    scale: u64,
    factor: u64,
    source: &[u64],
) {
    let length = target.len().min(source.len());
    let (target, source, field) = (&mut target[..length], &source[..length], *field);
    field.instructions.run(
        #[inline(always)]
        || match field.arithmetic {
            Arithmetic::Narrow(modulus)
                if are_residues(target, field.modulus) && are_residues(source, field.modulus) =>
            {
                let [scale, factor] =
                    [scale, factor].map(|value| modulus.multiplier(field.residue(value) as u32));
                for (value, &other) in target.iter_mut().zip(source) {
                    let scaled = if SCALED { shoup(*value, scale, modulus) } else { *value };
                    *value = lower(
                        lower(scaled + shoup(other, factor, modulus), 2 * field.modulus),
                        field.modulus,
                    );
                }
            }
            Arithmetic::Wide(modulus) => {
                let [scale, factor] = [scale, factor].map(|value| modulus.multiplier(value));
                for (value, &other) in target.iter_mut().zip(source) {
                    let scaled =
                        if SCALED { value.times(scale, modulus) } else { field.residue(*value) };
                    *value = modulus.add(scaled, other.times(factor, modulus));
                }
            }
            _ => {
                for (value, other) in target.iter_mut().zip(source) {
                    *value = field.add(&field.mul(value, &scale), &field.mul(other, &factor));
                }
            }
        },
    );
}

pub(super) fn product(field: &PrimeField, long: &[u64], short: &[u64]) -> Vec<u64> {
    let Some(degree) = short.len().checked_sub(1) else { return Vec::new() };
    let mut product = vec![0; long.len() + degree];
    for (shift, factor) in short.iter().enumerate() {
        field.add_multiple(&mut product[shift..], factor, long);
    }
    product
}
