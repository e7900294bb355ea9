//! What Bezout's algorithms are measured against.

mod counting;
mod euclid;
mod nist;
mod stepwise;

pub use counting::{Counting, Counts};
pub use euclid::euclid;
pub use nist::nist_counts;
pub use stepwise::Stepwise;
