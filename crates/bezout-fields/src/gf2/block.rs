//! The base case over GF(2): steps in [`registers`], then carry-less products apply their matrix.

use core::ops::Range;

use bezout_core::Vector;
use bezout_core::driver::Block;

use super::bits::funnel;
use super::{Bits, Gf2, registers};
use crate::arch::buffer::Scratch;
use crate::arch::{Carryless, Quad};

/// The most terms that [`short_complexity`] takes.
pub(super) const SHORT_STEPS: usize = 1024;
const NO_REPORTS: Option<fn(usize)> = None;

/// The entries of the matrix, and its shift.
pub(super) fn run<C: Carryless>(
    kernel: C,
    gf2: &Gf2,
    block: Block<'_, Gf2>,
) -> ([[Bits; 2]; 2], usize) {
    let Block { series, steps, rows: wanted_rows, columns, cursor, .. } = block;
    // A row is what is left of the series, and then its entry in each column.
    let stride = stride(steps);
    let mut quads = Scratch::<_, 18>::zeros(6 * stride);
    let (current, previous) = quads.split_at_mut(3 * stride);
    let mut rows = [current, previous];
    for (index, row) in rows.iter_mut().enumerate() {
        let words = &series[index].words[..series[index].words.len().min(steps.div_ceil(64))];
        row.as_flattened_mut()[..words.len()].copy_from_slice(words);
        row[(1 + index) * stride][0] = 1;
    }

    let (exponent, mut recorded) = (cursor.exponent(), 0);
    let exponent = if cursor.records_jumps() {
        let on_jump = |step| {
            cursor.skip(step - recorded);
            cursor.jump();
            recorded = step + 1;
        };
        take_steps(kernel, &mut rows, steps, columns, exponent, Some(on_jump))
    } else {
        take_steps(kernel, &mut rows, steps, columns, exponent, NO_REPORTS)
    };
    cursor.leap(steps - recorded, exponent);

    let mut entries: [[Bits; 2]; 2] = Default::default();
    for row in (0..2).filter(|&row| wanted_rows[row]) {
        for column in (0..2).filter(|&column| columns[column]) {
            let words = rows[row][(1 + column) * stride..][..stride].as_flattened();
            entries[row][column] = Bits { words: words.to_vec(), length: 64 * words.len() };
        }
    }
    // A long run of zero discrepancies goes into the shift.
    let first_one = entries[1].iter().filter_map(|entry| entry.first_nonzero(gf2)).min();
    let shift = first_one.filter(|&shift| shift > steps / 4).unwrap_or(0);
    if shift > 0 {
        entries[1] = entries[1].each_ref().map(|entry| entry.slice(shift..entry.length));
    }
    (entries, shift)
}

/// The linear complexity of up to [`SHORT_STEPS`] terms. For so few, copying the series for the
/// driver would be a quarter of the work.
pub(super) fn short_complexity<C: Carryless>(kernel: C, terms: &Bits) -> usize {
    let [mut g, mut f] = [[[0; 4]; stride(SHORT_STEPS)]; 2];
    g.as_flattened_mut()[..terms.words.len()].copy_from_slice(&terms.words);
    f[0][0] = 1;
    let exponent =
        take_steps(kernel, &mut [&mut g, &mut f], terms.length, [false; 2], 1, NO_REPORTS);
    (terms.length + 1).saturating_add_signed(-exponent) / 2
}

/// The quads in each part of a row: enough for a [`window`] at the last step.
const fn stride(steps: usize) -> usize {
    (steps / 64 + 3).div_ceil(4)
}

/// Takes the steps on both rows, and returns the exponent after them.
#[inline(always)]
fn take_steps<C: Carryless>(
    kernel: C,
    rows: &mut [&mut [Quad]; 2],
    steps: usize,
    columns: [bool; 2],
    exponent: isize,
    mut on_jump: Option<impl FnMut(usize)>,
) -> isize {
    kernel.run(
        #[inline(always)]
        || {
            // Entries are zero from quad `used` on.
            let (stride, mut exponent, mut used, mut done) = (stride(steps), exponent, 1, 0);
            while done < steps {
                let windows = [window(rows[0], done), window(rows[1], done)];
                let on_jump = on_jump.as_mut().map(|on_jump| move |step| on_jump(done + step));
                let leap = registers::leap(kernel, windows, steps - done, exponent, on_jump);
                let (matrix, count) = (leap.matrix, leap.steps);
                exponent = leap.exponent;
                if done + count < steps {
                    apply(kernel, matrix, rows, done / 256..steps.div_ceil(256));
                }
                done += count;
                if columns == [false; 2] {
                    continue;
                }
                let top = |part: usize| rows[0][part + used - 1][3] | rows[1][part + used - 1][3];
                used = stride.min(used + usize::from(top(stride) | top(2 * stride) != 0));
                if columns[0] {
                    apply(kernel, matrix, rows, stride..stride + used);
                }
                if columns[1] {
                    apply(kernel, matrix, rows, 2 * stride..2 * stride + used);
                }
            }
            exponent
        },
    )
}

/// The 128 coefficients of a series from z^`done` on.
#[inline(always)]
fn window(series: &[Quad], done: usize) -> [u64; 2] {
    let words = &series.as_flattened()[done / 64..][..3];
    [funnel(words[0], words[1], done % 64), funnel(words[1], words[2], done % 64)]
}

/// Multiplies the quads in `range` of both rows by a matrix of words. Lower quads must be zero.
///
/// By Winograd's identity a·l + b·r = (a + r)(b + l) + ab + lr, a pair of words takes three products.
#[inline(always)]
fn apply<C: Carryless>(
    kernel: C,
    matrix: [[u64; 2]; 2],
    rows: &mut [&mut [Quad]; 2],
    range: Range<usize>,
) {
    let [current, previous] = rows;
    let (mut below, mut constants) = ([kernel.splat(0); 2], [kernel.splat(0); 2]);
    for (row, [left, right]) in matrix.into_iter().enumerate() {
        let [low, high] = kernel.split(kernel.mul(kernel.splat(left), kernel.splat(right)));
        (below[row], constants[row]) = (high, kernel.xor(low, high));
    }
    for quads in current[range.clone()].iter_mut().zip(&mut previous[range]) {
        let (a, b) = (kernel.load(quads.0), kernel.load(quads.1));
        let shared = kernel.mul(a, b);
        for (row, quad) in [quads.0, quads.1].into_iter().enumerate() {
            let [left, right] = matrix[row];
            let own =
                kernel.mul(kernel.xor(a, kernel.splat(right)), kernel.xor(b, kernel.splat(left)));
            let [low, high] = kernel.split(kernel.add_products(own, shared));
            let low = kernel.xor(low, constants[row]);
            *quad = kernel.store(kernel.xor(low, kernel.carry(below[row], high)));
            below[row] = high;
        }
    }
}
