use std::sync::atomic::{AtomicUsize, Ordering};

use bezout_apps::nist::{self, NistError, Probabilities, Warning};
use bezout_core::linear_complexity;
use bezout_fields::{Bits, Gf2};
use num_bigint::BigUint;

use crate::support::{complexity, field, random_terms, random_words, rows};

/// The first bits of e = 10.1011…, from its series Σ 1/k! by binary splitting.
fn bits_of_e(length: u64) -> Bits {
    /// p/q = Σ start!/k! over start < k ≤ end.
    fn sum(start: u32, end: u32) -> (BigUint, BigUint) {
        if start + 1 == end {
            return (1_u32.into(), end.into());
        }
        let middle = start.midpoint(end);
        let ((p, q), (next_p, next_q)) = (sum(start, middle), sum(middle, end));
        (p * &next_q + next_p, q * next_q)
    }
    let (p, q) = sum(0, 70_000);
    assert!(q.bits() > length + 64);
    let scaled = ((p + &q) << (length - 2)) / q;
    (0..length).rev().map(|place| scaled.bit(place)).collect()
}

#[test]
fn the_bits_of_e_give_the_published_results() {
    let bits = bits_of_e(1_000_000);
    assert_eq!(linear_complexity(&Gf2::new(), &bits.slice(0..100_000)), 50_000);
    assert_eq!(linear_complexity(&Gf2::new(), &bits), 500_002);
    for (block_length, counts, exact, as_nist) in [
        (1000, [11, 31, 116, 501, 258, 57, 26], "0.844738", Some("0.845406")),
        (500, [21, 52, 250, 1006, 492, 135, 44], "0.826202", Some("0.826335")),
        (501, [22, 53, 283, 1002, 467, 125, 44], "0.224765", None),
    ] {
        let report = nist::test(&bits, block_length).unwrap();
        let p_value = |probabilities| format!("{:.6}", report.p_value(probabilities));
        assert_eq!(report.counts(), counts);
        assert_eq!(p_value(Probabilities::Exact), exact);
        assert!(as_nist.is_none_or(|expected| p_value(Probabilities::StsCompatible) == expected));
        assert_eq!(report.blocks() * block_length + report.discarded_bits(), bits.len());
        assert_eq!(report.warnings().count(), 0);
    }
}

#[test]
fn every_short_block_is_in_the_class_of_nists_formula() {
    let field = field(2);
    for terms in (1..=9).flat_map(|length| rows(2, length)) {
        let m = terms.len() as f64;
        let sign = (-1_f64).powf(m);
        let mean = m / 2.0 + (9.0 - sign) / 36.0 - (m / 3.0 + 2.0 / 9.0) / m.exp2();
        let t = sign * (complexity(&field, &terms) as f64 - mean) + 2.0 / 9.0;
        let class = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5].iter().filter(|&&edge| t > edge).count();
        let bits = terms.iter().map(|&term| term == 1).collect();
        assert_eq!(nist::test(&bits, terms.len()).unwrap().counts()[class], 1, "{terms:?}");
    }
}

#[test]
fn bad_lengths_are_errors_and_unusual_ones_are_warnings() {
    let bits = random_terms(&Gf2::new(), 100_000, &mut random_words(10));
    assert_eq!(nist::test(&bits, 0), Err(NistError::EmptyBlock));
    let error = nist::test(&bits, 100_001).unwrap_err();
    assert_eq!(error.to_string(), "there are 100000 bits, fewer than one block of 100001");

    let warnings = |length| nist::test(&bits, length).unwrap().warnings().collect::<Vec<_>>();
    assert_eq!(warnings(499), [Warning::BlockLength(499)]);
    assert_eq!(warnings(500), []);
    assert_eq!(warnings(501), [Warning::FewBlocks(199)]);
    assert_eq!(warnings(5000), [Warning::FewBlocks(20)]);
    assert_eq!(warnings(100_000), [Warning::BlockLength(100_000), Warning::FewBlocks(1)]);
}

#[test]
fn progress_counts_every_block_once() {
    let bits = random_terms(&Gf2::new(), 300_000, &mut random_words(11));
    let done = AtomicUsize::new(0);
    let count = |blocks| _ = done.fetch_add(blocks, Ordering::Relaxed);
    let report = nist::test_with_progress(&bits, 700, count).unwrap();
    assert_eq!((done.into_inner(), report.blocks()), (428, 428));
}
