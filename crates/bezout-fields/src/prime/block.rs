//! The base case modulo a word-size prime: whole rows at a time, with no dot product.
//!
//! A row is three polynomials: what is left of the series, and its entry in each column. A step
//! combines the two rows, and a jump with the step after it costs a single pass.

use alloc::{vec, vec::Vec};
use core::{array, mem, ops::Range};

use bezout_core::driver::Block;

use super::Words;
use super::combination::Combination;
use crate::arch::{Lanes, Modulus, Word};

/// The polynomials lie `stride` words apart, with enough zeros below each for every shift.
struct Row<'a, W> {
    words: &'a mut [W],
    /// Where the constant term of the series is. Lowering it multiplies the row by z.
    origin: usize,
    /// The entries are zero outside these powers.
    support: Range<usize>,
}

impl<E: Copy> Row<'_, E> {
    /// A coefficient of the series.
    #[inline(always)]
    fn word<W: Word>(&self, form: impl Combination<W, Entry = E>, power: usize) -> W {
        form.word(self.words[self.origin + power])
    }
}

/// The entries of the matrix, and its shift.
#[inline(always)]
pub(super) fn run<L: Lanes, C: Combination<L::Word>>(
    form: C,
    modulus: Modulus<L::Word>,
    block: Block<'_, Words<L>>,
) -> ([[Vec<L::Word>; 2]; 2], usize) {
    let Block { series, steps, rows, columns, cursor, .. } = block;
    let zero = L::Word::default();
    let stride = 2 * steps + 2 + C::WIDTH;
    let mut words = vec![C::Entry::default(); 6 * stride];
    let (first, second) = words.split_at_mut(3 * stride);
    let [mut current, mut previous] = [(0, first), (1, second)].map(|(index, words)| {
        let (origin, length) = (steps + 1, series[index].len().min(steps));
        for (entry, &word) in words[origin..][..length].iter_mut().zip(&series[index]) {
            *entry = form.entry(word);
        }
        words[origin + (1 + index) * stride] = form.entry(modulus.one());
        Row { words, origin, support: 0..1 }
    });
    // The parts of a row that a step changes, as offsets from its origin.
    let parts = |step: usize, support: &Range<usize>| {
        let entry = |column: usize| {
            let start = (1 + column) * stride;
            if columns[column] { start + support.start..start + support.end } else { 0..0 }
        };
        [step..steps, entry(0), entry(1)]
    };

    let mut step = 0;
    while step < steps {
        let (discrepancy, lead) = (current.word(form, step), previous.word(form, step));
        let mut taken = 1;
        if discrepancy == zero {
            cursor.skip(1);
        } else if cursor.exponent() <= 0 {
            current.support.end = current.support.end.max(previous.support.end);
            for part in parts(step + 1, &current.support) {
                combine(form, &mut current, lead, [modulus.neg(discrepancy)], &previous, part);
            }
            cursor.skip(1);
        } else {
            // The new first row takes the place of the second, and the old first row becomes it.
            if step + 1 < steps {
                taken = 2;
                let next = [current.word(form, step + 1), previous.word(form, step + 1)];
                let minus_discrepancy = modulus.neg(discrepancy);
                let minus_second =
                    modulus.sub(modulus.mul(discrepancy, next[1]), modulus.mul(lead, next[0]));
                // Δ·(Δ′·current − Δ·previous) − Δ₂·z·current
                let scale = modulus.mul(minus_discrepancy, discrepancy);
                let factors = [modulus.mul(discrepancy, lead), minus_second];
                previous.support = 0..previous.support.end.max(current.support.end + 1);
                for part in parts(step + 2, &previous.support) {
                    combine(form, &mut previous, scale, factors, &current, part);
                }
            } else {
                previous.support = 0..previous.support.end.max(current.support.end);
                for part in parts(steps, &previous.support) {
                    combine(form, &mut previous, modulus.neg(discrepancy), [lead], &current, part);
                }
            }
            mem::swap(&mut current, &mut previous);
            cursor.jump();
            cursor.skip(taken - 1);
        }
        step += taken;
        previous.origin -= taken;
        previous.support = previous.support.start + taken..previous.support.end + taken;
    }

    // The driver would only write a short shift back into the entries.
    if 2 * previous.support.start <= previous.support.len() {
        previous.support.start = 0;
    }
    let entries = |row: &Row<'_, C::Entry>, is_wanted: bool| {
        let parts = parts(0, if is_wanted { &row.support } else { &(0..0) });
        array::from_fn(|column| {
            row.words[row.origin..][parts[1 + column].clone()]
                .iter()
                .map(|&entry| form.word(entry))
                .collect()
        })
    };
    ([entries(&current, rows[0]), entries(&previous, rows[1])], previous.support.start)
}

/// `target ← scale·target + (factors[0] + factors[1]·z)·source` in `part`, rounded up to vectors.
#[inline(always)]
fn combine<W: Word, C: Combination<W>, const N: usize>(
    form: C,
    target: &mut Row<'_, C::Entry>,
    scale: W,
    factors: [W; N],
    source: &Row<'_, C::Entry>,
    part: Range<usize>,
) {
    let length = part.len().next_multiple_of(C::WIDTH);
    let window = &source.words[source.origin + part.start - 1..][..length + 1];
    form.combine(&mut target.words[target.origin + part.start..][..length], scale, factors, window);
}
