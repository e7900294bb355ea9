#[cfg(feature = "ark")]
mod ark;
#[cfg(feature = "ff")]
mod ff;
#[cfg(feature = "ff")]
mod ff_extension;
#[cfg(feature = "num-traits")]
mod num;
