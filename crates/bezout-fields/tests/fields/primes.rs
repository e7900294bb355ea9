//! Primality, and arithmetic on plain residues against `u128`.

use bezout_core::{Domain, Field, minimal_polynomial};
use bezout_fields::{Instructions, PrimeField};
use rand::Rng;

use crate::support::{PRIMES, random, seeded};

#[test]
fn accepts_exactly_the_primes() {
    for n in 0..20_000u64 {
        let is_prime = n >= 2 && (2..=n.isqrt()).all(|factor| n % factor != 0);
        assert_eq!(PrimeField::new(n).is_ok(), is_prime, "{n}");
    }
}

#[test]
fn refuses_pseudoprimes_with_the_reason() {
    // The least strong pseudoprimes to the first 2, 3, 4, 5, 6, 7 and 9 prime bases.
    let strong = [
        1_373_653,
        25_326_001,
        3_215_031_751,
        2_152_302_898_747,
        3_474_749_660_383,
        341_550_071_728_321,
    ];
    for n in strong.into_iter().chain([3_825_123_056_546_413_051, 1_000_000_000, u64::MAX]) {
        assert!(PrimeField::new(n).unwrap_err().to_string().contains("is not prime"), "{n}");
    }
    assert_eq!(
        PrimeField::new(561).unwrap_err().to_string(),
        "the modulus 561 is not prime: it is divisible by 3"
    );
}

#[test]
fn any_word_stands_for_its_residue() {
    let rng = &mut seeded(5);
    for prime in PRIMES {
        let reduce = |value: u128| (value % u128::from(prime)) as u64;
        let product = |a: u64, b: u64| u128::from(reduce(u128::from(a) * u128::from(b)));
        let field = PrimeField::new(prime).unwrap();
        let edges =
            vec![0, 1, prime - 1, prime, prime + 1, u32::MAX.into(), u64::MAX, rng.next_u64(), 7];
        for a in [random(&field, 9, rng), vec![prime - 1; 9], edges.clone()] {
            let b: Vec<_> = a.iter().rev().copied().collect();
            let each = |rule: &dyn Fn(u64, u64) -> u128| {
                a.iter().zip(&b).map(|(&a, &b)| reduce(rule(a, b))).collect::<Vec<_>>()
            };
            let pairs = || a.iter().zip(&b);
            assert!(pairs().map(|(a, b)| field.mul(a, b)).eq(each(&product)));
            assert!(
                pairs()
                    .map(|(a, b)| field.add(a, b))
                    .eq(each(&|a, b| u128::from(a) + u128::from(b)))
            );
            assert!(
                pairs().map(|(a, b)| field.add(&field.sub(a, b), b)).eq(each(&|a, _| a.into()))
            );
            for &a in &a {
                assert_eq!(
                    [1, 2].map(|power| field.pow(&a, power)),
                    [a % prime, reduce(product(a, a))]
                );
                assert_eq!(
                    field.inverse(&a).map(|inverse| product(a, inverse)),
                    (a % prime != 0).then_some(1)
                );
            }
            for (field, &c) in Instructions::available()
                .flat_map(|set| edges.iter().map(move |c| (field.with_instructions(set), c)))
            {
                assert_eq!(field.dot(&a, &b), reduce(pairs().map(|(&a, &b)| product(a, b)).sum()));
                let [mut scaled, mut added, mut combined] = [0; 3].map(|_| a.clone());
                field.scale(&mut scaled, &c);
                field.add_multiple(&mut added, &c, &b);
                field.combine(&mut combined, &(prime - 1), &c, &b);
                assert_eq!(scaled, each(&|a, _| product(a, c)));
                assert_eq!(added, each(&|a, b| u128::from(a) + product(b, c)));
                assert_eq!(combined, each(&|a, b| product(a, prime - 1) + product(b, c)));
            }
        }
        let reduced: Vec<_> = edges.iter().map(|value| value % prime).collect();
        assert_eq!(minimal_polynomial(&field, &edges), minimal_polynomial(&field, &reduced));
    }
}
