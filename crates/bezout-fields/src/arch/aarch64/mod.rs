//! 64-bit ARM: detection, and the proofs that an instruction set is present.

mod carryless;
mod registers;

use super::{Instructions, Level, proof_of_instructions};

// PMULL comes with the AES extension, which a few boards lack.
cpufeatures::new!(has_pmull, "aes");

pub(super) const LEVELS: &[Level] = &[Level::Neon, Level::Pmull];

pub(super) fn detect() -> Level {
    if has_pmull::get() { Level::Pmull } else { Level::Neon }
}

proof_of_instructions!(Neon, Neon, "neon");
proof_of_instructions!(Pmull, Pmull, "neon,aes");
