//! Proves that a list of ark-ff scalars has no repeats.
//!
//! The polynomial v = Π (x − aᵢ) has a repeated root exactly if it shares a factor with its
//! derivative. So cofactors with s·v + t·v′ = 1 prove that there is none, and a verifier can check
//! them at one random point in linear time.
//!
//! `cargo run --release -p bezout-apps --example no_repeats`

use ark_bls12_381::Fr;
use bezout_apps::xgcd;
use bezout_fields::{Ark, FiniteField};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

type Polynomial = bezout_fields::Polynomial<Ark<Fr>>;
const FIELD: Ark<Fr> = Ark::new();

fn vanishing(list: &[Fr]) -> Polynomial {
    match list {
        [] => Polynomial::one(&FIELD),
        [root] => Polynomial::new(&FIELD, vec![-*root, Fr::from(1)]),
        _ => vanishing(&list[..list.len() / 2]) * vanishing(&list[list.len() / 2..]),
    }
}

/// The cofactors, or else the polynomial whose roots are the repeated entries.
fn prove(list: &[Fr]) -> Result<[Polynomial; 2], Polynomial> {
    let v = vanishing(list);
    let found = xgcd(&FIELD, &v, &v.derivative());
    if found.gcd.degree() == Some(0) { Ok([found.s, found.t]) } else { Err(found.gcd) }
}

/// The prover must not know `point` in advance.
fn verify(list: &[Fr], [s, t]: &[Polynomial; 2], point: Fr) -> bool {
    let product_rule =
        |(v, derivative), root| (v * (point - root), derivative * (point - root) + v);
    let (v, derivative) = list.iter().fold((Fr::from(1), Fr::from(0)), product_rule);
    s.evaluate(&point) * v + t.evaluate(&point) * derivative == Fr::from(1)
}

fn main() {
    // Seeded so that the example repeats. A real verifier needs unpredictable points.
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut random = || FIELD.random(&mut || generator.next_u64());

    let mut list: Vec<Fr> = (0..1000).map(|_| random()).collect();
    let proof = prove(&list).expect("random scalars do not repeat");
    assert!(verify(&list, &proof, random()));
    println!("{} entries, no repeats", list.len());

    (list[3], list[700]) = (Fr::from(42), Fr::from(42));
    assert!(!verify(&list, &proof, random()));
    let repeats = prove(&list).expect_err("42 is there twice");
    assert_eq!(repeats.to_string(), "x - 42");
    println!("with 42 twice, the common factor is {repeats}");
}

#[test]
fn runs() {
    main();
}
