#[cfg(feature = "ark")]
mod ark;
#[cfg(feature = "ff")]
mod ff;
#[cfg(feature = "num-traits")]
mod num;
