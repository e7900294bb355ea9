//! Each test shows a statement of the paper failing as printed, and holding as corrected.

use bezout_apps::{annihilator, discrepancies, from_discrepancies, plcp, xgcd_as_printed};
use bezout_core::{Domain, Polynomial, Recursion};
use bezout_fields::{BigInts, Bits};

use crate::support::{field, history, rows, sigma, three_term_step};

#[test]
fn the_gcd_is_divided_by_the_leading_coefficient() {
    let field = field(7);
    let [u, u2] = [vec![1, 0, 1], vec![0, 2]].map(|row| Polynomial::new(&field, row));
    let found = xgcd_as_printed(&field, &u, &u2).unwrap();
    assert_eq!((found.nabla, found.combination.coefficients()), (3, &vec![5]));
    assert_eq!(field.mul(&5, &found.leading_coefficient), found.nabla);
}

#[test]
fn nabla_squares_only_the_discrepancies_before_a_nonzero_one() {
    let (field, terms) = (field(3), [2, 0]);
    let (deltas, nabla) = (discrepancies(&field, &terms), *history(&field, &terms)[2].nabla());
    assert_eq!((field.pow(&deltas[0], 2), nabla), (1, 2));
    assert_eq!(plcp::nabla(&field, &deltas), Ok(nabla));
}

#[test]
fn the_three_term_recurrence_holds_up_to_a_scalar() {
    let (field, terms) = (field(3), [1, 0, 2, 0]);
    let (states, deltas) = (history(&field, &terms), discrepancies(&field, &terms));
    let (printed, actual) = (three_term_step(&states, &deltas, 4), states[4].current().clone());
    assert_ne!(printed, actual);
    assert_eq!(printed.normalised(), actual.normalised());
}

#[test]
fn the_first_realisation_depends_on_the_first_term() {
    let (field, epsilon) = (field(7), 1);
    let mut recursion = Recursion::unscaled(&field, epsilon);
    recursion.push(2);
    assert_ne!(recursion.current().to_string(), "(x + 1, 1)");
    assert_eq!(recursion.current().to_string(), "(x - 2, 2)");
}

#[test]
fn the_table_of_perfect_sequences_is_in_the_even_discrepancies() {
    let field = field(2);
    // Rows 2 to 4 as μ, μ₂ and σ, where the paper has Δ₁ for a, Δ₃ for b, and 1 for c.
    let table = |a: u64, b: u64, c: u64| {
        [
            [vec![a, 1], vec![1], vec![1, a + 1]],
            [vec![1, a, 1], vec![0, 1], vec![1, 1, 0, a + 1]],
            [vec![c, a + b, 1], vec![b, 1], vec![1, a * b + 1, 0, a + 1]],
        ]
        .map(|row| row.map(|entry| Polynomial::new(&field, entry)))
    };
    for terms in plcp::list(&field, 4) {
        let (states, deltas) = (history(&field, &terms), discrepancies(&field, &terms));
        let actual = [2, 3, 4]
            .map(|j| states[j].current())
            .map(|pair| [pair.polynomial().clone(), pair.numerator().clone(), sigma(pair)]);
        let (a, b) = (deltas[1], deltas[3]);
        assert_ne!(actual, table(deltas[0], deltas[2], 1));
        assert_eq!(actual == table(a, b, 1), a * b == 0);
        assert_eq!(actual, table(a, b, 1 + a * b));
    }
}

#[test]
fn sigma_may_have_a_lower_degree() {
    let field = field(2);
    let degrees = |terms: &[u64]| -> Vec<_> {
        let states = history(&field, terms);
        states[1..].iter().map(|state| sigma(state.current()).degree().unwrap()).collect()
    };
    let printed = [1, 1, 3, 3, 5, 5, 7, 7];
    assert_eq!(degrees(&[1, 1, 0]), [1, 0, 1]);
    for terms in plcp::list(&field, 8) {
        assert!(degrees(&terms).iter().zip(printed).all(|(&degree, bound)| degree <= bound));
    }
}

#[test]
fn stable_sequences_number_a_power_of_two() {
    let count = |length| {
        let bits = rows(2, length).map(|row| row.iter().map(|&term| term == 1).collect::<Bits>());
        bits.filter(plcp::is_stable).count()
    };
    assert_ne!(count(7), 7_usize.div_ceil(2));
    assert!((0..=10).all(|length| count(length) == 1 << (length / 2)));
}

#[test]
fn some_discrepancies_have_no_sequence_of_integers() {
    let failure = from_discrepancies(&BigInts, &[2, 1, 0].map(Into::into));
    assert_eq!(failure.unwrap_err().term, 3);
    assert_eq!(from_discrepancies(&field(7), &[2, 1, 0]), Ok(vec![2, 1, 4]));
}

#[test]
fn the_annihilators_identity_crosses_the_pairs_when_the_exponent_is_positive() {
    let field = field(5);
    let minus_a_nabla = |terms: &[u64]| {
        let minimal = annihilator(&field, terms).minimal_realisation().clone();
        let q = Polynomial::one(&field).shifted(minimal.exponent().max(0).unsigned_abs());
        let found = minimal.combination(&q, &Polynomial::constant(&field, 2));
        let expected = Polynomial::constant(&field, field.mul(&3, minimal.nabla()));
        let printed =
            minimal.polynomial() * found.polynomial() + minimal.numerator() * found.numerator();
        let corrected =
            minimal.polynomial() * found.numerator() - minimal.numerator() * found.polynomial();
        (minimal.exponent(), printed == expected, corrected == expected)
    };
    assert_eq!(minus_a_nabla(&[0, 1]), (-1, false, true));
    assert_eq!(minus_a_nabla(&[0, 1, 0, 0]), (1, false, true));
}

#[test]
fn the_reversed_example_reaches_its_polynomial_at_the_fourth_term() {
    let field = field(2);
    let polynomials = |terms: &[u64]| {
        let states = history(&field, terms);
        [3, 4].map(|j| states[j].current().polynomial().to_string())
    };
    assert_eq!(polynomials(&[1, 1, 0, 0]), ["x^2 + x + 1", "x^2"]);
    assert_eq!(polynomials(&[0, 0, 1, 1]), ["x^3", "x^3 + x^2"]);
}
