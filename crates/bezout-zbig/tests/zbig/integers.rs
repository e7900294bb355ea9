//! ℤ and ℚ at the lengths where lifting and packing take over.

use bezout_core::driver::{Problem, Wanted};
use bezout_core::{
    Domain, GcdDomain, PolynomialRing, Recursion, conformance, linear_complexity,
    minimal_polynomial, minimal_realisation,
};
use bezout_zbig::rug::{Integer, ops::Pow};
use bezout_zbig::{Integers, Rationals, from_rational};

use crate::{random_integers, recurrent};

#[test]
fn the_domains_pass_the_conformance_kit() {
    conformance::check(&Integers, &random_integers(1, 2, 70)).unwrap();
    conformance::check(&Rationals::default(), &[(1, 2), (-5, 6)].map(from_rational)).unwrap();
    let line = Integers.polynomial([-2, 3]);
    conformance::check(&PolynomialRing::new(&Integers), &[line]).unwrap();
}

#[test]
fn long_products_of_short_coefficients_have_the_right_values() {
    let length = 4096;
    for bits in [18, 19, 42, 43] {
        let extreme = (Integer::from(1) << bits) - 1u8;
        let square = Integer::from(&extreme * &extreme);
        for sign in [1, -1] {
            let [a, b] = [1, sign].map(|sign| vec![Integer::from(&extreme * sign); length]);
            let counts = (1..2 * length).map(|k| k.min(2 * length - k) as i32 * sign);
            assert!(
                Integers
                    .product(&a, &b)
                    .into_iter()
                    .eq(counts.map(|count| &square * Integer::from(count)))
            );
        }
        let [a, b] = [1, 2].map(|seed| Integers.polynomial(random_integers(seed, length, bits)));
        let point = Integer::from(3);
        assert_eq!((&a * &b).evaluate(&point), a.evaluate(&point) * b.evaluate(&point));
    }
}

#[test]
fn products_match_the_definition_at_every_width() {
    for bits in (0..70).chain([127, 128, 500]) {
        let extreme = (Integer::from(1) << bits) - 1u8;
        let mut sparse = random_integers(3, 64, bits);
        sparse.iter_mut().skip(2).step_by(3).for_each(|term| *term = Integer::new());
        let factors = [
            vec![extreme.clone(); 64],
            vec![-extreme; 32],
            sparse,
            random_integers(4, 50, 2),
            random_integers(5, 2, 9),
        ];
        for (a, b) in factors.iter().flat_map(|a| factors.iter().map(move |b| (a, b))) {
            let mut expected = vec![Integer::new(); a.len() + b.len() - 1];
            for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                expected[i + j] += &a[i] * &b[j];
            }
            assert_eq!(Integers.product(a, b), expected, "{bits} bits");
        }
    }
}

fn assert_matches_the_online_recursion(terms: &[Integer]) {
    let mut online = Recursion::new(&Integers);
    let jumps: Vec<_> =
        (1..=terms.len()).filter(|j| online.push(terms[j - 1].clone()).is_jump).collect();
    let expected = online.to_minimal_realisation();
    assert_eq!(minimal_realisation(&Integers, terms), expected);
    assert_eq!(minimal_polynomial(&Integers, terms), *expected.polynomial());
    assert_eq!(linear_complexity(&Integers, terms), expected.linear_complexity());
    assert_eq!(
        Integers.solve(&Problem::sequence(terms, Wanted::NOTHING.with_jumps())).jumps(),
        jumps
    );
}

#[test]
fn lifting_matches_the_online_recursion_on_random_terms() {
    for (length, bits) in [(41, 1), (42, 2000), (9, 2000), (77, 64), (200, 3), (201, 1)] {
        assert_matches_the_online_recursion(&random_integers(1, length, bits));
    }
}

#[test]
fn lifting_matches_the_online_recursion_on_degenerate_terms() {
    let zeros = |count| vec![Integer::new(); count];
    let regular = recurrent(&random_integers(1, 7, 5), random_integers(2, 7, 200), 90);
    let spaced = random_integers(3, 50, 8).into_iter().flat_map(|term| [term, 0.into(), 0.into()]);
    for terms in [
        zeros(50),
        [zeros(99), vec![5.into()]].concat(),
        [zeros(40), random_integers(4, 25, 8)].concat(),
        [random_integers(5, 25, 8), zeros(140)].concat(),
        [regular.clone(), random_integers(6, 9, 8)].concat(),
        regular[60..].to_vec(),
        regular,
        spaced.collect(),
    ] {
        assert_matches_the_online_recursion(&terms);
    }
}

#[test]
fn a_long_random_sequence_is_certified_within_hadamards_bound() {
    let terms = random_integers(7, 600, 3);
    let found = minimal_realisation(&Integers, &terms);
    found.check(&terms).unwrap();
    let squared_bound = Integer::from(49 * 300).pow(300u32);
    assert!(
        found
            .polynomial()
            .coefficients()
            .iter()
            .all(|value| value.clone().square() <= squared_bound)
    );
}

#[test]
fn a_recurrence_of_order_400_is_recovered() {
    let signature = random_integers(8, 400, 4);
    let terms = recurrent(&signature, random_integers(9, 400, 4), 802);
    let expected = signature.into_iter().rev().map(|value| -value).chain([1.into()]);
    assert_eq!(minimal_polynomial(&Integers, &terms), Integers.polynomial(expected));
}

#[test]
fn a_planted_factor_is_the_gcd_of_long_polynomials() {
    let [common, a, step] = [(1, 30), (2, 60), (3, 9)]
        .map(|(seed, length)| Integers.polynomial(random_integers(seed, length, 40)));
    let b = &a * &step + Integers.polynomial([1]);
    let common = common.normalised().scaled(&6.into());
    assert_eq!(PolynomialRing::new(&Integers).gcd(&(a * &common), &(b * &common)), common);
}

#[test]
fn the_rationals_match_their_online_recursion() {
    let rationals = Rationals::default();
    let terms: Vec<_> =
        random_integers(10, 61, 4).into_iter().zip(1..).map(from_rational).collect();
    let mut online = Recursion::new(&rationals);
    online.extend(terms.clone());
    assert_eq!(minimal_realisation(&rationals, &terms), online.to_minimal_realisation());
}
