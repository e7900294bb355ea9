//! Arithmetic modulo an odd number of `N` words, with one reduction for a whole sum of products.

use alloc::{boxed::Box, vec::Vec};
use core::array;

use bezout_core::driver::{Block, Matrix, Problem, Transform, Transition, Wanted, drive_series};
use bezout_core::scaling::Unscaled;
use bezout_core::{Domain, cutoffs, default_product, karatsuba};

use super::column::{Column, unrolled};
use super::residues::Residues;
use crate::arch::Instructions;
use crate::arch::carry::{add_with_carry, sub_with_borrow};
use crate::arch::compat::select_unpredictable;
use crate::prime::{Convolution, boxed};

/// Residues x, each held as x·R mod p. R = 2^(64(N + 1)) is a word longer than usual, so that one
/// reduction serves any number of products, even if p fills its top word.
#[derive(Clone, Copy)]
pub(crate) struct Montgomery<const N: usize> {
    modulus: [u64; N],
    /// −1/p modulo 2⁶⁴.
    negated_inverse: u64,
    /// R mod p.
    one: [u64; N],
    pub(super) instructions: Instructions,
}

impl<const N: usize> Montgomery<N> {
    pub(crate) fn new(modulus: [u64; N], instructions: Instructions) -> Self {
        // Each of Newton's steps doubles the three bits in which an odd number is its own inverse.
        let newton = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(modulus[0])));
        let negated_inverse = (0..5).fold(modulus[0], newton).wrapping_neg();
        let mut field = Self { modulus, negated_inverse, one: [0; N], instructions };
        // The greatest power of two below p, doubled until it is R.
        let top = field.bits() as usize - 1;
        field.one[top / 64] = 1 << (top % 64);
        for _ in top..64 * (N + 1) {
            field.one = field.add(&field.one, &field.one);
        }
        field
    }

    /// R² modulo p. A product with it turns an integer into its Montgomery form.
    pub(crate) fn r_squared(&self) -> [u64; N] {
        self.pow(&self.add(&self.one, &self.one), 64 * (N as u64 + 1))
    }

    /// The transform for products of up to `length` coefficients.
    pub(crate) fn boxed_transform(&self, length: usize) -> Box<dyn Convolution<[u64; N]> + '_> {
        boxed::<Self, _>(Residues::new(self, 1, length))
    }

    /// The length of the modulus.
    pub(super) fn bits(&self) -> u32 {
        let top = self.modulus.iter().rposition(|&word| word != 0).unwrap_or(0);
        64 * (top as u32 + 1) - self.modulus[top].leading_zeros()
    }

    /// An integer divided by 2^(64·`words`), modulo p. It must be below p times that power.
    /// `terms(index, column)` adds what it has at 2^(64·index).
    #[inline(always)]
    pub(super) fn reduce(&self, words: usize, terms: impl Fn(usize, &mut Column)) -> [u64; N] {
        let (mut multiple, mut low) = ([[0; N]; 2], [0; N]);
        let multiple = &mut multiple.as_flattened_mut()[..words];
        let mut column = Column::default();
        unrolled(
            words + N,
            #[inline(always)]
            |index| {
                terms(index, &mut column);
                column.add_product(index, &multiple[..index.min(words)], &self.modulus);
                if index < words {
                    multiple[index] = column.word().wrapping_mul(self.negated_inverse);
                    column.add_product(0, &multiple[index..], &self.modulus);
                } else {
                    low[index - words] = column.word();
                }
                column.carry();
            },
        );
        self.below_modulus(low, column.word() != 0)
    }

    /// [`Domain::solve`] for series that are already in this domain.
    pub(crate) fn solve_series(
        &self,
        series: [Vec<[u64; N]>; 2],
        steps: usize,
        wanted: Wanted,
    ) -> Transition<Self> {
        let is_one_block = steps <= self.block_length() + self.block_length() / 4;
        // The entries of a matrix are about half as long as its steps.
        let longest = if is_one_block { 0 } else { steps / 2 + 2 };
        let transform = Residues::new(self, cutoffs::ADAPTER_MATRIX_NTT_LENGTH.get(), longest);
        drive_series(self, &transform, series, steps, wanted)
    }

    /// Reduces a number below 2p, which has an extra top bit if `overflows`.
    #[inline(always)]
    fn below_modulus(&self, low: [u64; N], overflows: bool) -> [u64; N] {
        let (difference, borrow) = subtract(&low, &self.modulus);
        select(borrow & !overflows, &low, &difference)
    }
}

