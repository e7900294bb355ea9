//! The sizes at which one method takes over from another, for all the crates. `cargo xtask tune`
//! measures every one. They are no part of the API.
//!
//! They are constants, except in a build with `--cfg bezout_tune`, where the tuner can set them.

#[cfg(bezout_tune)]
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A size that changes the speed, and never a result.
#[cfg(not(bezout_tune))]
#[derive(Debug)]
pub struct Cutoff(usize);

#[cfg(not(bezout_tune))]
impl Cutoff {
    /// The value in force.
    #[inline]
    pub const fn get(&self) -> usize {
        self.0
    }
}

/// A size that changes the speed, and never a result.
#[cfg(bezout_tune)]
#[derive(Debug)]
pub struct Cutoff(AtomicUsize);

#[cfg(bezout_tune)]
impl Cutoff {
    /// The value in force.
    pub fn get(&self) -> usize {
        self.0.load(Relaxed)
    }

    /// Puts another value in force.
    pub fn set(&self, value: usize) {
        self.0.store(value, Relaxed);
    }
}

macro_rules! cutoffs {
    ($($(#[$doc:meta])* $name:ident = $value:expr;)*) => {
        $(
            $(#[$doc])*
            #[cfg(not(bezout_tune))]
            pub const $name: Cutoff = Cutoff($value);

            $(#[$doc])*
            #[cfg(bezout_tune)]
            pub static $name: Cutoff = Cutoff(AtomicUsize::new($value));
        )*

        /// How many there are, so that the tuner can miss none.
        #[cfg(bezout_tune)]
        pub const COUNT: usize = [$(stringify!($name)),*].len();
    };
}

cutoffs! {
    // Any domain.
    /// Steps in a block, unless the domain chooses. It suits the default product.
    DEFAULT_BLOCK_STEPS = 4080;
    /// Over a field, the default block divides once a row has this many coefficients for each byte
    /// of an element.
    DIVIDING_LENGTH_PER_BYTE = 3;
    /// Below this length the default product is the schoolbook one.
    KARATSUBA_LENGTH = 24;
    /// Over a field, a quotient longer than this is found by Newton's iteration.
    NEWTON_LENGTH = 128;
    /// Even for a short divisor, the pieces of such a quotient are this long.
    NEWTON_PIECE_LENGTH = 512;
    /// From this length of quotient, many remainders by one polynomial share its reciprocal.
    RECIPROCAL_LENGTH = 16;
    /// Over a field, a register longer than this runs by products instead of term by term.
    LFSR_PRODUCT_LENGTH = 128;
    /// Up to this many levels of a continued fraction are taken one by one.
    FRACTION_LEVELS = 32;
    /// A transform of this many words is worth handing to a thread that is ready for it.
    THREAD_WORDS = 512;

    // GF(2) and GF(2^m).
    /// Steps in a block over GF(2): 63 times a power of two.
    GF2_BLOCK_STEPS = 8064;
    /// Up to this many words in the shorter factor, a GF(2) product is the schoolbook one.
    GF2_SCHOOLBOOK_WORDS = 64;
    /// From this many bits in the shorter factor, GF(2) matrices use the additive FFT.
    GF2_MATRIX_FFT_BITS = 1500;
    /// From this many bits in the shorter factor, a lone GF(2) product uses the additive FFT.
    GF2_PRODUCT_FFT_BITS = 10_000;
    /// An additive FFT of this many bits is worth handing to a thread that is ready for it.
    GF2_THREAD_BITS = 1 << 13;
    /// Steps in a block over GF(2^m) for m ≤ 8.
    BYTE_BLOCK_STEPS = 4064;
    /// Steps in a block over a larger GF(2^m).
    BINARY_BLOCK_STEPS = 124;
    /// Up to this many coefficients in the shorter factor, a GF(2^m) product is the schoolbook one.
    BINARY_SCHOOLBOOK_LENGTH = 24;
    /// Up to this degree, roots in GF(2^m) are found by matrices instead of polynomial products.
    BINARY_ROOTS_DEGREE = 512;

    // Word primes.
    /// Steps in a block modulo a prime below 2³¹ that has transforms of its own.
    NARROW_BLOCK_STEPS = 252;
    /// Steps in a block modulo a prime below 2³¹ that needs auxiliary primes.
    NARROW_AUXILIARY_BLOCK_STEPS = 508;
    /// Steps in a block modulo a prime that is small enough for lanes of 16 bits.
    SHORT_BLOCK_STEPS = 1020;
    /// Steps in a block modulo a wide prime that fits in a double.
    DOUBLE_BLOCK_STEPS = 124;
    /// Steps in a block modulo the Goldilocks prime.
    GOLDILOCKS_BLOCK_STEPS = 124;
    /// Steps in a block modulo another wide prime, and modulo any prime on the portable path.
    WIDE_BLOCK_STEPS = 124;
    /// From this many coefficients in the shorter factor, matrices modulo a prime use transforms.
    PRIME_MATRIX_NTT_LENGTH = 16;
    /// The same for a lone product, for each prime that is transformed.
    PRIME_PRODUCT_NTT_LENGTH = 32;
    /// Up to this many coefficients in the shorter factor, a product stays in plain residues.
    PRIME_PLAIN_LENGTH = 3;

    // Callers' fields.
    /// From this many steps or coefficients, a mapped one-word field moves to `PrimeField`.
    MAPPED_WORD_LENGTH = 16;
    /// From this many steps or coefficients, an adapter's one-word field does, which has to make it.
    ADAPTER_WORD_LENGTH = 48;
    /// From this many coefficients in the shorter factor, a product leaves another crate's wide field.
    ADAPTER_WIDE_LENGTH = 12;
    /// Steps in a block modulo a prime of several words.
    ADAPTER_BLOCK_STEPS = 62;
    /// From this many coefficients in the shorter factor, matrices modulo a prime of several words
    /// use transforms.
    ADAPTER_MATRIX_NTT_LENGTH = 8;
    /// The same for a lone product.
    ADAPTER_PRODUCT_NTT_LENGTH = 80;
    /// From this many coefficients in the shorter factor, a product over an extension field is one
    /// over its prime field.
    EXTENSION_WIDE_LENGTH = 32;
    /// The same if the prime has one word.
    EXTENSION_WORD_LENGTH = 8;
    /// Steps in a block over an extension field, before they are fitted to its transforms.
    EXTENSION_BLOCK_STEPS = 62;
    /// From this many coefficients in the shorter factor, a product that our transforms cannot take
    /// uses ark-poly's FFT.
    ARK_FFT_LENGTH = 64;

    // GMP.
    /// Up to this many steps, the fraction-free recursion is faster than lifting.
    FRACTION_FREE_STEPS = 40;
    /// Such a short problem first tries one prime for this many bits of its largest term.
    BITS_PER_TRIAL_PRIME = 128;
    /// Up to this many primes are handled one by one, and more through a tree of their products.
    LEAF_PRIMES = 32;
    /// The most primes in a leaf of that tree when many values share its table.
    TABLE_PRIMES = 256;
    /// Up to this many bits in an operand, a gcd over ℤ is read from that of two integers.
    EVALUATED_GCD_BITS = 1 << 13;
    /// Steps in a block modulo a prime on GMP.
    BIG_PRIME_BLOCK_STEPS = 64;
    /// Modulo a prime on GMP, a factor with fewer coefficients than this is not worth packing.
    BIG_PRIME_PACKED_LENGTH = 8;
    /// A product of integers with this many bits is worth handing to another thread.
    INTEGER_THREAD_BITS = 1 << 17;
    /// A batch of primes is worth sharing between threads once it has this many steps in all.
    LIFTING_THREAD_STEPS = 1 << 12;
}
