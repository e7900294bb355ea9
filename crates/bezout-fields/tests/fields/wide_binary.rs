//! GF(2^m) to m = 128 against a product bit by bit.

use bezout_fields::conformance::check_finite;
use bezout_fields::{
    Domain, Field, FiniteField, Instructions, WideBinaryField, WideBinaryFieldError,
    default_product,
};

use crate::support::{random, seeded};

fn bit_by_bit(field: &WideBinaryField, a: u128, b: u128) -> u128 {
    let top = 1 << (field.degree() - 1);
    (0..field.degree()).rev().fold(0, |sum, bit| {
        let doubled =
            if sum & top == 0 { sum << 1 } else { (sum ^ top) << 1 ^ field.modulus_tail() };
        doubled ^ ((b >> bit & 1) * a)
    })
}

#[test]
fn every_degree_multiplies_and_inverts() {
    let rng = &mut seeded(1);
    for (degree, instructions) in
        (1..=128).zip(Instructions::available().collect::<Vec<_>>().into_iter().cycle())
    {
        let field = WideBinaryField::new(degree).unwrap().with_instructions(instructions);
        assert_eq!(WideBinaryField::with_modulus(degree, field.modulus_tail()), Ok(field));
        let (mut a, b) = (random(&field, 40, rng), random(&field, 33, rng));
        a[0] = field.nth(u128::MAX);
        for (&a, &b) in a.iter().zip(&b).filter(|pair| *pair.0 != 0) {
            assert_eq!(field.mul(&a, &b), bit_by_bit(&field, a, b));
            assert_eq!(bit_by_bit(&field, a, field.inverse(&a).unwrap()), 1);
        }
        assert_eq!(field.product(&a, &b), default_product(&field, &a, &b), "{degree}");
    }
}

#[test]
fn it_conforms_with_unreduced_elements() {
    check_finite(&WideBinaryField::new(127).unwrap(), &[0b10, u128::MAX]).unwrap();
}

#[test]
fn a_bad_modulus_is_refused_with_its_cause() {
    use WideBinaryFieldError::{Degree, HigherTerm, Reducible};
    let error = |degree, terms| WideBinaryField::with_modulus(degree, terms).unwrap_err();
    assert!(matches!(error(129, 1), Degree { degree: 129, .. }));
    assert!(matches!(error(100, 1 << 101), HigherTerm { power: 101, .. }));
    // The square of the irreducible x⁶⁴ + x⁴ + x³ + x + 1.
    assert!(matches!(error(128, 0x145), Reducible { factor_degree: 64, .. }));
    assert!(matches!(WideBinaryField::new(0), Err(Degree { .. })));
}
