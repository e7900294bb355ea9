//! What the benchmarks share: the harness, the inputs, the baselines and the peers.

pub mod baselines;
pub mod harness;
pub mod inputs;
pub mod peers;
pub mod rings;

/// Runs the examples in the workspace's own pages, since this package has every crate to hand.
#[cfg(all(doctest, feature = "adapters"))]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/codes.md")]
#[doc = include_str!("../../docs/mathematics.md")]
#[doc = include_str!("../../docs/registers.md")]
#[doc = include_str!("../../docs/sequences.md")]
struct Manual;
