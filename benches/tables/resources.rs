//! Memory, and the gain from a second thread.

use std::thread;

use bezout_benches::harness::{Cell, Seconds, Session, Target, Timer, Trial, count, on_threads};
use bezout_benches::rings::{Ring, Rings};
use bezout_benches::{cells, inputs};
use bezout_core::{FiniteField, Vector, minimal_polynomial};

use crate::gcd;

pub(crate) fn memory(session: &mut Session, rings: &Rings) {
    session.table(
        "Memory",
        "The peak for the minimal polynomial of n random terms, input included. Over GF(2), 2 bytes a \
         term are 16 times the packed input.",
        &["field", "n", "peak", "bytes a term", "target"],
    );
    memory_row(session, &rings.gf2, 100_000_000, 2.0);
    for ring in rings.word_primes() {
        memory_row(session, ring, 10_000_000, 200.0);
    }
}

fn memory_row<F: FiniteField>(session: &mut Session, ring: &Ring<F>, length: usize, bound: f64) {
    session.row(&ring.row("memory", length), |timer| {
        let peak = timer
            .peak_memory(|| minimal_polynomial(&ring.field, ring.random_terms(length).as_terms()));
        let each = peak.map(|peak| peak.0 as f64 / length as f64);
        let verdict = each.map(|each| Target::AtMost(bound).judge_in("", each));
        let each = each.map(|each| format!("{each:.2}"));
        cells![
            ring.title,
            count(length),
            Cell::optional(peak),
            Cell::optional(each),
            Cell::optional(verdict)
        ]
    });
}

pub(crate) fn threads(session: &mut Session, rings: &Rings) {
    session.table(
        "Threads",
        "The `parallel` feature on n random terms, and on the extended gcd at degree n/2. The results \
         are identical. The ceiling is what the machine gains by running two one-thread copies at once.",
        &["field", "n", "job", "one thread", "two threads", "ceiling", "ratio", "target"],
    );
    thread_rows(session, &rings.gf2, 10_000_000);
    thread_rows(session, &rings.ntt, 1_000_000);
    for ring in [&rings.p31, &rings.p60, &rings.goldilocks] {
        thread_rows(session, ring, 100_000);
    }
    #[cfg(feature = "adapters")]
    thread_rows(session, &rings.bls, 100_000);
}

fn thread_rows<F: FiniteField>(session: &mut Session, ring: &Ring<F>, length: usize) {
    let field = &ring.field;
    session.row(&ring.row("threads/minpoly", length), |timer| {
        let terms = ring.random_terms(length);
        on_one_and_two(timer, cells![ring.title, count(length), "minpoly"], || {
            minimal_polynomial(field, terms.as_terms())
        })
    });
    session.row(&ring.row("threads/xgcd", length), |timer| {
        let [a, b] = &inputs::pair(field, length / 2);
        on_one_and_two(timer, cells![ring.title, count(length), "xgcd"], || gcd::ours(field, a, b))
    });
}

fn on_one_and_two<T: PartialEq + Send>(
    timer: &mut Timer,
    mut row: Vec<Cell>,
    work: impl Fn() -> T + Sync,
) -> Vec<Cell> {
    let (pool, other) = (on_threads(2), on_threads(1));
    let two_copies = || {
        thread::scope(|scope| {
            scope.spawn(|| other.install(&work));
            work()
        })
    };
    let [one, two, copies] = timer.compare([
        ("one", Trial::new(&work)),
        ("two", Trial::new(|| pool.install(&work))),
        ("copies", Trial::new(two_copies)),
    ]);
    let ceiling = Seconds(2.0 * one.0) / copies;
    row.extend(cells![one, two, ceiling, one / two, Target::AtLeast(1.5).judge(one / two)]);
    row
}
