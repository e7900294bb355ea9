//! NIST's linear complexity test, against the algorithm in its description.

use bezout_apps::nist;
use bezout_benches::baselines::nist_counts;
use bezout_benches::harness::{Session, Target, Trial};
use bezout_benches::{cells, inputs};
use bezout_core::Sequence;
use bezout_fields::Gf2;

pub(crate) fn table(session: &mut Session) {
    session.table(
        "The NIST linear complexity test",
        "A million random bits, against Berlekamp–Massey with one bit in each byte, which the compiler \
         is free to vectorise.",
        &["block length", "Bezout", "a bit per byte", "ratio", "target"],
    );
    for block_length in [500, 1000, 5000] {
        session.row(&format!("nist/{block_length}"), |timer| {
            let bits = inputs::terms(&Gf2::new(), 1_000_000, 0);
            let bytes: Vec<u8> = bits.terms().map(|&bit| bit.into()).collect();
            let [ours, baseline] = timer.compare([
                (
                    "bezout",
                    Trial::new(|| nist::test(&bits, block_length).expect("a block fits").counts()),
                ),
                ("bytes", Trial::new(|| nist_counts(&bytes, block_length))),
            ]);
            let ratio = baseline / ours;
            cells![block_length, ours, baseline, ratio, Target::AtLeast(50.0).judge(ratio)]
        });
    }
}
