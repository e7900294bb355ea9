//! Arithmetic modulo a prime of up to 50 bits, on eight doubles at a time.
//!
//! A fused multiply-add gives the rounding error of a product exactly, so the product's remainder is
//! exact too. Residues have either sign, and bounds on them are in multiples of the modulus.

use super::Instructions;
#[cfg(neon_kernels)]
use super::aarch64::Neon as Native;
#[cfg(x86_kernels)]
use super::x86::Avx2 as Native;

pub(crate) const LANES: usize = 8;

/// A remainder is a long chain of instructions, so two of them always go side by side.
pub(crate) type Doubles = [<Native as DoubleRegisters>::Vector; 2];

/// Adding this rounds a magnitude below 2⁵¹ to an integer, and leaves that in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The instructions on four doubles.
pub(crate) trait DoubleRegisters: Copy {
    type Vector: Copy;

    fn pack(self, values: [f64; 4]) -> Self::Vector;
    fn unpack(self, vector: Self::Vector) -> [f64; 4];
    /// The first two values of each slice.
    fn load_pairs(self, low: &[f64], high: &[f64]) -> Self::Vector;
    /// (a₀, b₀, a₂, b₂) and (a₁, b₁, a₃, b₃).
    fn interleave(self, a: Self::Vector, b: Self::Vector) -> [Self::Vector; 2];
    fn plus(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn minus(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn times(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// c + a·b, rounded once.
    fn plus_product(self, c: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// c − a·b, rounded once.
    fn minus_product(self, c: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
}

/// An odd modulus q of at most [`GREATEST`](Self::GREATEST).
#[derive(Clone, Copy)]
pub(crate) struct DoubleModulus {
    pub(crate) simd: Native,
    pub(crate) value: f64,
    pub(crate) reciprocal: f64,
}

/// Declares operations that are the same on both halves.
macro_rules! on_halves {
    ($($name:ident($($argument:ident),*);)*) => {$(
        #[inline(always)]
        pub(crate) fn $name(self, $($argument: Doubles),*) -> Doubles {
            [self.simd.$name($($argument[0]),*), self.simd.$name($($argument[1]),*)]
        }
    )*};
}

impl DoubleModulus {
    /// A little under 2⁵⁰, which leaves the butterflies a margin.
    pub(crate) const GREATEST: u64 = (63 << 44) + 1;

    /// `None` without the instructions, or if the modulus is too large.
    pub(crate) fn new(instructions: Instructions, modulus: u64) -> Option<Self> {
        let (simd, value) = (Native::new(instructions)?, modulus as f64);
        (modulus <= Self::GREATEST).then_some(Self { simd, value, reciprocal: 1.0 / value })
    }

    /// Runs `work`, which must be marked `#[inline(always)]`, with the instructions enabled.
    #[inline(always)]
    pub(crate) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.simd.run(work)
    }

    on_halves! {
        plus(a, b);
        minus(a, b);
        times(a, b);
        plus_product(c, a, b);
        minus_product(c, a, b);
    }

    /// The first four values of each slice.
    #[inline(always)]
    pub(crate) fn load_halves(self, low: &[f64], high: &[f64]) -> Doubles {
        let four = |values: &[f64]| *values.first_chunk().expect("there are four values");
        [self.simd.pack(four(low)), self.simd.pack(four(high))]
    }

    #[inline(always)]
    pub(crate) fn load(self, values: &[f64]) -> Doubles {
        self.load_halves(values, &values[4..])
    }

    /// Writes the second half `distance` after the first.
    #[inline(always)]
    pub(crate) fn store_halves(self, values: &mut [f64], distance: usize, vector: Doubles) {
        values[..4].copy_from_slice(&self.simd.unpack(vector[0]));
        values[distance..][..4].copy_from_slice(&self.simd.unpack(vector[1]));
    }

    #[inline(always)]
    pub(crate) fn store(self, values: &mut [f64], vector: Doubles) {
        self.store_halves(values, 4, vector);
    }

    #[inline(always)]
    pub(crate) fn splat(self, value: f64) -> Doubles {
        [self.simd.pack([value; 4]); 2]
    }

    /// A canonical residue as the one that is nearest to zero.
    #[inline]
    pub(crate) fn centred(self, residue: u64) -> f64 {
        let value = residue as i64 as f64;
        if value + value > self.value { value - self.value } else { value }
    }

    /// The canonical residue of a value within 1.
    #[inline(always)]
    pub(crate) fn canonical(self, value: f64) -> u64 {
        let integer = integer_bits(value + ROUNDER);
        (integer + (integer_bits(self.value + ROUNDER) & -i64::from(integer < 0))) as u64
    }

    /// Whole numbers of magnitude below 2⁵¹, made ready for [`integer_bits`].
    #[inline(always)]
    pub(crate) fn with_integer_bits(self, a: Doubles) -> Doubles {
        self.plus(a, self.splat(ROUNDER))
    }

    /// The integer nearest to a·b, which must be below 2⁵¹.
    #[inline(always)]
    pub(crate) fn round_product(self, a: Doubles, b: f64) -> Doubles {
        let rounder = self.splat(ROUNDER);
        self.minus(self.plus_product(rounder, a, self.splat(b)), rounder)
    }

    /// A residue within ½ + |a|/2⁵³, for |a| < 2⁵¹.
    #[inline(always)]
    pub(crate) fn reduce(self, a: Doubles) -> Doubles {
        self.minus_product(a, self.round_product(a, self.reciprocal), self.splat(self.value))
    }

    /// a·b within ½ + |a|·|b|/4, for |a|·|b| ≤ 2.
    #[inline(always)]
    pub(crate) fn mul(self, a: Doubles, b: Doubles) -> Doubles {
        let rounded = self.times(a, b);
        self.minus(self.reduce(rounded), self.minus_product(rounded, a, b))
    }

    /// c + a·b within the same bound, for an integer c below 2⁵².
    #[inline(always)]
    pub(crate) fn mul_add(self, a: Doubles, b: Doubles, c: Doubles) -> Doubles {
        let rounded = self.plus_product(c, a, b);
        let error = self.minus(c, self.minus_product(rounded, a, b));
        self.plus(self.reduce(rounded), error)
    }
}

/// The integer in a double's low bits. Unlike a cast, this can be vectorised with AVX2.
#[inline(always)]
pub(crate) fn integer_bits(value: f64) -> i64 {
    value.to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// A word below 2⁵¹, in the same way.
#[inline(always)]
pub(crate) fn to_double(word: u64) -> f64 {
    f64::from_bits(ROUNDER.to_bits() | word) - ROUNDER
}
