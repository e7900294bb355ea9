//! The paper's supporting results, which have no function of their own.

use bezout_apps::{discrepancies, gcd, plcp};
use bezout_core::{Polynomial, Vector};
use bezout_fields::{Bits, Gf2, PrimeField};

use crate::support::{field, for_short_sequences, history, rows, sigma};

fn power_of_x(polynomial: &Polynomial<PrimeField>) -> usize {
    polynomial.coefficients().first_nonzero(polynomial.domain()).unwrap()
}

fn reciprocal(polynomial: &Polynomial<PrimeField>) -> Polynomial<PrimeField> {
    polynomial.reversed(polynomial.coefficients().len())
}

#[test]
fn successive_polynomials_share_at_most_a_power_of_x() {
    for_short_sequences(|field, terms| {
        let (states, one) = (history(field, terms), Polynomial::one(field));
        let [.., before, after] = &states[..] else { return };
        let (old, new) = (before.current().polynomial(), after.current().polynomial());
        assert_eq!(gcd(field, new, after.previous().polynomial()), one);
        if discrepancies(field, terms).last() == Some(&0) {
            return assert_eq!(old, new);
        }
        let power = power_of_x(old).min(before.exponent().min(0).unsigned_abs());
        assert_eq!(gcd(field, old, new), one.shifted(power), "{terms:?}");
        assert_eq!(gcd(field, &reciprocal(old), &reciprocal(new)), one, "{terms:?}");
    });
}

#[test]
fn annihilators_survive_shifts_reversal_products_and_differences() {
    let (field, length) = (field(2), 6);
    let polynomials: Vec<_> = rows(2, length).skip(1).map(|f| Polynomial::new(&field, f)).collect();
    for terms in rows(2, length) {
        let annihilators = || polynomials.iter().filter(|f| f.annihilates(&terms));
        for f in annihilators() {
            let (degree, power) = (f.degree().unwrap(), power_of_x(f));
            let reversed: Vec<_> = terms[power..].iter().rev().copied().collect();
            assert!(reciprocal(&reciprocal(f)).annihilates(&terms[power..]));
            assert!(reciprocal(f).annihilates(&reversed));
            assert!(f.shifted(1).annihilates(&[&[1], &terms[..]].concat()));
            for g in polynomials.iter().filter(|g| g.degree() <= Some(length - degree)) {
                assert_eq!((g * f).numerator(&terms), g * f.numerator(&terms));
            }
            for other in annihilators().filter(|&other| other != f && other.degree() == f.degree())
            {
                let difference = other - f;
                let drop = degree - difference.degree().unwrap();
                assert!(difference.annihilates(&terms[..length - drop]));
            }
        }
    }
}

#[test]
fn the_series_t_tells_stability_and_approximates_sigma() {
    let field = Gf2::new();
    let (one, x_plus_one) = (Polynomial::one(&field), Polynomial::from_integers(&field, [1, 1]));
    for terms in (1..=10).flat_map(|length| rows(2, length)) {
        let (bits, n): (Bits, _) = (terms.iter().map(|&term| term == 1).collect(), terms.len());
        // s times xⁿ, and t = s² + (x + 1)·s + 1 times x²ⁿ.
        let s = Polynomial::from_terms(&field, &bits).reversed(n);
        let t = &s * &s + (&x_plus_one * &s).shifted(n) + one.shifted(2 * n);
        let is_stable = (0..n).step_by(2).all(|j| !t.coefficient(2 * n - j));
        assert_eq!(plcp::is_stable(&bits), is_stable);
        if is_stable {
            let pair = history(&field, &bits)[n].current().clone();
            let error = pair.polynomial() * pair.polynomial() * t - sigma(&pair).shifted(2 * n);
            assert!(error.degree() <= Some(2 * n + n % 2));
        }
    }
}
