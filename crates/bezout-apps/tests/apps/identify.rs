use std::collections::BTreeSet;

use bezout_apps::identify::{self, FoundRegister, Reading};
use bezout_apps::simple_prefix;
use bezout_core::linear_complexity;
use bezout_fields::{BitOrder, Bits, Gf2};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256Plus;

use crate::support::{field, random_terms, random_words};

/// The output of a register with these delays, the longest first, from a random state.
fn output(delays: &[usize], length: usize, seed: u64) -> Vec<bool> {
    let mut words = random_words(seed);
    let mut bits: Vec<_> = (0..delays[0]).map(|index| index == 0 || words() & 1 == 1).collect();
    for index in delays[0]..length {
        bits.push(delays.iter().fold(false, |sum, delay| sum ^ bits[index - delay]));
    }
    bits
}

fn places(count: usize, length: usize, seed: u64) -> Vec<usize> {
    let (mut words, mut places) = (random_words(seed), BTreeSet::new());
    while places.len() < count {
        places.insert((words() % length as u64) as usize);
    }
    places.into_iter().collect()
}

fn flipped(mut bits: Vec<bool>, places: &[usize]) -> Bits {
    places.iter().for_each(|&place| bits[place] ^= true);
    bits.into_iter().collect()
}

fn name(found: &FoundRegister) -> String {
    found.name.map_or_else(String::new, |name| name.to_string())
}

#[test]
fn registers_are_found_with_their_errors() {
    let cases: [(&[usize], _, _, _, _); 6] = [
        (&[17, 14], 600, 3, "x^17 + x^3 + 1", 60),
        (&[31, 28], 100_000, 1000, "x^31 + x^3 + 1", 1),
        (&[31, 28], 20_000, 1600, "x^31 + x^3 + 1", 3),
        (&[607, 273], 20_000, 5, "x^607 + x^334 + 1", 5),
        (&[32, 22, 2, 1], 5000, 100, "x^32 + x^31 + x^30 + x^10 + 1", 10),
        (&[7, 6], 300, 15, "x^7 + x + 1", 20),
    ];
    for (delays, length, count, polynomial, rounds) in cases {
        for seed in 0..rounds {
            let (clean, errors) = (output(delays, length, seed), places(count, length, !seed));
            let state = Bits::from_iter(clean[..delays[0]].iter().copied());
            let found = identify::register(&flipped(clean, &errors)).unwrap();
            assert_eq!(found.polynomial.to_string(), polynomial, "seed {seed}");
            assert_eq!(
                (found.errors, found.initial_state),
                (errors, state),
                "{polynomial}, {seed}"
            );
            assert_eq!((found.reading, found.is_inverted), (Reading::AsGiven, false));
        }
    }
}

#[test]
fn errors_at_both_ends_and_in_a_burst() {
    let errors: Vec<_> = [0, 1, 5].into_iter().chain(300..340).chain([998, 999]).collect();
    let found = identify::register(&flipped(output(&[41, 38], 1000, 1), &errors)).unwrap();
    assert_eq!((found.polynomial.to_string(), found.errors), ("x^41 + x^3 + 1".into(), errors));
}

#[test]
fn a_capture_longer_than_the_search_is_checked_to_its_end() {
    let errors = [77, 4_200_000];
    let inverted = output(&[15, 14], 4_200_001, 1).iter().map(|bit| !bit).collect();
    let found = identify::register(&flipped(inverted, &errors)).unwrap();
    assert_eq!(
        (name(&found), found.is_inverted, found.errors),
        ("PRBS15".into(), true, errors.into())
    );
}

