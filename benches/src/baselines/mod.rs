//! What Bezout's algorithms are measured against.

mod counting;
mod euclid;
mod gao;
mod massey;
mod nist;
mod plain;
mod stepwise;

pub use counting::{Counting, Counts};
pub use euclid::euclid;
pub use gao::Gao;
pub use massey::berlekamp_massey;
pub use nist::nist_counts;
pub use plain::Plain;
pub use stepwise::Stepwise;
