//! D[y] as a domain.

use bezout_core::{
    Domain, ExactDivision, GcdDomain, Polynomial, PolynomialRing, minimal_polynomial,
    minimal_realisation,
};
use bezout_fields::{BigInts, Gf2, PrimeField};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

fn random_polynomials<D: Domain>(
    base: &D,
    seed: u64,
    lengths: impl IntoIterator<Item = usize>,
) -> Vec<Polynomial<D>> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let polynomial =
        |length| Polynomial::from_integers(base, (0..length).map(|_| random.random_range(-9..=9)));
    lengths.into_iter().map(polynomial).collect()
}

#[test]
fn the_chebyshev_polynomials_give_their_recurrence() {
    let terms =
        [&[1][..], &[0, 1], &[-1, 0, 2], &[0, -3, 0, 4], &[1, 0, -8, 0, 8], &[0, 5, 0, -20, 0, 16]]
            .map(|term| Polynomial::from_integers(&BigInts, term.iter().copied()));
    let found = minimal_polynomial(&PolynomialRing::new(&BigInts), &terms);
    assert_eq!(found.to_string(), "x^2 - 2y*x + 1");
}

#[test]
fn degrees_in_y_grow_linearly_and_the_result_commutes_with_evaluation() {
    let field = PrimeField::new(998_244_353).unwrap();
    let terms = random_polynomials(&field, 1, [4; 40]);
    let found = minimal_realisation(&PolynomialRing::new(&field), &terms);
    found.check(&terms).unwrap();
    let coefficients = found.polynomial().coefficients();
    assert_eq!(coefficients.iter().filter_map(Polynomial::degree).max(), Some(20 * 3));

    let at_5 =
        |row: &[Polynomial<_>]| row.iter().map(|value| value.evaluate(&5)).collect::<Vec<_>>();
    let evaluated = Polynomial::new(&field, at_5(coefficients)).normalised();
    assert_eq!(evaluated, minimal_polynomial(&field, &at_5(&terms)));
}

#[test]
fn nested_rings_find_a_recurrence_in_two_variables() {
    let inner = PolynomialRing::new(&BigInts).with_variable("t");
    let ring = PolynomialRing::new(&inner);
    let t = Polynomial::from_integers(&BigInts, [0, 1]);
    let [t, y] = [Polynomial::constant(&inner, t), Polynomial::from_integers(&inner, [0, 1])];
    let terms =
        [0, 1, 2, 3, 4].map(|k| ring.pow(&t, k) + ring.pow(&y, k).scaled(&inner.integer(2)));
    let found = minimal_realisation(&ring, &terms);
    assert_eq!(found.polynomial().to_string(), "x^2 + (-y - t)*x + t*y");
    found.check(&terms).unwrap();
}

fn check_gcd_and_division<D: GcdDomain>(base: &D) {
    let ring = PolynomialRing::new(base);
    for seed in 0..200 {
        let lengths = [seed % 5, seed % 7, seed % 3 * 4].map(|length| length as usize);
        let [common, a, step] = random_polynomials(base, seed, lengths).try_into().unwrap();
        // a and a·step + 1 have no common factor.
        let b = &a * &step + ring.one();
        let expected = ring.divide_exact(&common, &ring.unit(&common)).unwrap();
        assert_eq!(ring.gcd(&(&a * &common), &(&b * &common)), expected, "seed {seed}");
        assert_eq!(ring.gcd(&(&b * &common), &(&a * &common)), expected, "seed {seed}");
        assert_eq!(ring.divide_exact(&(&a * &common), &a), (!a.is_zero()).then_some(common));
        if a.degree() > Some(0) {
            assert_eq!(ring.divide_exact(&b, &a), None);
        }
    }
}

#[test]
fn planted_factors_are_found_and_divided_out() {
    check_gcd_and_division(&BigInts);
    check_gcd_and_division(&Gf2::new());
    check_gcd_and_division(&PrimeField::new(7).unwrap());
}

#[test]
fn products_match_the_definition_whether_dense_or_lopsided() {
    let field = PrimeField::new(101).unwrap();
    let ring = PolynomialRing::new(&field);
    let shapes: [&[usize]; 7] = [
        &[],
        &[0; 9],
        &[3],
        &[1; 9],
        &[5; 12],
        &[0, 7, 2, 0, 9, 9, 9, 1, 0],
        &[1, 1, 300, 1, 1, 1],
    ];
    for (a, b) in shapes.iter().flat_map(|a| shapes.map(|b| (a, b))) {
        let [a, b] =
            [(1, *a), (2, b)].map(|(seed, shape)| random_polynomials(&field, seed, shape.to_vec()));
        let length = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
        let mut expected = vec![ring.zero(); length];
        for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
            expected[i + j] += &(&a[i] * &b[j]);
        }
        assert_eq!(ring.product(&a, &b), expected);
    }
}

#[cfg(feature = "conformance")]
#[test]
fn the_ring_passes_the_conformance_kit() {
    let field = PrimeField::new(7).unwrap();
    let samples = random_polynomials(&field, 3, [2, 3]);
    let ring = PolynomialRing::new(&field);
    bezout_core::conformance::check(&ring, &samples).unwrap();
    bezout_core::conformance::check(&PolynomialRing::without_gcd(&field), &samples).unwrap();
    let line = Polynomial::new(&ring, vec![Polynomial::from_integers(&field, [0, 1]), ring.one()]);
    bezout_core::conformance::check(&PolynomialRing::new(&ring), &[line]).unwrap();
}
