//! What the constant-time code needs of single elements.

use core::array;

use super::mask::Mask;

/// A field's operations on canonical elements. No branch or address may depend on one.
///
/// Products are divided by a constant R, which is Montgomery's radix or 1. The elements are plain
/// all the same, since a step may scale its row by any constant.
pub(crate) trait Scalars {
    type Element: Copy;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn is_nonzero(&self, a: Self::Element) -> Mask;
    fn select(&self, mask: Mask, if_set: Self::Element, if_clear: Self::Element) -> Self::Element;
    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    /// a·b/R.
    fn multiply(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    /// 1/a, or anything for zero.
    fn invert(&self, a: Self::Element) -> Self::Element;

    /// The element for which any value stands.
    #[inline(always)]
    fn canonical(&self, a: Self::Element) -> Self::Element {
        a
    }

    /// a·R.
    #[inline(always)]
    fn times_radix(&self, a: Self::Element) -> Self::Element {
        a
    }

    /// (a·x + b·y)/R, lane by lane.
    #[inline(always)]
    fn combine<const N: usize>(
        &self,
        [a, b]: [Self::Element; 2],
        [x, y]: [&[Self::Element; N]; 2],
    ) -> [Self::Element; N] {
        array::from_fn(|lane| self.add(self.multiply(a, x[lane]), self.multiply(b, y[lane])))
    }
}

/// How a prime field's values are read and written as integers, in words, least significant first.
pub(crate) trait Integers<V> {
    /// The length of the modulus, or a bound on it.
    fn bits(&self) -> u32;
    /// Writes the least residue over zeros.
    fn encode(&self, value: V, words: &mut [u64]);
    /// The value of an integer below the modulus.
    fn decode(&self, words: &[u64]) -> V;
}

/// `base^exponent`, for a public exponent.
pub(crate) fn power<S: Scalars>(scalars: &S, base: S::Element, exponent: u64) -> S::Element {
    let (base, one) = (scalars.times_radix(base), scalars.times_radix(scalars.one()));
    let power = (0..u64::BITS - exponent.leading_zeros()).rev().fold(one, |result, bit| {
        let square = scalars.multiply(result, result);
        if exponent >> bit & 1 == 1 { scalars.multiply(square, base) } else { square }
    });
    scalars.multiply(power, scalars.one())
}
