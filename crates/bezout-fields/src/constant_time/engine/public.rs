//! Constants that depend on the field and the lengths alone.
//!
//! Only these functions may divide. `cargo xtask constant-time` knows them by this module's name, so
//! they are never inlined, and must never be given a secret.

use alloc::{boxed::Box, vec::Vec};
use core::iter;

use super::channel::{Channel, MaskedLanes, Prime};
use super::convolution::{Convolution, DIGIT_BITS, FRACTION_BITS, digit};
use crate::arch::{Instructions, Lanes, Modulus};
#[cfg(x86_kernels)]
use crate::arch::{VectorLanes, x86::Avx2};
use crate::prime::ntt::{Ntt, Sizes};
use crate::wide_prime::basis;

/// The quotient and the remainder.
#[inline(never)]
pub(crate) fn divide(dividend: u128, divisor: u64) -> (u128, u64) {
    (dividend / u128::from(divisor), (dividend % u128::from(divisor)) as u64)
}

/// 1/`odd` modulo 2⁶⁴.
pub(crate) fn word_inverse(odd: u64) -> u64 {
    // Each round of Newton's method doubles the three bits that are right at the start.
    (0..5)
        .fold(odd, |inverse, _| inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse))))
}

/// The greatest transform up to `size` that a modulus of `bits` can have, and the primes for it.
#[inline(never)]
pub(super) fn auxiliary_primes(bits: u32, size: usize) -> (usize, Vec<u32>) {
    basis::choose(bits, size)
}

/// A modulus p and auxiliary primes qᵢ, whose product is Q.
pub(super) struct Basis {
    pub(super) bits: u32,
    pub(super) modulus: Vec<u64>,
    pub(super) size: usize,
    pub(super) primes: Vec<u32>,
    /// Each 2⁶⁴·Q/qᵢ modulo p.
    pub(super) cofactors: Vec<Vec<u64>>,
    /// −2⁶⁴·Q modulo p.
    pub(super) wrap: Vec<u64>,
}

#[inline(never)]
pub(super) fn convolution(basis: Basis, instructions: Instructions) -> Convolution {
    let (primes, digits) = (basis.primes.iter(), (basis.bits as usize).div_ceil(DIGIT_BITS));
    let place_values = |&prime: &u32| {
        let next =
            |&value: &u32| Some(((u64::from(value) << DIGIT_BITS) % u64::from(prime)) as u32);
        iter::successors(Some(1), next).take(digits).collect()
    };
    let digits_at = |place| basis.cofactors.iter().map(|words| digit(words, place)).collect();
    let reciprocals = primes.clone().map(|&prime| ((1 << FRACTION_BITS) / u64::from(prime)) as u32);
    Convolution {
        instructions,
        greatest_size: basis.size,
        channels: primes.clone().map(|&prime| channel(&basis, prime, instructions)).collect(),
        negated_inverse: word_inverse(basis.modulus[0]).wrapping_neg(),
        place_values: primes.map(place_values).collect(),
        weights: (0..digits).map(digits_at).chain([reciprocals.collect()]).collect(),
        modulus: basis.modulus,
        wrap: basis.wrap,
    }
}

/// Nothing beyond AVX2 is used, because valgrind could not check it.
fn channel(basis: &Basis, prime: u32, instructions: Instructions) -> Box<dyn Channel> {
    fn on<L: Lanes<Word = u32>>(lanes: L, greatest: usize, factor: u32) -> Box<dyn Channel> {
        Box::new(Prime { lanes, ntt: Ntt::new(lanes, Sizes { least_length: 0, greatest }), factor })
    }
    let modulus = Modulus::<u32>::new(prime.into());
    let others = basis.primes.iter().filter(|&&other| other != prime);
    let cofactor = others
        .fold(modulus.one(), |product, &other| modulus.mul(product, modulus.to_montgomery(other)));
    let factor = modulus.to_montgomery(modulus.pow(cofactor, u64::from(prime) - 2));
    #[cfg(x86_kernels)]
    if let Some(lanes) = VectorLanes::<_, true>::new(Avx2::new(instructions), modulus) {
        return on(lanes, basis.size, factor);
    }
    let _ = instructions;
    on(MaskedLanes::new(modulus), basis.size, factor)
}
