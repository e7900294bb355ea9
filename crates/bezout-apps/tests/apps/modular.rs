use std::collections::BTreeSet;

use bezout_apps::PredictionError;
use bezout_apps::modular::{IntegersMod, ModularInverseError, ModulusError};

use crate::support::{random_words, rows};

fn ring(modulus: u128) -> IntegersMod {
    IntegersMod::new(modulus).unwrap()
}

fn dot(modulus: u128, a: &[u64], b: &[u64]) -> u64 {
    let products = a.iter().zip(b).map(|(&a, &b)| u128::from(a) * u128::from(b));
    products.fold(0, |sum, product| (sum + product) % modulus) as u64
}

fn obeys(modulus: u128, polynomial: &[u64], terms: &[u64]) -> bool {
    terms.windows(polynomial.len()).all(|window| dot(modulus, polynomial, window) == 0)
}

fn continued(modulus: u128, monic: &[u64], terms: &[u64], count: usize) -> Vec<u64> {
    let mut terms = terms.to_vec();
    for _ in 0..count {
        let sum = dot(modulus, monic, &terms[terms.len() + 1 - monic.len()..]);
        terms.push(((modulus - u128::from(sum)) % modulus) as u64);
    }
    terms
}

fn all_shortest(modulus: u64, terms: &[u64]) -> Vec<Vec<u64>> {
    let of_degree = |degree| {
        let monic = rows(modulus, degree).map(|lower| [lower, vec![1]].concat());
        monic.filter(|f| obeys(modulus.into(), f, terms)).collect::<Vec<_>>()
    };
    (0..).map(of_degree).find(|found| !found.is_empty()).unwrap()
}

fn check_against_brute_force(modulus: u64, terms: &[u64]) {
    let (ring, m) = (ring(modulus.into()), u128::from(modulus));
    let shortest = all_shortest(modulus, terms);
    assert!(shortest.contains(&ring.minimal_polynomial(terms)), "{terms:?} modulo {m}");
    assert_eq!(ring.is_unique(terms), shortest.len() == 1, "{terms:?} modulo {m}");

    let futures: BTreeSet<_> = shortest.iter().map(|f| continued(m, f, terms, 4)).collect();
    let predictor = match ring.predictor(terms) {
        Ok(predictor) => predictor,
        Err(error) => {
            assert!(matches!(error, PredictionError::Undetermined { .. }));
            let next: BTreeSet<_> = futures.iter().map(|future| future[terms.len()]).collect();
            return assert!(next.len() > 1, "{terms:?} modulo {m}");
        }
    };
    let all = [terms, &predictor.next_terms(4)].concat();
    assert!((0..all.len()).all(|index| predictor.term_at(index as u128) == all[index]));
    assert_eq!(futures, BTreeSet::from([all]), "{terms:?} modulo {m}");

    // Earlier terms are those that leave every shortest recurrence true.
    let fits = |longer: &[u64]| shortest.iter().all(|f| obeys(m, f, longer));
    let is_unit = |c: u64| (0..modulus).any(|inverse| c * inverse % modulus == 1);
    match predictor.previous_terms(3) {
        Ok(before) => {
            assert!(fits(&[&before, terms].concat()), "{terms:?} modulo {m}");
            assert_eq!(predictor.term_before(3), Ok(before[0]));
        }
        Err(_) => assert!(!shortest.iter().any(|f| is_unit(f[0])), "{terms:?} modulo {m}"),
    }
}

#[test]
fn every_short_sequence_agrees_with_brute_force() {
    for (modulus, longest) in [(4, 5), (6, 3), (8, 3), (9, 3), (12, 2)] {
        for terms in (0..=longest).flat_map(|length| rows(modulus, length)) {
            check_against_brute_force(modulus, &terms);
        }
    }
}

#[test]
fn recurrences_rich_in_zero_divisors_agree_with_brute_force() {
    let mut words = random_words(1);
    for (modulus, prime, order) in [(16, 2, 3), (27, 3, 2), (32, 2, 2), (72, 6, 2), (8, 2, 4)] {
        let mut element = || words() % modulus * u64::pow(prime, (words() % 3) as u32) % modulus;
        for extra in (0..120).map(|round| round % 6) {
            let monic: Vec<_> = (0..order).map(|_| element()).chain([1]).collect();
            let state: Vec<_> = (0..order).map(|_| element()).collect();
            check_against_brute_force(modulus, &continued(modulus.into(), &monic, &state, extra));
        }
    }
}

