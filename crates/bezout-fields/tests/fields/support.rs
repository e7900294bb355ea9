//! Seeded inputs.

use bezout_core::{FiniteField, Recursion, Sequence, Vector};
use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Both sides of every change of method: the word size, the spare bits, and the roots of unity.
pub(crate) const PRIMES: [u64; 19] = [
    2,
    3,
    257,
    12_289,
    998_244_353,
    (1 << 30) - 35,
    (1 << 30) + 3,
    2_013_265_921,
    (1 << 31) - 1,
    (1 << 31) + 11,
    (1 << 32) - 5,
    (1 << 32) + 15,
    (1 << 62) - 57,
    (1 << 62) + 135,
    29 * (1 << 57) + 1,
    (1 << 63) - 25,
    (1 << 63) + 29,
    0xffff_ffff_0000_0001,
    u64::MAX - 58,
];

pub(crate) fn seeded(seed: u64) -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(seed)
}

pub(crate) fn random<F: FiniteField>(field: &F, length: usize, rng: &mut impl Rng) -> F::Vector {
    (0..length).map(|_| field.random(&mut || rng.next_u64())).collect()
}

/// Sequences of one length that take the driver down each of its paths.
pub(crate) fn shapes<F: FiniteField>(
    field: &F,
    length: usize,
    rng: &mut impl Rng,
) -> Vec<(&'static str, F::Vector)> {
    let (noise, minus_one) = (random(field, length, rng), field.neg(&field.one()));
    let (cut, period, stride) =
        (rng.random_range(0..=length), rng.random_range(1..40), rng.random_range(2..200));
    let masked = |keep: &dyn Fn(usize) -> bool| {
        (0..length).map(|i| if keep(i) { noise.term(i).clone() } else { field.zero() }).collect()
    };
    let periodic = |until| {
        (0..length).map(|i| noise.term(if i < until { i % period } else { i }).clone()).collect()
    };
    vec![
        ("random", noise.clone()),
        ("all -1", (0..length).map(|_| minus_one.clone()).collect()),
        ("one at the end", (1..=length).map(|i| field.integer((i == length).into())).collect()),
        ("zeros, then random", masked(&|i| i >= cut)),
        ("random, then zeros", masked(&|i| i < cut)),
        ("a hole", masked(&|i| i < cut / 3 || i > cut)),
        ("sparse", masked(&|i| (i + 1) % stride == 0)),
        ("periodic", periodic(length)),
        ("periodic, then random", periodic(cut)),
        ("uneven gaps", uneven_gaps(field, &noise, rng)),
    ]
}

/// Random terms, between runs of terms that the recursion has predicted.
fn uneven_gaps<F: FiniteField>(field: &F, noise: &F::Vector, rng: &mut impl Rng) -> F::Vector {
    let mut recursion = Recursion::new(field);
    let mut predicted = 0;
    for term in noise.terms() {
        if predicted == 0 {
            predicted =
                if rng.random_ratio(16, noise.len() as u32 + 16) { noise.len() / 20 } else { 0 };
            recursion.push(term.clone());
            continue;
        }
        predicted -= 1;
        let (polynomial, terms) =
            (recursion.current().polynomial().clone().normalised(), recursion.terms());
        let sum = polynomial.coefficients().dot(
            field,
            terms,
            terms.len() - recursion.linear_complexity(),
        );
        recursion.push(field.neg(&sum));
    }
    recursion.terms().clone()
}
