//! The recursion over ℤ, by solving modulo word-size primes and lifting.
//!
//! The complexity takes the value k exactly when the Hankel determinant of order k is not zero, and
//! one that is not zero modulo a prime is not zero. So with L and L′ the degrees of μ and μ′ modulo a
//! prime, and j = L + L′ the last jump:
//!
//! - If 2L ≤ n, a polynomial of degree L that annihilates the terms over ℤ is μ.
//! - One of degree L′ that annihilates j − 1 terms is likewise the only one, so it reduces to the
//!   modular μ′, and fails at term j as that does. So the complexity jumps to L there, and cannot
//!   change again within 2L terms.
//!
//! Only the rows that are wanted, or that such a proof needs, are lifted. Each takes primes until it
//! is proved, so the work follows the size of the answer.

mod image;
mod lift;
pub(crate) mod primes;
mod proof;
mod reconstruction;
mod remainders;
#[cfg(test)]
mod tests;

use std::{array, mem};

use bezout_core::driver::{Matrix, Problem, Transition, Wanted};
use bezout_core::{Domain, Vector, cutoffs};
use bezout_fields::PrimeField;
use rug::Integer;

use crate::Integers;
use crate::kronecker::height;
use image::{Degrees, Image};
use lift::{PROBE_BITS, Residues};

/// The two entries of a row of the matrix.
type Row = [Vec<Integer>; 2];

/// The outcome, or `None` if the fraction-free recursion should find it.
pub(crate) fn solve(problem: &Problem<'_, Integers>) -> Option<Transition<Integers>> {
    // On a short problem, lifting wins only if the answer is much smaller than the terms.
    let is_short = problem.steps() <= cutoffs::FRACTION_FREE_STEPS.get();
    let budget = if is_short {
        height(problem.numerator()) / cutoffs::BITS_PER_TRIAL_PRIME.get()
    } else {
        usize::MAX
    };
    (budget > 0).then(|| solve_with(problem, primes::for_steps(problem.steps()).take(budget)))?
}

/// The outcome, or `None` if it has no jump or needs more primes than these.
fn solve_with(
    problem: &Problem<'_, Integers>,
    mut primes: impl Iterator<Item = PrimeField>,
) -> Option<Transition<Integers>> {
    let mut series = problem.series(&Integers);
    series.iter_mut().for_each(|series| series.trim(&Integers));
    if series[0].is_empty() {
        return None;
    }
    let task = Task { series, steps: problem.steps(), wanted: problem.wanted() };
    let mut search = Search::new(&task);
    while !search.is_finished() {
        let mut batch = Vec::new();
        let mut missing_bits = search.batch_bits();
        while missing_bits > 0.0 {
            let field = primes.next()?;
            missing_bits -= (field.modulus() as f64).log2();
            batch.push(field);
        }
        for image in image::images(&task, &task.series, &batch, search.pending_rows()) {
            search.add(image);
        }
        search.try_lifting();
    }
    Some(search.finish())
}

/// A problem, with no zeros at the end of its series g and f.
struct Task {
    series: [Vec<Integer>; 2],
    steps: usize,
    wanted: Wanted,
}

impl Task {
    /// For a sequence, a row's second entry follows from its first, and is not lifted.
    fn is_sequence(&self) -> bool {
        self.series[1] == [1]
    }
}

/// What the primes so far have shown.
struct Search<'a> {
    task: &'a Task,
    /// The bits in the product of those primes.
    bits: f64,
    /// Whether the complexity takes each value modulo some prime.
    is_taken: Vec<bool>,
    /// The degrees of highest rank. The rows come from primes that have them.
    degrees: Degrees,
    residues: [Residues; 2],
    proved: [Option<Row>; 2],
}

impl<'a> Search<'a> {
    fn new(task: &'a Task) -> Self {
        Self {
            task,
            bits: 0.0,
            is_taken: vec![false; task.steps + 1],
            degrees: Degrees::default(),
            residues: Default::default(),
            proved: Default::default(),
        }
    }

