//! The sizes at which one method takes over from another.

/// Modulo a large prime, a factor with fewer coefficients than this is not worth packing.
pub(crate) const PACKED_LENGTH: usize = 8;

/// The steps in a block modulo a large prime.
pub(crate) const BLOCK_LENGTH: usize = 16;

/// A product of integers with this many bits is worth handing to another thread.
pub(crate) const THREAD_BITS: usize = 1 << 17;
