//! The base case: a block of steps, one by one.

use alloc::vec::Vec;
use core::{fmt, mem};

use super::finish::{Finish, common_factor};
use super::matrix::product_coefficient;
use super::progress::Reporter;
use super::{Matrix, Transition, Wanted};
use crate::cutoffs;
use crate::domain::fraction_free::KnownFactors;
use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Sequence, Vector};

/// The default kernels are slow, so their block reports progress before its end.
const STEPS_PER_REPORT: usize = 60;
/// The coefficients that an entry has room for from the start.
const ROOM: usize = 40;

/// Where a run stands: its exponent e, and the jumps so far if they are wanted.
pub struct Cursor {
    position: usize,
    exponent: isize,
    jumps: Option<Vec<usize>>,
    reporter: Reporter,
}

impl Cursor {
    pub(super) fn new(steps: usize, records_jumps: bool) -> Self {
        Self {
            position: 0,
            exponent: 1,
            jumps: records_jumps.then(Vec::new),
            reporter: Reporter::new(steps),
        }
    }

    /// The exponent e before the next step.
    #[inline]
    pub fn exponent(&self) -> isize {
        self.exponent
    }

    /// Moves past `count` steps that are not jumps.
    #[inline]
    pub fn skip(&mut self, count: usize) {
        self.position += count;
        self.exponent += count as isize;
    }

    /// Moves past one jump.
    #[inline]
    pub fn jump(&mut self) {
        self.position += 1;
        self.exponent = 1 - self.exponent;
        if let Some(jumps) = &mut self.jumps {
            jumps.push(self.position);
        }
    }

    /// Whether each jump must be reported through [`jump`](Self::jump).
    #[inline]
    pub fn records_jumps(&self) -> bool {
        self.jumps.is_some()
    }

    /// Moves past `count` steps that end at `exponent`, for a kernel that follows e itself.
    /// It records none of their jumps.
    #[inline]
    pub fn leap(&mut self, count: usize, exponent: isize) {
        self.position += count;
        self.exponent = exponent;
    }

    pub(super) fn report(&self) {
        self.reporter.report(self.position);
    }

    pub(super) fn finish<D: Domain>(self, matrix: Matrix<D>) -> Transition<D> {
        let linear_complexity = (self.position + 1).saturating_add_signed(-self.exponent) / 2;
        Transition::new(matrix, self.position, linear_complexity, self.jumps.unwrap_or_default())
    }
}

impl fmt::Debug for Cursor {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Cursor")
            .field("position", &self.position)
            .field("exponent", &self.exponent)
            .finish()
    }
}

/// The task of [`Domain::block`]: run `steps` steps, move the cursor past them, and return the
/// wanted entries of their matrix.
#[non_exhaustive]
pub struct Block<'a, D: Domain> {
    /// `[g, f]`, in canonical elements. They may be longer than `steps`, or shorter if zeros follow.
    pub series: &'a [D::Vector; 2],
    /// The number of steps.
    pub steps: usize,
    /// Which rows are wanted. The entries of the others may be left empty.
    pub rows: [bool; 2],
    /// Which columns are wanted. The entries of the others may be left empty.
    pub columns: [bool; 2],
    /// The state before the first step.
    pub cursor: &'a mut Cursor,
    is_sequence: bool,
    wants_gcd: bool,
}

impl<'a, D: Domain> Block<'a, D> {
    pub(super) fn new(
        series: &'a [D::Vector; 2],
        steps: usize,
        wanted: Wanted,
        is_sequence: bool,
        cursor: &'a mut Cursor,
    ) -> Self {
        let (rows, columns) = (wanted.rows(), wanted.columns());
        Self { series, steps, rows, columns, cursor, is_sequence, wants_gcd: wanted.gcd }
    }

    /// The base case that never inverts an element. Like the paper's algorithm it finds each
    /// discrepancy by a dot product, and never updates the series.
    pub fn run(self, domain: &D) -> Matrix<D> {
        self.take_steps(domain, KnownFactors::new(domain), usize::MAX)
    }

    /// Like [`run`](Self::run), but over a field long rows take a multiple of Δ/Δ′. That halves
    /// their products, for an inversion at each jump.
    pub(crate) fn run_dividing(self, domain: &D) -> Matrix<D> {
        if !D::Scaling::IS_FIELD {
            return self.run(domain);
        }
        // An inversion costs more products the longer an element is. Elements that grow, as
        // fractions do, are kept small by dividing from the start.
        let bytes = if D::IS_FRACTION_FREE { 0 } else { size_of::<D::Element>() };
        self.take_steps(domain, None, bytes * cutoffs::DIVIDING_LENGTH_PER_BYTE.get())
    }

