//! Each field's words, and the choice among them.

pub(super) mod admitted;
mod binary_field;
#[cfg(feature = "ff")]
mod ff;
mod gf2;
mod gf3;
mod lanewise;
pub(super) mod mapped;
mod montgomery;
mod prime;
pub(super) mod promise;
mod short_binary;
#[cfg(x86_kernels)]
mod short_prime;
#[cfg(x86_kernels)]
mod shuffled_binary;
mod sliced;
mod sliced_step;
