//! The applications over ℤ, ℚ and D[y].

use bezout_apps::{Predictor, annihilator, gcd, plcp, profile, xgcd};
use bezout_core::{Domain, GcdDomain, Lfsr, Polynomial, PolynomialRing, linear_complexity};
use bezout_fields::{BigInts, Rationals};
use num_bigint::BigInt;

use crate::gcd::euclid;
use crate::support::{field, random_polynomial, random_words, rows};

fn polynomial(coefficients: &[i64]) -> Polynomial<BigInts> {
    Polynomial::from_integers(&BigInts, coefficients.iter().copied())
}

fn integers(values: &[i64]) -> Vec<BigInt> {
    values.iter().map(|&value| value.into()).collect()
}

/// Checks that s/scale and t/scale are Euclid's cofactors over the fractions, in lowest terms.
fn compare_with_euclid<D>(domain: &D, a: &Polynomial<D>, b: &Polynomial<D>)
where
    D: GcdDomain<Vector = Vec<<D as Domain>::Element>>,
{
    let fractions = Rationals::new(domain.clone());
    let over = |p: &Polynomial<D>, denominator: &D::Element| {
        let divide = |c: &D::Element| fractions.fraction(c.clone(), denominator.clone()).unwrap();
        Polynomial::new(&fractions, p.coefficients().iter().map(divide).collect())
    };
    let content = |p: &Polynomial<D>, q: &Polynomial<D>, start| {
        p.coefficients().iter().chain(q.coefficients()).fold(start, |g, c| domain.gcd(&g, c))
    };
    let (one, found) = (domain.one(), xgcd(domain, a, b));
    assert!(found.identity(a, b).holds(), "xgcd({a}, {b})");
    assert_eq!(gcd(domain, a, b), found.gcd);
    let lead = found.gcd.leading_coefficient().unwrap_or(&one);
    let both = domain.mul(lead, &found.scale);
    let monic = [over(&found.gcd, lead), over(&found.s, &both), over(&found.t, &both)];
    assert_eq!(monic, euclid(&over(a, &one), &over(b, &one)), "xgcd({a}, {b})");
    assert_eq!(content(&found.gcd, &found.gcd, domain.zero()), content(a, b, domain.zero()));
    assert_eq!(content(&found.s, &found.t, found.scale.clone()), one);
    assert!(domain.unit(lead) == one && domain.unit(&found.scale) == one);
}

#[test]
fn integer_cofactors_are_euclids_in_lowest_terms() {
    for row in rows(4, 6) {
        let row: Vec<_> = row.iter().map(|&digit| [0, 1, -2, 6][digit as usize]).collect();
        compare_with_euclid(&BigInts, &polynomial(&row[..3]), &polynomial(&row[3..]));
    }
    for row in rows(3, 7) {
        let row: Vec<_> = row.iter().map(|&digit| [0, -3, 4][digit as usize]).collect();
        let long = polynomial(&row[..2]) + polynomial(&row[2..4]).shifted(9);
        compare_with_euclid(&BigInts, &long, &polynomial(&row[4..]));
    }
    let mut words = random_words(12);
    for lengths in [[1, 9, 9], [4, 8, 7], [3, 2, 40], [1, 30, 1], [6, 1, 5], [2, 14, 5]] {
        let [common, a, b] = lengths.map(|length| {
            Polynomial::from_integers(&BigInts, (0..length).map(|_| (words() % 10) as i64 * 2 - 9))
        });
        let (a, b) = (a * &common * polynomial(&[-6]), b * &common * polynomial(&[4]));
        compare_with_euclid(&BigInts, &a, &b);
    }
}

#[test]
fn known_gcds() {
    let found = xgcd(&BigInts, &polynomial(&[1, 0, 1]), &polynomial(&[3, 1]));
    assert_eq!([found.gcd, found.s, found.t], [&[1][..], &[1], &[3, -1]].map(polynomial));
    assert_eq!(found.scale, 10.into());

    let rationals = Rationals::new(BigInts);
    let two = Polynomial::from_integers(&rationals, [2]);
    let found = xgcd(&rationals, &two, &two);
    assert_eq!([found.gcd, found.s, found.t].map(|p| p.to_string()), ["1", "0", "1/2"]);
}

#[test]
fn bivariate_cofactors_are_euclids_in_lowest_terms() {
    let (base, mut words) = (field(7), random_words(13));
    let ring = PolynomialRing::new(&base);
    for lengths in [[1, 3, 3], [3, 4, 3], [2, 2, 20], [1, 1, 1]] {
        let [common, a, b] = lengths.map(|length| {
            let coefficients = (0..length).map(|_| random_polynomial(&base, 2, &mut words));
            Polynomial::new(&ring, coefficients.collect())
        });
        compare_with_euclid(&ring, &(a * &common), &(b * &common));
    }
}

