//! What GF(2^m) needs of an instruction set: one carry-less product at a time, and byte shuffles.

use super::PortableCarryless;

/// The bytes that are looked up at a time, and also a table of two rows of 16.
pub(crate) type Chunk = [u8; 32];

/// Evaluates `$body` with `$unit` bound to the best [`Unit`] in `$instructions`.
macro_rules! with_unit {
    ($instructions:expr, |$unit:ident| $body:expr) => {
        'dispatch: {
            #[cfg(x86_kernels)]
            if let Some(avx2) = crate::arch::x86::Avx2::new($instructions) {
                break 'dispatch avx2.run(
                    #[inline(always)]
                    || {
                        let $unit = avx2;
                        $body
                    },
                );
            }
            #[cfg(neon_kernels)]
            if let Some(pmull) = crate::arch::aarch64::Pmull::new($instructions) {
                break 'dispatch pmull.run(
                    #[inline(always)]
                    || {
                        let $unit = pmull;
                        $body
                    },
                );
            }
            let $unit = crate::arch::PortableCarryless;
            break 'dispatch ($body);
        }
    };
}
pub(crate) use with_unit;

/// The operations that an instruction set supplies.
pub(crate) trait Unit: Copy {
    /// A polynomial over GF(2) of 128 bits.
    type Wide: Copy;

    fn load(self, bits: u128) -> Self::Wide;
    fn low(self, a: Self::Wide) -> u64;
    fn xor(self, a: Self::Wide, b: Self::Wide) -> Self::Wide;
    /// The carry-less product of the low words.
    fn low_times_low(self, a: Self::Wide, b: Self::Wide) -> Self::Wide;
    /// The carry-less product of the high word of `a` and the low word of `b`.
    fn high_times_low(self, a: Self::Wide, b: Self::Wide) -> Self::Wide;
    /// `base[i] ^ look_up(table, source[i])`.
    fn add_looked_up(self, base: &Chunk, table: &Chunk, source: &Chunk) -> Chunk;

    #[inline(always)]
    fn high(self, a: Self::Wide) -> u64 {
        self.low(self.high_times_low(a, self.load(1)))
    }

    /// The low word and the high word.
    #[inline(always)]
    fn load_pair(self, &[low, high]: &[u64; 2]) -> Self::Wide {
        self.load(u128::from(high) << 64 | u128::from(low))
    }
}

/// The sum of the table's entries for the two nibbles of `byte`.
#[inline(always)]
pub(crate) fn look_up(table: &Chunk, byte: u8) -> u8 {
    table[usize::from(byte & 15)] ^ table[16 + usize::from(byte >> 4)]
}

impl Unit for PortableCarryless {
    type Wide = u128;

    #[inline]
    fn load(self, bits: u128) -> u128 {
        bits
    }

    #[inline]
    fn low(self, a: u128) -> u64 {
        a as u64
    }

    #[inline]
    fn high(self, a: u128) -> u64 {
        (a >> 64) as u64
    }

    #[inline]
    fn xor(self, a: u128, b: u128) -> u128 {
        a ^ b
    }

    #[inline]
    fn low_times_low(self, a: u128, b: u128) -> u128 {
        let [low, high] = Self::word_product(a as u64, b as u64);
        u128::from(high) << 64 | u128::from(low)
    }

    #[inline]
    fn high_times_low(self, a: u128, b: u128) -> u128 {
        self.low_times_low(a >> 64, b)
    }

    #[inline]
    fn add_looked_up(self, base: &Chunk, table: &Chunk, source: &Chunk) -> Chunk {
        core::array::from_fn(|index| base[index] ^ look_up(table, source[index]))
    }
}
