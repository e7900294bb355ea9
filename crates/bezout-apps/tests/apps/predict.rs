use bezout_apps::{PredictionError, Predictor, jump_polynomial};
use bezout_core::{
    DivisionError, FiniteField, Lfsr, Polynomial, Sequence, Vector, minimal_polynomial,
};
use bezout_fields::{BigInts, Bits, Gf2};
use rand::{Rng, SeedableRng};
use rand_xoshiro::{Xoroshiro128Plus, Xoshiro256Plus};

use crate::support::{
    annihilates, field, for_short_sequences, least_annihilators, random_polynomial, random_terms,
    random_words,
};

#[test]
fn short_sequences_continue_exactly_when_one_recurrence_is_least() {
    for_short_sequences(|field, terms| {
        let least = least_annihilators(field, terms, |_| true);
        match Predictor::new(field, terms) {
            Ok(predictor) => {
                let all = [terms, &predictor.next_terms(7)].concat();
                assert!(least.len() == 1 && annihilates(field, &least[0], &all));
                let by_index = (0..terms.len() as u128 + 7).map(|index| predictor.term_at(index));
                assert!(by_index.eq(all), "{terms:?}");
            }
            Err(PredictionError::NotUnique { length, linear_complexity, .. }) => {
                assert!(least.len() > 1);
                assert_eq!((length, linear_complexity), (terms.len(), least[0].len() - 1));
            }
            Err(other) => panic!("{other}"),
        }
    });
}

#[test]
fn long_recurrences_are_recovered_and_continued() {
    fn check<F: FiniteField>(field: &F) {
        let mut words = random_words(9);
        for (degree, zeros) in [(1, 0), (64, 0), (250, 6), (257, 0), (600, 3)] {
            let polynomial = random_polynomial(field, degree, &mut words).shifted(zeros);
            let (length, known) = (degree + zeros, 2 * (degree + zeros) + 1);
            let state = random_terms(field, length, &mut words);
            let register = Lfsr::new(&polynomial, state.as_terms()).unwrap();
            let terms = register.generate(3000).unwrap();
            assert!(terms.window(0..length) == state && polynomial.annihilates(terms.as_terms()));

            let predictor = Predictor::new(field, terms.window(0..known).as_terms()).unwrap();
            for count in [0, 1, 300, 3000 - known] {
                assert_eq!(predictor.next_terms(count), terms.window(known..known + count));
            }
            let given = Predictor::from(register);
            for index in [0, length - 1, length, 2047, 2048, 2999] {
                assert_eq!(&predictor.term_at(index as u128), terms.term(index));
                assert_eq!(&given.term_at(index as u128), terms.term(index));
            }
        }
    }
    check(&Gf2::new());
    check(&field(998_244_353));
}

#[test]
fn far_terms() {
    let fibonacci = Predictor::new(&field(998_244_353), &[0, 1, 1, 2, 3, 5]).unwrap();
    assert_eq!(fibonacci.term_at(10_u128.pow(18)), 23_849_548);

    // Modulo 7 the Fibonacci numbers have period 16.
    let periodic = Predictor::new(&field(7), &[0, 1, 1, 2, 3, 5]).unwrap();
    assert_eq!(periodic.term_at(u128::MAX), periodic.next_terms(10)[9]);
}

#[test]
fn earlier_terms_obey_the_recurrence_unless_x_divides_it() {
    for_short_sequences(|field, terms| {
        let Ok(predictor) = Predictor::new(field, terms) else { return };
        let least = &least_annihilators(field, terms, |_| true)[0];
        let Ok(before) = predictor.previous_terms(5) else { return assert_eq!(least[0], 0) };
        assert!(least[0] != 0 && annihilates(field, least, &[&before, terms].concat()));
        let fifth_before = least.len() as u128 + 3;
        assert_eq!(predictor.backwards().unwrap().term_at(fifth_before), before[0]);
    });
    let powers = Predictor::new(&BigInts, &[3, 6, 12].map(Into::into)).unwrap();
    let before = powers.backwards().unwrap().next_fractions().nth(1).unwrap();
    assert_eq!((before.numerator(), before.denominator()), (&3.into(), &4.into()));
}

#[test]
fn jump_polynomials_are_remainders_of_powers_of_x() {
    let (field, mut words) = (field(101), random_words(4));
    for degree in [0, 1, 2, 7, 40] {
        let modulus = random_polynomial(&field, degree, &mut words);
        for steps in [0, 1, 2, 7, 40, 41, 333] {
            let (_, remainder) = Polynomial::one(&field).shifted(steps).div_rem(&modulus).unwrap();
            assert_eq!(jump_polynomial(&modulus, &[steps as u64, 0]), Ok(remainder));
        }
    }
    assert_eq!(jump_polynomial(&Polynomial::zero(&field), &[1]), Err(DivisionError::ByZero));
    let over_z = |c: [i64; 2]| jump_polynomial(&Polynomial::from_integers(&BigInts, c), &[5]);
    assert_eq!(over_z([3, 1]).unwrap().to_string(), "-243");
    assert_eq!(over_z([3, 2]), Err(DivisionError::Inexact));
}

#[test]
fn the_published_jumps_of_xoroshiro_and_xoshiro() {
    let jump = |generator: &mut dyn Rng, steps: &[u64]| {
        let bits: Bits = (0..600).map(|_| generator.next_u64() & 1 == 1).collect();
        let jump = jump_polynomial(&minimal_polynomial(&Gf2::new(), &bits), steps).unwrap();
        jump.coefficients().words().to_vec()
    };
    assert_eq!(
        jump(&mut Xoroshiro128Plus::seed_from_u64(1), &[0, 1]),
        [0xdf900294d8f554a5, 0x170865df4b3201fc]
    );
    assert_eq!(
        jump(&mut Xoshiro256Plus::seed_from_u64(1), &[0, 0, 1]),
        [0x180ec6d33cfd0aba, 0xd5a61266f0c9392c, 0xa9582618e03fc9aa, 0x39abdc4529b1661c]
    );
}
