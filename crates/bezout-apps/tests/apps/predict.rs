use bezout_apps::{PredictionError, Predictor};
use bezout_core::{FiniteField, Lfsr, Sequence, Vector};
use bezout_fields::Gf2;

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
