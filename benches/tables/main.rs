//! The program behind `cargo xtask bench`. Each module makes one table, or a few that belong together.

#[cfg(feature = "adapters")]
mod callers;
mod codes;
mod constant_time;
mod gcd;
mod identify;
#[cfg(feature = "gmp")]
mod infinite;
mod kinds_of_input;
mod nist;
mod peers;
mod plot;
#[cfg(feature = "gmp")]
mod program;
mod resources;
mod scaling;
mod vector;

use std::path::Path;

use bezout_benches::harness::Session;
use bezout_benches::peers::Peers;
use bezout_benches::rings::Rings;

/// A folder for the files that a run makes.
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

fn main() {
    Session::run(&Path::new(SCRATCH).join("tables.md"), |session| {
        let rings = Rings::new(session.instructions());
        if let Some(wanted) = session.peers() {
            let peers = Peers::new(wanted);
            peers::tables(session, &rings, &peers);
            codes::against_peers(session, &rings, &peers);
            return constant_time::beside_schemes(session, &peers);
        }
        gcd::times(session, &rings);
        if session.is_plain() {
            return;
        }
        gcd::operations(session, &rings);
        codes::partial_gcds(session, &rings);
        vector::table(session, &rings);
        scaling::growth(session, &rings);
        scaling::cliffs(session, &rings);
        scaling::near_the_limit(session, &rings);
        kinds_of_input::table(session, &rings);
        resources::memory(session, &rings);
        resources::threads(session, &rings);
        constant_time::table(session);
        nist::table(session);
        identify::table(session);
        #[cfg(feature = "adapters")]
        {
            callers::mapped(session);
            callers::unmapped(session);
        }
        #[cfg(feature = "gmp")]
        {
            infinite::table(session, &rings);
            program::table(session, &rings);
        }
    });
}