    fn take_steps(
        self,
        domain: &D,
        mut known_factors: Option<KnownFactors<D>>,
        dividing_length: usize,
    ) -> Matrix<D> {
        let Self { series, steps, cursor, .. } = self;
        let reversed = series.each_ref().map(|series| {
            let mut reversed = series.window(0..steps);
            reversed.reverse_terms();
            reversed
        });
        let mut matrix = Matrix::of_zero_discrepancies(domain, 0);
        if self.is_sequence && !self.columns[1] {
            matrix.rows[1][1] = D::Vector::default();
        }
        let mut previous_discrepancy = series[1].term(0).clone();
        let mut previous_inverse = None;
        let mut before_jump: [D::Vector; 2] = Default::default();
        // In a short run, growing the entries would cost as much as the arithmetic.
        for entry in matrix.rows.as_flattened_mut().iter_mut().chain(&mut before_jump) {
            let length = entry.len();
            entry.set_length(domain, ROOM.min(steps / 2 + 2));
            entry.set_length(domain, length);
        }

        let mut finish =
            (self.wants_gcd && D::Scaling::IS_FIELD).then(|| Finish::new(dividing_length));
        let mut gcd = None;

        for step in 0..steps {
            let [current, previous] = &mut matrix.rows;
            let mut discrepancy = product_coefficient(domain, &current[0], &reversed[0], step);
            if !self.is_sequence {
                discrepancy = domain.add(
                    &discrepancy,
                    &product_coefficient(domain, &current[1], &reversed[1], step),
                );
            }
            let (is_zero, exponent) = (domain.is_zero(&discrepancy), cursor.exponent());
            let is_jump = !is_zero && exponent > 0;
            if is_jump && !self.rows[0] && exponent.unsigned_abs() >= steps - step - 1 {
                // No other jump can follow, so the second row is final.
                *previous = mem::take(current);
                matrix.shift = steps - step;
                cursor.jump();
                cursor.skip(steps - step - 1);
                break;
            }
            if is_zero
                && finish
                    .as_mut()
                    .is_some_and(|finish| finish.is_due(exponent, steps - step, current[0].len()))
            {
                gcd = common_factor(domain, current, series, step, &previous_discrepancy);
                if gcd.is_some() {
                    matrix.shift += steps - step;
                    cursor.skip(steps - step);
                    break;
                }
            }
            if is_jump {
                before_jump.clone_from(current);
            }
            if !is_zero {
                if previous_inverse.is_none()
                    && current[0].len() + current[1].len() >= dividing_length
                {
                    previous_inverse =
                        D::Scaling::divide(domain, &domain.one(), &previous_discrepancy);
                }
                let (factor, shift) = (domain.neg(&discrepancy), matrix.shift);
                let quotient =
                    previous_inverse.as_ref().map(|inverse| domain.mul(&factor, inverse));
                for (entry, other) in current.iter_mut().zip(&*previous) {
                    match &quotient {
                        Some(quotient) => entry.add_multiple(domain, quotient, other, shift),
                        None => entry.combine(domain, &previous_discrepancy, &factor, other, shift),
                    }
                }
            }
            if is_jump {
                mem::swap(previous, &mut before_jump);
                (previous_discrepancy, previous_inverse, matrix.shift) = (discrepancy, None, 0);
                cursor.jump();
            } else {
                cursor.skip(1);
            }
            matrix.shift += 1;

            let rescaling = known_factors.as_mut().and_then(|factors| {
                factors.after_step(domain, exponent, is_zero, &previous_discrepancy)
            });
            if let Some(rescaling) = rescaling {
                current.iter_mut().for_each(|entry| rescaling.apply(domain, entry));
                cursor.report();
            } else if (step + 1) % STEPS_PER_REPORT == 0 && step + 1 < steps {
                cursor.report();
            }
        }
        Matrix { gcd, ..Matrix::new(domain, matrix.rows, matrix.shift) }
    }
}

impl<D: Domain> fmt::Debug for Block<'_, D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Block")
            .field("steps", &self.steps)
            .field("cursor", &self.cursor)
            .finish_non_exhaustive()
    }
}
