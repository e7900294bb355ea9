//! Residues modulo an odd prime in a word, with Montgomery's products.

use core::hint::black_box;

use super::lanewise::{Cutoffs, each};
#[cfg(x86_kernels)]
use crate::arch::{Instructions, Lanes, Modulus};
#[cfg(x86_kernels)]
use crate::arch::{VectorLanes, x86::Avx2};
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::public::{divide, word_inverse};
use crate::constant_time::engine::scalars::{Integers, Scalars, power};

/// Arithmetic modulo an odd p < R = 2^`W::BITS`.
#[derive(Clone, Copy)]
pub(super) struct Montgomery<W> {
    modulus: W,
    /// 1/p modulo R.
    inverse: W,
    /// R and R² modulo p.
    radix_powers: [W; 2],
    /// Zero, which the compiler cannot see, so that it cannot turn a mask back into a branch. Unlike
    /// a [`Mask`], this lets it vectorise.
    hidden_zero: W,
    #[cfg(x86_kernels)]
    vectors: Option<VectorLanes<Avx2, false>>,
}

/// `$double` holds a product of two words.
macro_rules! montgomery {
    ($word:ty, $double:ty) => {
        impl Montgomery<$word> {
            pub(super) fn new(modulus: $word) -> Self {
                let radix = divide(1 << <$word>::BITS, modulus.into()).1;
                let squared = divide(u128::from(radix) << <$word>::BITS, modulus.into()).1;
                Self {
                    modulus,
                    inverse: word_inverse(modulus.into()) as $word,
                    radix_powers: [radix as $word, squared as $word],
                    hidden_zero: black_box(0),
                    #[cfg(x86_kernels)]
                    vectors: None,
                }
            }

            /// The high and low words of a product.
            #[inline(always)]
            fn wide_product(a: $word, b: $word) -> ($word, $word) {
                let product = <$double>::from(a).wrapping_mul(b.into());
                ((product >> <$word>::BITS) as $word, a.wrapping_mul(b))
            }

            /// `(high·R + low)/R` modulo p, for high < p.
            #[inline(always)]
            fn reduce(&self, (high, low): ($word, $word)) -> $word {
                self.sub(high, Self::wide_product(low.wrapping_mul(self.inverse), self.modulus).0)
            }
        }

        impl Scalars for Montgomery<$word> {
            type Element = $word;

            #[inline(always)]
            fn zero(&self) -> $word {
                0
            }

            #[inline(always)]
            fn one(&self) -> $word {
                1
            }

            #[inline(always)]
            fn is_nonzero(&self, a: $word) -> Mask {
                Mask::nonzero(a.into())
            }

            #[inline(always)]
            fn select(&self, mask: Mask, if_set: $word, if_clear: $word) -> $word {
                if_clear ^ mask.bits() as $word & (if_set ^ if_clear)
            }

            #[inline(always)]
            fn add(&self, a: $word, b: $word) -> $word {
                self.sub(a, self.modulus.wrapping_sub(b))
            }

            /// `b` may also be p.
            #[inline(always)]
            fn sub(&self, a: $word, b: $word) -> $word {
                let mask = self.hidden_zero.wrapping_sub((a < b).into());
                a.wrapping_sub(b).wrapping_add(self.modulus & mask)
            }

            /// `b` may be any word.
            #[inline(always)]
            fn multiply(&self, a: $word, b: $word) -> $word {
                self.reduce(Self::wide_product(a, b))
            }

            fn invert(&self, a: $word) -> $word {
                power(self, a, u64::from(self.modulus) - 2)
            }

            #[inline(always)]
            fn canonical(&self, a: $word) -> $word {
                self.multiply(self.radix_powers[0], a)
            }

            #[inline(always)]
            fn times_radix(&self, a: $word) -> $word {
                self.multiply(self.radix_powers[1], a)
            }

            #[inline(always)]
            fn combine<const N: usize>(
                &self,
                [a, b]: [$word; 2],
                [x, y]: [&[$word; N]; 2],
            ) -> [$word; N] {
                #[cfg(x86_kernels)]
                if let (32, 8, Some(lanes)) = (<$word>::BITS, N, self.vectors) {
                    let (x, y) =
                        (lanes.load(bytemuck::cast_slice(x)), lanes.load(bytemuck::cast_slice(y)));
                    let pairs = [[lanes.splat(a as u32), x], [lanes.splat(b as u32), y]];
                    let mut result = [0; N];
                    lanes
                        .store(bytemuck::cast_slice_mut(&mut result), lanes.sum_of_products(pairs));
                    return result;
                }
                // A difference of products needs one reduction, and cannot overflow.
                let negated = self.modulus.wrapping_sub(b);
                each(
                    *x,
                    *y,
                    #[inline(always)]
                    |x, y| {
                        let ((high, low), (other_high, other_low)) =
                            (Self::wide_product(a, x), Self::wide_product(negated, y));
                        let other_high = other_high.wrapping_add((low < other_low).into());
                        self.reduce((self.sub(high, other_high), low.wrapping_sub(other_low)))
                    },
                )
            }
        }
    };
}

montgomery!(u32, u64);
montgomery!(u64, u128);

#[cfg(x86_kernels)]
impl Montgomery<u32> {
    /// Has eight lanes combined by the ordinary path's vector code, which does not branch, if the
    /// prime is below 2³¹.
    pub(super) fn with_vectors(self, instructions: Instructions) -> Self {
        let modulus =
            Modulus { value: self.modulus, inverse: self.inverse, r_squared: self.radix_powers[1] };
        Self { vectors: VectorLanes::new(Avx2::new(instructions), modulus), ..self }
    }
}

impl Cutoffs for Montgomery<u32> {
    const BLOCK_STEPS: usize = 256;
    const SCHOOLBOOK_WORDS: usize = 4;
    const TRANSFORM_STEPS: usize = 256;
}

impl Cutoffs for Montgomery<u64> {
    const BLOCK_STEPS: usize = 64;
    const SCHOOLBOOK_WORDS: usize = 4;
    const TRANSFORM_STEPS: usize = 64;
}

impl Integers<u64> for Montgomery<u64> {
    fn bits(&self) -> u32 {
        self.modulus.ilog2() + 1
    }

    fn encode(&self, value: u64, words: &mut [u64]) {
        words[0] = value;
    }

    fn decode(&self, words: &[u64]) -> u64 {
        words[0]
    }
}
