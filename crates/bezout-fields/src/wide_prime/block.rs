//! The base case modulo a prime of several words, which does the fewest products that it can.
//!
//! As in the default, discrepancies are dot products. The steps are taken in [`pairs`].

use alloc::{vec, vec::Vec};

use bezout_core::Domain;
use bezout_core::driver::{Block, Matrix};

use super::Montgomery;
use super::column::Column;
use super::pairs::{self, Rows};

pub(crate) type Row<const N: usize> = [Vec<[u64; N]>; 2];

pub(super) fn run<const N: usize>(
    field: &Montgomery<N>,
    block: Block<'_, Montgomery<N>>,
) -> Matrix<Montgomery<N>> {
    let Block { series, steps, rows, columns, cursor, .. } = block;
    let mut current: Row<N> = [vec![field.one()], vec![]];
    let mut previous: Row<N> = [vec![], vec![field.one()]];
    // With f constant and a jump to come, the second column never reaches a discrepancy.
    if !columns[1] && series[1].len() == 1 && cursor.exponent() > 0 {
        previous[1].clear();
    }
    let mut spare: Row<N> = Default::default();
    for entry in [&mut current, &mut previous, &mut spare].into_iter().flatten() {
        entry.reserve(steps / 2 + 2);
    }
    let start = [current, previous, spare];
    let (rows, shift) = pairs::run(
        field,
        &mut Entries { field, series },
        start,
        &series[1],
        steps,
        rows[0],
        cursor,
    );
    Matrix::new(field, rows, shift)
}

struct Entries<'a, const N: usize> {
    field: &'a Montgomery<N>,
    series: &'a Row<N>,
}

impl<const N: usize> Rows<[u64; N]> for Entries<'_, N> {
    type Row = Row<N>;

    fn coefficient(&self, row: &Row<N>, power: usize) -> [u64; N] {
        coefficient(self.field, row, self.series, power)
    }

    fn combine(
        &mut self,
        target: &mut Row<N>,
        factors: &[[u64; N]; 3],
        [current, previous]: [&Row<N>; 2],
        shift: usize,
        _: usize,
    ) {
        combine(self.field, target, factors, current, previous, shift);
    }
}

/// The coefficient of z^power in `row`·(g, f).
#[inline(never)]
pub(crate) fn coefficient<const N: usize>(
    field: &Montgomery<N>,
    row: &Row<N>,
    series: &Row<N>,
    power: usize,
) -> [u64; N] {
    let [first, second] = [0, 1].map(|index| {
        let series = &series[index][..series[index].len().min(power + 1)];
        let entry = row[index].get(power + 1 - series.len()..).unwrap_or_default();
        let length = entry.len().min(series.len());
        (&entry[..length], &series[series.len() - length..])
    });
    field.instructions.run(
        #[inline(always)]
        || {
            field.reduce(
                N + 1,
                #[inline(always)]
                |index, column| {
                    for (entry, series) in [first, second] {
                        for (a, b) in entry.iter().zip(series.iter().rev()) {
                            column.add_product(index, a, b);
                        }
                    }
                },
            )
        },
    )
}

/// `target` ← (a + b·z)·`current` + c·z^shift·`previous`.
#[inline(never)]
pub(crate) fn combine<const N: usize>(
    field: &Montgomery<N>,
    target: &mut Row<N>,
    factors: &[[u64; N]; 3],
    current: &Row<N>,
    previous: &Row<N>,
    shift: usize,
) {
    let [a, b, c] = &factors.map(|factor| prepare(field, factor));
    let end = |entry: &[_], shift| if entry.is_empty() { 0 } else { entry.len() + shift };
    for ((target, current), previous) in target.iter_mut().zip(current).zip(previous) {
        let length =
            end(current, usize::from(!field.is_zero(&factors[1]))).max(end(previous, shift));
        target.resize(length, [0; N]);
        field.instructions.run(
            #[inline(always)]
            || {
                for (power, target) in target.iter_mut().enumerate() {
                    let x = current.get(power).unwrap_or(&[0; N]);
                    let y = current.get(power.wrapping_sub(1)).unwrap_or(&[0; N]);
                    let z = previous.get(power.wrapping_sub(shift)).unwrap_or(&[0; N]);
                    *target = field.reduce(
                        2,
                        #[inline(always)]
                        |index, column| {
                            add_prepared(column, index, a, x);
                            add_prepared(column, index, b, y);
                            add_prepared(column, index, c, z);
                        },
                    );
                }
            },
        );
    }
}

/// For each word of the other operand, `factor` times that word's place value, times 2¹²⁸/R. A
/// product is then two words longer than p at most, and its reduction is that much shorter.
fn prepare<const N: usize>(field: &Montgomery<N>, factor: [u64; N]) -> [[u64; N]; N] {
    let mut multiples = [factor; N];
    for place in (1..N).rev() {
        multiples[place - 1] = field.reduce(
            1,
            #[inline(always)]
            |index, column| column.add_product(index, &[1], &multiples[place]),
        );
    }
    multiples
}

#[inline(always)]
fn add_prepared<const N: usize>(
    column: &mut Column,
    index: usize,
    multiples: &[[u64; N]; N],
    element: &[u64; N],
) {
    if index < N {
        for (multiple, &word) in multiples.iter().zip(element) {
            column.add(u128::from(word) * u128::from(multiple[index]));
        }
    }
}
