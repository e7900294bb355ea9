//! Sequences whose recurrences follow from their definitions.

use bezout_core::{PolynomialRing, minimal_polynomial, minimal_realisation};
use bezout_zbig::rug::{Integer, Rational};
use bezout_zbig::{Integers, Rationals, from_rational};

fn recurrence(terms: impl IntoIterator<Item: Into<Integer>>) -> String {
    minimal_polynomial(&Integers, &Integers.terms(terms)).to_string()
}

#[test]
fn the_polynomial_is_primitive_and_need_not_be_monic() {
    assert_eq!(recurrence([8u8, 12, 18, 27]), "2x - 3");
    assert_eq!(recurrence([u128::MAX; 2]), "x - 1");
    assert_eq!(recurrence([0i64; 0]), "1");
}

#[test]
fn irregular_first_terms_become_a_power_of_x() {
    let collatz = |&n: &u32| Some(if n % 2 == 0 { n / 2 } else { 3 * n + 1 });
    assert_eq!(recurrence(std::iter::successors(Some(3), collatz).take(98)), "x^8 - x^5");
}

#[test]
fn fifth_powers_have_a_sixth_difference_of_zero() {
    let found = recurrence((0..40i64).map(|k| (2 * k + 1).pow(5)));
    assert_eq!(found, "x^6 - 6x^5 + 15x^4 - 20x^3 + 15x^2 - 6x + 1");
}

#[test]
fn counts_of_partitions_have_their_generating_functions_denominator() {
    let mut counts = [0; 54];
    counts[0] = 1;
    let mut expected = Integers.polynomial([1]);
    for part in [1, 2, 9, 12] {
        (part..counts.len()).for_each(|sum| counts[sum] += counts[sum - part]);
        expected = expected.shifted(part) - expected;
    }
    assert_eq!(recurrence(counts), expected.to_string());
}

#[test]
fn no_term_confirms_a_recurrence_of_the_primes() {
    let primes = std::iter::successors(Some(Integer::from(2)), |p| Some(p.clone().next_prime()));
    let found = minimal_realisation(&Integers, &Integers.terms(primes.take(58)));
    assert_eq!(found.linear_complexity(), 29);
}

#[test]
fn reciprocal_powers_have_a_rational_recurrence() {
    let power = |base: i32, k| Rational::from((1, base.pow(k)));
    let terms = [0, 1, 2, 3, 4, 5].map(|k| from_rational(power(2, k) + power(3, k)));
    assert_eq!(minimal_polynomial(&Rationals::default(), &terms).to_string(), "x^2 - 5/6*x + 1/6");
}

#[test]
fn sixty_chebyshev_polynomials_give_their_recurrence() {
    // The coefficient of y^(n − 2k) in Uₙ is (−1)^k·C(n − k, k)·2^(n − 2k).
    let second_kind = |n: u32| {
        Integers.polynomial((0..=n).map(|power| {
            let (k, sign) = ((n - power) / 2, [1, 0, -1, 0][(n - power) as usize % 4]);
            (Integer::from(n - k).binomial(k) << power) * sign
        }))
    };
    let terms: Vec<_> = (0..60).map(second_kind).collect();
    let found = minimal_polynomial(&PolynomialRing::new(&Integers), &terms);
    assert_eq!(found.to_string(), "x^2 - 2y*x + 1");
}
