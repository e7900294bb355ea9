//! The same steps in blocks, whose matrices have the length that they could have for any input.
//! This is Bernstein and Yang's jump.

use super::arithmetic::{Pair, Products};
use super::karatsuba;
use super::steps::{self, Schedule};
use super::transform::{Spectra, Transform};

/// Without a transform a run is cut into at least this many blocks, which costs less than halves do.
const LEAST_BLOCKS: usize = 8;

pub(super) struct Blocks<'a, A: Products> {
    pub(super) arithmetic: &'a A,
    pub(super) transform: Option<Transform<'a, A>>,
}

impl<A: Products> Blocks<'_, A> {
    /// Whether a whole run gains from blocks. It needs one column, and they need two.
    pub(super) fn are_worthwhile(steps: usize) -> bool {
        steps >= LEAST_BLOCKS * A::BLOCK_STEPS
    }

    /// The pairs that [`run`](Self::run) needs for rows of up to `longest` words.
    pub(super) fn scratch_pairs(&self, steps: usize, longest: usize) -> usize {
        // A block's series and matrix, then a product and Karatsuba's share. Its own run needs less.
        longest + 7 * A::words(self.block_steps(steps))
    }

    /// The transform for a run of `steps`, which is then cut in two.
    fn transform_for(&self, steps: usize) -> Option<&Transform<'_, A>> {
        self.transform.as_ref().filter(|t| steps > A::TRANSFORM_STEPS && steps <= t.greatest_size())
    }

    fn block_steps(&self, steps: usize) -> usize {
        if self.transform_for(steps).is_some() {
            return steps.next_power_of_two() / 2;
        }
        match (steps / LEAST_BLOCKS + 1).next_power_of_two() / 2 {
            long if long >= A::LONG_BLOCK_STEPS => long.max(A::BLOCK_STEPS),
            _ => A::BLOCK_STEPS,
        }
    }

    /// Does what [`steps::run`] does.
    pub(super) fn run(
        &self,
        schedule: &mut Schedule<A>,
        steps: usize,
        series: &mut [Pair<A>],
        mut columns: [&mut [Pair<A>]; 2],
        scratch: &mut [Pair<A>],
    ) {
        if steps <= A::BLOCK_STEPS {
            return steps::run(self.arithmetic, schedule, steps, series, columns);
        }
        let block = self.block_steps(steps);
        let (prefix, scratch) = scratch.split_at_mut(A::words(block));
        let (first, scratch) = scratch.split_at_mut(A::words(block));
        let (second, scratch) = scratch.split_at_mut(A::words(block));
        let (mut done, mut first_half) = (0, None::<Spectra<'_, A>>);
        while done < steps {
            let count = block.min(steps - done);
            let (words, left) = (A::words(count), steps - done - count);
            let prefix = &mut prefix[..words.min(series.len())];
            prefix.copy_from_slice(&series[..prefix.len()]);
            self.run(schedule, count, prefix, [&mut first[..words], &mut second[..words]], scratch);
            let entries = [&first[..words], &second[..words]];
            if left == 0 {
                series[0] = prefix[0];
            }
            if let Some(first_half) = first_half {
                return first_half.followed_by(entries, A::words(steps), columns);
            }

            let transform = self.transform_for(steps).filter(|_| 4 * left >= A::TRANSFORM_STEPS);
            first_half = transform.map(|transform| transform.matrix(entries, 2 * block));
            let matrix = Matrix { arithmetic: self.arithmetic, entries };
            if left > 0 {
                matrix.advance_series(series, A::words(left), first_half.as_ref(), scratch);
            }
            for (column, entry) in columns.iter_mut().zip(entries) {
                if done == 0 {
                    let (known, rest) = column.split_at_mut(words.min(column.len()));
                    known.copy_from_slice(&entry[..known.len()]);
                    rest.fill([self.arithmetic.zero(); 2]);
                } else if !column.is_empty() {
                    matrix.advance_column(column, done, done + count, scratch);
                }
            }
            done += count;
        }
    }
}

/// A block's matrix, by columns.
struct Matrix<'a, A: Products> {
    arithmetic: &'a A,
    entries: [&'a [Pair<A>]; 2],
}

impl<A: Products> Matrix<'_, A> {
    /// The first `length` words of the product with `input`.
    fn product<'s>(
        &self,
        input: &[Pair<A>],
        length: usize,
        scratch: &'s mut [Pair<A>],
    ) -> &'s [Pair<A>] {
        let (product, scratch) = scratch.split_at_mut(length);
        product.fill([self.arithmetic.zero(); 2]);
        karatsuba::add_product(self.arithmetic, product, self.entries, input, scratch);
        product
    }

    /// Leaves the next `words` words of the series, after a whole block.
    fn advance_series(
        &self,
        series: &mut [Pair<A>],
        words: usize,
        spectra: Option<&Spectra<'_, A>>,
        scratch: &mut [Pair<A>],
    ) {
        let (block, words) = (self.entries[0].len(), words.min(series.len()));
        let input = &series[..series.len().min(block + words)];
        // The previous row also needs the last coefficient before those words.
        let product = match spectra {
            // What is past two blocks wraps around, but stops short of that coefficient.
            Some(spectra) => spectra.multiply(input, block - 1, &mut scratch[..=words]),
            None => &self.product(input, block + words, scratch)[block - 1..],
        };
        self.arithmetic.run(
            #[inline(always)]
            move || {
                for (pair, (low, high)) in series.iter_mut().zip(product.iter().zip(&product[1..]))
                {
                    *pair = [high[0], self.arithmetic.shift_up(low[1], high[1])];
                }
            },
        );
    }

    /// Turns a column of the first `before` steps into one of the first `after`.
    fn advance_column(
        &self,
        column: &mut [Pair<A>],
        before: usize,
        after: usize,
        scratch: &mut [Pair<A>],
    ) {
        let [used, length] = [before + 1, after].map(|length| A::words(length).min(column.len()));
        let input = &mut column[..used];
        self.arithmetic.run(
            #[inline(always)]
            move || {
                let mut below = self.arithmetic.zero();
                for [_, previous] in input {
                    (*previous, below) = (self.arithmetic.shift_up(below, *previous), *previous);
                }
            },
        );
        let product = self.product(&column[..used], length, scratch);
        column[..length].copy_from_slice(product);
    }
}
