//! GF(p) in Montgomery words: the domain in which bulk work is done.

use alloc::{boxed::Box, vec, vec::Vec};

use bezout_core::driver::{
    Block, Matrix, NoTransform, Transform, Transition, Wanted, drive_series,
};
use bezout_core::{Domain, cutoffs, karatsuba, scaling::Unscaled};

use super::auxiliary::{self, Auxiliary};
use super::butterflies::LEAST_SIZE;
use super::convolution::{Convolution, boxed};
use super::ntt::{Ntt, Sizes};
use super::{PrimeField, block, slices};
use crate::arch::compat::Arrays;
use crate::arch::{Instructions, Lanes, Word};

/// It never divides: [`PrimeField`] normalises the results.
#[derive(Clone, Copy)]
pub(super) struct Words<L> {
    pub(super) lanes: L,
    instructions: Instructions,
    block_length: usize,
}

impl<L: Lanes> Words<L> {
    pub(super) fn new(lanes: L, instructions: Instructions) -> Self {
        let steps = match (L::WIDTH, L::Word::BITS) {
            (1, _) => &cutoffs::WIDE_BLOCK_STEPS,
            (_, 32) => &cutoffs::NARROW_BLOCK_STEPS,
            _ => &cutoffs::GOLDILOCKS_BLOCK_STEPS,
        };
        Self { lanes, instructions, block_length: steps.get() }
    }

    pub(super) fn r_squared(&self) -> L::Word {
        self.lanes.modulus().r_squared
    }

    /// The residues of a caller's values, as words.
    pub(super) fn import(&self, field: &PrimeField, values: &[u64]) -> Vec<L::Word> {
        self.instructions.run(
            #[inline(always)]
            || {
                if L::Word::BITS == 32 && slices::are_residues(values, field.modulus) {
                    values.iter().map(|&value| L::Word::truncate(value)).collect()
                } else {
                    values.iter().map(|&value| L::Word::truncate(field.residue(value))).collect()
                }
            },
        )
    }

    pub(super) fn export(&self, words: Vec<L::Word>) -> Vec<u64> {
        words.into_iter().map(Into::into).collect()
    }

    /// The greatest size to prepare for products of up to `length` coefficients, and whether to use
    /// the prime's own roots of unity for it.
    fn plan(&self, length: usize) -> (usize, bool) {
        let size = length.next_power_of_two().max(LEAST_SIZE);
        let own = 1usize.checked_shl((self.prime() - 1).trailing_zeros()).unwrap_or(usize::MAX);
        // Five vectorised 30-bit transforms beat one scalar 64-bit transform, as far as they reach.
        let is_outrun = L::WIDTH == 1 && self.instructions != Instructions::portable();
        let is_direct = own >= size.min(auxiliary::GREATEST_SIZE)
            && !(is_outrun && size <= auxiliary::GREATEST_SIZE);
        (size.min(if is_direct { own } else { auxiliary::GREATEST_SIZE }), is_direct)
    }

    fn prime(&self) -> u64 {
        self.lanes.modulus().value.into()
    }

    pub(super) fn solve_series(
        mut self,
        series: [Vec<L::Word>; 2],
        steps: usize,
        wanted: Wanted,
    ) -> Transition<Self> {
        // Entries have degree about steps/2. Longer ones fall back on `product`.
        let (greatest, is_direct) = self.plan(steps / 2 + steps / 128 + 4);
        let sizes = Sizes { least_length: cutoffs::PRIME_MATRIX_NTT_LENGTH.get(), greatest };
        if !is_direct && L::WIDTH > 1 {
            self.block_length = cutoffs::NARROW_AUXILIARY_BLOCK_STEPS.get();
        }
        if steps <= self.block_length + self.block_length / 4 {
            drive_series(&self, &NoTransform, series, steps, wanted)
        } else if is_direct {
            drive_series(&self, &Ntt::new(self.lanes, sizes), series, steps, wanted)
        } else {
            let transform = Auxiliary::new(self.lanes.modulus(), self.instructions, sizes);
            drive_series(&self, &transform, series, steps, wanted)
        }
    }

    /// [`boxed_transform`](Self::boxed_transform), if it is one modulo the prime itself.
    pub(super) fn boxed_own_transform(
        &self,
        length: usize,
    ) -> Option<Box<dyn Convolution<L::Word>>> {
        self.plan(length).1.then(|| self.boxed_transform(length))
    }

    /// The transform for products of up to `length` coefficients.
    pub(super) fn boxed_transform(&self, length: usize) -> Box<dyn Convolution<L::Word>> {
        let (greatest, is_direct) = self.plan(length);
        let sizes = Sizes { least_length: 1, greatest };
        if is_direct {
            boxed::<Self, _>(Ntt::new(self.lanes, sizes))
        } else {
            boxed::<Self, _>(Auxiliary::new(self.lanes.modulus(), self.instructions, sizes))
        }
    }

