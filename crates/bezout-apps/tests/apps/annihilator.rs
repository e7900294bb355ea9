use bezout_apps::{MemberError, annihilator, annihilator_by_extension};
use bezout_core::{Polynomial, Realisation, minimal_realisation};
use bezout_fields::{Bits, Gf2};

use crate::support::{
    annihilates, complexity, field, for_short_sequences, least_annihilators, paired, random_terms,
    random_words, rows, sorted,
};

#[test]
fn degrees_families_and_identities_match_brute_force() {
    for_short_sequences(|field, terms| {
        let expected = least_annihilators(field, terms, |f| f[0] != 0);
        let found = annihilator(field, terms);
        assert!(expected.contains(found.polynomial().coefficients()), "{terms:?}");
        assert_eq!(found.numerator(), &found.polynomial().numerator(terms));
        assert_eq!(found.member_count(), Some(expected.len() as u128));
        let members = found.members().map(|member| {
            assert_eq!(member, paired(member.polynomial().clone(), terms));
            member.into_parts().0.into_coefficients()
        });
        assert_eq!(sorted(members), expected, "{terms:?}");

        let (minimal, identity) = (found.minimal_realisation(), found.bezout_identity());
        let nabla = Polynomial::constant(field, *minimal.nabla());
        let is_longer = minimal.is_unique() && minimal.polynomial().coefficient(0) == 0;
        assert!(identity.holds());
        assert_eq!(identity.right_side(), &if is_longer { -nabla } else { nabla });
        let (degree, least) = (expected[0].len() - 1, complexity(field, terms));
        assert_eq!(degree, if is_longer { terms.len() + 1 - least } else { least });
        assert_eq!(found.degree(), degree);
    });
}

#[test]
fn membership_matches_brute_force() {
    for (prime, length) in [(2, 6), (3, 4)] {
        let field = field(prime);
        for terms in rows(prime, length) {
            let expected = least_annihilators(&field, &terms, |f| f[0] != 0);
            let found = annihilator(&field, &terms);
            for f in rows(prime, length + 1).map(|f| Polynomial::new(&field, f)) {
                let is_member = expected.contains(f.clone().normalised().coefficients());
                let wrong = f.numerator(&terms) + Polynomial::one(&field);
                assert!(!found.contains(&Realisation::new(f.clone(), wrong)));
                assert_eq!(found.contains(&paired(f, &terms)), is_member);
            }
        }
    }
}

#[test]
fn a_member_is_returned_exactly_when_the_combination_is_one() {
    let field = field(2);
    for terms in (1..=6).flat_map(|length| rows(2, length)).filter(|terms| terms.contains(&1)) {
        let found = annihilator(&field, &terms);
        for row in rows(2, 8) {
            let [q, f] = [&row[..4], &row[4..]].map(|row| Polynomial::from_terms(&field, row));
            let combination = found.minimal_realisation().combination(&q, &f);
            match found.member(&q, &f) {
                Ok(member) => assert!(member == combination && found.contains(&member)),
                Err(MemberError::ZeroConstantTerm) => {
                    assert_eq!(combination.polynomial().coefficient(0), 0);
                }
                Err(_) => assert!(!found.contains(&combination), "{terms:?} {q} {f}"),
            }
        }
    }
}

#[test]
fn one_more_term_gives_least_annihilators() {
    for_short_sequences(|field, terms| {
        let expected = least_annihilators(field, terms, |f| f[0] != 0);
        let extension = annihilator_by_extension(field, terms);
        assert_eq!(extension.is_some(), expected[0].len() - 1 > complexity(field, terms));
        let Some((term, extended)) = extension else { return };
        extended.check(&[terms, &[term]].concat()).unwrap();
        assert_eq!(extended.previous(), minimal_realisation(field, terms).current());
        for member in extended.members() {
            assert!(expected.contains(member.polynomial().coefficients()));
            assert!(extended.identity_for(&member).holds());
        }
    });
}

#[test]
fn the_lower_bound_lemma_holds() {
    for (prime, length) in [(2, 7), (3, 4)] {
        let field = field(prime);
        for terms in rows(prime, length) {
            let degree = annihilator(&field, &terms).degree();
            let monic = (0..length).flat_map(|d| rows(prime, d)).map(|f| [f, vec![1]].concat());
            for h in monic {
                if annihilates(&field, &h, &terms[1..]) && !annihilates(&field, &h, &terms) {
                    assert!(degree + h.len() > length, "{terms:?} {h:?}");
                }
            }
        }
    }
}

#[test]
fn the_papers_examples() {
    let family = |text: &str| {
        let bits: Bits = text.bytes().map(|digit| digit == b'1').collect();
        let found = annihilator(&Gf2::new(), &bits);
        let members: Vec<_> = found.members().map(|member| member.to_string()).collect();
        assert_eq!(members[0], found.realisation().to_string());
        members
    };
    assert_eq!(
        family("01100101"),
        ["(x^5 + x + 1, x^3 + x^2)", "(x^5 + x^4 + x^2 + 1, x^3 + x + 1)"]
    );
    assert_eq!(family("0100")[0], "(x^3 + 1, x)");
}

#[test]
fn a_long_packed_sequence_that_dies_out_needs_the_longer_annihilator() {
    let field = Gf2::new();
    let mut bits = random_terms(&field, 3000, &mut random_words(8));
    bits.push(true);
    bits.resize(10_000);
    let found = annihilator(&field, &bits);
    assert_eq!(found.degree(), 10_001 - 3001);
    assert!(found.polynomial().coefficient(0) && found.polynomial().annihilates(&bits));
    assert!(found.bezout_identity().holds() && found.contains(found.realisation()));
    assert_eq!(found.member_count(), None);
}
