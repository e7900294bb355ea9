//! What the benchmarks share: the harness, the inputs, the baselines and the peers.

pub mod baselines;
pub mod harness;
pub mod inputs;
pub mod peers;
pub mod rings;
