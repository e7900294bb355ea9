//! The linear complexity test of NIST SP 800-22, section 2.10.
//!
//! It cuts a bit stream into blocks of M bits, sorts the blocks into seven classes by how far their
//! linear complexity is from M/2, and compares the counts with those of a random stream.
//!
//! ```
//! use bezout_apps::nist::{self, Probabilities};
//! # use bezout_fields::Bits;
//! let periodic: Bits = (0..100_000).map(|index| index % 7 < 3).collect();
//! let report = nist::test(&periodic, 500)?;
//! assert_eq!(report.counts(), [200, 0, 0, 0, 0, 0, 0]);
//! assert!(report.p_value(Probabilities::Exact) < 0.01);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use core::{array, fmt, ops::RangeInclusive};

use bezout_core::{linear_complexity, with_threads};
use bezout_fields::{Bits, Gf2};
#[cfg(feature = "parallel")]
use rayon::prelude::*;

const ADVISED_BLOCK_LENGTHS: RangeInclusive<usize> = 500..=5000;
const ADVISED_BLOCKS: usize = 200;
/// About how many bits a thread takes at a time, and reports progress after.
const BATCH_BITS: usize = 1 << 16;

/// The outcome of the [`test()`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    block_length: usize,
    counts: [usize; 7],
    discarded_bits: usize,
}

/// The probabilities of the seven classes that the counts are compared with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Probabilities {
    /// 1/96, 1/32, 1/8, 1/2, 1/4, 1/16 and 1/48.
    #[default]
    Exact,
    /// Those of NIST's Statistical Test Suite, which misprints the first, 0.010417, as 0.01047,
    /// and rounds the last to 0.020833.
    StsCompatible,
}

/// A way in which a test departs from NIST's advice, so that its P-value may mislead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// The block length is not between 500 and 5000.
    BlockLength(usize),
    /// There are fewer than 200 blocks.
    FewBlocks(usize),
}

/// Why the test cannot run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NistError {
    /// The block length is zero.
    #[error("the block length must be at least 1")]
    EmptyBlock,
    /// The stream is shorter than one block.
    #[error("there are {bits} bits, fewer than one block of {block_length}")]
    #[non_exhaustive]
    TooShort {
        /// The length of the stream.
        bits: usize,
        /// The length of a block.
        block_length: usize,
    },
}

/// Runs the test with blocks of any length, odd or even. Bits after the last whole block are left
/// out. With the `parallel` feature the blocks are shared between threads.
///
/// # Errors
/// If there is not one whole block.
pub fn test(bits: &Bits, block_length: usize) -> Result<Report, NistError> {
    test_with_progress(bits, block_length, |_| {})
}

/// Like [`test()`], and calls `finished`, on any thread, with the size of each finished batch of
/// blocks.
///
/// # Errors
/// If there is not one whole block.
pub fn test_with_progress(
    bits: &Bits,
    block_length: usize,
    finished: impl Fn(usize) + Sync,
) -> Result<Report, NistError> {
    let blocks = bits.len().checked_div(block_length).ok_or(NistError::EmptyBlock)?;
    if blocks == 0 {
        return Err(NistError::TooShort { bits: bits.len(), block_length });
    }
    let (field, batch_length) = (Gf2::new(), BATCH_BITS.div_ceil(block_length));
    let count_batch = |batch: usize| {
        let mut counts = [0; 7];
        let batch = batch * batch_length..blocks.min((batch + 1) * batch_length);
        for index in batch.clone() {
            let block = bits.slice(index * block_length..(index + 1) * block_length);
            counts[class(linear_complexity(&field, &block), block_length)] += 1;
        }
        finished(batch.len());
        counts
    };
    let add = |a: [usize; 7], b: [usize; 7]| array::from_fn(|class| a[class] + b[class]);
    let batches = 0..blocks.div_ceil(batch_length);
    let counts = with_threads(batches.len() > 1, |is_shared| match is_shared {
        #[cfg(feature = "parallel")]
        true => batches.into_par_iter().map(count_batch).reduce(|| [0; 7], add),
        _ => batches.map(count_batch).fold([0; 7], add),
    });
    Ok(Report { block_length, counts, discarded_bits: bits.len() % block_length })
}

/// NIST's statistic T is within 0.28 of the integer ±(L − ⌈M/2⌉), and the classes meet at
/// half-integers, so the integer decides.
fn class(complexity: usize, block_length: usize) -> usize {
    let class = (complexity + 3).saturating_sub(block_length.div_ceil(2)).min(6);
    if block_length % 2 == 0 { class } else { 6 - class }
}

impl Report {
    /// The block length M.
    pub fn block_length(&self) -> usize {
        self.block_length
    }

    /// The number of blocks N.
    pub fn blocks(&self) -> usize {
        self.counts.iter().sum()
    }

    /// The number of bits after the last whole block.
    pub fn discarded_bits(&self) -> usize {
        self.discarded_bits
    }

    /// ν₀, …, ν₆: the number of blocks in each class.
    pub fn counts(&self) -> [usize; 7] {
        self.counts
    }

    /// The statistic χ², which has six degrees of freedom.
    pub fn chi_squared(&self, probabilities: Probabilities) -> f64 {
        let blocks = self.blocks() as f64;
        let deviation = |(count, probability): (usize, f64)| {
            let expected = blocks * probability;
            (count as f64 - expected) * (count as f64 - expected) / expected
        };
        self.counts.into_iter().zip(probabilities.values()).map(deviation).sum()
    }

    /// The chance that a random stream has a χ² at least this large. NIST rejects below 0.01.
    pub fn p_value(&self, probabilities: Probabilities) -> f64 {
        // The incomplete gamma function Q(3, x) is elementary.
        let x = self.chi_squared(probabilities) / 2.0;
        libm::exp(-x) * (1.0 + x + x * x / 2.0)
    }

    /// Where the test was outside NIST's advice: 500 ≤ M ≤ 5000, and at least 200 blocks.
    pub fn warnings(&self) -> impl Iterator<Item = Warning> + use<> {
        let (length, blocks) = (self.block_length, self.blocks());
        let unusual =
            (!ADVISED_BLOCK_LENGTHS.contains(&length)).then_some(Warning::BlockLength(length));
        unusual.into_iter().chain((blocks < ADVISED_BLOCKS).then_some(Warning::FewBlocks(blocks)))
    }
}

impl Probabilities {
    /// π₀, …, π₆.
    fn values(self) -> [f64; 7] {
        match self {
            Self::Exact => [96.0, 32.0, 8.0, 2.0, 4.0, 16.0, 48.0].map(f64::recip),
            Self::StsCompatible => [0.01047, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833],
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (shortest, longest) = ADVISED_BLOCK_LENGTHS.into_inner();
        match self {
            Self::BlockLength(length) => {
                write!(out, "NIST advises blocks of {shortest} to {longest} bits, not {length}")
            }
            Self::FewBlocks(blocks) => {
                write!(out, "NIST advises at least {ADVISED_BLOCKS} blocks, not {blocks}")
            }
        }
    }
}
