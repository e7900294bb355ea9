//! Inputs that are long enough for blocks, Karatsuba's method and transforms.

use bezout_core::{FiniteField, Polynomial, Vector};
use bezout_fields::constant_time::{self, ConstantTimeField};
use bezout_fields::{BinaryField, Gf2, Instructions, PrimeField};
use rand::Rng;

use crate::support::seeded;

/// A modulus of `degree` and a residue whose gcd has degree `common`. Euclid's quotients for them are
/// linear, except that every seventh has degree `gap`.
pub(super) fn pair<F: FiniteField>(
    field: &F,
    degree: usize,
    gap: usize,
    common: usize,
) -> [F::Vector; 2] {
    let mut generator = seeded(degree as u64);
    let mut random = |degree: usize| {
        let lower = (0..degree).map(|_| field.random(&mut || generator.next_u64()));
        Polynomial::new(field, lower.chain([field.integer(-1)]).collect())
    };
    let (mut modulus, mut residue) = (random(common), Polynomial::zero(field));
    for index in 0.. {
        let room = degree - modulus.degree().unwrap();
        if room == 0 {
            break;
        }
        let quotient = random(if index % 7 == 3 { gap.min(room) } else { 1 });
        (modulus, residue) = (&quotient * &modulus + residue, modulus);
    }
    [residue, modulus].map(Polynomial::into_coefficients)
}

pub(super) fn padded<F: FiniteField>(
    field: &F,
    polynomial: Polynomial<F>,
    length: usize,
) -> F::Vector {
    let mut coefficients = polynomial.into_coefficients();
    coefficients.set_length(field, length);
    coefficients
}

/// An inverse with a long gap, or with none, a pair with no inverse, and a sequence with a long gap.
pub(super) fn check<F: ConstantTimeField + FiniteField>(field: &F, degree: usize) {
    for (gap, common) in [(if degree % 2 == 0 { degree / 2 } else { 1 }, 0), (degree / 9, 1)] {
        let [a, modulus] = pair(field, degree, gap, common);
        let found = constant_time::inverse_mod(field, a.as_terms(), modulus.as_terms()).unwrap();
        let [a, modulus] = [a, modulus].map(|row| Polynomial::new(field, row));
        let expected = bezout_apps::inverse_mod(field, &a, &modulus).ok();
        assert_eq!((bool::from(found.is_valid()), expected.is_some()), (common == 0, common == 0));
        let expected = expected.unwrap_or(Polynomial::zero(field));
        assert_eq!(found.degree(), expected.degree().unwrap_or(0) as u64);
        assert!(
            found.coefficients() == &padded(field, expected, degree),
            "degree {degree}, gap {gap}"
        );
    }

    let mut generator = seeded(degree as u64);
    let term = |index| {
        if index < degree / 3 { field.zero() } else { field.random(&mut || generator.next_u64()) }
    };
    let terms: F::Vector = (0..2 * degree).map(term).collect();
    let found = constant_time::minimal_polynomial(field, terms.as_terms(), degree + 20);
    let expected = bezout_core::minimal_polynomial(field, terms.as_terms());
    assert!(found.coefficients() == &padded(field, expected, degree + 21), "{} terms", 2 * degree);
}

fn on_each_kernel(check: impl Fn(Instructions)) {
    [Instructions::detect(), Instructions::portable()].into_iter().for_each(check);
}

#[test]
fn bits() {
    on_each_kernel(|set| {
        [256, 257, 700]
            .into_iter()
            .for_each(|degree| check(&Gf2::new().with_instructions(set), degree))
    });
    check(&Gf2::new(), 16_500);
}

#[test]
fn three_elements() {
    on_each_kernel(|set| {
        let field = PrimeField::new(3).unwrap().with_instructions(set);
        [191, 192, 383, 384, 777].into_iter().for_each(|degree| check(&field, degree));
    });
}

#[test]
fn short_primes() {
    for (modulus, degree) in [(5, 257), (7879, 256), (12_289, 300), (4591, 2570)] {
        check(&PrimeField::new(modulus).unwrap(), degree);
    }
}

#[test]
fn wider_primes() {
    on_each_kernel(|set| {
        for (modulus, degree) in [(4_294_967_291, 258), (u64::MAX - 58, 301)] {
            check(&PrimeField::new(modulus).unwrap().with_instructions(set), degree);
        }
    });
    check(&PrimeField::new((1 << 31) - 1).unwrap(), 1060);
}

#[test]
fn binary_fields() {
    on_each_kernel(|set| check(&BinaryField::new(13).unwrap().with_instructions(set), 128));
    check(&BinaryField::new(64).unwrap(), 520);
}

#[cfg(feature = "ff")]
#[test]
fn an_ff_field_with_and_without_its_transform() {
    check(&bezout_fields::Ff::<bls12_381::Scalar>::new(), 70);
    check(&bezout_fields::Ff::<bls12_381::Scalar>::general(), 65);
}
