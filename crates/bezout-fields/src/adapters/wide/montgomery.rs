//! Arithmetic modulo an odd number of `N` words, with one reduction for a whole sum of products.

use alloc::vec::Vec;
use core::array;

use bezout_core::Domain;
use bezout_core::scaling::Unscaled;

/// Residues x, each held as x·R mod p. R = 2^(64(N + 1)) is a word longer than usual, so that one
/// reduction serves any number of products, even if p fills its top word.
#[derive(Clone, Copy)]
pub(super) struct Montgomery<const N: usize> {
    modulus: [u64; N],
    /// −1/p modulo 2⁶⁴.
    negated_inverse: u64,
    /// R mod p.
    one: [u64; N],
}

impl<const N: usize> Montgomery<N> {
    pub(super) fn new(modulus: [u64; N], one: [u64; N]) -> Self {
        // Each of Newton's steps doubles the three bits in which an odd number is its own inverse.
        let newton = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(modulus[0])));
        Self { modulus, negated_inverse: (0..5).fold(modulus[0], newton).wrapping_neg(), one }
    }

    /// The sum divided by 2^(64·`words`), modulo p. It must be below p times that power.
    #[inline(always)]
    pub(super) fn reduce(&self, mut sum: Sum<N>, words: usize) -> [u64; N] {
        let columns = sum.0.as_flattened_mut();
        for index in 0..words {
            let multiple = (columns[index].low as u64).wrapping_mul(self.negated_inverse);
            for (column, &word) in columns[index..].iter_mut().zip(&self.modulus) {
                column.add(u128::from(multiple) * u128::from(word));
            }
            columns[index + 1].add(columns[index].carry());
        }
        let low = array::from_fn(|index| {
            columns[words + index + 1].add(columns[words + index].carry());
            columns[words + index].low as u64
        });
        self.below_modulus(low, columns[words + N].low != 0)
    }

    /// Reduces a number below 2p, which has an extra top bit if `overflows`.
    #[inline(always)]
    fn below_modulus(&self, low: [u64; N], overflows: bool) -> [u64; N] {
        let (difference, borrow) = subtract(&low, &self.modulus);
        select(borrow & !overflows, &low, &difference)
    }

    #[inline(always)]
    pub(super) fn sum_of_products<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a [u64; N], &'a [u64; N])>,
    ) -> [u64; N] {
        let mut sum = Sum::ZERO;
        for (a, b) in pairs {
            sum.add_product(a, b);
        }
        self.reduce(sum, N + 1)
    }
}

/// An integer as a sum for each power of 2⁶⁴, whose carries are put off until the end.
pub(super) struct Sum<const N: usize>([[Column; N]; 3]);

impl<const N: usize> Sum<N> {
    pub(super) const ZERO: Self = Self([[Column { low: 0, high: 0 }; N]; 3]);

    /// Adds `value`·2^(64·`index`).
    #[inline(always)]
    pub(super) fn add(&mut self, index: usize, value: u128) {
        self.0.as_flattened_mut()[index].add(value);
    }

    #[inline(always)]
    fn add_product(&mut self, a: &[u64; N], b: &[u64; N]) {
        for (i, &a) in a.iter().enumerate() {
            for (j, &b) in b.iter().enumerate() {
                self.add(i + j, u128::from(a) * u128::from(b));
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Column {
    low: u128,
    high: u64,
}

impl Column {
    #[inline(always)]
    fn add(&mut self, value: u128) {
        let (low, carry) = self.low.overflowing_add(value);
        *self = Self { low, high: self.high + u64::from(carry) };
    }

    /// What belongs to the next column.
    #[inline(always)]
    fn carry(self) -> u128 {
        self.low >> 64 | u128::from(self.high) << 64
    }
}

#[inline(always)]
fn add<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut sum, mut carry) = ([0; N], false);
    for index in 0..N {
        (sum[index], carry) = a[index].carrying_add(b[index], carry);
    }
    (sum, carry)
}

#[inline(always)]
fn subtract<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for index in 0..N {
        (difference[index], borrow) = a[index].borrowing_sub(b[index], borrow);
    }
    (difference, borrow)
}

/// The choices here are coin tosses, on which a branch would be mispredicted.
#[inline(always)]
fn select<const N: usize>(condition: bool, if_so: &[u64; N], if_not: &[u64; N]) -> [u64; N] {
    array::from_fn(|index| core::hint::select_unpredictable(condition, if_so[index], if_not[index]))
}

impl<const N: usize> Domain for Montgomery<N> {
    type Element = [u64; N];
    type Vector = Vec<[u64; N]>;
    type Scaling = Unscaled;

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn one(&self) -> [u64; N] {
        self.one
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (sum, carry) = add(a, b);
        self.below_modulus(sum, carry)
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (difference, borrow) = subtract(a, b);
        add(&difference, &select(borrow, &self.modulus, &[0; N])).0
    }

    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.sum_of_products([(a, b)])
    }

    fn is_zero(&self, a: &[u64; N]) -> bool {
        a.iter().all(|&word| word == 0)
    }

    fn dot(&self, a: &[[u64; N]], b: &[[u64; N]]) -> [u64; N] {
        self.sum_of_products(a.iter().zip(b))
    }

    fn combine(
        &self,
        target: &mut [[u64; N]],
        scale: &[u64; N],
        factor: &[u64; N],
        source: &[[u64; N]],
    ) {
        for (element, other) in target.iter_mut().zip(source) {
            *element = self.sum_of_products([(scale, &*element), (factor, other)]);
        }
    }
}
