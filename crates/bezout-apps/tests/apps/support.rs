//! Random inputs, and answers found by brute force from the definitions.

use bezout_core::{Domain, FiniteField, Polynomial, Realisation, Recursion, Sequence, Terms};
use bezout_fields::PrimeField;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

pub(crate) fn field(prime: u64) -> PrimeField {
    PrimeField::new(prime).unwrap()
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

/// Each small prime with each length that is searched in full.
pub(crate) fn short_lengths() -> impl Iterator<Item = (u64, usize)> {
    [(2, 10), (3, 6), (5, 4)]
        .into_iter()
        .flat_map(|(prime, longest)| (0..=longest).map(move |length| (prime, length)))
}

/// Calls `check` on every short sequence.
pub(crate) fn for_short_sequences(mut check: impl FnMut(&PrimeField, &[u64])) {
    for (prime, length) in short_lengths() {
        let field = field(prime);
        rows(prime, length).for_each(|terms| check(&field, &terms));
    }
}

/// The monic annihilators of least degree among those that are `allowed`, in sorted order.
pub(crate) fn least_annihilators(
    field: &PrimeField,
    terms: &[u64],
    allowed: impl Fn(&[u64]) -> bool,
) -> Vec<Vec<u64>> {
    let of_degree = |degree| {
        let monic = rows(field.modulus(), degree).map(|lower| [lower, vec![1]].concat());
        sorted(monic.filter(|f| allowed(f) && annihilates(field, f, terms)))
    };
    (0..).map(of_degree).find(|found| !found.is_empty()).unwrap()
}

pub(crate) fn annihilates(field: &PrimeField, f: &[u64], terms: &[u64]) -> bool {
    let sum = |window: &[u64]| f.iter().zip(window).map(|(f, s)| f * s).sum::<u64>();
    terms.windows(f.len()).all(|window| sum(window) % field.modulus() == 0)
}

pub(crate) fn complexity(field: &PrimeField, terms: &[u64]) -> usize {
    least_annihilators(field, terms, |_| true)[0].len() - 1
}

pub(crate) fn sorted(rows: impl Iterator<Item = Vec<u64>>) -> Vec<Vec<u64>> {
    let mut rows: Vec<_> = rows.collect();
    rows.sort();
    rows
}

/// A polynomial with its numerator for `terms`.
pub(crate) fn paired<D: Domain>(polynomial: Polynomial<D>, terms: &Terms<D>) -> Realisation<D> {
    let numerator = polynomial.numerator(terms);
    Realisation::new(polynomial, numerator)
}

/// The paper's recursion after 0, 1, …, n terms.
pub(crate) fn history<D: Domain>(domain: &D, terms: &Terms<D>) -> Vec<Recursion<D>> {
    let mut recursion = Recursion::unscaled(domain, domain.zero());
    let mut states = vec![recursion.clone()];
    for term in terms.terms() {
        recursion.push(term.clone());
        states.push(recursion.clone());
    }
    states
}

/// What `basictfae` (iv) prints for μ̄⁽ʲ⁾, j ≥ 2, given the states before it.
pub(crate) fn three_term_step(
    states: &[Recursion<PrimeField>],
    discrepancies: &[u64],
    j: usize,
) -> Realisation<PrimeField> {
    let odd = j % 2;
    let (last, older) = (states[j - 1].current(), states[j - 2 - odd].current());
    let step = |last: &Polynomial<_>, older: &Polynomial<_>| {
        last.scaled(&discrepancies[j - 2 - odd]).shifted(odd) - older.scaled(&discrepancies[j - 1])
    };
    Realisation::new(
        step(last.polynomial(), older.polynomial()),
        step(last.numerator(), older.numerator()),
    )
}

/// σ = μ₂² + (x + 1)·μ₂·μ + μ².
pub(crate) fn sigma<D: Domain>(pair: &Realisation<D>) -> Polynomial<D> {
    let (mu, nu) = (pair.polynomial(), pair.numerator());
    nu * nu + Polynomial::from_integers(mu.domain(), [1, 1]) * nu * mu + mu * mu
}
