//! Published polynomials of real generators.

use bezout_core::{Polynomial, Sequence, minimal_polynomial, minimal_realisation};
use bezout_fields::{Bits, Gf2, PrimeField};
use rand::{Rng, SeedableRng};

fn hex(bits: &Bits) -> String {
    format!("{:#x}", minimal_polynomial(&Gf2::new(), bits).coefficients())
}

/// The output of a shift register that starts full of ones, and feeds back the sum of `taps`.
fn register(taps: &[usize], length: usize) -> Vec<bool> {
    let mut bits = vec![true; taps[taps.len() - 1]];
    while bits.len() < length {
        bits.push(taps.iter().fold(false, |sum, tap| sum ^ bits[bits.len() - tap]));
    }
    bits
}

#[test]
fn mersenne_twister() {
    for bit in [0, 17, 31] {
        let mut generator = rand_mt::Mt::new(5489);
        let bits: Bits = (0..40_000).map(|_| generator.next_u32() >> bit & 1 == 1).collect();
        let found = minimal_realisation(&Gf2::new(), &bits);
        assert_eq!(found.check(&bits), Ok(()));
        assert!(found.polynomial().to_string().starts_with("x^19937 + x^19314 + x^19087 + "));
        assert_eq!(found.polynomial().coefficients().count_ones(), 135);
    }
}

#[test]
fn xoshiro256_plus() {
    let mut generator = rand_xoshiro::Xoshiro256Plus::seed_from_u64(1);
    let bits = (0..600).map(|_| generator.next_u64() & 1 == 1).collect();
    assert_eq!(hex(&bits), "0x10003c03c3f3ecb1904b4edcf26259f850280002bcefd1a5e9d116f2bb0f0f001");
}

#[test]
fn gps_code_of_the_first_satellite() {
    // PRN 1 adds stages 2 and 6 of the second register to the output of the first.
    let (first, second) = (register(&[3, 10], 1023), register(&[2, 3, 6, 8, 9, 10], 1031));
    let code: Bits = (0..1023).map(|i| first[i] ^ second[i + 8] ^ second[i + 4]).collect();
    assert!(code.to_string().starts_with("110010000011100101001001111001010001001111101010"));
    assert_eq!(hex(&code), "0x149217");
}

#[test]
fn prbs7() {
    let bits: Bits = register(&[6, 7], 127).into_iter().collect();
    assert_eq!(hex(&bits), "0x83");
    assert_eq!(hex(&bits.terms().map(|bit| !bit).collect()), "0x185");
}

#[test]
fn inputs_that_trip_such_programs() {
    let field = PrimeField::new(998_244_353).unwrap();
    let describe = |terms: &[u64]| {
        let found = minimal_realisation(&field, terms);
        (found.linear_complexity(), found.is_unique(), found.polynomial().to_string())
    };
    assert_eq!(describe(&[0, 0, 0, 0, 1]), (5, false, "x^5".into()));
    assert_eq!(describe(&[3, 4, 6, 10, 18, 34]), (2, true, "x^2 - 3x + 2".into()));
    assert!(matches!(describe(&[3, 4, 6, 10, 18, 36]), (4, false, _)));
    for zeros in [&[][..], &[0; 7]] {
        let found = minimal_realisation(&field, zeros);
        assert_eq!(
            (found.polynomial(), found.previous().to_string()),
            (&Polynomial::one(&field), "(0, -1)".into())
        );
        assert_eq!((*found.nabla(), found.last_jump(), found.check(zeros)), (1, 0, Ok(())));
    }
}
