//! The recursion, the block form and the certificate, against brute force on integers.

use bezout_core::{
    CertificateError, Domain, Polynomial, Recursion, certify, linear_complexity,
    minimal_polynomial, minimal_realisation,
};
use bezout_fields::{Bits, Gf2, PrimeField};

pub(crate) fn all_vectors(prime: u64, length: usize) -> impl Iterator<Item = Vec<u64>> {
    (0..prime.pow(length as u32)).map(move |index| {
        (0..length as u32).map(|digit| index / prime.pow(digit) % prime).collect()
    })
}

pub(crate) fn monic_polynomials(prime: u64, degree: usize) -> impl Iterator<Item = Vec<u64>> {
    all_vectors(prime, degree).map(|lower| [lower, vec![1]].concat())
}

pub(crate) fn annihilates(prime: u64, polynomial: &[u64], terms: &[u64]) -> bool {
    terms
        .windows(polynomial.len())
        .all(|window| window.iter().zip(polynomial).map(|(s, f)| s * f).sum::<u64>() % prime == 0)
}

pub(crate) fn least_degree(prime: u64, terms: &[u64]) -> usize {
    (0..)
        .find(|&degree| monic_polynomials(prime, degree).any(|f| annihilates(prime, &f, terms)))
        .unwrap()
}

pub(crate) fn short_sequences() -> impl Iterator<Item = (PrimeField, Vec<u64>)> {
    [(2, 11), (3, 7), (5, 5)].into_iter().flat_map(|(prime, longest)| {
        let field = PrimeField::new(prime).unwrap();
        (0..=longest)
            .flat_map(move |length| all_vectors(prime, length))
            .map(move |terms| (field, terms))
    })
}

#[test]
fn every_short_sequence_gets_a_polynomial_of_least_degree() {
    for (field, terms) in short_sequences() {
        let (found, least) =
            (minimal_realisation(&field, &terms), least_degree(field.modulus(), &terms));
        assert!(
            annihilates(field.modulus(), found.polynomial().coefficients(), &terms),
            "{terms:?}"
        );
        assert_eq!(
            (found.linear_complexity(), linear_complexity(&field, &terms)),
            (least, least),
            "{terms:?}"
        );
        assert_eq!(found.polynomial().leading_coefficient(), Some(&1));
        assert_eq!(&minimal_polynomial(&field, &terms), found.polynomial());
        assert_eq!(found.check(&terms), Ok(()));
        if field.modulus() == 2 {
            let bits: Bits = terms.iter().map(|&term| term == 1).collect();
            assert_eq!(
                minimal_polynomial(&Gf2::new(), &bits).to_string(),
                found.polynomial().to_string()
            );
        }
    }
}

#[test]
fn the_recursion_has_the_defined_values_for_every_epsilon() {
    for (field, terms) in short_sequences() {
        let prime = field.modulus();
        let complexity = least_degree(prime, &terms);
        let last_jump = (0..=terms.len())
            .find(|&j| linear_complexity(&field, &terms[..j]) == complexity)
            .unwrap();
        for epsilon in 0..prime {
            let mut recursion = Recursion::unscaled(&field, epsilon);
            recursion.extend(terms.iter().copied());
            let polynomial = recursion.current().polynomial();
            assert!(annihilates(prime, polynomial.coefficients(), &terms));
            assert_eq!(recursion.current().numerator(), &polynomial.numerator(&terms));
            assert_eq!(recursion.linear_complexity(), complexity);
            assert_eq!(recursion.exponent(), terms.len() as isize + 1 - 2 * complexity as isize);
            assert_eq!(recursion.index(), last_jump as isize - 1);
            assert!(recursion.bezout_identity().holds() && !field.is_zero(recursion.nabla()));
            if epsilon == 0 {
                let found = minimal_realisation(&field, &terms);
                assert_eq!(
                    (&found, found.last_jump()),
                    (&recursion.to_minimal_realisation(), last_jump)
                );
            }
        }
    }
}

#[test]
fn the_certificate_can_be_met_by_exactly_the_minimal_polynomials() {
    let field = PrimeField::new(2).unwrap();
    let candidates: Vec<_> = (0..=5)
        .flat_map(|degree| monic_polynomials(2, degree))
        .map(|f| Polynomial::new(&field, f))
        .collect();
    for terms in all_vectors(2, 5) {
        let least = least_degree(2, &terms);
        for claimed in &candidates {
            let is_minimal =
                claimed.degree() == Some(least) && annihilates(2, claimed.coefficients(), &terms);
            assert_eq!(
                candidates.iter().any(|previous| certify(claimed, previous, &terms).is_ok()),
                is_minimal
            );
        }
    }
}

#[test]
fn the_certificate_says_what_is_wrong() {
    let (field, terms) = (PrimeField::new(101).unwrap(), [1, 1, 2, 3, 5, 8]);
    let check = |claimed: &[i64], previous: &[i64]| {
        let [claimed, previous] =
            [claimed, previous].map(|f| Polynomial::from_integers(&field, f.iter().copied()));
        certify(&claimed, &previous, &terms)
    };
    assert_eq!(check(&[], &[1]), Err(CertificateError::ZeroPolynomial));
    assert!(matches!(
        check(&[-1, 1], &[1]),
        Err(CertificateError::NotAnAnnihilator { term: 3, .. })
    ));
    assert_eq!(check(&[-1, -1, 1], &[]), Err(CertificateError::PreviousNeverFails));
    assert!(matches!(
        check(&[0, -1, -1, 1], &[-1, 1]),
        Err(CertificateError::WrongJump { term: 3, degree_sum: 4, .. })
    ));
    let shorter = minimal_realisation(&field, &terms[..5]);
    assert_eq!(shorter.check(&terms), Err(CertificateError::WrongLength));
    // Twice the sequence has the same polynomials, but other numerators.
    let doubled = terms.map(|term| 2 * term);
    assert_eq!(
        minimal_realisation(&field, &terms).check(&doubled),
        Err(CertificateError::WrongNumerator)
    );
}
