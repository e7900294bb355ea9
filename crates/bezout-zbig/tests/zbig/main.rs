//! The integration tests of bezout-zbig.

mod big_prime;
mod gcd;
mod integers;
mod known_answers;

use bezout_zbig::rug::{Integer, integer::Order};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Integers of either sign, with at most `bits` bits.
fn random_integers(seed: u64, count: usize, bits: u32) -> Vec<Integer> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let integer = |_| {
        let words: Vec<u64> = (0..=bits / 64).map(|_| random.random()).collect();
        Integer::from_digits(&words, Order::Lsf).keep_bits(bits)
            * [1, -1][random.random_range(0..2)]
    };
    (0..count).map(integer).collect()
}

/// `start`, continued to `length` terms by a(n) = signature[0]·a(n − 1) + signature[1]·a(n − 2) + ….
fn recurrent(signature: &[Integer], mut start: Vec<Integer>, length: usize) -> Vec<Integer> {
    while start.len() < length {
        let next = Integer::dot(signature.iter().zip(start.iter().rev())).into();
        start.push(next);
    }
    start
}
