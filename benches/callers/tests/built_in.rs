//! Each caller's type against the built-in field of the same order.

use bezout_callers::{ark_0_5, baby_bear, baby_bear_quartic, ff_0_13, goldilocks, newtype, tower};
use bezout_fields::conformance::check_finite;
use bezout_fields::{
    DenseField, ExtensionField, FiniteField, Polynomial, PrimeField, minimal_polynomial,
    minimal_realisation,
};
use bezout_zbig::{BigPrimeField, rug::Integer};

const BABY_BEAR: u64 = 2_013_265_921;

/// Both rows and a square, as they print, on each side of every cut-off. The lists of elements of a
/// caller's field and ours are in the same order.
fn printed<F: DenseField + FiniteField>(field: &F) -> Vec<String> {
    let run = |length: u128| {
        let element = |index: u128| field.pow(&field.nth(index.wrapping_mul(u128::MAX / 977)), 5);
        let terms: Vec<_> = (0..length).map(|index| element(index * index + 1)).collect();
        let found = minimal_realisation(field, &terms);
        assert_eq!(found.check(&terms), Ok(()));
        format!(
            "{} {} {}",
            found.current(),
            found.previous(),
            found.polynomial() * found.polynomial()
        )
    };
    [0, 5, 33, 64, 400].map(run).into()
}

#[test]
fn word_primes_agree() {
    let ours = |prime| printed(&PrimeField::new(prime).unwrap());
    assert_eq!(printed(&baby_bear::field()), ours(BABY_BEAR));
    assert_eq!(printed(&goldilocks::field()), ours(0xffff_ffff_0000_0001));
    assert_eq!(printed(&newtype::field()), ours((1 << 31) - 1));
}

#[test]
fn scalars_agree() {
    let modulus = "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
    let ours = printed(&BigPrimeField::new(Integer::from_str_radix(modulus, 16).unwrap()).unwrap());
    assert_eq!(printed(&ark_0_5::field()), ours);
    assert_eq!(printed(&ff_0_13::field()), ours);
}

#[test]
fn the_quartic_extension_agrees_and_conforms() {
    let modulus =
        Polynomial::from_integers(&PrimeField::new(BABY_BEAR).unwrap(), [-11, 0, 0, 0, 1]);
    let field = baby_bear_quartic::field();
    assert_eq!(printed(&field), printed(&ExtensionField::with_modulus(&modulus).unwrap()));
    check_finite(&field, &[field.nth(BABY_BEAR.into())]).unwrap();
}

#[test]
fn a_tower_agrees_with_its_own_products() {
    let field = tower::field().unwrap();
    let mut word = 1_u64;
    let mut next_word = || {
        word = word.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        word
    };
    let ratios: Vec<_> = (0..50).map(|_| field.random(&mut next_word)).collect();
    let mut powers = ratios.clone();
    let term = |_| {
        powers.iter_mut().zip(&ratios).for_each(|(power, ratio)| *power *= ratio);
        powers.iter().sum()
    };
    let found = minimal_polynomial(&field, &(0..110).map(term).collect::<Vec<_>>());
    assert_eq!(found.degree(), Some(50));
    assert!(ratios.iter().all(|ratio| found.evaluate(ratio) == 0.into()));
}
