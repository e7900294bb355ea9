//! The baselines give the same answers as the algorithms that are measured against them.

use std::ops::Range;

use bezout_apps::{gcd, inverse_mod, nist, xgcd};
use bezout_benches::baselines::{
    Counting, Counts, Plain, Stepwise, berlekamp_massey, euclid, nist_counts,
};
use bezout_benches::inputs;
use bezout_core::{FiniteField, Polynomial, Sequence, minimal_polynomial};
use bezout_fields::{BinaryField, Gf2, PrimeField};

/// Any order, equal and very unequal degrees, non-monic, constant and zero, with common factors.
fn xgcd_agrees_with_euclid<F: FiniteField>(field: &F) {
    let mut words = inputs::words(7);
    let mut random = |bound: u64| {
        let length = (words() % bound) as usize;
        Polynomial::new(field, inputs::terms(field, length, words()))
    };
    let bounds = [2, 5, 40, 700];
    for round in 0..320 {
        let (mut a, mut b) = (random(bounds[round % 4]), random(bounds[round / 4 % 4]));
        if let Some(&bound) = bounds.get(round / 16 % 5) {
            let common = random(bound);
            (a, b) = (a * &common, b * &common);
        }
        let found = xgcd(field, &a, &b);
        assert_eq!(gcd(field, &a, &b), found.gcd, "a = {a}, b = {b}");
        assert_eq!([found.gcd, found.s, found.t], euclid(field, &a, &b), "a = {a}, b = {b}");
    }
}

#[test]
fn xgcd_agrees_with_euclid_over_gf2() {
    xgcd_agrees_with_euclid(&Gf2::new());
}

#[test]
fn xgcd_agrees_with_euclid_over_word_primes() {
    for prime in
        [3, 998_244_353, (1 << 31) - 1, (1 << 60) - 93, 0xffff_ffff_0000_0001, u64::MAX - 58]
    {
        xgcd_agrees_with_euclid(&PrimeField::new(prime).unwrap());
    }
}

#[test]
fn xgcd_agrees_with_euclid_over_binary_fields() {
    for degree in [2, 8, 32, 64] {
        xgcd_agrees_with_euclid(&BinaryField::new(degree).unwrap());
    }
}

#[test]
fn xgcd_agrees_with_euclid_on_the_default_kernels() {
    for prime in [2, 3, 998_244_353] {
        xgcd_agrees_with_euclid(&Plain(PrimeField::new(prime).unwrap()));
    }
}

#[test]
fn a_long_gap_is_not_taken_for_the_end() {
    // The reduced denominator divides a, and only one coefficient of b spoils the common factor.
    let field = Plain(PrimeField::new(998_244_353).unwrap());
    let common = inputs::monic(&field, 150, 3);
    let [a, b] = inputs::pair(&field, 20).map(|cofactor| cofactor * &common);
    for power in 0..140 {
        let stray = Polynomial::one(&field).shifted(power);
        for [a, b] in [[&a, &(&b + &stray)], [&(&a + &stray), &b], [&(&a * &stray), &(&b * &stray)]]
        {
            let found = xgcd(&field, a, b);
            assert_eq!([found.gcd, found.s, found.t], euclid(&field, a, b), "x^{power}");
        }
    }
}

#[test]
fn euclid_wastes_no_operations() {
    let field = PrimeField::new(998_244_353).unwrap();
    let counting = Counting::new(field);
    let [a, b] =
        inputs::pair(&field, 100).map(|p| Polynomial::new(&counting, p.into_coefficients()));
    euclid(&counting, &a, &b);
    // d² + d for the remainders and for t, d² − d for s, 2d for the quotients, 2d to normalise.
    let expected = Counts { multiplications: 3 * 100 * 100 + 5 * 100, inversions: 100 };
    assert_eq!(counting.take(), expected);
}

#[test]
fn a_field_that_overrides_nothing_does_the_textbooks_work() {
    // The few products more, in short rows, are in place of inversions.
    let is_no_more = |ours: Counts, theirs: Counts| {
        ours.inversions < theirs.inversions
            && ours.multiplications < theirs.multiplications * 51 / 50
    };
    let field = Counting::new(PrimeField::new((1 << 61) - 1).unwrap());
    let terms = inputs::terms(&PrimeField::new((1 << 61) - 1).unwrap(), 600, 1);
    let (found, ours) = (minimal_polynomial(&field, &terms), field.take());
    assert_eq!(found, berlekamp_massey(&field, &terms));
    assert!(is_no_more(ours, field.take()), "{ours:?}");

    let part = |range: Range<usize>| Polynomial::from_terms(&field, &terms[range]);
    let sharing = |length: usize| {
        [0..length, 100..99 + length].map(|own| part(own) * part(300..601 - length))
    };
    let inputs =
        [[part(0..300), part(301..600)], [part(0..500), part(500..600)], sharing(150), sharing(30)];
    for [a, b] in inputs {
        field.take();
        let (found, ours) = (xgcd(&field, &a, &b), field.take());
        let gcd_degree = found.gcd.degree().unwrap() as u64;
        assert_eq!([found.gcd, found.s, found.t], euclid(&field, &a, &b));
        let mut theirs = field.take();
        // A gcd that the run itself finds is scaled twice more.
        theirs.multiplications += 2 * gcd_degree;
        assert!(is_no_more(ours, theirs), "{ours:?} against {theirs:?}");
    }
}

#[test]
fn the_quadratic_path_agrees_with_the_fast_one() {
    let field = PrimeField::new(4591).unwrap();
    let stepwise = Stepwise(field);
    let terms = inputs::terms(&field, 300, 1);
    assert_eq!(
        minimal_polynomial(&stepwise, &terms).coefficients(),
        minimal_polynomial(&field, &terms).coefficients()
    );

    let [modulus, a] = inputs::pair(&field, 150);
    let convert = |p: &Polynomial<PrimeField>| Polynomial::from_terms(&stepwise, p.coefficients());
    let inverse = inverse_mod(&field, &a, &modulus).unwrap();
    assert_eq!(
        inverse_mod(&stepwise, &convert(&a), &convert(&modulus)).unwrap(),
        convert(&inverse)
    );
}

#[test]
fn the_nist_test_agrees_with_its_description() {
    let bits = inputs::terms(&Gf2::new(), 50_000, 1);
    let bytes: Vec<u8> = bits.terms().map(|&bit| bit.into()).collect();
    for block_length in [13, 64, 500, 501] {
        assert_eq!(
            nist::test(&bits, block_length).unwrap().counts(),
            nist_counts(&bytes, block_length)
        );
    }
}
