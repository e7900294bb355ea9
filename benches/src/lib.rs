//! What the benchmarks share: the harness, the baselines and the peers.

pub mod harness;
pub mod peers;
