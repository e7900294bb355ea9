use bezout_apps::{plcp, profile, reverse_complexity};
use bezout_core::{
    FiniteField, Recursion, Sequence, Vector, linear_complexity, minimal_polynomial,
};
use bezout_fields::Gf2;

use crate::support::{complexity, field, for_short_sequences, random_terms, random_words};

#[test]
fn profiles_match_brute_force() {
    for_short_sequences(|field, terms| {
        let expected: Vec<_> = (0..=terms.len()).map(|j| complexity(field, &terms[..j])).collect();
        let prefixes = || 1..=terms.len();
        let jumps = prefixes().filter(|&j| expected[j] > expected[j - 1]).map(|j| (j, expected[j]));
        let departure = prefixes().find(|&j| expected[j] != j.div_ceil(2));

        let found = profile(field, terms);
        assert!(found.complexities().eq(expected[1..].iter().copied()), "{terms:?}");
        assert!(found.jumps().eq(jumps), "{terms:?}");
        assert_eq!(found.linear_complexity(), expected[terms.len()]);
        assert_eq!(found.first_departure(), departure);
        assert_eq!(plcp::first_departure(field, terms), departure);
    });
}

#[test]
fn reverse_complexity_matches_brute_force_and_imamura_yoshida() {
    for_short_sequences(|field, terms| {
        let reversed: Vec<_> = terms.iter().rev().copied().collect();
        let (forward, backward) = (complexity(field, terms), complexity(field, &reversed));
        assert_eq!(reverse_complexity(field, terms), backward, "{terms:?}");
        assert_eq!(profile(field, terms).reverse_complexity(), backward);

        let vanishes = minimal_polynomial(field, terms).coefficient(0) == 0;
        assert!(if vanishes { backward + forward > terms.len() } else { backward <= forward });
        if terms.len() == 2 * forward {
            assert_eq!(backward, forward + usize::from(vanishes));
        }
    });
}

#[test]
fn long_profiles_match_the_recursion_and_a_second_run() {
    fn check<F: FiniteField>(field: &F) {
        let mut words = random_words(4);
        for (before, run, after) in [(0, 900, 1), (300, 700, 0), (200, 900, 100), (999, 0, 2)] {
            let [start, end] = [before, after].map(|count| random_terms(field, count, &mut words));
            let mut terms = start;
            terms.set_length(field, before + run);
            terms.add_shifted(field, &end, before + run);

            let mut recursion = Recursion::new(field);
            let expected = terms.terms().map(|term| {
                recursion.push(term.clone());
                recursion.linear_complexity()
            });
            let found = profile(field, terms.as_terms());
            assert!(found.complexities().eq(expected));
            terms.reverse_terms();
            assert_eq!(found.reverse_complexity(), linear_complexity(field, terms.as_terms()));
        }
    }
    check(&Gf2::new());
    check(&field(3));
    check(&field(998_244_353));
}
