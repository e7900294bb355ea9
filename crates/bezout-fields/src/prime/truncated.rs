//! A lone product modulo a prime with roots of unity, at a cost that follows its length.
//!
//! The length is covered by up to three blocks of the transform, of falling sizes, so the product is
//! found modulo each block's Mᵢ = x^mᵢ − cᵢ. Every later Mⱼ divides x^mᵢ + cᵢ, so modulo it Mᵢ is the
//! constant −2cᵢ, and Garner's form r₀ + M₀·(r₁ + M₁·r₂) costs a few passes. The last term of that
//! form is the top of the product, so a short one is found from the tops of the factors instead.

use alloc::vec::Vec;
use core::{iter, ops::Range};

use super::butterflies::LEAST_SIZE;
use super::twiddles::twiddle_at;
use crate::arch::{Modulus, Word};

/// Values past the end of a row: a vector of the widest kind.
pub(super) const MARGIN: usize = 16;

/// Row operations modulo one prime. Lengths are multiples of [`MARGIN`], and factors are in
/// Montgomery form.
pub(super) trait Rows {
    type Word: Word;
    type Value: Copy + Default;

    fn modulus(&self) -> Modulus<Self::Word>;
    /// Twiddles 1, 2, 4, ….
    fn generators(&self) -> &[Self::Word];
    /// `target` ← `target` + `factor`·`source`.
    fn add_multiple(&self, target: &mut [Self::Value], factor: Self::Word, source: &[Self::Value]);
    /// `target` ← `factor`·`source`, from its end to its start.
    fn reverse(&self, target: &mut [Self::Value], factor: Self::Word, source: &[Self::Value]);
    /// Transforms both as `block`, and leaves the transposed transform of their product in `a`.
    fn convolve(&self, a: &mut [Self::Value], b: &mut [Self::Value], block: usize);
}

/// The parts of a product.
pub(super) struct Blocks {
    /// The places of each block's coefficients.
    places: Vec<Range<usize>>,
    /// How many coefficients are above them.
    top: usize,
}

impl Blocks {
    pub(super) fn new(length: usize) -> Self {
        let size = length.next_power_of_two().max(LEAST_SIZE);
        let unit = (size / 16).max(LEAST_SIZE);
        let has_top = length > unit && 2 * (length % unit) + MARGIN <= unit;
        let (covered, top) = match if has_top { length / unit } else { length.div_ceil(unit) } {
            15 => (size, 0),
            units => (units * unit, length.saturating_sub(units * unit)),
        };
        let mut start = 0;
        let next = || {
            // Even a full transform goes in halves, since its first layer would only copy.
            let size = (1 << (covered - start).checked_ilog2()?).min((size / 2).max(LEAST_SIZE));
            start += size;
            Some(start - size..start)
        };
        Self { places: iter::from_fn(next).collect(), top }
    }

    /// The values in a product.
    pub(super) fn total(&self) -> usize {
        self.places.last().map_or(0, |last| last.end) + self.top.next_multiple_of(MARGIN)
    }

    /// The values that [`product`](Self::product) works in.
    pub(super) fn scratch(&self) -> usize {
        self.places[0].end + MARGIN + (self.places[0].end / 8).max(LEAST_SIZE)
    }

    /// `target` ← `scale`·a·b, by the products of [`Rows::convolve`]. `load` fills a row with the
    /// residues of some coefficients, and then zeros.
    pub(super) fn product<R: Rows, S>(
        &self,
        rows: &R,
        [target, scratch]: [&mut [R::Value]; 2],
        [a, b]: [&[S]; 2],
        scale: R::Word,
        load: impl Fn(&mut [R::Value], &[S]),
    ) {
        let modulus = rows.modulus();
        let (scratch, spare) = scratch.split_at_mut(self.places[0].end + MARGIN);
        let powers =
            |first, ratio| iter::successors(Some(first), move |&x| Some(modulus.mul(x, ratio)));
        // cᵢ and 1/cᵢ, which is a power of it because there are only 16 places for a block.
        let constants = self.places.iter().map(|block| constant(rows, block.start / block.len()));
        let constants: Vec<_> = constants.map(|c| (c, modulus.pow(c, 15))).collect();

        for (index, block) in self.places.iter().enumerate() {
            let (size, (constant, inverse)) = (block.len(), constants[index]);
            let (earlier, target) = target[..block.end].split_at_mut(block.start);
            let (first, margin) = scratch.split_at_mut(size);
            for (row, factor) in [(&mut *first, a), (&mut *target, b)] {
                let mut runs = factor.chunks(size).zip(powers(modulus.one(), constant));
                load(row, runs.next().map_or(&[], |(run, _)| run));
                for (run, power) in runs {
                    for (row, run) in row.chunks_mut(spare.len()).zip(run.chunks(spare.len())) {
                        load(&mut spare[..row.len()], run);
                        rows.add_multiple(row, power, spare);
                    }
                }
            }
            rows.convolve(first, target, block.start / size);

            // Garner's step takes off each earlier rᵢ, and divides by −2cᵢ.
            let mut weight = modulus.one();
            let mut weights = [weight; 2];
            for earlier in (0..index).rev() {
                let step =
                    modulus.mul(modulus.neg(constants[earlier].1), modulus.inverse_of_size(2));
                weight = modulus.mul(weight, step);
                weights[earlier] = modulus.neg(weight);
            }
            // Coefficient i has been left at `size` − i, times c·`size`, and the first needs its c.
            margin[..MARGIN].fill(R::Value::default());
            rows.add_multiple(&mut margin[..MARGIN], constant, first);
            let factors = [scale, weight, inverse, modulus.inverse_of_size(size)];
            let factor = factors.into_iter().fold(modulus.one(), |x, y| modulus.mul(x, y));
            rows.reverse(target, factor, &scratch[1..=size]);
            for (known, weight) in self.places[..index].iter().zip(weights) {
                for (run, power) in
                    earlier[known.clone()].chunks(size).zip(powers(weight, constant))
                {
                    rows.add_multiple(target, power, run);
                }
            }
        }

        if self.top > 0 {
            let size = (2 * self.top + MARGIN).next_power_of_two().max(LEAST_SIZE);
            let [a, b] = [a, b].map(|factor| &factor[factor.len().saturating_sub(self.top)..]);
            load(&mut scratch[..size], a);
            load(&mut spare[..size], b);
            rows.convolve(&mut scratch[..size], &mut spare[..size], 0);
            scratch[size] = scratch[0];
            let (first, count) =
                (a.len() + b.len() - 1 - self.top, self.top.next_multiple_of(MARGIN));
            let factor = modulus.mul(scale, modulus.inverse_of_size(size));
            let target = &mut target[self.total() - count..][..count];
            rows.reverse(target, factor, &scratch[size + 1 - first - count..][..count]);
        }
        for (block, &(constant, _)) in self.places.iter().zip(&constants).rev() {
            let (low, high) = target[..self.total()].split_at_mut(block.end);
            rows.add_multiple(&mut low[block.start..][..high.len()], modulus.neg(constant), high);
        }
    }
}

/// The c of a block: twiddle b for block 2b, and its negative for block 2b + 1.
fn constant<R: Rows>(rows: &R, block: usize) -> R::Word {
    let twiddle = twiddle_at(rows.modulus(), rows.generators(), block / 2);
    if block % 2 == 0 { twiddle } else { rows.modulus().neg(twiddle) }
}
