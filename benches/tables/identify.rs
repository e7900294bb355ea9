//! The search for a register in a capture with errors.

use bezout_apps::identify;
use bezout_benches::harness::{Session, Target, Trial};
use bezout_benches::{cells, inputs};
use bezout_fields::{Bits, Gf2};

pub(crate) fn table(session: &mut Session) {
    session.table(
        "Finding a register in a capture",
        "The errors are at random places, and each must be found. Noise takes the whole search.",
        &["register", "bits", "errors", "time", "target"],
    );
    for (name, delays, length, errors) in
        [("PRBS31", [31, 28], 100_000, 1000), ("607", [607, 273], 20_000, 5)]
    {
        session.row(&format!("identify/{name}"), |timer| {
            let (capture, places) = capture(delays, length, errors);
            let mut trial = Trial::new(|| identify::register(&capture).map(|found| found.errors));
            timer.check("bezout", trial.answer == Some(places));
            let time = timer.time("bezout", &mut trial);
            cells![name, length, errors, time, Target::AtMost(1.0).judge_in(" s", time.0)]
        });
    }
    session.row("identify/noise", |timer| {
        let noise = inputs::terms(&Gf2::new(), 100_000, 0);
        let mut trial = Trial::new(|| identify::register(&noise).is_none());
        timer.check("bezout", trial.answer);
        cells!["none", noise.len(), "", timer.time("bezout", &mut trial), ""]
    });
}

/// The output of a register with two taps, and the places where it was flipped.
fn capture([long, short]: [usize; 2], length: usize, errors: usize) -> (Bits, Vec<usize>) {
    let mut words = inputs::words(1);
    let mut bits: Vec<_> = (0..long).map(|_| words() & 1 == 1).collect();
    for index in long..length {
        bits.push(bits[index - long] ^ bits[index - short]);
    }
    let mut places = std::collections::BTreeSet::new();
    while places.len() < errors {
        places.insert(words() as usize % length);
    }
    places.iter().for_each(|&place| bits[place] ^= true);
    (bits.into_iter().collect(), places.into_iter().collect())
}
