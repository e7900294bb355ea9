use bezout_apps::{InverseError, PrintedGcdError, gcd, inverse_mod, xgcd, xgcd_as_printed};
use bezout_core::scaling::Unscaled;
use bezout_core::{Domain, Field, FiniteField, Polynomial, minimal_realisation};
use bezout_fields::{Gf2, PrimeField};

use crate::support::{field, for_short_sequences, random_polynomial, random_words, rows};

/// The monic gcd, s and t, by the textbook algorithm with its own long division.
pub(crate) fn euclid<F: Field>(a: &Polynomial<F>, b: &Polynomial<F>) -> [Polynomial<F>; 3] {
    let field = a.domain();
    let (zero, one) = (Polynomial::zero(field), Polynomial::one(field));
    let mut upper = [a.clone(), one.clone(), zero.clone()];
    let mut lower = [b.clone(), zero.clone(), one];
    while let Some(lead) = lower[0].leading_coefficient() {
        let inverse = field.inverse(lead).unwrap();
        while upper[0].degree() >= lower[0].degree() {
            let shift = upper[0].degree().unwrap() - lower[0].degree().unwrap();
            let factor = field.mul(upper[0].leading_coefficient().unwrap(), &inverse);
            for (entry, other) in upper.iter_mut().zip(&lower) {
                *entry -= &other.scaled(&factor).shifted(shift);
            }
        }
        (upper, lower) = (lower, upper);
    }
    match upper[0].leading_coefficient().and_then(|lead| field.inverse(lead)) {
        Some(inverse) => upper.map(|entry| entry.scaled(&inverse)),
        None => [zero.clone(), zero.clone(), zero],
    }
}

fn compare_with_euclid<F: Field>(field: &F, a: &Polynomial<F>, b: &Polynomial<F>) {
    let expected = euclid(a, b);
    let found = xgcd(field, a, b);
    assert_eq!(found.scale, field.one());
    assert_eq!([found.gcd, found.s, found.t], expected, "xgcd({a}, {b})");
    let [divisor, s, _] = expected;
    assert_eq!(gcd(field, a, b), divisor, "gcd({a}, {b})");
    let inverse = match divisor.degree() {
        _ if b.is_zero() => Err(InverseError::ZeroModulus),
        Some(0) => Ok(s),
        _ => Err(InverseError::CommonFactor(divisor)),
    };
    assert_eq!(inverse_mod(field, a, b), inverse, "1/({a}) mod {b}");
}

fn small_pairs() -> impl Iterator<Item = (PrimeField, [Polynomial<PrimeField>; 2])> {
    [(2, 7), (3, 4), (5, 3)].into_iter().flat_map(|(prime, length)| {
        let field = field(prime);
        rows(prime, 2 * length).map(move |row| {
            (field, [&row[..length], &row[length..]].map(|row| Polynomial::from_terms(&field, row)))
        })
    })
}

#[test]
fn every_small_pair_agrees_with_euclid() {
    for (field, [a, b]) in small_pairs() {
        compare_with_euclid(&field, &a, &b);
    }
}

fn compare_random_pairs<F: FiniteField>(field: &F, sizes: &[usize]) {
    let mut words = random_words(1);
    for &size in sizes {
        // Both sides of the gap at which a division comes first.
        let limit = field.block_length() / 2 + (size + 1) / 8;
        for gap in [0, 1, 2, limit, limit + 1, limit + 40 + 3 * size] {
            for common_degree in [0, 1, size / 2 + 40] {
                let [common, a, b] = [common_degree, size + gap, size]
                    .map(|degree| random_polynomial(field, degree, &mut words));
                let (a, b) = (a * &common, b * &common);
                compare_with_euclid(field, &a, &b);
                compare_with_euclid(field, &b.shifted(size % 3), &a.shifted(size % 5));
            }
        }
        let one = Polynomial::one(field);
        compare_with_euclid(
            field,
            &(one.shifted(3 * size) - &one),
            &(one.shifted(size + 6) - &one),
        );
    }
}

