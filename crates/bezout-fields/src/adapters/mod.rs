//! Other crates' number types as domains.

#[cfg(feature = "ark")]
pub(crate) mod ark;
#[cfg(feature = "ff")]
pub(crate) mod ff;
#[cfg(feature = "num-traits")]
pub(crate) mod num;
