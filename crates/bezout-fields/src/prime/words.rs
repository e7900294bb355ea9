//! GF(p) in Montgomery words: the domain in which bulk work is done.

use alloc::{boxed::Box, vec::Vec};

use bezout_core::cutoffs::{self, Cutoff};
use bezout_core::driver::{
    Block, Matrix, NoTransform, Transform, Transition, Wanted, drive_series,
};
use bezout_core::{Domain, karatsuba, scaling::Unscaled};

#[cfg(x86_kernels)]
use super::combination::InShorts;
use super::combination::{Combination, InLanes};
use super::convolution::{Convolution, boxed};
use super::route::{Plan, Route, Wrap};
use super::{PrimeField, block, schoolbook, slices};
#[cfg(double_kernels)]
use crate::arch::doubles::DoubleModulus;
use crate::arch::{Instructions, Lanes, Word, buffer};

/// It never divides: [`PrimeField`] normalises the results.
#[derive(Clone, Copy)]
pub(super) struct Words<L> {
    pub(super) lanes: L,
    instructions: Instructions,
    block_length: usize,
}

impl<L: Lanes> Words<L> {
    pub(super) fn new(lanes: L, instructions: Instructions) -> Self {
        Self { lanes, instructions, block_length: cutoffs::WIDE_BLOCK_STEPS.get() }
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

    /// The transform to prepare for products of up to `length` coefficients.
    pub(super) fn plan(&self, length: usize, wrap: Wrap) -> Plan {
        Plan::new(self.lanes, self.instructions, length, wrap)
    }

    pub(super) fn route(&self, plan: Plan, least_length: usize) -> Route<L> {
        plan.route(self.lanes, self.instructions, least_length)
    }

    #[cfg(x86_kernels)]
    fn shorts(&self) -> Option<InShorts<L::Word>> {
        InShorts::new(self.lanes.modulus(), self.instructions)
    }

    #[cfg(double_kernels)]
    fn doubles(&self) -> Option<DoubleModulus> {
        DoubleModulus::new(self.instructions, self.lanes.modulus().value.into())
    }

    /// The cheaper a step is beside a transform, the longer a block.
    fn block_steps(&self, plan: Plan) -> &'static Cutoff {
        match (L::WIDTH, L::Word::BITS) {
            #[cfg(x86_kernels)]
            _ if self.shorts().is_some() => &cutoffs::SHORT_BLOCK_STEPS,
            #[cfg(double_kernels)]
            (1, 64) if self.doubles().is_some() => &cutoffs::DOUBLE_BLOCK_STEPS,
            (1, _) => &cutoffs::WIDE_BLOCK_STEPS,
            (_, 64) => &cutoffs::GOLDILOCKS_BLOCK_STEPS,
            _ if plan.is_modulo_p() => &cutoffs::NARROW_BLOCK_STEPS,
            _ => &cutoffs::NARROW_AUXILIARY_BLOCK_STEPS,
        }
    }

    fn block_in(&self, form: impl Combination<L::Word>, block: Block<'_, Self>) -> Matrix<Self> {
        let (rows, shift) = form.run(
            #[inline(always)]
            || block::run(form, self.lanes.modulus(), block),
        );
        Matrix::new(self, rows, shift)
    }

    pub(super) fn solve_series(
        mut self,
        series: [Vec<L::Word>; 2],
        steps: usize,
        wanted: Wanted,
    ) -> Transition<Self> {
        // Entries have degree about steps/2. Longer ones fall back on `product`.
        let is_one_block = |words: &Self| steps <= words.block_length + words.block_length / 4;
        if !is_one_block(&self) {
            let plan = self.plan(steps / 2 + steps / 128 + 4, Wrap::EitherSign);
            self.block_length = self.block_steps(plan).get();
            if !is_one_block(&self) {
                buffer::announce(steps.saturating_mul(64));
                let route = self.route(plan, cutoffs::PRIME_MATRIX_NTT_LENGTH.get());
                return drive_series(&self, &route, series, steps, wanted);
            }
        }
        drive_series(&self, &NoTransform, series, steps, wanted)
    }

    pub(super) fn boxed_transform(&self, plan: Plan) -> Box<dyn Convolution<L::Word>> {
        boxed::<Self, _>(self.route(plan, 1))
    }

    /// The route for a product, or `None` if the schoolbook method is cheaper.
    fn product_plan(&self, long: usize, short: usize) -> Option<Plan> {
        let cutoff = cutoffs::PRIME_PRODUCT_NTT_LENGTH.get();
        let is_worth = |transforms: usize| {
            // Several transforms cost more to prepare, and more than a vectorised schoolbook row.
            let least_length = if L::WIDTH > 1 { transforms * cutoff } else { cutoff };
            // Wider vectors speed up the schoolbook product, but not the preparation.
            let least_work = (transforms * cutoff * L::WIDTH.div_ceil(4)).pow(2);
            short >= least_length && short.saturating_mul(long) >= least_work
        };
        let length = is_worth(1).then(|| short + long.min(4 * short) - 1)?;
        // Only the cyclic transforms can be truncated.
        let is_full = length > length.next_power_of_two() / 4 * 3;
        let plan = self.plan(length, if is_full { Wrap::EitherSign } else { Wrap::Cyclic });
        is_worth(if L::WIDTH > 1 { plan.preparation() } else { plan.primes }).then_some(plan)
    }

    /// The product of a caller's values.
    pub(super) fn plain_product(
        &self,
        field: &PrimeField,
        long: &[u64],
        short: &[u64],
    ) -> Vec<u64> {
        let plan = self.product_plan(long.len(), short.len());
        if let Some(plan) = plan.filter(|plan| long.len() + short.len() - 1 <= plan.greatest) {
            buffer::announce(4 * (size_of_val(long) + size_of_val(short)));
            let [long, short] = [long, short].map(|factor| slices::residues(field, factor));
            return self.route(plan, 1).truncated_product(&long, &short);
        }
        // A Montgomery product divides by R, so one factor is multiplied by it first.
        let mut short = self.import(field, short);
        self.scale(&mut short, &self.r_squared());
        let long = self.import(field, long);
        self.export(self.product_by(plan, &long, &short))
    }

    fn product_by(&self, plan: Option<Plan>, long: &[L::Word], short: &[L::Word]) -> Vec<L::Word> {
        let Some(plan) = plan else { return schoolbook::product(self.lanes, long, short) };
        // What is too long for any transform is cut until it fits.
        let product = self.route(plan, 1).product(self, &long.to_vec(), &short.to_vec());
        product.unwrap_or_else(|| {
            karatsuba(self, long, short, plan.greatest / 2, &|a, b| self.product(a, b))
        })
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
        self.product_by(self.product_plan(long.len(), short.len()), long, short)
    }

    fn block_length(&self) -> usize {
        self.block_length
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        if const { L::Word::BITS == 32 } {
            #[cfg(x86_kernels)]
            if let Some(shorts) = self.shorts() {
                return self.block_in(shorts, block);
            }
        } else if const { L::WIDTH == 1 } {
            #[cfg(double_kernels)]
            if let Some(doubles) = self.doubles() {
                return self.block_in(doubles, block);
            }
        }
        self.block_in(InLanes(self.lanes), block)
    }
}
