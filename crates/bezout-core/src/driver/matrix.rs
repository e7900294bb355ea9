//! The matrix of a run of steps, and its products entry by entry.

use core::{array, fmt, ops::Range};

use crate::domain::{Domain, Sequence, Vector};

/// A 2 × 2 matrix of polynomials in z, whose second row is multiplied by z^shift.
///
/// A run of zero discrepancies only raises the shift, so it costs no memory.
#[derive(Clone)]
pub struct Matrix<D: Domain> {
    /// No entry has zeros at the top.
    pub(crate) rows: [[D::Vector; 2]; 2],
    pub(super) shift: usize,
    /// The second row times (g, f), without its low zeros, if a block found it on its way.
    pub(super) gcd: Option<D::Vector>,
}

impl<D: Domain> Matrix<D> {
    /// The matrix with these entries, in canonical elements, and z^shift on the second row.
    pub fn new(domain: &D, mut rows: [[D::Vector; 2]; 2], shift: usize) -> Self {
        rows.as_flattened_mut().iter_mut().for_each(|entry| entry.trim(domain));
        Self { rows, shift, gcd: None }
    }

    /// The entries, constant term first, without the shift.
    pub fn rows(&self) -> &[[D::Vector; 2]; 2] {
        &self.rows
    }

    /// The power of z that multiplies the second row. The row may be divisible by a higher one.
    pub fn shift(&self) -> usize {
        self.shift
    }

    pub(super) fn of_zero_discrepancies(domain: &D, steps: usize) -> Self {
        let one = || [domain.one()].into_iter().collect();
        let rows = [[one(), D::Vector::default()], [D::Vector::default(), one()]];
        Self { rows, shift: steps, gcd: None }
    }

    pub(super) fn map<E: Domain>(
        self,
        mut convert: impl FnMut(D::Vector) -> E::Vector,
    ) -> Matrix<E> {
        Matrix { rows: self.rows.map(|row| row.map(&mut convert)), shift: self.shift, gcd: None }
    }

    /// Forgets the other rows, so that nothing more is spent on them.
    pub(super) fn keeping_rows(mut self, rows: [bool; 2]) -> Self {
        for (row, _) in self.rows.iter_mut().zip(rows).filter(|(_, is_kept)| !is_kept) {
            *row = Default::default();
        }
        self
    }

    /// The length of the longest entry.
    pub(super) fn length(&self) -> usize {
        self.rows.as_flattened().iter().map(Sequence::len).max().unwrap_or(0)
    }

    pub(super) fn nonzero_rows(&self) -> [bool; 2] {
        self.rows.each_ref().map(|row| row.iter().any(|entry| !entry.is_empty()))
    }

    /// Writes a short shift into the entries. Only matrices without one can share transforms.
    pub(super) fn absorb_small_shift(&mut self, domain: &D) {
        if self.shift > 0 && self.shift <= self.length() / 2 {
            for entry in &mut self.rows[1] {
                let mut shifted = D::Vector::default();
                shifted.add_shifted(domain, entry, self.shift);
                *entry = shifted;
            }
            self.shift = 0;
        }
    }

    /// The coefficients in `range` of `self`·(g, f).
    pub(super) fn advance(
        &self,
        domain: &D,
        series: &[D::Vector; 2],
        range: Range<usize>,
    ) -> [D::Vector; 2] {
        let advance_row = |row: usize| {
            let shift = [0, self.shift][row];
            let (start, end) = (range.start - shift, range.end - shift);
            let mut sum = D::Vector::default();
            for (entry, series) in
                self.rows[row].iter().zip(series).filter(|(entry, _)| !entry.is_empty())
            {
                let reach = start.min(entry.len() - 1);
                let product = entry.product(domain, &series.window(start - reach..end));
                sum.add_shifted(domain, &product.window(reach..reach + range.len()), 0);
            }
            sum.trim(domain);
            sum
        };
        let g = advance_row(0);
        // If every discrepancy to come is zero, nothing reads f.
        let f = if g.is_empty() { D::Vector::default() } else { advance_row(1) };
        [g, f]
    }

    /// The wanted `rows` of `self`·`first`.
    pub(super) fn after(&self, first: &Self, domain: &D, rows: [bool; 2]) -> Self {
        // With no jump among these steps, the second row is still a multiple of the old one.
        let has_jump = !self.rows[1][0].is_empty();
        let (inner_shift, shift) =
            if has_jump { (first.shift, self.shift) } else { (0, self.shift + first.shift) };
        let entry = |row: usize, column: usize| {
            if !rows[row] {
                return D::Vector::default();
            }
            let mut sum = self.rows[row][0].product(domain, &first.rows[0][column]);
            let shifted = self.rows[row][1].product(domain, &first.rows[1][column]);
            sum.add_shifted(domain, &shifted, [first.shift, inner_shift][row]);
            sum
        };
        Self::new(domain, array::from_fn(|row| array::from_fn(|column| entry(row, column))), shift)
    }
}

/// The coefficient of z^power in the product of `entry` and a series that is given backwards.
pub(super) fn product_coefficient<D: Domain>(
    domain: &D,
    entry: &D::Vector,
    reversed: &D::Vector,
    power: usize,
) -> D::Element {
    match reversed.len().checked_sub(power + 1) {
        Some(offset) => entry.dot(domain, reversed, offset),
        None => reversed.dot(domain, entry, power + 1 - reversed.len()),
    }
}

impl<D: Domain> fmt::Debug for Matrix<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Matrix").field("rows", &self.rows).field("shift", &self.shift).finish()
    }
}
