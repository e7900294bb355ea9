use bezout_apps::{InverseError, PrintedGcdError, gcd, inverse_mod, xgcd, xgcd_as_printed};
use bezout_core::{Field, FiniteField, Polynomial};

use crate::support::{Small, Undivided, random_polynomial, random_words, rows};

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

fn small_pairs() -> impl Iterator<Item = (Small, [Polynomial<Small>; 2])> {
    [(2, 7), (3, 4), (5, 3)].into_iter().flat_map(|(prime, length)| {
        let field = Small(prime);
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
        for gap in [0, 1, 2, 8 + size / 8, 10 + size / 8, 40 + 3 * size] {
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
    compare_random_pairs(&Small(3), &[0, 1, 5, 31, 38, 100]);
}

#[test]
fn a_domain_that_cannot_divide_gets_multiples_of_euclids_results() {
    let (field, domain) = (Small(101), Undivided(101));
    let mut words = random_words(2);
    for degrees in [[0, 0, 0], [0, 5, 5], [3, 9, 8], [2, 1, 70], [40, 50, 45], [4, 3, 0]] {
        let [common, a, b] = degrees.map(|degree| random_polynomial(&field, degree, &mut words));
        let (a, b) = (a * &common, b * &common);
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
