//! The base case over an extension of a word-size prime, on vectors of coordinates.
//!
//! A row is three parts: what is left of the series, and its entry in each column. A scalar acts on
//! their planes as a k × k matrix.

use alloc::{vec, vec::Vec};
use core::array;

use bezout_core::driver::{Block, Matrix};

use super::base::{BaseField, Coordinates};
use super::table::{Table, gather, scatter};
use crate::arch::{Modulus, Word};
use crate::prime::planes::{PLANE_ROUNDING, PlaneKernels, Shape};
use crate::wide_prime::pairs::{self, Rows};

struct Row<W> {
    words: Vec<W>,
    /// The entries are zero from this power on.
    length: usize,
}

struct Planes<'a, D, W: Word> {
    field: &'a D,
    table: &'a Table<'a, Modulus<W>>,
    kernels: &'a dyn PlaneKernels<W>,
    steps: usize,
    columns: [bool; 2],
    /// The words from one plane to the next.
    stride: usize,
    /// An entry of a factor's matrix, a coordinate of the factor that adds to it, and its weight.
    terms: Vec<(usize, usize, W)>,
    /// The planes of a pass's three factors, and their matrices.
    factors: Vec<W>,
    matrices: Vec<[W; 3]>,
}

pub(super) fn run<D: BaseField, S: Coordinates, W: Word>(
    field: &D,
    stored: &S,
    table: &Table<'_, Modulus<W>>,
    kernels: &dyn PlaneKernels<W>,
    block: Block<'_, S>,
) -> Matrix<S> {
    let Block { series, steps, rows, columns, cursor, .. } = block;
    let (degree, zero) = (table.degree(), W::default());
    // Each part has zeros below it for every shift, and room above for a last whole vector.
    let stride = 3 * (2 * steps + 2 + PLANE_ROUNDING);
    let (factors, matrices) = (vec![zero; 3 * degree], vec![[zero; 3]; degree * degree]);
    let terms = terms_of_matrix(table);
    let mut planes =
        Planes { field, table, kernels, steps, columns, stride, terms, factors, matrices };

    let mut start = array::from_fn(|_| Row { words: vec![zero; degree * stride], length: 1 });
    for (index, (row, series)) in start.iter_mut().zip(series).enumerate() {
        let (series, one) = (&series[..series.len().min(steps)], &[stored.one()][..]);
        for (part, elements) in [(0, series), (1 + index, one)] {
            let words = &mut row.words[planes.origin(part)..];
            scatter::<Modulus<W>, S>(stored, elements, words, stride);
        }
    }
    let f = table.elements(field, &table.planes(stored, &series[1][..series[1].len().min(2)]));
    let (found, shift) = pairs::run(field, &mut planes, start, &f, steps, rows[0], cursor);
    let entry = |row: usize, column: usize| {
        let Row { words, length } = &found[row];
        let places = (planes.origin(1 + column)..).take(*length);
        let places = places.take_while(|_| rows[row] && columns[column]);
        places.map(|place| gather::<Modulus<W>, S>(stored, words, place, stride)).collect()
    };
    Matrix::new(stored, array::from_fn(|row| array::from_fn(|column| entry(row, column))), shift)
}

impl<D, W: Word> Planes<'_, D, W> {
    /// Where the constant term of a part is, in the first plane.
    fn origin(&self, part: usize) -> usize {
        part * (self.stride / 3) + self.steps + 1
    }

    fn find_matrices(&mut self) {
        let (modulus, one) = (self.table.ring, self.table.one);
        self.matrices.fill([W::default(); 3]);
        for &(entry, coordinate, weight) in &self.terms {
            for (sum, &word) in
                self.matrices[entry].iter_mut().zip(&self.factors[3 * coordinate..][..3])
            {
                *sum =
                    modulus.add(*sum, if weight == one { word } else { modulus.mul(weight, word) });
            }
        }
    }
}

/// Entry (i, j) of a factor's matrix is coordinate i of its product with basis element j.
fn terms_of_matrix<W: Word>(table: &Table<'_, Modulus<W>>) -> Vec<(usize, usize, W)> {
    let (positions, degree) = (&table.layout.positions, table.degree());
    let mut terms = Vec::with_capacity(degree * degree);
    for (i, row) in table.rows.iter().enumerate() {
        for &(slot, weight) in row {
            for (j, &position) in positions.iter().enumerate() {
                let other =
                    slot.checked_sub(position).and_then(|rest| positions.binary_search(&rest).ok());
                terms.extend(other.map(|coordinate| (i * degree + j, coordinate, weight)));
            }
        }
    }
    terms
}

impl<D: BaseField, W: Word> Rows<D::Element> for Planes<'_, D, W> {
    type Row = Row<W>;

    fn coefficient(&self, row: &Row<W>, power: usize) -> D::Element {
        gather::<Modulus<W>, D>(self.field, &row.words, self.origin(0) + power, self.stride)
    }

    fn combine(
        &mut self,
        target: &mut Row<W>,
        factors: &[D::Element; 3],
        [current, previous]: [&Row<W>; 2],
        shift: usize,
        next_step: usize,
    ) {
        scatter::<Modulus<W>, D>(self.field, factors, &mut self.factors, 3);
        self.find_matrices();
        let growth = usize::from(!self.field.is_zero(&factors[1]));
        // The target's old entries are overwritten to their end.
        target.length = target.length.max(current.length + growth).max(previous.length + shift);
        let entry = |column: usize| 0..if self.columns[column] { target.length } else { 0 };
        for (part, powers) in [next_step..self.steps, entry(0), entry(1)].into_iter().enumerate() {
            if powers.is_empty() {
                continue;
            }
            let start = self.origin(part) + powers.start;
            let sources = [
                &current.words[start..],
                &current.words[start - 1..],
                &previous.words[start - shift..],
            ];
            let shape =
                Shape { degree: self.table.degree(), length: powers.len(), stride: self.stride };
            self.kernels.weighted_sums(&mut target.words[start..], &self.matrices, sources, shape);
        }
    }
}