#[test]
fn random_pairs_agree_with_euclid() {
    compare_random_pairs(&Gf2::new(), &[0, 1, 31, 32, 63, 64, 65, 128, 300, 700]);
    for prime in [3, 998_244_353, u64::MAX - 58] {
        compare_random_pairs(&field(prime), &[0, 1, 5, 31, 38, 130]);
    }
}

#[test]
fn long_pairs_give_the_planted_factor_and_the_least_cofactors() {
    fn check<F: FiniteField>(field: &F, degree: usize) {
        let mut words = random_words(3);
        let [common, a, other] =
            [degree / 3, degree, degree / 50].map(|d| random_polynomial(field, d, &mut words));
        let coprime = &a * other + Polynomial::one(field);
        let (a, b) = (a * &common, coprime * &common);
        let found = xgcd(field, &a, &b);
        assert!(found.identity(&a, &b).holds() && found.t.degree() < Some(degree));
        assert_eq!(found.gcd, common.normalised());
        assert_eq!(found.gcd, gcd(field, &a, &b));
    }
    check(&Gf2::new(), 200_000);
    check(&field(998_244_353), 6000);
}

#[test]
fn the_identity_of_a_realisation_has_euclids_cofactors() {
    for_short_sequences(|field, terms| {
        let found = minimal_realisation(field, terms);
        let [divisor, s, t] = euclid(found.polynomial(), found.numerator());
        assert_eq!(divisor, Polynomial::one(field));
        assert_eq!(&[s, t].map(|p| p.scaled(found.nabla())), found.bezout_identity().cofactors());
    });
}

/// The integers modulo 101, with no way to divide.
#[derive(Clone)]
struct Undivided;

#[rustfmt::skip]
impl Domain for Undivided {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Unscaled;
    fn zero(&self) -> u64 { 0 }
    fn one(&self) -> u64 { 1 }
    fn add(&self, a: &u64, b: &u64) -> u64 { (a + b) % 101 }
    fn sub(&self, a: &u64, b: &u64) -> u64 { (a + 101 - b) % 101 }
    fn mul(&self, a: &u64, b: &u64) -> u64 { a * b % 101 }
    fn is_zero(&self, a: &u64) -> bool { *a == 0 }
}

#[test]
fn a_domain_that_cannot_divide_gets_multiples_of_euclids_results() {
    let (field, domain) = (field(101), Undivided);
    let mut words = random_words(2);
    for degrees in
        [[0, 0, 0], [0, 5, 5], [3, 9, 8], [2, 1, 70], [3, 2, 70], [40, 50, 45], [4, 3, 0]]
    {
        let [common, a, b] = degrees.map(|degree| random_polynomial(&field, degree, &mut words));
        // It can divide by a monic polynomial, and by no other.
        let (a, b) = (a * &common, b * &common);
        let a = if degrees[1] == 2 { a.normalised() } else { a };
        let expected = euclid(&a, &b);
        let [a, b] = [a, b].map(|p| Polynomial::new(&domain, p.into_coefficients()));
        let found = xgcd(&domain, &a, &b);
        assert!(found.identity(&a, &b).holds());
        assert_eq!(gcd(&domain, &a, &b), found.gcd);
        let lead = *found.gcd.leading_coefficient().unwrap();
        let found = [found.gcd, found.s, found.t].map(Polynomial::into_coefficients);
        assert_eq!(found, expected.map(|p| p.scaled(&lead).into_coefficients()));
    }
}

#[test]
fn the_printed_algorithm_gives_multiples_of_euclids_results() {
    for (field, [u, u2]) in small_pairs() {
        let result = xgcd_as_printed(&field, &u, &u2);
        if u.leading_coefficient() != Some(&1) {
            assert_eq!(result.unwrap_err(), PrintedGcdError::NotMonic);
        } else if u2.degree() > u.degree() {
            assert_eq!(result.unwrap_err(), PrintedGcdError::DegreeTooHigh);
        } else {
            let found = result.unwrap();
            let expected = euclid(&u2, &u).map(|p| p.scaled(&found.nabla));
            let scaled =
                [found.combination, found.t, found.s].map(|p| p.scaled(&found.leading_coefficient));
            assert_eq!(scaled, expected, "({u}, {u2})");
        }
    }
}
