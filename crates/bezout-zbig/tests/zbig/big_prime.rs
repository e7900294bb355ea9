//! Prime fields of any size.

use bezout_core::{Domain, Field, FiniteField, Recursion, conformance, minimal_realisation};
use bezout_fields::PrimeField;
use bezout_zbig::rug::Integer;
use bezout_zbig::{BigPrimeField, BigPrimeFieldError};

use crate::{random_integers, recurrent};

fn mersenne(exponent: u32) -> Integer {
    (Integer::from(1) << exponent) - 1
}

#[test]
fn a_composite_modulus_is_refused_with_the_reason() {
    let reason = |modulus: Integer| BigPrimeField::new(modulus).unwrap_err();
    for modulus in [-7, 0, 1] {
        assert!(matches!(reason(modulus.into()), BigPrimeFieldError::TooSmall { .. }));
    }
    assert_eq!(reason(561.into()).to_string(), "the modulus is not prime: it is divisible by 3");
    assert!(matches!(
        reason(mersenne(127) * 4093),
        BigPrimeFieldError::Divisible { factor: 4093, .. }
    ));
    // This one is a strong pseudoprime to base 2.
    assert!(matches!(reason(mersenne(67)), BigPrimeFieldError::Composite { .. }));
    assert!(matches!(reason(mersenne(127).square()), BigPrimeFieldError::Composite { .. }));
}

#[test]
fn the_fields_pass_the_conformance_kit() {
    for modulus in [2.into(), mersenne(127), mersenne(1279)] {
        conformance::check_finite(&BigPrimeField::new(modulus).unwrap(), &[]).unwrap();
    }
}

#[test]
fn any_integer_stands_for_its_residue() {
    let field = BigPrimeField::new(7).unwrap();
    assert!(field.is_zero(&(-14).into()));
    assert_eq!(field.inverse(&21.into()), None);
    assert_eq!(field.inverse(&(-4).into()), Some(5.into()));
    assert_eq!((field.order(), field.nth(9)), (Some(7), 2.into()));
}

#[test]
fn long_runs_match_the_online_recursion() {
    // The least prime above each of the fixed widths, and the greatest below one of them.
    let above = [64, 256, 512, 1024].map(|bits| mersenne(bits).next_prime());
    let regular = recurrent(&random_integers(1, 40, 3), random_integers(2, 40, 3), 300);
    let inputs = [random_integers(3, 301, 1100), [regular, random_integers(4, 150, 9)].concat()];
    for modulus in above.into_iter().chain([mersenne(256).prev_prime()]) {
        let field = BigPrimeField::new(modulus).unwrap();
        for terms in &inputs {
            let mut online = Recursion::new(&field);
            online.extend(terms.clone());
            let found = minimal_realisation(&field, terms);
            assert_eq!(found, online.to_minimal_realisation());
            found.check(terms).unwrap();
        }
    }
}

#[test]
fn a_word_size_modulus_gives_what_the_word_size_field_does() {
    for modulus in [3, u64::MAX - 58] {
        let terms = random_integers(5, 2000, 64).into_iter().map(Integer::abs).collect::<Vec<_>>();
        let words: Vec<_> = terms.iter().map(Integer::to_u64_wrapping).collect();
        let big = minimal_realisation(&BigPrimeField::new(modulus).unwrap(), &terms);
        let word = minimal_realisation(&PrimeField::new(modulus).unwrap(), &words);
        assert_eq!(big.current().to_string(), word.current().to_string());
    }
}
