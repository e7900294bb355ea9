//! Polynomials over two domains never meet in silence.

use std::panic::{AssertUnwindSafe, catch_unwind};

use bezout_core::{
    BezoutIdentity, Domain, Polynomial, PolynomialRing, Realisation, certify, minimal_polynomial,
    minimal_realisation,
};
use bezout_fields::PrimeField;

#[test]
fn every_function_panics_and_says_why() {
    let [small, large] = [7, 101].map(|prime| PrimeField::new(prime).unwrap());
    let [a, b] = [small, large].map(|field| Polynomial::from_integers(&field, [1, 1]));
    assert_ne!(a, b);
    let found = minimal_realisation(&small, &[1, 1, 2, 3]);
    let foreign = Realisation::new(b.clone(), b.clone());
    let ring = PolynomialRing::new(&small);
    assert!(!ring.is_same(&PolynomialRing::new(&large)));
    let calls: [&dyn Fn(); 13] = [
        &|| drop(&a + &b),
        &|| drop(&a - &b),
        &|| drop(&a * &b),
        &|| drop(a.div_rem(&b)),
        &|| _ = certify(&a, &b, &[]),
        &|| drop(Realisation::new(a.clone(), b.clone())),
        &|| drop(BezoutIdentity::new([a.clone(), a.clone()], [a.clone(), a.clone()], b.clone())),
        &|| drop(found.member(&b)),
        &|| drop(found.combination(&b, &b)),
        &|| _ = found.contains(&foreign),
        &|| drop(found.identity_for(&foreign)),
        &|| drop(minimal_polynomial(&ring, std::slice::from_ref(&b))),
        &|| drop(ring.mul(&b, &b)),
    ];
    for (index, call) in calls.into_iter().enumerate() {
        let cause = catch_unwind(AssertUnwindSafe(call)).expect_err(&format!("call {index}"));
        assert!(cause.downcast_ref::<&str>().unwrap().contains("two different domains"));
    }
}
