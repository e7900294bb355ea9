use std::panic::{AssertUnwindSafe, catch_unwind};

use bezout_apps::{FractionError, pade, partial_gcd, rational_reconstruction};
use bezout_core::{Domain, Field, Polynomial};
use bezout_fields::{BigInts, BinaryField, Gf2, Rationals};

use crate::support::{field, random_polynomial, random_words, rows};

/// The remainder, s and t by the textbook algorithm, with t or else s made monic.
fn euclid<F: Field>(a: &Polynomial<F>, b: &Polynomial<F>, bound: usize) -> [Polynomial<F>; 3] {
    let (zero, one) = (Polynomial::zero(a.domain()), Polynomial::one(a.domain()));
    let (mut upper, mut lower) = ([a.clone(), one.clone(), zero.clone()], [b.clone(), zero, one]);
    while lower[0].degree() >= Some(bound) {
        let (quotient, _) = upper[0].div_rem(&lower[0]).unwrap();
        let next = [0, 1, 2].map(|index| &upper[index] - &quotient * &lower[index]);
        upper = std::mem::replace(&mut lower, next);
    }
    let lead = lower[2].leading_coefficient().or(lower[1].leading_coefficient()).unwrap().clone();
    lower.map(|entry| entry.divided_by_scalar(&lead).unwrap())
}

fn compare<F: Field>(a: &Polynomial<F>, b: &Polynomial<F>, bound: usize) {
    let found = partial_gcd(a.domain(), a, b, bound);
    assert_eq!([found.remainder, found.s, found.t], euclid(a, b, bound), "{a}; {b}; {bound}");
}

#[test]
fn partial_gcds_agree_with_euclid() {
    for (prime, length) in [(2, 5), (3, 3)] {
        for row in rows(prime, 2 * length) {
            let (a, b) = row.split_at(length);
            let [a, b] = [a, b].map(|row| Polynomial::from_terms(&field(prime), row));
            (0..=length).for_each(|bound| compare(&a, &b, bound));
        }
    }
    let words = &mut random_words(1);
    for (a, b, bound) in [(400, 399, 200), (400, 400, 1), (600, 40, 20), (90, 300, 0)] {
        let [p, q] = [a, b].map(|degree| random_polynomial(&field(998_244_353), degree, words));
        compare(&p, &q, bound);
        let [p, q] = [a, b].map(|degree| random_polynomial(&Gf2::new(), degree, words));
        compare(&p, &q, bound);
    }
}

#[test]
fn partial_gcds_over_the_integers_are_primitive() {
    // Knuth's pair, whose primitive remainder of degree 4 is 5x⁴ − x² + 3.
    let a = Polynomial::from_integers(&BigInts, [-5, 2, 8, -3, -3, 0, 1, 0, 1]);
    let b = Polynomial::from_integers(&BigInts, [21, -9, -4, 0, 5, 0, 3]);
    let found = partial_gcd(&BigInts, &a, &b, 5);
    assert_eq!(format!("{found:?}"), "(-9)·a + (3x^2 - 2)·b = 5x^4 - x^2 + 3");
}

#[test]
fn fractions_exist_just_when_a_search_finds_one() {
    let field = field(3);
    let polynomial = |row: &[u64]| Polynomial::from_terms(&field, row);
    let modulus = Polynomial::from_integers(&field, [0, 1, 0, 2, 1]);
    let is_unit =
        |t: &Polynomial<_>, modulus| bezout_apps::gcd(&field, t, modulus).degree() == Some(0);
    let power = Polynomial::one(&field).shifted(4);
    for (row, m) in rows(3, 4).flat_map(|row| (0..4).map(move |m| (row.clone(), m))) {
        let series = polynomial(&row);
        let approximant = pade(&field, &row, m, 3 - m).map(|found| (found, 0));
        let residue = rational_reconstruction(&field, &series, &modulus, m).map(|found| {
            let top = found.denominator.degree().unwrap();
            (found, top)
        });
        for (found, modulus) in [(approximant, &power), (residue, &modulus)] {
            let numerator = |t: &Polynomial<_>| (t * &series).div_rem(modulus).unwrap().1;
            let fits = |t: &Polynomial<_>| is_unit(t, modulus) && numerator(t).degree() <= Some(m);
            let least =
                rows(3, 4 - m).map(|t| polynomial(&t)).filter(fits).map(|t| t.degree()).min();
            match found {
                Ok((found, place_of_one)) => {
                    assert!(fits(&found.denominator) && least == Some(found.denominator.degree()));
                    assert_eq!(found.numerator, numerator(&found.denominator));
                    assert_eq!(found.denominator.coefficient(place_of_one), 1);
                }
                Err(error) => {
                    assert!(least.is_none() && matches!(error, FractionError::NoFraction { .. }))
                }
            }
        }
    }
}

