//! The fraction-free recursion, against the printed one and against determinants.

use bezout_core::driver::{Problem, Wanted};
use bezout_core::scaling::FractionFree;
use bezout_core::{
    Domain, ExactDivision, Polynomial, PolynomialRing, Recursion, minimal_realisation,
};
use bezout_fields::BigInts;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

type Int = <BigInts as Domain>::Element;

/// Small terms, of which a share that varies with the seed is zero, so that there are gaps.
fn sparse_terms(seed: u64, length: usize) -> Vec<Int> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let term =
        |_| if random.random_range(0..=seed % 5) == 0 { random.random_range(-9..=9) } else { 0 };
    (0..length).map(term).map(Int::from).collect()
}

/// By Bareiss's elimination.
fn hankel_determinant(terms: &[Int], order: usize) -> Int {
    let mut rows: Vec<_> = terms.windows(order).take(order).map(<[_]>::to_vec).collect();
    let mut last_pivot = Int::from(1);
    for column in 0..order {
        let Some(index) = rows.iter().position(|row| row[column] != Int::ZERO) else {
            return Int::ZERO;
        };
        let pivot = rows.remove(index);
        for row in &mut rows {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot) {
                *entry = (&*entry * &pivot[column] - above * &factor) / &last_pivot;
            }
        }
        last_pivot = pivot[column].clone();
    }
    last_pivot
}

#[test]
fn every_short_sequence_has_the_printed_recursions_normal_form() {
    for code in 0..4u32.pow(7) {
        let terms = [0, 1, 2, 3, 4, 5, 6]
            .map(|place| Int::from([0, 1, -2, 3][(code >> (2 * place) & 3) as usize]));
        let (mut online, mut printed) =
            (Recursion::new(&BigInts), Recursion::unscaled(&BigInts, Int::ZERO));
        for term in &terms {
            assert_eq!(online.push(term.clone()).is_jump, printed.push(term.clone()).is_jump);
        }
        let expected = printed.to_minimal_realisation();
        assert!(online.bezout_identity().holds(), "{terms:?}");
        assert_eq!(online.to_minimal_realisation(), expected, "{terms:?}");
        assert_eq!(minimal_realisation(&BigInts, &terms), expected, "{terms:?}");
    }
}

#[test]
fn the_leading_coefficient_is_the_hankel_determinant_even_after_gaps() {
    let mut longest_gap = 0;
    for seed in 0..100 {
        let terms = sparse_terms(seed, 30);
        let (mut recursion, mut last_order) = (Recursion::new(&BigInts), 0);
        for (count, term) in (1..).zip(&terms) {
            recursion.push(term.clone());
            let order = recursion.linear_complexity();
            if count == 2 * order {
                let expected = hankel_determinant(&terms, order);
                let online = recursion.current().polynomial().coefficient(order);
                let block = BigInts.solve(&Problem::sequence(&terms[..count], Wanted::ALL));
                assert_eq!(online.magnitude(), expected.magnitude(), "seed {seed}, order {order}");
                assert_eq!(block.matrix().rows()[0][0][0], online, "seed {seed}, order {order}");
                (longest_gap, last_order) = (longest_gap.max(order - last_order), order);
            }
        }
    }
    assert!(longest_gap >= 5);
}

#[test]
fn coefficients_stay_within_hadamards_bound() {
    for seed in 0..10 {
        let mut recursion = Recursion::new(&BigInts);
        for term in sparse_terms(seed, 120) {
            recursion.push(term);
            if recursion.exponent() > 0 {
                // Each is a determinant of order L with entries up to 9.
                let order = recursion.linear_complexity() as u32;
                let squared_bound = Int::from(81 * order).pow(order);
                let coefficients = recursion.current().polynomial().coefficients();
                assert!(coefficients.iter().all(|value| value * value <= squared_bound));
            }
        }
        recursion.to_minimal_realisation().check(recursion.terms()).unwrap();
    }
}

/// ℤ[√−5], in which 6 and 2 + 2√−5 have no gcd.
#[derive(Clone)]
struct RootOfMinusFive;

impl Domain for RootOfMinusFive {
    type Element = [Int; 2];
    type Vector = Vec<[Int; 2]>;
    type Scaling = FractionFree;

    fn zero(&self) -> [Int; 2] {
        [0, 0].map(Int::from)
    }
    fn one(&self) -> [Int; 2] {
        [1, 0].map(Int::from)
    }
    fn add(&self, [a, b]: &[Int; 2], [c, d]: &[Int; 2]) -> [Int; 2] {
        [a + c, b + d]
    }
    fn sub(&self, [a, b]: &[Int; 2], [c, d]: &[Int; 2]) -> [Int; 2] {
        [a - c, b - d]
    }
    fn mul(&self, [a, b]: &[Int; 2], [c, d]: &[Int; 2]) -> [Int; 2] {
        [a * c - 5 * b * d, a * d + b * c]
    }
    fn is_zero(&self, a: &[Int; 2]) -> bool {
        *a == self.zero()
    }
}

impl ExactDivision for RootOfMinusFive {
    fn divide_exact(&self, a: &[Int; 2], b: &[Int; 2]) -> Option<[Int; 2]> {
        let conjugate = [b[0].clone(), -&b[1]];
        let ([x, y], [norm, _]) = (self.mul(a, &conjugate), self.mul(b, &conjugate));
        Some([BigInts.divide_exact(&x, &norm)?, BigInts.divide_exact(&y, &norm)?])
    }
}

fn terms_without_gcd(seed: u64, length: usize) -> Vec<[Int; 2]> {
    sparse_terms(seed, 2 * length)
        .chunks(2)
        .map(|pair| [0, 1].map(|part| pair[part].clone()))
        .collect()
}

#[test]
fn exact_division_is_enough() {
    for seed in 0..10 {
        let terms = terms_without_gcd(seed, 40);
        let found = minimal_realisation(&RootOfMinusFive, &terms);
        found.check(&terms).unwrap();
        let parts = found.previous().polynomial().coefficients().as_flattened();
        assert!(parts.iter().all(|part| part.bits() <= 20 * 7));
    }
}

#[test]
fn exact_division_carries_over_to_polynomial_coefficients() {
    let ring = PolynomialRing::without_gcd(&RootOfMinusFive);
    let linear = |pair: &[_]| Polynomial::from_terms(&RootOfMinusFive, pair);
    let terms: Vec<_> = terms_without_gcd(0, 32).chunks(2).map(linear).collect();
    let found = minimal_realisation(&ring, &terms);
    found.check(&terms).unwrap();
    assert!(found.polynomial().coefficients().iter().all(|value| value.degree() <= Some(8)));
}
