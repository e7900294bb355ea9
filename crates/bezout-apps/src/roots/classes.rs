//! Roots in odd characteristic, told apart by the class of r + a modulo s-th powers.
//!
//! For a smooth s that divides q − 1, the *label* (x + a)^((q − 1)/s) is an s-th root of unity at
//! each root. Each prime factor of s then splits the roots again, so one long power serves for
//! several levels, where Rabin's method, with s = 2, needs one for each.

use alloc::{vec, vec::Vec};

use bezout_core::{FiniteField, Polynomial};
use num_bigint::BigUint;

use super::quotient::{Counted, Quotient, cofactor, degree};
use super::sampler::Sampler;
use crate::gcd::gcd;

/// One split of roots whose labels have orders that divide `prime`·`below`.
struct Level<E> {
    prime: u32,
    below: BigUint,
    /// The inverse of an element of order `prime`·`below`.
    turn: E,
    /// That element to the power `below`.
    unity: E,
}

struct Classes<E> {
    /// s.
    count: u64,
    /// (q − 1)/s.
    exponent: BigUint,
    levels: Vec<Level<E>>,
}

/// The distinct roots of a monic polynomial whose degree is at least 2.
pub(super) fn roots<F: FiniteField>(
    base: &Counted<'_, F>,
    monic: Polynomial<F>,
) -> Vec<F::Element> {
    let (field, mut sampler) = (base.field, Sampler::default());
    let Classes { count, exponent, levels } = classes(base, degree(&monic), &mut sampler);
    let ring = Quotient::new(base, monic);
    let shifted = base.linear(sampler.element(field));
    let label = ring.pow(&shifted, &exponent);
    // (x + a)^q − (x + a) has every element as a simple root.
    let vanishing = ring.mul(&ring.pow(&label, &count.into()), &shifted) - shifted;

    let mut found = Vec::new();
    let mut parts = vec![(gcd(field, &ring.modulus, &vanishing), label, 0)];
    while let Some((mut rest, label, mut depth)) = parts.pop() {
        if degree(&rest) < 2 {
            found.extend((degree(&rest) == 1).then(|| field.neg(&rest.coefficient(0))));
            continue;
        }
        let ring = Quotient::new(base, rest.clone());
        let mut label = if depth == levels.len() {
            depth = 0;
            ring.pow(&base.linear(sampler.element(field)), &exponent)
        } else {
            ring.reduce(label)
        };
        let level = &levels[depth];
        let (class, mut value) = (ring.pow(&label, &level.below), field.one());
        for _ in 1..level.prime {
            let part = gcd(field, &rest, &(&class - Polynomial::constant(field, value.clone())));
            rest = cofactor(&rest, &part);
            parts.push((part, label.clone(), depth + 1));
            label.scale(&level.turn);
            value = field.mul(&value, &level.unity);
        }
        // A root at −a has no class. It stays in the last part until there is a new a.
        parts.push((rest, label, depth + 1));
    }
    found
}

fn classes<F: FiniteField>(
    base: &Counted<'_, F>,
    degree: usize,
    sampler: &mut Sampler,
) -> Classes<F::Element> {
    let field = base.field;
    let (mut exponent, mut count, mut primes) = (&base.size - 1_u8, 1_u64, Vec::new());
    // A split into ℓ parts takes ℓ − 1 gcds, which must cost less than the power that they save.
    for prime in 2..=(base.size.bits() as u32 / 4).clamp(3, 31) {
        while count / 4 < degree as u64 && &exponent % prime == BigUint::ZERO {
            (exponent, count) = (exponent / prime, count * u64::from(prime));
            primes.push(prime);
        }
    }
    let mut generator = sampler.of_order(base, count);
    let mut below = count;
    let level = |prime: u32| {
        let turn = field.pow(&generator, below - 1);
        below /= u64::from(prime);
        let unity = field.pow(&generator, below);
        generator = field.pow(&generator, prime.into());
        Level { prime, below: below.into(), turn, unity }
    };
    Classes { count, exponent, levels: primes.into_iter().map(level).collect() }
}
