use std::collections::HashMap;

use bezout_apps::{discrepancies, from_discrepancies, plcp};
use bezout_core::{FiniteField, Polynomial, Realisation, Recursion, Sequence, Vector};
use bezout_fields::{Bits, Gf2, PrimeField};

use crate::support::{
    complexity, field, for_short_sequences, history, least_annihilators, random_words, rows,
    short_lengths, sigma, sorted, three_term_step,
};

fn is_perfect_by_definition(field: &PrimeField, terms: &[u64]) -> bool {
    (1..=terms.len()).all(|j| complexity(field, &terms[..j]) == j.div_ceil(2))
}

#[test]
fn the_four_characterisations_agree() {
    for_short_sequences(|field, terms| {
        let (states, deltas) = (history(field, terms), discrepancies(field, terms));
        let by_exponents = (1..=terms.len()).all(|j| states[j].exponent() == (j % 2 == 0).into());
        let by_discrepancies = deltas.iter().step_by(2).all(|&delta| delta != 0);
        let by_recurrence = (1..=terms.len()).all(|j| {
            let expected = match j {
                1 => Realisation::new(
                    Polynomial::from_integers(field, [0, 1]),
                    Polynomial::constant(field, terms[0]),
                ),
                _ => three_term_step(&states, &deltas, j),
            };
            expected.normalised() == states[j].current().clone().normalised()
        });
        let found = [by_exponents, by_discrepancies, by_recurrence, plcp::is_perfect(field, terms)];
        assert_eq!(found, [is_perfect_by_definition(field, terms); 4], "{terms:?}");
    });
}

#[test]
fn sequences_and_discrepancies_correspond() {
    for_short_sequences(|field, row| {
        assert_eq!(from_discrepancies(field, &discrepancies(field, row)).unwrap(), row);
        assert_eq!(discrepancies(field, &from_discrepancies(field, row).unwrap()), row);
    });
}

#[test]
fn counts_and_lists_match_brute_force() {
    for (prime, length) in short_lengths() {
        let field = field(prime);
        let expected = sorted(rows(prime, length).filter(|s| is_perfect_by_definition(&field, s)));
        assert_eq!(plcp::count(&field, length), Some(expected.len() as u128));
        assert_eq!(sorted(plcp::list(&field, length)), expected);
    }
    assert_eq!(plcp::count(&Gf2::new(), 255), Some(1 << 127));
    assert_eq!(plcp::count(&Gf2::new(), 256), None);
    assert_eq!(plcp::count(&field(3), usize::MAX), None);
}

#[test]
fn samples_are_uniform() {
    let mut words = random_words(5);
    for (prime, length, count) in [(2, 8, 16), (3, 4, 36)] {
        let (field, mut tally) = (field(prime), HashMap::new());
        for _ in 0..200 * count {
            *tally.entry(plcp::sample(&field, length, &mut words)).or_insert(0) += 1;
        }
        assert_eq!(sorted(tally.keys().cloned()), sorted(plcp::list(&field, length)));
        assert!(tally.values().all(|seen| (140..260).contains(seen)), "{tally:?}");
    }
}

#[test]
fn long_samples_are_perfect_until_a_discrepancy_is_cancelled() {
    fn check<F: FiniteField>(field: &F) {
        let mut words = random_words(6);
        for length in [1, 64, 65, 66, 131, 2001] {
            let terms = plcp::sample(field, length, &mut words);
            assert!(terms.len() == length && plcp::is_perfect(field, terms.as_terms()));
            let deltas = discrepancies(field, terms.as_terms());
            for index in [0, length / 20 * 2, (length - 1) / 2 * 2] {
                let mut deltas = deltas.clone();
                let cancelling = [field.neg(deltas.term(index))].into_iter().collect();
                deltas.add_shifted(field, &cancelling, index);
                let terms = from_discrepancies(field, deltas.as_terms()).unwrap();
                assert_eq!(plcp::first_departure(field, terms.as_terms()), Some(index + 1));
            }
        }
    }
    check(&Gf2::new());
    check(&field(3));
    check(&field(998_244_353));
}

