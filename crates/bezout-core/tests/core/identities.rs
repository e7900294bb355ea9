//! The three identities, against the paper's separate formulas for their cofactors.

use bezout_core::{BezoutIdentity, Domain, Polynomial, Recursion, minimal_realisation};
use bezout_fields::{BigInts, PrimeField};

use crate::minimality::{all_vectors, short_sequences};

#[test]
fn the_cofactors_are_those_of_the_printed_recursions() {
    for (field, terms) in short_sequences() {
        let mut recursion = Recursion::unscaled(&field, terms.len() as u64 % 2);
        let [mut f, mut f2] = [Polynomial::one(&field), Polynomial::zero(&field)];
        for &term in &terms {
            let (exponent, previous) = (recursion.exponent(), *recursion.previous_discrepancy());
            let (step, consecutive) = recursion.push_with_identity(term);
            let (discrepancy, shift) = (step.discrepancy, exponent.unsigned_abs());
            if step.is_jump {
                [f, f2] = [-&f2, f2.scaled(&previous).shifted(shift) + f.scaled(&discrepancy)];
                assert_eq!(consecutive.cofactors(), &[f2.clone(), f.clone()]);
                assert_eq!(consecutive.right_side().coefficients(), &[*recursion.nabla()]);
            } else if discrepancy != 0 {
                f2 = f2.scaled(&previous) + f.scaled(&discrepancy).shifted(shift);
                assert_eq!(consecutive.right_side().degree(), Some(shift));
            }
            let with_previous = recursion.previous_identity();
            assert_eq!(with_previous.cofactors(), &[f.clone(), f2.clone()]);
            assert_eq!(&with_previous.polynomials()[1], recursion.previous().polynomial());
            assert!(with_previous.holds() && consecutive.holds(), "{terms:?}");
        }
        assert!(minimal_realisation(&field, &terms).previous_identity().holds());
    }
}

#[test]
fn the_identities_hold_over_the_integers_with_and_without_rescaling() {
    for digits in all_vectors(3, 7) {
        for mut recursion in [Recursion::new(&BigInts), Recursion::unscaled(&BigInts, 3.into())] {
            for &digit in &digits {
                let (step, identity) =
                    recursion.push_with_identity([0, 2, -3][digit as usize].into());
                assert_eq!(identity.right_side().is_zero(), BigInts.is_zero(&step.discrepancy));
                assert!(identity.holds() && recursion.previous_identity().holds(), "{digits:?}");
            }
        }
    }
}

#[test]
fn a_false_identity_prints_but_does_not_hold() {
    let field = PrimeField::new(101).unwrap();
    let [one, x] = [[1, 0], [0, 1]].map(|row| Polynomial::from_integers(&field, row));
    let claim = BezoutIdentity::new([one.clone(), x.clone()], [x.clone(), one], x);
    assert_eq!(claim.to_string(), "(1)*(x) + (x)*(1) = x");
    assert!(!claim.holds());
}
