//! The constant-time results against the ordinary ones. `cargo xtask constant-time` checks the timing.

use bezout_core::{FiniteField, Polynomial, Sequence, Vector, linear_complexity};
use bezout_fields::constant_time::{self, ConstantTimeField, LengthError};
use bezout_fields::{BinaryField, Gf2, Instructions, PrimeField};
use rand::Rng;

use crate::support::seeded;

mod buffers;
mod long;
mod own_field;

fn check_minimal_polynomial<F: ConstantTimeField>(field: &F, terms: &F::Vector) {
    let expected = bezout_core::minimal_polynomial(field, terms.as_terms());
    let degree = linear_complexity(field, terms.as_terms());
    for bound in [0, degree / 2, degree.saturating_sub(1), degree, degree + 1, usize::MAX] {
        let found = constant_time::minimal_polynomial(field, terms.as_terms(), bound);
        let fits = degree <= bound;
        let mut coefficients =
            if fits { expected.coefficients().clone() } else { Default::default() };
        coefficients.set_length(field, bound.min(terms.len()) + 1);
        assert_eq!(found.coefficients(), &coefficients, "{terms:?} within {bound}");
        assert_eq!(bool::from(found.is_valid()), fits);
        assert_eq!(found.degree(), if fits { degree as u64 } else { 0 });
    }
}

/// Checks by division with remainder, and returns whether there was an inverse.
fn check_inverse<F: ConstantTimeField>(field: &F, a: &F::Vector, modulus: &F::Vector) -> bool {
    let found = constant_time::inverse_mod(field, a.as_terms(), modulus.as_terms()).unwrap();
    let degree = modulus.len() - 1;
    assert_eq!(found.coefficients().len(), degree);
    let [a, modulus, inverse] =
        [a, modulus, found.coefficients()].map(|row| Polynomial::new(field, row.clone()));
    assert_eq!(
        inverse.coefficients(),
        &found.coefficients().window(0..inverse.coefficients().len())
    );
    assert_eq!(found.degree(), inverse.degree().unwrap_or(0) as u64);

    let (mut gcd, mut rest) = (modulus.clone(), a.clone());
    while let Ok((_, remainder)) = gcd.div_rem(&rest) {
        (gcd, rest) = (rest, remainder);
    }
    let exists = gcd.degree() == Some(0) && modulus.degree() == Some(degree);
    assert_eq!(bool::from(found.is_valid()), exists, "{a} modulo {modulus}");
    if exists {
        assert_eq!((&a * &inverse).div_rem(&modulus).unwrap().1, Polynomial::one(field));
    } else {
        assert!(inverse.is_zero());
    }
    exists
}

fn check_random_inputs<F: ConstantTimeField + FiniteField>(field: &F) {
    let mut generator = seeded(5);
    let mut row = |length: usize, density: u64| -> F::Vector {
        let mut element = |_| match generator.next_u64() % density {
            0 if generator.next_u64() % 8 == 0 => field.integer(-1),
            0 => field.random(&mut || generator.next_u64()),
            _ => field.zero(),
        };
        (0..length).map(&mut element).collect()
    };
    let mut inverses = 0;
    for length in [1, 2, 3, 8, 21, 63, 64, 65] {
        for density in [1, 2, 12] {
            check_minimal_polynomial(field, &row(length, density));
            let mut modulus = row(length, density);
            modulus.push(field.integer(-1));
            inverses += usize::from(check_inverse(field, &row(length, density), &modulus));
            check_inverse(field, &row(length / 2, 1), &row(length + 1, density));
        }
        let common = row(4, 1);
        check_inverse(
            field,
            &row(length, 1).product(field, &common),
            &row(length + 1, 1).product(field, &common),
        );
    }
    assert!(inverses >= 5);
}

fn check_every_input<F: ConstantTimeField + FiniteField>(field: &F, longest: u32) {
    let order = field.order().unwrap();
    let rows = |length: u32| {
        let row = move |index: u128| (0..length).map(|k| field.nth(index / order.pow(k))).collect();
        (0..order.pow(length)).map(row)
    };
    for length in 0..=longest {
        rows(length).for_each(|terms| check_minimal_polynomial(field, &terms));
    }
    for degree in 1..=longest / 2 {
        for modulus in rows(degree + 1) {
            for a in rows(degree) {
                check_inverse(field, &a, &modulus);
            }
        }
    }
}

#[test]
fn every_short_input_over_the_smallest_fields() {
    check_every_input(&Gf2::new(), 10);
    check_every_input(&PrimeField::new(3).unwrap(), 6);
    check_every_input(&BinaryField::new(2).unwrap(), 5);
}

#[test]
fn random_inputs_over_gf2() {
    check_random_inputs(&Gf2::new());
}

#[test]
fn random_inputs_over_primes_at_the_ends_of_each_word_width() {
    for modulus in
        [2, 3, 5, 4591, 12_289, 12_301, (1 << 31) - 1, 4_294_967_291, 4_294_967_311, u64::MAX - 58]
    {
        check_random_inputs(&PrimeField::new(modulus).unwrap());
    }
}

#[test]
fn random_inputs_over_binary_fields() {
    for degree in [1, 8, 13, 16, 17, 64] {
        for instructions in [Instructions::detect(), Instructions::portable()] {
            check_random_inputs(&BinaryField::new(degree).unwrap().with_instructions(instructions));
        }
    }
}

#[cfg(feature = "ff")]
#[test]
fn random_inputs_over_an_ff_field() {
    check_random_inputs(&bezout_fields::Ff::<bls12_381::Scalar>::new());
}

#[test]
fn words_need_not_be_canonical() {
    let mut generator = seeded(6);
    let [a, modulus]: [Vec<u64>; 2] = [20, 21]
        .map(|length| (1..length).map(|_| generator.next_u64()).chain([u64::MAX]).collect());
    for prime in [2, 4591, 998_244_353, (1 << 61) - 1] {
        let field = PrimeField::new(prime).unwrap();
        check_minimal_polynomial(&field, &a);
        check_inverse(&field, &a, &modulus);
    }
    for degree in [8, 13, 40] {
        let field = BinaryField::new(degree).unwrap();
        check_minimal_polynomial(&field, &a);
        check_inverse(&field, &a, &modulus);
    }
}

#[test]
fn a_ternary_polynomial_in_the_field_of_sntrup761() {
    let field = PrimeField::new(4591).unwrap();
    let mut generator = seeded(7);
    let secret = (0..761).map(|_| (generator.next_u64() % 3 + 4590) % 4591).collect();
    let mut modulus = vec![0; 762];
    (modulus[0], modulus[1], modulus[761]) = (4590, 4590, 1);
    assert!(check_inverse(&field, &secret, &modulus));
}

#[test]
fn impossible_lengths_are_errors() {
    let field = PrimeField::new(7).unwrap();
    let error =
        |a: &[u64], modulus: &[u64]| constant_time::inverse_mod(&field, a, modulus).unwrap_err();
    assert_eq!(error(&[], &[]), LengthError::ConstantModulus);
    assert_eq!(error(&[1], &[3]), LengthError::ConstantModulus);
    assert_eq!(
        error(&[1, 0, 0], &[1, 0, 1]).to_string(),
        "the polynomial has 3 coefficients, but the modulus allows only 2"
    );
}

#[test]
fn debug_output_shows_no_secret() {
    let found = constant_time::minimal_polynomial(&PrimeField::new(101).unwrap(), &[1, 42], 1);
    assert_eq!(format!("{found:?}"), "SecretPolynomial { .. }");
}