#[test]
fn profiles_and_annihilators_agree_with_a_large_prime() {
    let field = field(998_244_353);
    for row in (0..=5).flat_map(|length| rows(4, length)) {
        let values: Vec<_> = row.iter().map(|&digit| [0, 1, -2, 3][digit as usize]).collect();
        let residues: Vec<_> = values.iter().map(|&value| field.integer(value)).collect();
        let terms = integers(&values);
        assert_eq!(profile(&BigInts, &terms), profile(&field, &residues));

        let found = annihilator(&BigInts, &terms);
        assert_eq!(found.degree(), annihilator(&field, &residues).degree());
        assert_eq!(found.polynomial().normalising_factor(), 1.into());
        assert_eq!(found.numerator(), &found.polynomial().numerator(&terms));
        assert!(found.polynomial().annihilates(&terms) && found.contains(found.realisation()));
        assert!(found.bezout_identity().holds());
    }
}

#[test]
fn a_sequence_that_is_perfect_modulo_a_prime_is_perfect_over_the_integers() {
    let residues = plcp::sample(&field(7), 60, &mut random_words(14));
    let terms: Vec<BigInt> = residues.into_iter().map(Into::into).collect();
    assert!(plcp::is_perfect(&BigInts, &terms));
    assert_eq!(linear_complexity(&BigInts, &terms), 30);
}

#[test]
fn known_predictions() {
    let fibonacci = Predictor::new(&BigInts, &integers(&[0, 1, 1, 2, 3, 5])).unwrap();
    assert_eq!(fibonacci.fraction_at(100).to_string(), "354224848179261915075");

    let geometric = Predictor::new(&BigInts, &integers(&[8, 12, 18, 27])).unwrap();
    let next: Vec<_> = geometric.next_fractions().take(2).map(|term| term.to_string()).collect();
    assert_eq!(next, ["81/2", "243/4"]);
    assert_eq!(geometric.register().generate(4), Ok(integers(&[8, 12, 18, 27])));
    assert!(geometric.register().generate(5).is_err());

    let doubled = Polynomial::from_integers(&BigInts, [-2, 2]);
    let constant = Predictor::from(bezout_core::Lfsr::new(&doubled, &integers(&[7])).unwrap());
    assert_eq!(constant.fraction_at(1 << 60).to_string(), "7");

    let squares = Predictor::new(&BigInts, &integers(&[0, 1, 4, 9, 16, 25])).unwrap();
    assert_eq!(squares.fraction_at(u128::MAX).numerator(), &BigInt::from(u128::MAX).pow(2));
}

#[test]
fn fractions_are_those_of_the_rationals_and_within_the_bound() {
    let (rationals, mut words) = (Rationals::new(BigInts), random_words(15));
    for order in [0, 1, 1, 2, 2, 3, 3, 5, 8] {
        let values: Vec<_> = (0..2 * order).map(|_| (words() % 19) as i64 - 9).collect();
        let Ok(predictor) = Predictor::new(&BigInts, &integers(&values)) else { continue };
        let mut expected: Vec<_> = values.iter().map(|&value| rationals.integer(value)).collect();
        expected.extend(Predictor::new(&rationals, &expected).unwrap().next_terms(70));
        assert!(predictor.next_fractions().take(70).eq(expected[2 * order..].iter().cloned()));

        let mut largest = 0;
        for (index, term) in (0..).zip(&expected) {
            assert_eq!(&predictor.fraction_at(index), term);
            largest = largest.max(term.numerator().bits()).max(term.denominator().bits());
            assert!(predictor.size_bound(index, BigInt::bits) >= largest.into());
        }
    }
}

#[test]
fn the_size_bound_follows_the_true_growth() {
    let bound = |values: &[i64], index| {
        Predictor::new(&BigInts, &integers(values)).unwrap().size_bound(index, BigInt::bits)
    };
    // log₂ of the golden ratio is 0.69424….
    assert!((694_240..760_000).contains(&bound(&[0, 1, 1, 2, 3, 5], 1_000_000)));
    assert_eq!(bound(&[1, 1000], u128::MAX), u128::MAX);
    assert!(bound(&[0, 1, 4, 9, 16, 25], 1 << 60) < 500);
    assert!(bound(&[1, 2, 7, 1, 2, 7], u128::MAX) < 1000);
}

#[test]
fn chebyshev_polynomials_are_predicted() {
    let ring = PolynomialRing::new(&BigInts);
    let characteristic = [&[1][..], &[0, -2], &[1]].map(polynomial).to_vec();
    let start = [&[1][..], &[0, 1]].map(polynomial);
    let register = Lfsr::new(&Polynomial::new(&ring, characteristic), &start).unwrap();
    let predictor = Predictor::new(&ring, &register.generate(4).unwrap()).unwrap();
    assert_eq!(predictor.fraction_at(5).numerator(), &polynomial(&[0, 5, 0, -20, 0, 16]));
    let degree = predictor.size_bound(10_000, |term| term.degree().unwrap_or(0) as u64);
    assert!((10_000..11_000).contains(&degree));
}