#[inline(always)]
fn add<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut sum, mut carry) = ([0; N], false);
    for index in 0..N {
        (sum[index], carry) = add_with_carry(a[index], b[index], carry);
    }
    (sum, carry)
}

#[inline(always)]
fn subtract<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for index in 0..N {
        (difference[index], borrow) = sub_with_borrow(a[index], b[index], borrow);
    }
    (difference, borrow)
}

#[inline(always)]
fn select<const N: usize>(condition: bool, if_so: &[u64; N], if_not: &[u64; N]) -> [u64; N] {
    array::from_fn(|index| select_unpredictable(condition, if_so[index], if_not[index]))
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
        self.reduce(
            N + 1,
            #[inline(always)]
            |index, column| column.add_product(index, a, b),
        )
    }

    fn is_zero(&self, a: &[u64; N]) -> bool {
        a.iter().all(|&word| word == 0)
    }

    fn dot(&self, a: &[[u64; N]], b: &[[u64; N]]) -> [u64; N] {
        self.reduce(
            N + 1,
            #[inline(always)]
            |index, column| {
                for (a, b) in a.iter().zip(b) {
                    column.add_product(index, a, b);
                }
            },
        )
    }

    fn product(&self, a: &[[u64; N]], b: &[[u64; N]]) -> Vec<[u64; N]> {
        let (long, short) = (a.len().max(b.len()), a.len().min(b.len()));
        let least_length = cutoffs::ADAPTER_PRODUCT_NTT_LENGTH.get();
        if short < least_length {
            return default_product(self, a, b);
        }
        let transform = Residues::new(self, least_length, short + long.min(4 * short) - 1);
        if short + long - 1 <= transform.greatest_size() {
            return transform.truncated_product(a, b);
        }
        // What is too long for the transform is cut until it fits.
        karatsuba(self, a, b, transform.greatest_size() / 2, &|a, b| {
            transform
                .product(self, &a.to_vec(), &b.to_vec())
                .unwrap_or_else(|| default_product(self, a, b))
        })
    }

    fn block_length(&self) -> usize {
        cutoffs::ADAPTER_BLOCK_STEPS.get()
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        super::block::run(self, block)
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        self.solve_series(problem.series(self), problem.steps(), problem.wanted())
    }
}

#[cfg(all(test, feature = "conformance"))]
mod tests {
    use bezout_core::conformance::check_finite;

    use super::*;

    /// The field modulo 2^(64·N) − `offset`, which strains every bound of its width, and the
    /// greatest of its words.
    fn widest<const N: usize>(
        offset: u64,
        instructions: Instructions,
    ) -> (Montgomery<N>, [u64; N]) {
        let mut modulus = [u64::MAX; N];
        modulus[0] = offset.wrapping_neg();
        let mut greatest = modulus;
        greatest[0] -= 1;
        (Montgomery::new(modulus, instructions), greatest)
    }

    #[test]
    fn every_instruction_set_conforms() {
        for instructions in Instructions::available() {
            let (field, greatest) = widest::<2>(159, instructions);
            check_finite(&field, &[greatest]).unwrap();
        }
    }

    #[test]
    fn the_widest_modulus_of_each_digit_size_has_right_products() {
        fn compare<const N: usize>(offset: u64) {
            let (field, greatest) = widest::<N>(offset, Instructions::detect());
            let mut row = alloc::vec![greatest; 128];
            row.extend((1..128).map(|index| field.pow(&field.integer(3), 1000 * index)));
            assert_eq!(field.product(&row, &row), default_product(&field, &row, &row));
        }
        compare::<6>(317);
        compare::<12>(825);
        compare::<16>(105);
    }
}
