//! Every limit of the program. docs/program.md lists them.

use crate::error::{Error, Result};

pub struct Limit {
    pub most: u64,
    unit: &'static str,
}

impl Limit {
    const fn new(most: u64, unit: &'static str) -> Self {
        Self { most, unit }
    }

    /// The end of a sentence about something that is too large.
    pub fn exceeded(&self) -> String {
        format!("is over the limit of {} {}", self.most, self.unit)
    }

    pub fn check(&self, what: &str, size: u64) -> Result<()> {
        if size > self.most {
            return Err(Error::Input(format!("{what} {}", self.exceeded())));
        }
        Ok(())
    }
}

pub const INPUT_BYTES: Limit = Limit::new(1 << 31, "bytes");
pub const BITS: Limit = Limit::new(1 << 31, "bits");
pub const TERMS: Limit = Limit::new(100_000_000, "terms");
pub const BRACKET_DEPTH: Limit = Limit::new(64, "nested brackets");
pub const EXPONENT: Limit = Limit::new(10_000_000, "for an exponent");
pub const DEGREE_IN_X: Limit = Limit::new(10_000_000, "for the degree in x");
pub const DEGREE_IN_Y: Limit = Limit::new(10_000, "for the degree in y");
pub const EXPANDED_BITS: Limit = Limit::new(1 << 31, "bits when multiplied out");
pub const MODULUS_BITS: Limit = Limit::new(8192, "bits for a modulus");
pub const GENERATED_TERMS: Limit = Limit::new(10_000_000, "terms");
pub const THREADS: Limit = Limit::new(1024, "threads");
pub const TRACE_TERMS: Limit = Limit::new(2_000, "terms");
pub const TRACE_BITS: Limit = Limit::new(1 << 20, "bits");
pub const GENERATED_BITS: Limit = Limit::new(1 << 32, "bits in all");
pub const PREDICTED_BITS: Limit = Limit::new(1 << 28, "bits");
pub const RESIDUE_TERMS: Limit = Limit::new(100_000, "terms");
pub const RESIDUE_DEGREE: Limit = Limit::new(100_000, "for the degree over Z/m");
pub const FACTORED_BINARY_DEGREE: Limit = Limit::new(100_000, "for the degree to factor");
pub const FACTORED_DEGREE: Limit = Limit::new(10_000, "for the degree to factor");
pub const FACTORED_BITS: Limit = Limit::new(1 << 20, "bits to factor");