#[test]
fn well_known_registers_are_named_however_they_were_captured() {
    let standards: [(&[usize], _); 11] = [
        (&[7, 6], "PRBS7"),
        (&[9, 5], "PRBS9"),
        (&[11, 9], "PRBS11"),
        (&[13, 12, 2, 1], "PRBS13"),
        (&[15, 14], "PRBS15"),
        (&[20, 3], "PRBS20"),
        (&[23, 18], "PRBS23"),
        (&[29, 27], "PRBS29"),
        (&[31, 28], "PRBS31"),
        (&[7, 4], "the IEEE 802.11 scrambler"),
        (&[7, 1], "PRBS7, with its taps mirrored"),
    ];
    for (delays, expected) in standards {
        for (is_inverted, swap, reading) in
            [(true, 0, Reading::AsGiven), (false, 7, Reading::OtherBitOrder)]
        {
            let clean = output(delays, 800, 3);
            let capture = (0..800).map(|index| clean[index ^ swap] ^ is_inverted).collect();
            let found = identify::register(&flipped(capture, &[9, 14, 500])).unwrap();
            assert_eq!((name(&found), found.reading), (expected.into(), reading));
            assert_eq!((found.is_inverted, found.errors), (is_inverted, vec![9, 14, 500]));
        }
    }
    let pn9 = b"\xff\xe1\x1d\x9a\xed\x85\x33\x24\xea\x7a\xd2\x39\x70\x97\x57\x0a\x54\x7d\x2d\xd8";
    let of_bytes =
        |bytes| identify::register(&Bits::from_bytes(bytes, BitOrder::default())).unwrap();
    assert_eq!(
        (name(&of_bytes(pn9)), of_bytes(pn9).reading),
        ("PN9".into(), Reading::OtherBitOrder)
    );
    assert_eq!(name(&of_bytes(b"\xff\x48\x0e\xc0\x9a")), "the CCSDS randomiser");
}

#[test]
fn single_bit_planes() {
    let mut generator = Xoshiro256Plus::seed_from_u64(5);
    let words = (0..700).map(|index| generator.next_u64() ^ u64::from(index == 690)).collect();
    let found = identify::register(&Bits::from_words(words, 64 * 700)).unwrap();
    assert_eq!(found.reading, Reading::BitPlane { width: 64, offset: 0 });
    assert_eq!((found.polynomial.degree(), found.errors), (Some(256), vec![64 * 690]));

    let characters: Vec<_> =
        output(&[17, 14], 600, 1).iter().map(|&bit| b'0' + u8::from(bit)).collect();
    let found = identify::register(&Bits::from_bytes(&characters, BitOrder::default())).unwrap();
    assert_eq!(found.reading, Reading::BitPlane { width: 8, offset: 7 });
    assert_eq!(found.polynomial.to_string(), "x^17 + x^3 + 1");
}

#[test]
fn nothing_is_found_in_noise() {
    let mut words = random_words(6);
    for round in 0..1000 {
        let length = [round % 100, 64, 128, 250, 600][round % 5];
        assert!(identify::register(&random_terms(&Gf2::new(), length, &mut words)).is_none());
    }
    for one_in in [2, 3, 10, 100] {
        let biased = (0..5000).map(|_| words() % one_in == 0).collect();
        assert!(identify::register(&biased).is_none());
    }
    let stuck = identify::register(&Bits::from_iter([true; 50])).unwrap();
    assert_eq!(stuck.polynomial.to_string(), "x + 1");
}

#[test]
fn a_simple_prefix_ends_at_the_first_error() {
    let prefix = |bits: &Bits| {
        let found = simple_prefix(&Gf2::new(), bits, linear_complexity(&Gf2::new(), bits), 1)?;
        Some((found.length, found.polynomial.to_string()))
    };
    for (length, error) in [(600, 510), (600, 599), (20_000, 100), (20_000, 4096), (20_000, 15_000)]
    {
        let bits = flipped(output(&[17, 14], length, 2), &[error]);
        assert_eq!(prefix(&bits), Some((error, "x^17 + x^3 + 1".into())));
    }
    assert_eq!(prefix(&flipped(output(&[607, 273], 9000, 2), &[])), None);

    let mut words = random_words(3);
    for length in 0..200 {
        assert_eq!(prefix(&random_terms(&Gf2::new(), 7 * length, &mut words)), None);
        let terms = random_terms(&field(7), length, &mut words);
        let complexity = linear_complexity(&field(7), &terms);
        assert!(simple_prefix(&field(7), &terms, complexity, 2).is_none());
    }
}
