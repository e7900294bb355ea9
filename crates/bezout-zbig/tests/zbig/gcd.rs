//! Gcds in ℤ\[x\] by evaluation and by lifting, against the recursion's.

use bezout_core::{Domain, GcdDomain, Polynomial, PolynomialRing};
use bezout_fields::PrimeField;
use bezout_zbig::{Integers, Rationals, from_rational, rug::Integer};

use crate::random_integers;

fn random(seed: u64, length: usize, bits: u32) -> Polynomial<Integers> {
    Integers.polynomial(random_integers(seed, length, bits))
}

fn check(a: &Polynomial<Integers>, b: &Polynomial<Integers>) {
    if let Some(found) = Integers.polynomial_gcd(a.coefficients(), b.coefficients()) {
        assert_eq!(&found, PolynomialRing::new(&Integers).gcd(a, b).coefficients(), "{a}; {b}");
    } else {
        assert!(a.degree().min(b.degree()) < Some(1));
    }
}

#[test]
fn short_operands_often_share_a_factor_in_their_values() {
    for seed in 0..400 {
        let [common, a, b] = [(0, 3), (1, 4), (2, 7)].map(|(offset, longest)| {
            random(3 * seed + offset, 1 + seed as usize % longest, 1 + seed as u32 % 5)
        });
        check(&(a * &common), &(b * &common));
    }
}

#[test]
fn long_operands_and_long_coefficients() {
    for (lengths, bits) in
        [([1, 40, 40], 230), ([40, 30, 3], 100), ([50, 1, 9], 90), ([3, 4, 2], 3000)]
    {
        let [common, a, b] = [0, 1, 2].map(|index| random(index as u64, lengths[index], bits));
        check(&(a.scaled(&6.into()) * &common), &(b.scaled(&(-10).into()) * &common));
    }
}

#[test]
fn primes_that_divide_the_resultant_or_a_lead_are_passed_over() {
    // Operands this short are lifted from the greatest primes below 2³⁰ that are 1 modulo 16.
    let candidates = (1..1 << 26).rev().map(|k| 16 * k + 1);
    let primes: Vec<u64> = candidates.filter(|&n| PrimeField::new(n).is_ok()).take(4).collect();
    let common = random(1, 3, 40);
    let long = Integers.polynomial([Integer::from(1) << 3000, 1.into()]);
    for unlucky in [0..1, 0..4, 1..3] {
        let product: Integer = primes[unlucky].iter().product();
        for other in
            [&long + Integers.polynomial([&product]), Integers.polynomial([&1.into(), &product])]
        {
            check(&(&long * &common), &(other * &common));
        }
    }
}

#[test]
fn a_cofactor_may_have_longer_coefficients_than_its_multiple() {
    let power = |base: &Polynomial<Integers>| (1..12).fold(base.clone(), |power, _| power * base);
    let line = Integers.polynomial([-1, 1]);
    let sparse = Polynomial::one(&Integers).shifted(40) - Polynomial::one(&Integers);
    let other = power(&line) * Integers.polynomial([3, 1]);
    let found = Integers.polynomial_gcd(power(&sparse).coefficients(), other.coefficients());
    assert_eq!(found.as_ref(), Some(power(&line).coefficients()));
}

#[test]
fn the_gcd_over_the_rationals_is_monic() {
    // (2x + 1)(x + 1)/3 and (2x + 1)(x − 1)/5.
    let [a, b] = [[(1, 3), (1, 1), (2, 3)], [(-1, 5), (-1, 5), (2, 5)]]
        .map(|row| row.map(from_rational).to_vec());
    let expected = [(1, 2), (1, 1)].map(from_rational).to_vec();
    assert_eq!(Rationals::default().polynomial_gcd(&a, &b), Some(expected));
}
