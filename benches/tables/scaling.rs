//! How the time of a minimal polynomial depends on the number of terms.

use std::hint::black_box;

use bezout_benches::harness::{Cell, Seconds, Session, Target, Timer, Trial, count};
use bezout_benches::rings::{Ring, Rings};
use bezout_benches::{cells, inputs};
use bezout_core::{FiniteField, Vector, minimal_polynomial};

pub(crate) fn growth(session: &mut Session, rings: &Rings) {
    session.table(
        "Growth",
        "The minimal polynomial of n random terms, and of ten times as many.",
        &["field", "n", "time", "time for 10n", "ratio", "target"],
    );
    growth_rows(session, &rings.gf2, &[1_000_000, 10_000_000], 18.0);
    growth_rows(session, &rings.ntt, &[100_000, 1_000_000], 18.0);
    for ring in [&rings.p31, &rings.p60, &rings.goldilocks] {
        growth_rows(session, ring, &[100_000], 18.0);
    }
    #[cfg(feature = "adapters")]
    growth_rows(session, &rings.bls, &[10_000], 20.0);
}

fn growth_rows<F: FiniteField>(
    session: &mut Session,
    ring: &Ring<F>,
    lengths: &[usize],
    bound: f64,
) {
    for &length in lengths {
        session.row(&ring.row("growth", length), |timer| {
            let [short, long] = &[length, 10 * length].map(|length| ring.random_terms(length));
            let solve = |terms: &F::Vector| minimal_polynomial(&ring.field, terms.as_terms());
            let times = short_and_long(timer, 15, || solve(short), || solve(long));
            row(ring.title, length, times, bound)
        });
    }
}

pub(crate) fn cliffs(session: &mut Session, rings: &Rings) {
    session.table(
        "Just past a power of two",
        "The minimal polynomial of n random terms, and of one more.",
        &["field", "n", "time", "time for n + 1", "ratio", "target"],
    );
    cliff_rows(session, &rings.gf2, &[10, 16, 20, 23]);
    cliff_rows(session, &rings.ntt, &[10, 16, 20]);
    for ring in [&rings.p31, &rings.p60, &rings.goldilocks] {
        cliff_rows(session, ring, &[16]);
    }
}

fn cliff_rows<F: FiniteField>(session: &mut Session, ring: &Ring<F>, exponents: &[u32]) {
    for length in exponents.iter().map(|exponent| 1 << exponent) {
        session.row(&ring.row("cliff", length), |timer| {
            let inputs =
                [("n", ring.random_terms(length)), ("next", ring.random_terms(length + 1))];
            let trials = inputs.each_ref().map(|(name, terms)| {
                (*name, Trial::new(|| minimal_polynomial(&ring.field, terms.as_terms())))
            });
            row(ring.title, length, timer.alternate(trials), 1.3)
        });
    }
}

/// The times of a short job and of one about `repeats` times as long. The short one runs in batches
/// of that many, or it alone would get to run between two bursts of noise.
fn short_and_long<T>(
    timer: &mut Timer,
    repeats: u32,
    short: impl Fn() -> T,
    long: impl Fn() -> T,
) -> [Seconds; 2] {
    let batch = || (1..repeats).fold(short(), |_, _| black_box(short()));
    let [batch, long] = timer.alternate([("short", Trial::new(batch)), ("long", Trial::new(long))]);
    [Seconds(batch.0 / f64::from(repeats)), long]
}

fn row(title: &str, length: usize, [shorter, longer]: [Seconds; 2], bound: f64) -> Vec<Cell> {
    let ratio = longer / shorter;
    cells![title, count(length), shorter, longer, ratio, Target::AtMost(bound).judge(ratio)]
}

pub(crate) fn near_the_limit(session: &mut Session, rings: &Rings) {
    session.table(
        "Cost in products",
        "The minimal polynomial of n random terms, against our own product of two polynomials of degree n/2.",
        &["field", "n", "minimal polynomial", "product", "ratio", "target"],
    );
    let (ring, length) = (&rings.ntt, 1_000_000);
    session.row(&ring.row("products", length), |timer| {
        let [a, b] = &[1, 2].map(|seed| inputs::monic(&ring.field, length / 2, seed));
        let terms = ring.random_terms(length);
        let [product, minimal] =
            short_and_long(timer, 25, || a * b, || minimal_polynomial(&ring.field, &terms));
        let ratio = minimal / product;
        cells![
            ring.title,
            count(length),
            minimal,
            product,
            ratio,
            Target::AtMost(20.0).judge(ratio)
        ]
    });
}
