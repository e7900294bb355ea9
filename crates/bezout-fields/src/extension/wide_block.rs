//! The base case over a small extension of a wide prime, as several of that prime's own.
//!
//! As in Karatsuba's method, a row has a plane for each coordinate and for each sum of two. Planes
//! multiply one by one, so a quadratic extension costs three products where it would cost four.

use alloc::{vec, vec::Vec};
use core::{array, slice};

use bezout_core::driver::{Block, Matrix};

use super::base::{BaseField, Coordinates};
use super::ring::Ring;
use super::table::{Table, Terms, gather};
use crate::wide_prime::Montgomery;
use crate::wide_prime::block::{self, Row};
use crate::wide_prime::pairs::{self, Rows};

/// Beyond this degree there are too many sums of two.
pub(super) const GREATEST_DEGREE: usize = 4;

struct Planes<'a, D, const N: usize> {
    field: &'a D,
    table: &'a Table<'a, Montgomery<N>>,
    /// The two coordinates in each plane after the first k.
    sums: Vec<[usize; 2]>,
    /// For each coordinate of a product, the products of planes that add to it.
    weights: Vec<Terms<Montgomery<N>>>,
    series: Vec<Row<N>>,
    products: Vec<Row<N>>,
}

pub(super) fn run<D: BaseField, S: Coordinates, const N: usize>(
    field: &D,
    stored: &S,
    table: &Table<'_, Montgomery<N>>,
    block: Block<'_, S>,
) -> Matrix<S> {
    let Block { series, steps, rows, columns, cursor, .. } = block;
    let degree = table.degree();
    let sums: Vec<_> = (0..degree).flat_map(|b| (0..b).map(move |a| [a, b])).collect();
    let weights = table.rows.iter().map(|terms| weights(table, terms, &sums)).collect();
    let products = vec![Row::default(); degree + sums.len()];
    let mut planes = Planes { field, table, sums, weights, series: Vec::new(), products };
    planes.series =
        planes.row(stored, series.each_ref().map(|series| &series[..series.len().min(steps)]));

    // With f constant and a jump to come, the second column never reaches a discrepancy.
    let is_one_column = !columns[1] && series[1].len() == 1 && cursor.exponent() > 0;
    let one = &[stored.one()][..];
    let identity = [[one, &[]], [&[], if is_one_column { &[] } else { one }], [&[], &[]]];
    let mut start = identity.map(|entries| planes.row(stored, entries));
    // The entries are in Montgomery form, so that their products with the series are plain.
    for word in start.iter_mut().flatten().flatten().flatten() {
        *word = table.ring.times(*word, table.squared_radix);
    }
    let f = table.elements(field, &table.planes(stored, &series[1][..series[1].len().min(2)]));
    let (found, shift) = pairs::run(field, &mut planes, start, &f, steps, rows[0], cursor);
    let entry = |row: usize, column: usize| {
        let planes = found[row][..degree].iter().filter(|_| rows[row] && columns[column]);
        table
            .elements(stored, &planes.flat_map(|plane| &plane[column]).copied().collect::<Vec<_>>())
    };
    Matrix::new(stored, array::from_fn(|row| array::from_fn(|column| entry(row, column))), shift)
}

/// xᵢyⱼ + xⱼyᵢ = (xᵢ + xⱼ)(yᵢ + yⱼ) − xᵢyᵢ − xⱼyⱼ.
fn weights<R: Ring>(table: &Table<'_, R>, terms: &Terms<R>, sums: &[[usize; 2]]) -> Terms<R> {
    let of_product = |a: usize, b: usize| {
        let slot = table.layout.positions[a] + table.layout.positions[b];
        terms.iter().find(|term| term.0 == slot).map_or(R::nought(), |term| term.1)
    };
    let mut weights: Vec<_> = (0..table.degree()).map(|a| of_product(a, a)).collect();
    for &[a, b] in sums {
        let weight = of_product(a, b);
        weights[a] = table.ring.minus(weights[a], weight);
        weights[b] = table.ring.minus(weights[b], weight);
        weights.push(weight);
    }
    weights.into_iter().enumerate().filter(|term| term.1 != R::nought()).collect()
}

impl<D: BaseField, const N: usize> Planes<'_, D, N> {
    fn row<S: Coordinates>(&self, stored: &S, entries: [&[S::Element]; 2]) -> Vec<Row<N>> {
        let mut row = vec![Row::default(); self.products.len()];
        for (column, entry) in entries.into_iter().enumerate() {
            let planes = self.table.planes(stored, entry);
            for (plane, words) in row.iter_mut().zip(planes.chunks(entry.len().max(1))) {
                plane[column] = words.to_vec();
            }
        }
        self.add_up(&mut row);
        row
    }

    /// Fills in the planes of sums.
    fn add_up(&self, row: &mut [Row<N>]) {
        let (coordinates, sums) = row.split_at_mut(self.table.degree());
        for (plane, &[a, b]) in sums.iter_mut().zip(&self.sums) {
            for ((sum, a), b) in plane.iter_mut().zip(&coordinates[a]).zip(&coordinates[b]) {
                sum.clear();
                sum.extend(a.iter().zip(b).map(|(&a, &b)| self.table.ring.plus(a, b)));
            }
        }
    }
}

impl<D: BaseField, const N: usize> Rows<D::Element> for Planes<'_, D, N> {
    type Row = Vec<Row<N>>;

    fn coefficient(&self, row: &Self::Row, power: usize) -> D::Element {
        let product = |(plane, series)| block::coefficient(&self.table.ring, plane, series, power);
        let products: Vec<_> = row.iter().zip(&self.series).map(product).collect();
        let mut coordinates = [[0; N]; GREATEST_DEGREE];
        for (coordinate, terms) in coordinates.iter_mut().zip(&self.weights) {
            self.table.sum(slice::from_mut(coordinate), terms, |plane| &products[plane..]);
        }
        gather::<Montgomery<N>, D>(self.field, &coordinates, 0, 1)
    }

    fn combine(
        &mut self,
        target: &mut Self::Row,
        factors: &[D::Element; 3],
        [current, previous]: [&Self::Row; 2],
        shift: usize,
        _: usize,
    ) {
        let ring = &self.table.ring;
        let coordinates = self.table.planes(self.field, factors);
        for (plane, product) in self.products.iter_mut().enumerate() {
            let factors = array::from_fn(|factor| match plane.checked_sub(self.table.degree()) {
                None => coordinates[3 * plane + factor],
                Some(sum) => {
                    let [a, b] = self.sums[sum].map(|index| coordinates[3 * index + factor]);
                    ring.plus(a, b)
                }
            });
            block::combine(ring, product, &factors, &current[plane], &previous[plane], shift);
        }
        for column in 0..2 {
            let length = self.products.iter().map(|plane| plane[column].len()).max().unwrap_or(0);
            for (plane, terms) in target.iter_mut().zip(&self.weights) {
                plane[column].resize(length, [0; N]);
                self.table.sum(&mut plane[column], terms, |plane| &self.products[plane][column]);
            }
        }
        self.add_up(target);
    }
}