    /// The rows that are not proved yet, and are wanted or are part of the proof of what is.
    fn pending_rows(&self) -> [bool; 2] {
        let (Task { steps, wanted, .. }, Degrees { current, previous }) = (self.task, self.degrees);
        let rows = wanted.rows().map(|row| row && wanted.columns() != [false; 2]);
        let needs_previous = rows[1]
            || (rows[0] && 2 * current > *steps)
            || 2 * current > steps + 1
            || (wanted.jumps() && current > previous + 1);
        let needed = [rows[0] || 2 * current < *steps, needs_previous];
        array::from_fn(|row| needed[row] && self.proved[row].is_none())
    }

    /// The bits that the primes still lack to prove the list of jumps, if it is wanted. A Hankel
    /// determinant that every prime divides is zero once their product is above its bound.
    fn bits_missing_for_jumps(&self) -> f64 {
        let last_skipped = (1..self.degrees.previous).rfind(|&order| !self.is_taken[order]);
        let last_skipped = last_skipped.filter(|_| self.task.wanted.jumps());
        last_skipped.map_or(0.0, |order| self.task.hadamard_bits(order) + 1.0 - self.bits)
    }

    fn is_finished(&self) -> bool {
        self.pending_rows() == [false; 2] && self.bits_missing_for_jumps() <= 0.0
    }

    /// The size of the next batch: an eighth more, but stopping once at what a typical row needs.
    fn batch_bits(&self) -> f64 {
        if self.bits == 0.0 {
            return 1.0;
        }
        let growth = (self.bits / 8.0).max(f64::from(primes::PRIME_BITS + 1));
        let degree = match self.pending_rows() {
            [true, _] => self.degrees.current,
            [false, true] => self.degrees.previous,
            [false, false] => return growth.min(self.bits_missing_for_jumps()),
        };
        let to_bound = 2.0 * self.task.hadamard_bits(degree) + PROBE_BITS as f64 - self.bits;
        if to_bound > 0.0 { growth.min(to_bound) } else { growth }
    }

    fn add(&mut self, image: Image) {
        self.bits += (image.field.modulus() as f64).log2();
        image.complexities.iter().for_each(|&complexity| self.is_taken[complexity] = true);
        if image.degrees.rank(self.task.steps) > self.degrees.rank(self.task.steps) {
            (self.degrees, self.residues, self.proved) =
                (image.degrees, Default::default(), Default::default());
        }
        if image.degrees == self.degrees {
            for (residues, row) in self.residues.iter_mut().zip(image.rows) {
                row.into_iter().for_each(|row| residues.push(image.field, row));
            }
        }
    }

    fn try_lifting(&mut self) {
        let (task, degrees, pending) = (self.task, self.degrees, self.pending_rows());
        let mut lift = |row: usize, degree, steps| {
            let lift = self.residues[row].lift(task.spare_bits(degree, steps))?;
            task.annihilator(lift, degree, steps)
        };
        if degrees.current == 0 {
            return;
        }
        if pending[1] {
            self.proved[1] = lift(1, degrees.previous, degrees.current + degrees.previous - 1);
        }
        if pending[0] && 2 * degrees.current <= task.steps {
            self.proved[0] = lift(0, degrees.current, task.steps);
        } else if pending[0]
            && let Some(previous) = &self.proved[1]
        {
            self.proved[0] = lift(0, degrees.current, task.steps)
                .filter(|current| task.is_the_recursions(degrees, current, previous));
        }
    }

    fn finish(self) -> Transition<Integers> {
        let (task, Degrees { current, previous }) = (self.task, self.degrees);
        let mut rows = self.proved.map(Option::unwrap_or_default);
        for ([first, second], is_wanted) in rows.iter_mut().zip(task.wanted.rows()) {
            if is_wanted && task.wanted.columns()[1] && task.is_sequence() {
                let degree = first.len() - 1;
                let product = Integers.product(first, task.start(degree)[0]);
                *second = product.into_iter().take(degree).map(|sum| -sum).collect();
            }
        }
        let taken = (1..=previous).filter(|&order| self.is_taken[order]).chain([current]);
        let jumps = taken.scan(0, |last, order| Some(mem::replace(last, order) + order));
        let matrix = Matrix::new(&Integers, rows, task.steps + 1 - current - previous);
        Transition::new(matrix, task.steps, current, jumps.collect())
    }
}