#[test]
fn the_pade_table_of_the_exponential() {
    let (rationals, factorials) = (Rationals::new(BigInts), [1, 1, 2, 6, 24]);
    let series =
        factorials.map(|factorial| rationals.inverse(&rationals.integer(factorial)).unwrap());
    let found = pade(&rationals, &series, 2, 2).unwrap();
    let twelfths = |row: [i64; 3]| {
        Polynomial::from_integers(&rationals, row).divided_by_scalar(&rationals.integer(12))
    };
    assert_eq!(
        [Some(found.numerator), Some(found.denominator)],
        [[12, 6, 1], [12, -6, 1]].map(twelfths)
    );

    let series = factorials.map(|factorial| (24 / factorial).into());
    let found = |m, n| pade(&BigInts, &series, m, n).unwrap().to_string();
    assert_eq!(found(1, 2), "(48x + 144)/(x^2 - 4x + 6)");
    assert_eq!(found(0, 1), "(24)/(-x + 1)");
    assert_eq!(found(1, 0), "(24x + 24)/(1)");
}

#[test]
fn degrees_that_make_no_sense_are_named() {
    let field = field(7);
    let error = pade(&field, &[1, 2, 3], 1, 2).unwrap_err().to_string();
    assert_eq!(error, "those degrees need 4 coefficients of the series, and there are 3");
    assert!(matches!(
        pade(&field, &[1], usize::MAX, usize::MAX),
        Err(FractionError::TooFewTerms { .. })
    ));
    let [zero, x] = [[0, 0], [0, 1]].map(|row| Polynomial::from_integers(&field, row));
    for (modulus, degree) in [(&zero, 0), (&x, 1), (&x, usize::MAX)] {
        let found = rational_reconstruction(&field, &x, modulus, degree);
        assert!(matches!(found, Err(FractionError::ShortModulus { .. })));
    }
    assert_eq!(partial_gcd(&field, &zero, &x, usize::MAX).remainder, x);
}

#[test]
fn mixing_fields_panics() {
    use bezout_apps as apps;
    type Operand = Polynomial<bezout_fields::PrimeField>;
    type Call<'a> = &'a dyn Fn(&Operand, &Operand);
    let seven = field(7);
    let calls: [Call; 11] = [
        &|a, b| drop(apps::gcd(&seven, a, b)),
        &|a, b| drop(apps::xgcd(&seven, a, b)),
        &|a, b| drop(apps::xgcd_as_printed(&seven, a, b)),
        &|a, b| drop(apps::inverse_mod(&seven, a, b)),
        &|a, b| drop(partial_gcd(&seven, a, b, 9)),
        &|a, b| drop(rational_reconstruction(&seven, a, b, 9)),
        &|a, b| drop([a, b].map(|p| apps::roots(&seven, p))),
        &|a, b| drop([a, b].map(|p| apps::factor(&seven, p))),
        &|a, b| drop([a, b].map(|p| apps::order(&seven, p))),
        &|a, b| assert_eq!([a, b].map(|p| apps::is_irreducible(&seven, p)), [false; 2]),
        &|a, b| assert_eq!([a, b].map(|p| apps::is_primitive(&seven, p)), [Some(false); 2]),
    ];
    let [ours, other] = [7, 11].map(|prime| Polynomial::zero(&field(prime)));
    for (index, call) in calls.iter().enumerate() {
        call(&ours, &ours);
        for [a, b] in [[&ours, &other], [&other, &ours]] {
            assert!(catch_unwind(AssertUnwindSafe(|| call(a, b))).is_err(), "call {index}");
        }
    }
}

#[test]
#[should_panic(expected = "domain")]
fn mixing_binary_fields_of_one_size_panics() {
    let [ours, other] = [0x11b, 0x11d].map(|modulus| BinaryField::with_modulus(modulus).unwrap());
    bezout_apps::gcd(&ours, &Polynomial::one(&ours), &Polynomial::one(&other));
}
