use std::num::Wrapping;

use bezout_fields::conformance::{check, check_finite};
use bezout_fields::{NumDomain, NumExact, NumField, minimal_realisation};
use num_complex::Complex;
use num_rational::BigRational;

/// A rational of a few digits, in which the sequences below have no pattern.
fn fraction(index: i64) -> BigRational {
    BigRational::new((index.pow(5) % 101 - 50).into(), (index % 3 + 1).into())
}

#[test]
fn infinite_domains_conform() {
    let integer = |index| fraction(index).numer().clone();
    check(&NumField::new(), &[fraction(1)]).unwrap();
    let mut online = bezout_fields::Recursion::new(&NumField::new());
    for index in 0..40 {
        online.push(num_rational::BigRational::from_integer(
            (index * index * index % 7 + index % 11).into(),
        ));
        assert!(online.previous_discrepancy().numer().bits() < 200);
    }
    check(&NumDomain::new(), &[integer(2)]).unwrap();
    check(&NumExact::new(), &[Complex::new(integer(3), integer(4))]).unwrap();
}

/// Unscaled, the values would reach about 2.4³⁰ times the length of a term.
#[test]
fn an_infinite_field_takes_a_long_sequence() {
    let terms: Vec<_> = (1..=60).map(fraction).collect();
    let found = minimal_realisation(&NumField::new(), &terms);
    assert_eq!(found.linear_complexity(), 30);
    found.check(&terms).unwrap();
}

#[test]
fn the_kit_rejects_floats_and_wrapping_integers() {
    let floats = check(&NumField::<f64>::new(), &[]).unwrap_err();
    assert!(floats.law().contains("addition"), "{floats}");
    let wrapping = check_finite(&NumDomain::<Wrapping<u64>>::new(), &[]).unwrap_err();
    assert_eq!(wrapping.law(), "there are no zero divisors");
}