#[test]
fn long_recurrences_with_large_moduli() {
    let mut words = random_words(2);
    let semiprime = 4_294_967_291 * 4_294_967_279;
    for modulus in [1 << 64, u64::MAX.into(), 3_u128.pow(40), 1_000_000_000, semiprime] {
        let mut element = || (u128::from(words()) % modulus) as u64;
        let monic: Vec<_> = [1].into_iter().chain((1..40).map(|_| element())).chain([1]).collect();
        let state: Vec<_> = (0..40).map(|_| element()).collect();
        let terms = continued(modulus, &monic, &state, 300);

        let predictor = ring(modulus).predictor(&terms[50..150]).unwrap();
        assert_eq!(predictor.next_terms(100), terms[150..250]);
        assert_eq!(predictor.previous_terms(50).unwrap(), terms[..50]);
        assert_eq!(predictor.term_at(289), terms[339]);
        assert_eq!(dot(modulus, &predictor.jump_polynomial(&[222]), &terms[7..]), terms[229]);
    }
}

#[test]
fn known_answers() {
    assert_eq!(ring(64).predictor(&[13, 21, 34, 55]).unwrap().next_terms(1), [25]);
    assert_eq!(ring(27).predictor(&[13, 21, 7, 1]).unwrap().next_terms(1), [8]);
    assert_eq!(ring(27).predictor(&[13, 21, 34, 55]).unwrap().next_terms(1), [8]);
    assert_eq!(ring(64).display(&[63, 63, 1]).to_string(), "x^2 - x - 1");

    let ring = ring(32);
    let residues = |integers: &[i128]| Vec::from_iter(integers.iter().map(|&c| ring.residue(c)));
    let ntru = residues(&[-1, 1, 1, 0, -1, 0, 1, 0, 0, 1, -1]);
    let modulus = residues(&[-1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    assert_eq!(
        ring.inverse_mod(&ntru, &modulus).unwrap(),
        [5, 9, 6, 16, 4, 15, 16, 22, 20, 18, 30]
    );
}

#[test]
fn inverses_agree_with_brute_force() {
    for m in [4, 6, 8, 12] {
        let ring = ring(m.into());
        // The product modulo x² + px + q.
        let product = |a: &[u64], b: &[u64], [q, p]: [u64; 2]| {
            let top = a[1] * b[1] % m;
            [(a[0] * b[0] + (m - q) * top) % m, (a[0] * b[1] + a[1] * b[0] + (m - p) * top) % m]
        };
        for (low, a) in
            [[1, 0], [2, 3], [0, 1]].into_iter().flat_map(|low| rows(m, 2).map(move |a| (low, a)))
        {
            let expected = rows(m, 2).find(|b| product(&a, b, low) == [1, 0]);
            let negated_modulus = [m - low[0], m - low[1], m - 1];
            let found = ring.inverse_mod(&a, &negated_modulus).ok().map(|mut found| {
                found.resize(2, 0);
                found
            });
            assert_eq!(found, expected, "{a:?} modulo {low:?} and {m}");
        }
    }
    assert_eq!(
        ring(1 << 64).inverse_mod(&[0, 1], &[u64::MAX - 2, 1]),
        Ok(vec![0xaaaa_aaaa_aaaa_aaab])
    );
}

#[test]
fn errors_name_their_cause() {
    assert_eq!(IntegersMod::new(1), Err(ModulusError::TooSmall));
    assert_eq!(IntegersMod::new((1 << 64) + 1), Err(ModulusError::TooLarge));
    let inverse = |a: &[u64], modulus: &[u64]| ring(12).inverse_mod(a, modulus);
    assert_eq!(inverse(&[1], &[12]), Err(ModularInverseError::ZeroModulus));
    assert_eq!(inverse(&[1], &[1, 2]), Err(ModularInverseError::LeadingCoefficient(2)));
    assert_eq!(
        inverse(&[1, 1], &[1, 0, 1]).unwrap_err().to_string(),
        "there is no inverse: modulo 2, the polynomial and the modulus have the common factor x + 1"
    );
}
