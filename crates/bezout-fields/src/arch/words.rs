//! Montgomery arithmetic in 32-bit and 64-bit words. R is 2³² or 2⁶⁴.

use core::fmt::Debug;

use crate::arch::compat::select_unpredictable;

/// An odd modulus p, below 2³¹ in a 32-bit word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modulus<W> {
    pub(crate) value: W,
    /// 1/p modulo R.
    pub(crate) inverse: W,
    /// R² modulo p.
    pub(crate) r_squared: W,
}

/// A factor w, prepared for many products.
///
/// In 32 bits it is Shoup's pair, w and ⌊w·R/p⌋. In 64 bits, where that needs a spare bit, it is
/// w·R and its product with 1/p.
#[derive(Clone, Copy)]
pub(crate) struct Multiplier<W> {
    pub(crate) value: W,
    pub(crate) companion: W,
}

/// `u32` or `u64`.
pub(crate) trait Word:
    Copy + Default + Debug + Ord + Into<u64> + Send + Sync + 'static
{
    const BITS: u32;

    fn truncate(value: u64) -> Self;
    /// `self − other`, plus `modulus` if that is negative.
    fn sub_modulo(self, other: Self, modulus: Self) -> Self;
    /// Σ a·b/R. One factor of a lone product may be any word; all others are below p.
    fn sum_of_products<const N: usize>(modulus: Modulus<Self>, pairs: [[Self; 2]; N]) -> Self;
    /// Prepares w, given w·R.
    fn multiplier(self, modulus: Modulus<Self>) -> Multiplier<Self>;
    /// w·`self` modulo p, for any word.
    fn times(self, multiplier: Multiplier<Self>, modulus: Modulus<Self>) -> Self;
}

impl<W: Word> Modulus<W> {
    pub(crate) fn new(value: u64) -> Self {
        // Newton's iteration doubles the correct low bits, from the 3 of p·p ≡ 1 modulo 8.
        let newton =
            |inverse: u64, _| inverse.wrapping_mul(2u64.wrapping_sub(value.wrapping_mul(inverse)));
        let r = (1u128 << W::BITS) % u128::from(value);
        Self {
            value: W::truncate(value),
            inverse: W::truncate((0..5).fold(value, newton)),
            r_squared: W::truncate((r * r % u128::from(value)) as u64),
        }
    }

    #[inline(always)]
    pub(crate) fn add(self, a: W, b: W) -> W {
        self.sub(a, W::truncate(self.value.into() - b.into()))
    }

    #[inline(always)]
    pub(crate) fn sub(self, a: W, b: W) -> W {
        a.sub_modulo(b, self.value)
    }

    #[inline(always)]
    pub(crate) fn neg(self, a: W) -> W {
        self.sub(W::default(), a)
    }

    /// a·b/R.
    #[inline(always)]
    pub(crate) fn mul(self, a: W, b: W) -> W {
        W::sum_of_products(self, [[a, b]])
    }

    /// a·R, for any word.
    #[inline(always)]
    pub(crate) fn to_montgomery(self, a: W) -> W {
        self.mul(a, self.r_squared)
    }

    /// Prepares a plain word.
    #[inline(always)]
    pub(crate) fn multiplier(self, a: W) -> Multiplier<W> {
        self.to_montgomery(a).multiplier(self)
    }

    /// R modulo p: the Montgomery form of 1.
    #[inline]
    pub(crate) fn one(self) -> W {
        self.to_montgomery(W::truncate(1))
    }

    /// 1/`size` in Montgomery form, for a power of two that divides p − 1.
    #[inline]
    pub(crate) fn inverse_of_size(self, size: usize) -> W {
        let prime: u64 = self.value.into();
        self.to_montgomery(W::truncate(prime - ((prime - 1) >> size.ilog2())))
    }

    /// Σ digit·weight/2³², for weights below p and digits that add up to less than 2³². It has only
    /// 32-bit products, so that a loop of them can be vectorised.
    #[inline(always)]
    pub(crate) fn weighted_sum(self, pairs: impl Iterator<Item = (u32, W)>) -> W {
        let halves = |digit: u32, word: W| {
            [word.into() as u32, (word.into() >> 32) as u32]
                .map(|half| u64::from(digit) * u64::from(half))
        };
        let upper = |[low, high]: [u64; 2]| W::truncate(high + (low >> 32));
        let sum = pairs.fold([0; 2], |sum, (digit, weight)| {
            let product = halves(digit, weight);
            [sum[0] + product[0], sum[1] + product[1]]
        });
        let quotient = (sum[0] as u32).wrapping_mul(self.inverse.into() as u32);
        self.sub(upper(sum), upper(halves(quotient, self.value)))
    }

