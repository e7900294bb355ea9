//! Seeded inputs, the same in every run.

use bezout_core::{Domain, FiniteField, Polynomial, Vector};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Random words whose bits are not linear over GF(2), as those of a plain xorshift would be.
pub fn words(seed: u64) -> impl FnMut() -> u64 {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
    move || generator.next_u64()
}

/// Uniformly random terms.
pub fn terms<F: FiniteField>(field: &F, length: usize, seed: u64) -> F::Vector {
    let mut words = words(seed);
    (0..length).map(|_| field.random(&mut words)).collect()
}

/// A random monic polynomial.
pub fn monic<F: FiniteField>(field: &F, degree: usize, seed: u64) -> Polynomial<F> {
    let mut coefficients = terms(field, degree, seed);
    coefficients.push(field.one());
    Polynomial::new(field, coefficients)
}

/// The input of an extended gcd: random monic polynomials of `degree` and of one degree less.
pub fn pair<F: FiniteField>(field: &F, degree: usize) -> [Polynomial<F>; 2] {
    [monic(field, degree, 1), monic(field, degree - 1, 2)]
}

/// A monic polynomial with this many random roots.
pub fn split<F: FiniteField>(field: &F, degree: usize) -> Polynomial<F> {
    let mut factors: Vec<_> = (0..degree as u64).map(|seed| monic(field, 1, seed)).collect();
    while factors.len() > 1 {
        let product =
            |pair: &[Polynomial<F>]| pair.iter().fold(Polynomial::one(field), |a, b| a * b);
        factors = factors.chunks(2).map(product).collect();
    }
    factors.pop().unwrap_or_else(|| Polynomial::one(field))
}

/// The images of random integers from `-bound` to `bound`.
pub fn integers<D: Domain>(domain: &D, length: usize, bound: i64, seed: u64) -> D::Vector {
    let mut words = words(seed);
    (0..length)
        .map(|_| domain.integer((words() as i64).rem_euclid(2 * bound + 1) - bound))
        .collect()
}
