//! Random inputs, and answers found by brute force from the definitions.

use bezout_core::scaling::{Monic, Unscaled};
use bezout_core::{Domain, Field, FiniteField, Polynomial};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

macro_rules! residues {
    ($(#[$doc:meta])* $name:ident, $scaling:ty) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub(crate) struct $name(pub(crate) u64);

        impl Domain for $name {
            type Element = u64;
            type Vector = Vec<u64>;
            type Scaling = $scaling;
            fn zero(&self) -> u64 { 0 }
            fn one(&self) -> u64 { 1 }
            fn add(&self, a: &u64, b: &u64) -> u64 { (a + b) % self.0 }
            fn sub(&self, a: &u64, b: &u64) -> u64 { (a + self.0 - b) % self.0 }
            fn mul(&self, a: &u64, b: &u64) -> u64 { a * b % self.0 }
            fn is_zero(&self, a: &u64) -> bool { *a == 0 }
        }
    };
}

residues! {
    /// A small prime field with only the default kernels.
    Small, Monic
}
residues! {
    /// The same residues, as a domain that cannot divide.
    Undivided, Unscaled
}

impl Field for Small {
    fn inverse(&self, a: &u64) -> Option<u64> {
        (*a != 0).then(|| self.pow(a, self.0 - 2))
    }
}

impl FiniteField for Small {
    fn order(&self) -> Option<u128> {
        Some(self.0.into())
    }

    fn nth(&self, index: u128) -> u64 {
        (index % u128::from(self.0)) as u64
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> u64 {
        next_word() % self.0
    }
}

pub(crate) fn random_words(seed: u64) -> impl FnMut() -> u64 {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
    move || generator.next_u64()
}

pub(crate) fn random_terms<F: FiniteField>(
    field: &F,
    length: usize,
    words: &mut impl FnMut() -> u64,
) -> F::Vector {
    (0..length).map(|_| field.random(words)).collect()
}

/// A polynomial of exactly this degree.
pub(crate) fn random_polynomial<F: FiniteField>(
    field: &F,
    degree: usize,
    words: &mut impl FnMut() -> u64,
) -> Polynomial<F> {
    loop {
        let polynomial = Polynomial::new(field, random_terms(field, degree + 1, words));
        if polynomial.degree() == Some(degree) {
            return polynomial;
        }
    }
}

/// Every row of `length` residues.
pub(crate) fn rows(prime: u64, length: usize) -> impl Iterator<Item = Vec<u64>> {
    let length = length as u32;
    (0..prime.pow(length))
        .map(move |index| (0..length).map(|place| index / prime.pow(place) % prime).collect())
}