    /// A power, from and to Montgomery form.
    pub(crate) fn pow(self, mut base: W, mut exponent: u64) -> W {
        let mut power = self.one();
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            (base, exponent) = (self.mul(base, base), exponent >> 1);
        }
        power
    }
}

impl Modulus<u32> {
    /// (high·R + low)/R, for high < p.
    #[inline(always)]
    fn reduce(self, low: u32, high: u32) -> u32 {
        let multiple = u64::from(low.wrapping_mul(self.inverse)) * u64::from(self.value);
        self.sub(high, (multiple >> 32) as u32)
    }
}

impl Word for u32 {
    const BITS: u32 = 32;

    #[inline(always)]
    fn truncate(value: u64) -> u32 {
        value as u32
    }

    #[inline(always)]
    fn sub_modulo(self, other: u32, modulus: u32) -> u32 {
        let difference = self.wrapping_sub(other);
        difference.min(difference.wrapping_add(modulus))
    }

    #[inline(always)]
    fn sum_of_products<const N: usize>(modulus: Modulus<u32>, pairs: [[u32; 2]; N]) -> u32 {
        let sum: u64 = pairs.iter().map(|&[a, b]| u64::from(a) * u64::from(b)).sum();
        let high = (sum >> 32) as u32;
        modulus.reduce(sum as u32, if N > 2 { modulus.sub(high, modulus.value) } else { high })
    }

    #[inline(always)]
    fn multiplier(self, modulus: Modulus<u32>) -> Multiplier<u32> {
        // w·R = quotient·p + self, which modulo R gives the quotient, and then w.
        let quotient = self.wrapping_neg().wrapping_mul(modulus.inverse);
        let value = (u64::from(quotient) * u64::from(modulus.value) + u64::from(self)) >> 32;
        Multiplier { value: value as u32, companion: quotient }
    }

    #[inline(always)]
    fn times(self, multiplier: Multiplier<u32>, modulus: Modulus<u32>) -> u32 {
        let quotient = ((u64::from(self) * u64::from(multiplier.companion)) >> 32) as u32;
        let product =
            self.wrapping_mul(multiplier.value).wrapping_sub(quotient.wrapping_mul(modulus.value));
        modulus.sub(product, modulus.value)
    }
}

/// The low and the high word of a·b + carry.
#[inline(always)]
fn carrying_mul(a: u64, b: u64, carry: u64) -> (u64, u64) {
    let sum = u128::from(a) * u128::from(b) + u128::from(carry);
    (sum as u64, (sum >> 64) as u64)
}

#[inline(always)]
fn high_word(a: u64, b: u64) -> u64 {
    carrying_mul(a, b, 0).1
}

impl Modulus<u64> {
    /// (high·R + low)/R, for high < p.
    #[inline(always)]
    pub(crate) fn reduce(self, low: u64, high: u64) -> u64 {
        self.sub(high, high_word(low.wrapping_mul(self.inverse), self.value))
    }
}

impl Word for u64 {
    const BITS: u32 = 64;

    #[inline(always)]
    fn truncate(value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn sub_modulo(self, other: u64, modulus: u64) -> u64 {
        let (difference, borrow) = self.overflowing_sub(other);
        select_unpredictable(borrow, difference.wrapping_add(modulus), difference)
    }

    #[inline(always)]
    fn sum_of_products<const N: usize>(modulus: Modulus<u64>, pairs: [[u64; 2]; N]) -> u64 {
        if N == 1 || modulus.value < 1 << 62 {
            let sum: u128 = pairs.iter().map(|&[a, b]| u128::from(a) * u128::from(b)).sum();
            return modulus.reduce(sum as u64, (sum >> 64) as u64);
        }
        // The sum could overflow, so its high word is kept below p.
        let (mut low, mut high) = carrying_mul(pairs[0][0], pairs[0][1], 0);
        for &[a, b] in &pairs[1..] {
            let carry;
            (low, carry) = carrying_mul(a, b, low);
            high = modulus.add(high, carry);
        }
        modulus.reduce(low, high)
    }

    #[inline(always)]
    fn multiplier(self, modulus: Modulus<u64>) -> Multiplier<u64> {
        Multiplier { value: self, companion: self.wrapping_mul(modulus.inverse) }
    }

    #[inline(always)]
    fn times(self, multiplier: Multiplier<u64>, modulus: Modulus<u64>) -> u64 {
        let multiple = high_word(self.wrapping_mul(multiplier.companion), modulus.value);
        modulus.sub(high_word(self, multiplier.value), multiple)
    }
}
