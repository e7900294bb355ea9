//! What the vector kernels gain over the portable ones.

use bezout_benches::cells;
use bezout_benches::harness::{Session, Trial, count};
use bezout_benches::rings::{Ring, Rings};
use bezout_core::{FiniteField, Vector, minimal_polynomial};
use bezout_fields::Instructions;

pub(crate) fn table(session: &mut Session, rings: &Rings) {
    session.table(
        "Vector against portable",
        &format!(
            "The minimal polynomial of n random terms. The vector path here is {}.",
            session.instructions()
        ),
        &["field", "n", "vector", "portable", "portable ÷ vector"],
    );
    let portable = Instructions::portable();
    rows(session, &rings.gf2, &rings.gf2.field.with_instructions(portable), &[10_000, 1_000_000]);
    for ring in rings.word_primes() {
        rows(session, ring, &ring.field.with_instructions(portable), &[1000, 100_000]);
    }
    for ring in [&rings.binary8, &rings.binary32] {
        rows(session, ring, &ring.field.clone().with_instructions(portable), &[32, 4096]);
    }
}

fn rows<F: FiniteField>(session: &mut Session, ring: &Ring<F>, portable: &F, lengths: &[usize]) {
    for &length in lengths {
        session.row(&ring.row("vector", length), |timer| {
            let terms = &ring.random_terms(length);
            let run = |field| Trial::new(move || minimal_polynomial::<F>(field, terms.as_terms()));
            let [vector, portable] =
                timer.compare([("vector", run(&ring.field)), ("portable", run(portable))]);
            cells![ring.title, count(length), vector, portable, portable / vector]
        });
    }
}