    /// [`Domain::product`], without a copy of the factors.
    pub(super) fn product_of_vectors(&self, a: &Vec<L::Word>, b: &Vec<L::Word>) -> Vec<L::Word> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let (greatest, is_direct) =
            self.plan((short.len() + long.len().min(4 * short.len())).saturating_sub(1));
        let transforms =
            if is_direct { 1 } else { auxiliary::primes_needed(self.prime(), greatest) };
        // Several transforms cost more to prepare, and more than a vectorised schoolbook row.
        let cutoff = cutoffs::PRIME_PRODUCT_NTT_LENGTH.get();
        let least_length = if L::WIDTH > 1 { transforms * cutoff } else { cutoff };
        let sizes = Sizes { least_length, greatest };
        // Wider vectors speed up the schoolbook product, but not the preparation.
        let least_work = (transforms * cutoff * L::WIDTH.div_ceil(4)).pow(2);
        let is_small = short.len().saturating_mul(long.len()) < least_work;
        let product = if short.len() < least_length || is_small {
            Some(self.schoolbook(long, short))
        } else if is_direct {
            Ntt::new(self.lanes, sizes).product(self, long, short)
        } else {
            Auxiliary::new(self.lanes.modulus(), self.instructions, sizes)
                .product(self, long, short)
        };
        // What is too long for any transform is cut until it fits.
        product.unwrap_or_else(|| {
            karatsuba(self, long, short, greatest / 2, &|a, b| self.product(a, b))
        })
    }

    fn schoolbook(&self, long: &[L::Word], short: &[L::Word]) -> Vec<L::Word> {
        let Some(degree) = short.len().checked_sub(1) else { return Vec::new() };
        let (lanes, zero, length) = (self.lanes, L::Word::default(), long.len() + degree);
        // Factors are taken three at a time, and every load stays within the padding.
        let margin = short.len().next_multiple_of(3) - 1;
        let mut factors = vec![zero; margin - degree];
        factors.extend(short.iter().rev());
        let mut product = vec![zero; length.next_multiple_of(L::WIDTH)];
        let mut padded = vec![zero; product.len() + margin];
        padded[margin..][..long.len()].copy_from_slice(long);
        lanes.run(
            #[inline(always)]
            || {
                for (index, words) in product.chunks_exact_mut(L::WIDTH).enumerate() {
                    let start = index * L::WIDTH;
                    let first = (margin + 1).saturating_sub(start + L::WIDTH) / 3;
                    let last = (margin + long.len() - start).div_ceil(3).min(factors.len() / 3);
                    let mut sum = lanes.splat(zero);
                    for (triple, &[a, b, c]) in
                        factors.arrays().0[..last].iter().enumerate().skip(first)
                    {
                        let window = &padded[start + 3 * triple..][..L::WIDTH + 2];
                        let products = lanes.sum_of_products([
                            [lanes.splat(a), lanes.load(window)],
                            [lanes.splat(b), lanes.load(&window[1..])],
                            [lanes.splat(c), lanes.load(&window[2..])],
                        ]);
                        sum = lanes.add(sum, products);
                    }
                    lanes.store(words, sum);
                }
            },
        );
        product.truncate(length);
        product
    }
}

impl<L: Lanes> Domain for Words<L> {
    type Element = L::Word;
    type Vector = Vec<L::Word>;
    type Scaling = Unscaled;

    fn zero(&self) -> L::Word {
        L::Word::default()
    }

    fn one(&self) -> L::Word {
        self.lanes.modulus().one()
    }

    fn add(&self, a: &L::Word, b: &L::Word) -> L::Word {
        self.lanes.modulus().add(*a, *b)
    }

    fn sub(&self, a: &L::Word, b: &L::Word) -> L::Word {
        self.lanes.modulus().sub(*a, *b)
    }

    fn mul(&self, a: &L::Word, b: &L::Word) -> L::Word {
        self.lanes.modulus().mul(*a, *b)
    }

    fn is_zero(&self, a: &L::Word) -> bool {
        *a == L::Word::default()
    }

    fn scale(&self, target: &mut [L::Word], scale: &L::Word) {
        let modulus = self.lanes.modulus();
        let scale = scale.multiplier(modulus);
        self.lanes.run(
            #[inline(always)]
            move || target.iter_mut().for_each(|word| *word = word.times(scale, modulus)),
        );
    }

    fn product(&self, a: &[L::Word], b: &[L::Word]) -> Vec<L::Word> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if short.len() < cutoffs::PRIME_PRODUCT_NTT_LENGTH.get() {
            return self.schoolbook(long, short);
        }
        self.product_of_vectors(&long.to_vec(), &short.to_vec())
    }

    fn block_length(&self) -> usize {
        self.block_length
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        let (rows, shift) = self.lanes.run(
            #[inline(always)]
            || block::run(self.lanes, block),
        );
        Matrix::new(self, rows, shift)
    }
}
