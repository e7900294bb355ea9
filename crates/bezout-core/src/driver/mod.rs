//! The recursion in near-linear time. Only code that tunes a domain, or builds on the matrix
//! itself, needs this module.
//!
//! Put z = 1/x, and keep two power series g and f with f(0) ≠ 0. A sequence starts as
//! g = s₁ + s₂z + … and f = 1. Then Δ = g(0) and Δ′ = f(0), and a step is (g, f) ← T·(g, f)/z:
//!
//! ```text
//! Δ = 0:  [ 1  0 ]     Δ ≠ 0, e ≤ 0:  [ Δ′  −Δ ]     Δ ≠ 0, e > 0:  [ Δ′  −Δ ]  and e ← −e
//!         [ 0  z ]                    [ 0    z ]                    [ z    0 ]
//! ```
//!
//! after which e rises by 1. The next k steps depend only on e and on the series modulo z^k. So
//! [`drive`] runs the first part, advances the series by its [`Matrix`], runs the rest, and
//! multiplies the two matrices. The rows of the result, read backwards, are μ̄ and μ̄′.

mod block;
mod finish;
mod matrix;
pub(crate) mod parallel;
#[cfg(feature = "parallel")]
mod polling;
#[cfg(feature = "parallel")]
mod pool;
mod problem;
pub(crate) mod progress;
mod spectral;
mod transform;

use core::ops::Range;

pub use block::{Block, Cursor};
pub use matrix::Matrix;
pub use problem::{Problem, ProblemError, Transition, Wanted};
use spectral::Node;
pub use transform::{NoTransform, Transform};

use crate::domain::{Domain, Sequence, Vector};

/// Solves a problem by divide and conquer, with [`Domain::block`] as the base case.
pub fn drive<D: Domain, T: Transform<D>>(
    domain: &D,
    transform: &T,
    problem: &Problem<'_, D>,
) -> Transition<D> {
    let (steps, wanted) = (problem.steps(), problem.wanted());
    match problem.trimmed {
        // Only these series are whole polynomials, which have a gcd.
        Some(series) => drive_trimmed(domain, transform, series, steps, wanted.with_gcd()),
        None => drive_series(domain, transform, problem.series(domain), steps, wanted),
    }
}

/// Like [`drive`], for a caller that has converted the series `[g, f]` itself. Their elements must
/// be canonical.
///
/// # Panics
/// If f(0) is zero.
pub fn drive_series<D: Domain, T: Transform<D>>(
    domain: &D,
    transform: &T,
    mut series: [D::Vector; 2],
    steps: usize,
    wanted: Wanted,
) -> Transition<D> {
    series.iter_mut().for_each(|series| series.trim(domain));
    assert!(
        series[1].first_nonzero(domain) == Some(0),
        "the series f must have a non-zero constant term"
    );
    let mut transition = drive_trimmed(domain, transform, &series, steps, wanted);
    // A caller that reads the matrix itself meets a shift only after a long run of zeros.
    transition.matrix.absorb_small_shift(domain);
    transition
}

fn drive_trimmed<D: Domain, T: Transform<D>>(
    domain: &D,
    transform: &T,
    series: &[D::Vector; 2],
    steps: usize,
    wanted: Wanted,
) -> Transition<D> {
    let mut cursor = Cursor::new(steps, wanted.jumps());
    let block_length = domain.block_length().max(1);
    let node = parallel::with_helper(transform.is_worth_a_thread(steps / 128), |is_parallel| {
        Driver { domain, transform, block_length, is_parallel }.run(
            series,
            steps,
            wanted,
            &mut cursor,
        )
    });
    cursor.finish(node.matrix.keeping_rows(wanted.rows()))
}

struct Driver<'a, D, T> {
    domain: &'a D,
    transform: &'a T,
    block_length: usize,
    /// Whether the run is long enough to keep a second thread ready for.
    is_parallel: bool,
}

impl<D: Domain, T: Transform<D>> Driver<'_, D, T> {
    /// The wanted entries of the matrix of the next `steps` steps.
    fn run(
        &self,
        series: &[D::Vector; 2],
        steps: usize,
        wanted: Wanted,
        cursor: &mut Cursor,
    ) -> Node<D, T> {
        if series[0].first_nonzero(self.domain).is_none_or(|index| index >= steps) {
            cursor.skip(steps);
            cursor.report();
            return Node::new(Matrix::of_zero_discrepancies(self.domain, steps));
        }
        // With f constant and a jump to come, the second column never reaches a discrepancy.
        let is_sequence = series[1].len() == 1 && cursor.exponent() > 0;
        let Some(first_steps) = self.split(steps) else {
            let matrix = self.domain.block(Block::new(series, steps, wanted, is_sequence, cursor));
            cursor.report();
            return Node::new(matrix);
        };

        let first_columns = [true, wanted.columns()[1] || !is_sequence];
        let first = self.run(series, first_steps, Wanted::new([true; 2], first_columns), cursor);
        self.run_on(first, series, first_steps..steps, wanted, cursor)
    }

    /// Runs the `steps` that follow those of `first`, and multiplies the two matrices.
    fn run_on(
        &self,
        mut first: Node<D, T>,
        series: &[D::Vector; 2],
        steps: Range<usize>,
        wanted: Wanted,
        cursor: &mut Cursor,
    ) -> Node<D, T> {
        let count = steps.len();
        first.matrix.absorb_small_shift(self.domain);
        let (mut rest, pieces) = first.plan(self, series, steps);

        // The first part of these steps needs only the early pieces. Its smallest levels keep just
        // one thread busy, so the other works on the late pieces meanwhile.
        let head = self.split(count).filter(|_| self.shares(first.size));
        let (early, late) = pieces
            .split_at(pieces.partition_point(|piece| head.is_none_or(|head| piece.offset < head)));
        first.advance(self, series, early, &mut rest);
        let begun = head.filter(|_| !late.is_empty()).map(|head| {
            let mut sums = Default::default();
            let (node, ()) = parallel::join(
                true,
                || self.run(&rest, head, Wanted::ALL, cursor),
                || first.advance(self, series, late, &mut sums),
            );
            for (rest, sum) in rest.iter_mut().zip(&sums) {
                rest.add_shifted(self.domain, sum, late[0].offset);
                rest.trim(self.domain);
            }
            (node, head)
        });

        first.keep_columns(wanted.columns());
        let rest_wanted = Wanted::new(wanted.rows(), first.matrix.nonzero_rows());
        let mut second = match begun {
            Some((node, head)) => self.run_on(node, &rest, head..count, rest_wanted, cursor),
            None => self.run(&rest, count, rest_wanted, cursor),
        };
        drop(rest);
        second.matrix.absorb_small_shift(self.domain);
        second.after(first, self, wanted.rows())
    }

    /// Whether transforms of this size are shared between threads.
    fn shares(&self, size: usize) -> bool {
        self.is_parallel && self.transform.is_worth_a_thread(size)
    }

    /// How many steps to run first, or `None` if they all make one block.
    ///
    /// The first part is a power of two times the block length, so that every transform below it is
    /// full, and one more step never costs much more.
    fn split(&self, steps: usize) -> Option<usize> {
        let blocks = steps.checked_sub(self.block_length / 4 + 1)? / self.block_length;
        Some(self.block_length << blocks.checked_ilog2()?)
    }
}