#[test]
fn closed_forms_are_the_recursions_values() {
    for_short_sequences(|field, terms| {
        let (states, deltas) = (history(field, terms), discrepancies(field, terms));
        let result = plcp::bezout_identity(field, &deltas);
        if let Some(term) = plcp::first_departure(field, terms) {
            return assert_eq!(result.unwrap_err().term, term);
        }
        let (found, last) = (result.unwrap(), &states[terms.len()]);
        assert_eq!(found.to_string(), last.bezout_identity().to_string());
        assert_eq!(plcp::nabla(field, &deltas), Ok(*last.nabla()));
        if let Some(before) = terms.len().checked_sub(1) {
            assert_eq!(last.previous(), states[before / 2 * 2].current());
        }
    });
}

#[test]
fn the_minimal_polynomials_of_a_perfect_sequence_have_one_parameter_at_odd_lengths() {
    for (prime, length) in short_lengths().filter(|&(_, length)| length >= 2) {
        let field = field(prime);
        for terms in plcp::list(&field, length) {
            let (states, deltas) = (history(&field, &terms), discrepancies(&field, &terms));
            let step = three_term_step(&states, &deltas, length).into_parts().0;
            let last = states[length - 1].current().polynomial();
            let constants = 0..if length % 2 == 1 { prime } else { 1 };
            let family = constants.map(|c| (&step + last.scaled(&c)).normalised());
            let expected = least_annihilators(&field, &terms, |_| true);
            assert_eq!(sorted(family.map(Polynomial::into_coefficients)), expected);
        }
    }
}

#[test]
fn binary_sequences_are_perfect_exactly_when_stable() {
    let (field, mut words) = (field(2), random_words(7));
    for terms in (0..=11).flat_map(|length| rows(2, length)) {
        let bits: Bits = terms.iter().map(|&term| term == 1).collect();
        let mut free = bits.terms().skip(1).step_by(2);
        let is_generated = plcp::stable_sequence(bits.len(), || *free.next().unwrap()) == bits;
        let expected = is_perfect_by_definition(&field, &terms);
        assert_eq!([plcp::is_stable(&bits), is_generated], [expected; 2], "{terms:?}");
    }
    let long = plcp::stable_sequence(100_001, || words() % 2 == 1);
    assert!(plcp::is_stable(&long) && plcp::is_perfect(&Gf2::new(), &long));
}

#[test]
fn the_sigma_lemma_holds() {
    let field = Gf2::new();
    let x_plus_one = Polynomial::from_integers(&field, [1, 1]);
    for terms in plcp::list(&field, 14) {
        let deltas = discrepancies(&field, &terms);
        let states = history(&field, &terms);
        let sigmas: Vec<_> = states.iter().map(Recursion::current).map(sigma).collect();
        for j in 2..=terms.len() {
            let expected = match j % 2 {
                0 => &sigmas[j - 1] + (&sigmas[j - 2] + &x_plus_one).scaled(deltas.term(j - 1)),
                _ => sigmas[j - 1].shifted(2) + &sigmas[j - 3] + x_plus_one.shifted(1),
            };
            assert_eq!(sigmas[j], expected);
        }
        assert!(sigmas.iter().all(|sigma| sigma.coefficient(0) && !sigma.coefficient(2)));
    }
}

#[test]
fn any_word_stands_for_its_residue() {
    let field = field(7);
    let (reduced, raised) = ([3, 0, 1, 5], [10, 14, u64::MAX, 12]);
    assert_eq!(discrepancies(&field, &raised), discrepancies(&field, &reduced));
    assert_eq!(from_discrepancies(&field, &raised), from_discrepancies(&field, &reduced));
    let identity = |deltas| plcp::bezout_identity(&field, deltas).unwrap().to_string();
    assert_eq!(identity(&raised), identity(&reduced));
    assert_eq!(plcp::nabla(&field, &[7]).unwrap_err().term, 1);
}
