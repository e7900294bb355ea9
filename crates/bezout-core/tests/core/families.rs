//! All the minimal realisations of every short sequence, against brute force.

use std::collections::BTreeSet;

use bezout_core::{Polynomial, Realisation, minimal_realisation};
use bezout_fields::{BigInts, PrimeField};

use crate::minimality::{
    all_vectors, annihilates, least_degree, monic_polynomials, short_sequences,
};

#[test]
fn the_family_is_every_minimal_realisation_and_shares_its_cofactors() {
    for (field, terms) in short_sequences() {
        let (prime, found) = (field.modulus(), minimal_realisation(&field, &terms));
        let expected: BTreeSet<_> = monic_polynomials(prime, least_degree(prime, &terms))
            .filter(|f| annihilates(prime, f, &terms))
            .collect();
        assert_eq!(found.is_unique(), expected.len() == 1);
        assert_eq!(found.member_count(), Some(expected.len() as u128));
        assert_eq!(found.members().count(), expected.len());
        let members = found.members().map(|member| {
            assert_eq!(member.numerator(), &member.polynomial().numerator(&terms));
            assert!(found.identity_for(&member).holds());
            member.into_parts().0.into_coefficients()
        });
        assert_eq!(members.collect::<BTreeSet<_>>(), expected, "{terms:?}");
    }
}

#[test]
fn membership_matches_the_definition() {
    for (prime, length) in [(2, 0), (2, 6), (3, 4)] {
        let field = PrimeField::new(prime).unwrap();
        for terms in all_vectors(prime, length) {
            let (found, least) = (minimal_realisation(&field, &terms), least_degree(prime, &terms));
            for f in all_vectors(prime, length + 1).map(|f| Polynomial::new(&field, f)) {
                let realises = !f.is_zero() && annihilates(prime, f.coefficients(), &terms);
                let pair = Realisation::new(f.clone(), f.numerator(&terms));
                assert_eq!(found.has_realisation(&pair), realises);
                assert_eq!(found.contains(&pair), realises && f.degree() == Some(least));
                let wrong = pair.numerator() + Polynomial::one(&field);
                assert!(!found.contains(&Realisation::new(f, wrong)));
            }
        }
    }
}

#[test]
fn a_parameter_gives_a_member_up_to_the_degree_bound() {
    let terms = [0, 0, 2, 3].map(Into::into);
    let found = minimal_realisation(&BigInts, &terms);
    let member = found.member(&Polynomial::from_integers(&BigInts, [5, -7])).unwrap();
    assert_eq!(member.to_string(), "(2x^3 - 3x^2 - 7x + 5, 4)");
    assert!(member.polynomial().annihilates(&terms) && found.contains(&member));
    assert!(found.identity_for(&member).holds());

    let error = found.member(&Polynomial::from_integers(&BigInts, [0, 0, 1])).unwrap_err();
    assert_eq!((error.degree, error.free_coefficients), (2, 2));
}
