//! The sizes at which one method takes over from another.

/// Up to this many steps, the fraction-free recursion is faster than lifting.
pub(crate) const FRACTION_FREE_STEPS: usize = 40;

/// Such a short problem first tries one prime for this many bits of its largest term.
pub(crate) const BITS_PER_TRIAL_PRIME: usize = 128;

/// Modulo a prime on GMP, a factor with fewer coefficients than this is not worth packing.
pub(crate) const PACKED_LENGTH: usize = 8;

/// The steps in a block modulo a prime on GMP.
pub(crate) const BLOCK_LENGTH: usize = 16;

/// A product of integers with this many bits is worth handing to another thread.
pub(crate) const THREAD_BITS: usize = 1 << 17;

/// A batch of primes is worth sharing between threads once it has this many steps in all.
pub(crate) const THREAD_STEPS: usize = 1 << 12;

/// Up to this many primes are handled one by one, and more through a tree of their products.
pub(crate) const LEAF_PRIMES: usize = 32;

/// The most primes in a leaf of that tree when many values share its table.
pub(crate) const TABLE_PRIMES: usize = 256;
