//! The rationals, on the pure-Rust integers.

use bezout_core::{Domain, Field, Recursion, minimal_polynomial, minimal_realisation};
use bezout_fields::{BigInts, Fraction, Rationals};
use num_bigint::BigInt;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const Q: Rationals<BigInts> = Rationals::new(BigInts);

fn fraction(numerator: i64, denominator: i64) -> Fraction<BigInt> {
    Q.fraction(numerator.into(), denominator.into()).unwrap()
}

fn random_terms(seed: u64, length: usize) -> Vec<Fraction<BigInt>> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    (0..length).map(|_| fraction(random.random_range(-2..=2), random.random_range(1..=4))).collect()
}

#[test]
fn fractions_are_in_lowest_terms_with_a_positive_denominator() {
    let shown = [(6, -4), (-6, -3), (0, -5)].map(|(a, b)| fraction(a, b).to_string());
    assert_eq!(shown, ["-3/2", "2", "0"]);
    assert_eq!(format!("{0:.2} {0:>6}", fraction(22, 7)), "22/7   22/7");
    assert_eq!(Q.add(&fraction(1, 6), &fraction(1, 3)), fraction(1, 2));
    assert_eq!(Q.mul(&fraction(0, 1), &fraction(2, 3)), Q.zero());
    assert_eq!(Q.inverse(&fraction(-2, 3)), Some(fraction(-3, 2)));
    assert_eq!(Q.inverse(&Q.zero()), None);
    assert_eq!(Q.fraction(1.into(), 0.into()), None);
}

#[test]
fn a_sum_of_two_geometric_sequences_has_their_ratios_as_roots() {
    let term = |k| Q.add(&fraction(1, 2i64.pow(k)), &fraction(1, 3i64.pow(k)));
    let found = minimal_polynomial(&Q, &[0, 1, 2, 3, 4, 5].map(term));
    assert_eq!(found.to_string(), "x^2 - 5/6*x + 1/6");
}

#[test]
fn clearing_denominators_gives_the_printed_recursions_result() {
    for seed in 0..300 {
        let terms = random_terms(seed, seed as usize % 10);
        let mut printed = Recursion::unscaled(&Q, Q.zero());
        printed.extend(terms.clone());
        assert_eq!(minimal_realisation(&Q, &terms), printed.to_minimal_realisation(), "{terms:?}");
    }
}

#[test]
fn the_online_recursion_keeps_its_fractions_short() {
    let terms = random_terms(1, 40);
    let mut online = Recursion::new(&Q);
    for term in &terms {
        online.push(term.clone());
        assert!(online.previous_discrepancy().numerator().bits() < 200);
    }
    assert_eq!(online.to_minimal_realisation(), minimal_realisation(&Q, &terms));
}

#[test]
fn both_domains_pass_the_conformance_kit() {
    bezout_core::conformance::check(&BigInts, &[BigInt::from(-3) << 70]).unwrap();
    bezout_core::conformance::check(&Q, &[fraction(1, 2), fraction(-5, 6)]).unwrap();
}
