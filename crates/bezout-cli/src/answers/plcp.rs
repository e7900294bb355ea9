//! A random sequence with a perfect profile.

use std::hash::{BuildHasher, RandomState};

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256StarStar;

use crate::error::Result;
use crate::limits::{GENERATED_BITS, GENERATED_TERMS};
use crate::rings::written::Ring;

pub fn plcp<R: Ring>(ring: &R, length: u64, seed: Option<u64>) -> Result<R::Vector> {
    GENERATED_TERMS.check("--length", length)?;
    GENERATED_BITS.check("the sequence", length * ring.number_bits().unwrap_or(0))?;
    // The standard library keys each of these hashers from the system's randomness.
    let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(()));
    let mut random = Xoshiro256StarStar::seed_from_u64(seed);
    Ok(ring.perfect_sequence(length as usize, &mut || random.next_u64()))
}
