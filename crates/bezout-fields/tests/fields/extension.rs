//! GF(pᵏ) against counts, tables and the step-by-step recursion.

use bezout_fields::conformance::check_finite;
use bezout_fields::{
    Domain, ExtensionField, ExtensionFieldError, Field, FiniteField, Instructions, Polynomial,
    PrimeField, Recursion, default_product, minimal_realisation,
};

use crate::support::{random, seeded, shapes};

fn extension(prime: u64, degree: usize) -> ExtensionField {
    ExtensionField::new(&PrimeField::new(prime).unwrap(), degree).unwrap()
}

#[test]
fn as_many_moduli_are_accepted_as_gauss_counted() {
    for (prime, degree, expected) in [(2, 6, 9), (3, 4, 18), (5, 3, 40), (7, 2, 21), (3, 1, 3)] {
        let (base, all) = (PrimeField::new(prime).unwrap(), extension(prime, degree));
        let is_accepted = |&index: &u128| {
            let modulus = Polynomial::new(&base, [all.nth(index), vec![1]].concat());
            ExtensionField::with_modulus(&modulus).is_ok()
        };
        assert_eq!((0..all.order().unwrap()).filter(is_accepted).count(), expected);
    }
}

#[test]
fn a_bad_modulus_is_refused_with_its_cause() {
    let base = PrimeField::new(3).unwrap();
    let square = Polynomial::from_integers(&base, [1, 0, 2, 0, 1]);
    let error = ExtensionField::with_modulus(&square).unwrap_err();
    assert_eq!(error.to_string(), "the modulus is reducible: it has a factor of degree 2");
    for error in [
        ExtensionField::with_modulus(&Polynomial::zero(&base)),
        ExtensionField::new(&base, 0),
        ExtensionField::new(&base, usize::MAX),
    ] {
        assert!(matches!(error, Err(ExtensionFieldError::Degree { .. })));
    }
}

/// Users' elements are written in these.
#[test]
fn the_default_moduli_do_not_change() {
    let modulus = |prime, degree| extension(prime, degree).modulus().to_string();
    assert_eq!(modulus(3, 2), "x^2 + 1");
    assert_eq!(modulus(3, 5), "x^5 - x + 1");
    assert_eq!(modulus(2, 8), "x^8 + x^4 + x^3 + x + 1");
    assert_eq!(modulus(2_013_265_921, 4), "x^4 + 11");
}

#[test]
fn the_field_of_aes_has_its_published_product_and_every_inverse() {
    let field = extension(2, 8);
    assert_eq!(field.mul(&field.nth(0x57), &field.nth(0x83)), field.nth(0xc1));
    assert_eq!(field.inverse(&field.nth(0)), None);
    for element in (1..256).map(|index| field.nth(index)) {
        assert_eq!(field.mul(&element, &field.inverse(&element).unwrap()), field.one());
    }
}

#[test]
fn a_small_field_conforms_with_elements_of_any_length() {
    check_finite(&extension(3, 2), &[vec![0, 1], vec![], vec![7, 5, 1, 2, u64::MAX]]).unwrap();
}

fn agrees_with_the_recursion<F: FiniteField<Vector = Vec<<F as Domain>::Element>>>(field: &F) {
    let rng = &mut seeded(1);
    let (a, b) = (random(field, 70, rng), random(field, 45, rng));
    assert_eq!(field.product(&a, &b), default_product(field, &a, &b));
    for (shape, terms) in shapes(field, 230, rng) {
        let mut recursion = Recursion::new(field);
        recursion.extend(terms.iter().cloned());
        let found = minimal_realisation(field, &terms);
        assert_eq!(*found.current(), recursion.current().clone().normalised(), "{shape}");
        assert_eq!(*found.previous(), recursion.previous().clone().normalised(), "{shape}");
    }
}

#[test]
fn every_route_agrees_with_the_recursion() {
    let goldilocks = 0xffff_ffff_0000_0001;
    let fields = [
        (2, 3),
        (5, 1),
        (2_013_265_921, 4),
        ((1 << 31) - 1, 3),
        (goldilocks, 2),
        (u64::MAX - 58, 2),
    ];
    for instructions in Instructions::available() {
        for (prime, degree) in fields {
            let base = PrimeField::new(prime).unwrap().with_instructions(instructions);
            agrees_with_the_recursion(&ExtensionField::new(&base, degree).unwrap());
        }
    }
}

#[test]
fn a_tower_has_its_own_generator() {
    let tower = ExtensionField::new(&extension(101, 2), 2).unwrap();
    assert_eq!((tower.order(), tower.extension_degree()), (Some(101_u128.pow(4)), 4));
    let element = vec![vec![1, 0], vec![0, 2]];
    assert_eq!(Polynomial::constant(&tower, element).to_string(), "2a*b + 1");
    agrees_with_the_recursion(&tower);
}

#[test]
#[should_panic(expected = "two different domains")]
fn fields_of_one_order_with_different_moduli_do_not_mix() {
    let conway = Polynomial::from_integers(&PrimeField::new(3).unwrap(), [2, 2, 1]);
    let other = ExtensionField::with_modulus(&conway).unwrap();
    let _ = Polynomial::one(&extension(3, 2)) + Polynomial::one(&other);
}
