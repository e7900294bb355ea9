use bezout_apps::identify::congruential;

use crate::support::random_words;

fn outputs(
    modulus: u128,
    multipliers: &[u64],
    increment: u64,
    seed: u64,
    count: usize,
) -> Vec<u64> {
    let mut words = random_words(seed);
    let mut terms: Vec<_> =
        multipliers.iter().map(|_| (u128::from(words() | 1) % modulus) as u64).collect();
    while terms.len() < count {
        let products =
            terms.iter().rev().zip(multipliers).map(|(&s, &a)| u128::from(s) * u128::from(a));
        terms
            .push(products.fold(u128::from(increment), |sum, product| (sum + product) % modulus)
                as u64);
    }
    terms
}

#[test]
fn five_terms_of_four_digits() {
    let found = congruential(&[6543, 6331, 9584, 9025, 3911]).unwrap();
    assert_eq!((found.ring.modulus(), found.next_terms(1)), (14159, vec![3706]));
    assert_eq!(found.polynomial, found.ring.minimal_polynomial(&[6543, 6331, 9584, 9025, 3911]));
    assert!((13.0..14.0).contains(&found.evidence));
}

#[test]
fn published_generators() {
    let generators: [(u128, &[u64], u64); 10] = [
        ((1 << 31) - 1, &[16807], 0),
        (1 << 31, &[65539], 0),
        (1 << 31, &[1_103_515_245], 12345),
        (1 << 32, &[1_664_525], 1_013_904_223),
        (1 << 48, &[0x5_deec_e66d], 11),
        (1 << 64, &[6_364_136_223_846_793_005], 1_442_695_040_888_963_407),
        (1 << 64, &[0xd134_2543_de82_ef95], 0),
        (100_000_000, &[31_415_821], 1),
        (4_294_967_087, &[0, 1_403_580, 4_294_967_087 - 810_728], 0),
        ((1 << 61) - 1, &[0x0123_4567_89ab_cdef, 0x0fed_cba9_8765_4321], 99),
    ];
    for (modulus, multipliers, increment) in generators {
        for (seed, known) in (0..10).zip([2 * multipliers.len() + 10, 100].into_iter().cycle()) {
            let terms = outputs(modulus, multipliers, increment, seed, known + 5);
            let found = congruential(&terms[..known]).unwrap();
            assert_eq!(found.ring.modulus(), modulus, "seed {seed}");
            assert_eq!(found.next_terms(5), terms[known..]);
            assert_eq!((&found.multipliers[..], found.increment), (multipliers, increment));
            assert_eq!(found.polynomial.len(), found.ring.minimal_polynomial(&terms).len());
        }
    }
}

#[test]
fn a_seed_of_zero_and_a_common_factor() {
    let terms = [0, 12345, 1_406_932_606, 654_583_775, 1_449_466_924, 229_283_573];
    assert_eq!(congruential(&terms).unwrap().ring.modulus(), 1 << 31);
    let scaled = terms.map(|term| term * 1_000_003);
    assert_eq!(congruential(&scaled).unwrap().ring.modulus(), 1_000_003 << 31);
}

#[test]
fn no_modulus_is_found_where_there_is_none() {
    let mut words = random_words(8);
    for round in 0..1000 {
        let shift = [0, 32, 48, 56, 61, 63][round % 6];
        let terms: Vec<_> = (0..round % 23).map(|_| words() >> shift).collect();
        assert!(congruential(&terms).is_none(), "{terms:?}");
    }
    assert!(congruential(&[1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144]).is_none());
    assert!(congruential(&[0; 30]).is_none() && congruential(&[u64::MAX; 30]).is_none());

    let mut late_error = outputs(1 << 32, &[1_664_525], 1_013_904_223, 0, 200);
    late_error[150] ^= 1;
    assert!(congruential(&late_error).is_none());
}
