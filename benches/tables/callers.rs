//! Other libraries' field types: with a mapping, against the built-in fields, and with nothing
//! overridden, against the textbook.

use bezout_benches::baselines::{Plain, berlekamp_massey, euclid};
use bezout_benches::harness::{Session, Target, Trial, count};
use bezout_benches::{cells, inputs};
use bezout_callers::{ark_0_5, baby_bear, baby_bear_quartic, ff_0_13, goldilocks, newtype};
use bezout_core::{DenseField, FiniteField, minimal_polynomial};
use bezout_fields::{Ark, PrimeField};

const LENGTHS: [usize; 3] = [64, 1000, 30_000];
const PRIME_TARGETS: [f64; 3] = [1.5, 1.2, 1.15];

pub(crate) fn mapped(session: &mut Session) {
    session.table(
        "Callers' fields",
        "The minimal polynomial of n random terms. The yardstick of a prime field is `PrimeField` or \
         `Ark`, and that of an extension is its prime field.",
        &["caller's type", "n", "time", "yardstick", "ratio", "target"],
    );
    let ours = |prime| PrimeField::new(prime).expect("the modulus is prime");
    let (bear, scalars) = (baby_bear::field(), Ark::<ark_bls12_381::Fr>::new());
    rows(session, ["babybear", "Plonky3 BabyBear"], &bear, &ours(2_013_265_921), PRIME_TARGETS);
    let names = ["goldilocks", "Plonky3 Goldilocks"];
    rows(session, names, &goldilocks::field(), &ours(0xffff_ffff_0000_0001), PRIME_TARGETS);
    rows(session, ["ark05", "BLS12-381, ark-ff 0.5"], &ark_0_5::field(), &scalars, PRIME_TARGETS);
    rows(session, ["ff013", "BLS12-381, ff 0.13"], &ff_0_13::field(), &scalars, PRIME_TARGETS);
    let names = ["newtype", "a newtype modulo 2³¹ − 1"];
    rows(session, names, &newtype::field(), &ours((1 << 31) - 1), PRIME_TARGETS);
    let names = ["quartic", "BabyBear's quartic extension"];
    rows(session, names, &baby_bear_quartic::field(), &bear, [20.0, 16.0, 12.0]);
    let (quadratic, base) = (Ark::<ark_bls12_381::Fq2>::new(), Ark::<ark_bls12_381::Fq>::new());
    rows(session, ["fq2", "`Ark<Fq2>`"], &quadratic, &base, [4.0; 3]);
}

fn rows(
    session: &mut Session,
    [name, title]: [&str; 2],
    field: &(impl DenseField + FiniteField),
    yardstick: &(impl DenseField + FiniteField),
    targets: [f64; 3],
) {
    fn trial<F: DenseField + FiniteField>(field: &F, length: usize) -> Trial<'_, Option<usize>> {
        let terms = inputs::terms(field, length, 0);
        Trial::new(move || minimal_polynomial(field, &terms).degree())
    }
    for (length, target) in LENGTHS.into_iter().zip(targets) {
        session.row(&format!("callers/{name}/{}", count(length)), |timer| {
            let ways =
                [("caller's", trial(field, length)), ("yardstick", trial(yardstick, length))];
            let [time, yardstick] = timer.compare(ways);
            let ratio = time / yardstick;
            cells![
                title,
                count(length),
                time,
                yardstick,
                ratio,
                Target::AtMost(target).judge(ratio)
            ]
        });
    }
}

pub(crate) fn unmapped(session: &mut Session) {
    session.table(
        "A field that overrides nothing",
        "The newtype's own arithmetic modulo 2³¹ − 1, under the default kernels and under a textbook's \
         loop: Berlekamp–Massey on n terms, and extended Euclid at degree n/2.",
        &["job", "n", "ours", "textbook", "ours ÷ textbook"],
    );
    let field = &Plain(newtype::field());
    for length in [64, 1000, 3000, 20_000] {
        session.row(&format!("callers/plain/minpoly/{}", count(length)), |timer| {
            let terms = &inputs::terms(field, length, 0);
            let [ours, textbook] = timer.compare([
                ("ours", Trial::new(|| minimal_polynomial(field, terms))),
                ("textbook", Trial::new(|| berlekamp_massey(field, terms))),
            ]);
            cells!["minimal polynomial", count(length), ours, textbook, ours / textbook]
        });
        for (job, tenths) in [("xgcd", 0), ("xgcd, half in common", 5), ("xgcd, 9/10 in common", 9)]
        {
            session.row(&format!("callers/plain/xgcd/{tenths}/{}", count(length)), |timer| {
                let shared = length / 2 * tenths / 10;
                let common = inputs::monic(field, shared, 3);
                let [a, b] =
                    &inputs::pair(field, length / 2 - shared).map(|cofactor| cofactor * &common);
                let xgcd = || {
                    let found = bezout_apps::xgcd(field, a, b);
                    [found.gcd, found.s, found.t]
                };
                let ways =
                    [("ours", Trial::new(xgcd)), ("textbook", Trial::new(|| euclid(field, a, b)))];
                let [ours, textbook] = timer.compare(ways);
                cells![job, count(length), ours, textbook, ours / textbook]
            });
        }
    }
}
