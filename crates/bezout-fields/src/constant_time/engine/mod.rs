//! The steps of the recursion on a fixed schedule, for any field's words.
//!
//! A run takes two series, g and f, and leaves columns of the matrix of its steps. The second row of
//! that matrix always has the factor z, which is left out: k steps then give entries of exactly k
//! coefficients, and blocks fill their words and their transforms.

pub(super) mod arithmetic;
pub(super) mod blocks;
mod channel;
mod convolution;
mod karatsuba;
pub(super) mod mask;
pub(super) mod memory;
pub(super) mod public;
pub(super) mod run;
pub(super) mod scalars;
pub(super) mod steps;
mod transform;
