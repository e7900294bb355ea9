//! `bezout plcp`.

use std::hash::{BuildHasher, RandomState};

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256StarStar;

use crate::error::Result;
use crate::limits::GENERATED_BITS;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::rings::listing::Shown;
use crate::rings::written::Ring;

pub(super) fn run<R: Ring>(
    ring: &R,
    length: u64,
    seed: Option<u64>,
    out: &mut Output,
) -> Result<()> {
    GENERATED_BITS.check("the sequence", length * ring.number_bits().unwrap_or(0))?;
    // The standard library keys each of these hashers from the system's randomness.
    let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(()));
    let mut random = Xoshiro256StarStar::seed_from_u64(seed);
    let terms = showing_progress("building the sequence", || {
        ring.perfect_sequence(length as usize, &mut || random.next_u64())
    });
    Ok(out.terms(&Shown::owned(ring, terms))?)
}
