//! The base case for m ≤ 8, where an element is a byte and a product is two table look-ups.

use alloc::vec::Vec;
use core::{mem, ops::Range};

use bezout_core::driver::{Block, Matrix};

use super::kernels::with_kernels;
use super::{BinaryField, Kernels, Modulus};
use crate::arch::PortableCarryless;
use crate::arch::binary_field::{Chunk, Unit, look_up};
use crate::arch::buffer::Scratch;
use crate::arch::compat::Arrays;

const CHUNK: usize = size_of::<Chunk>();

#[derive(Clone)]
pub(super) struct ByteTables {
    /// Each element times the 16 values of a low nibble, then times those of a high one.
    products: [Chunk; 256],
    inverses: [u8; 256],
}

impl ByteTables {
    /// The tables of a field whose elements fit in a byte.
    pub(super) fn new(modulus: &Modulus) -> Option<Self> {
        let greatest = u8::try_from(modulus.mask()).ok()?;
        let kernels = Kernels::new(PortableCarryless, modulus);
        let mut tables = Self { products: [[0; CHUNK]; 256], inverses: [0; 256] };
        for element in 1..=usize::from(greatest) {
            let lowest_bit = 1 << element.trailing_zeros();
            tables.products[element] = core::array::from_fn(|index| {
                if element == lowest_bit {
                    kernels.multiply(element as u64, ((index % 16) << (index / 16 * 4)) as u64)
                        as u8
                } else {
                    tables.products[lowest_bit][index]
                        ^ tables.products[element ^ lowest_bit][index]
                }
            });
            tables.inverses[element] = modulus.inverse(element as u64)? as u8;
        }
        Some(tables)
    }

    #[inline]
    pub(super) fn multiply(&self, a: u8, b: u8) -> u8 {
        look_up(&self.products[usize::from(a)], b)
    }

    #[inline]
    pub(super) fn inverse(&self, a: u8) -> u8 {
        self.inverses[usize::from(a)]
    }

    /// Runs the steps on rows that carry their series, so that a discrepancy is read, not computed.
    ///
    /// A row is three parts: its series, not divided by z, and its two entries of the matrix. Each
    /// part follows as many zeros as it is wide, so multiplying by z^shift is reading further back.
    #[inline(always)]
    pub(super) fn block(
        &self,
        field: &BinaryField,
        unit: impl Unit,
        block: Block<'_, BinaryField>,
    ) -> Matrix<BinaryField> {
        let Block { series, steps, rows: wanted_rows, columns, cursor, .. } = block;
        let width = steps.max(1).next_multiple_of(CHUNK);
        let (series_start, entry_starts) = (width, [3 * width, 5 * width]);
        let mut rows = Scratch::<_, { 3 * 6 * CHUNK }>::zeros(3 * 6 * width);
        let (mut current, rest) = rows.split_at_mut(6 * width);
        let (mut previous, mut next) = rest.split_at_mut(6 * width);
        for (index, row) in [&mut *current, &mut *previous].into_iter().enumerate() {
            for (byte, &element) in row[series_start..][..width].iter_mut().zip(&series[index]) {
                *byte = element as u8;
            }
            row[entry_starts[index]] = 1;
        }

        let mut previous_inverse = self.inverse(previous[series_start]);
        let (mut length, mut previous_length, mut shift) = (1, 1, 0);
        for step in 0..steps {
            let discrepancy = current[series_start + step];
            if discrepancy == 0 {
                cursor.skip(1);
                shift += 1;
                continue;
            }
            let table = &self.products[usize::from(self.multiply(previous_inverse, discrepancy))];
            let next_length = length.max(previous_length + shift);
            let series_left = series_start + step / CHUNK * CHUNK..series_start + width;
            eliminate(unit, next, current, table, previous, shift, series_left);
            for (start, is_wanted) in entry_starts.into_iter().zip(columns) {
                if is_wanted {
                    let entry = start..start + next_length.next_multiple_of(CHUNK);
                    eliminate(unit, next, current, table, previous, shift, entry);
                }
            }
            if cursor.exponent() > 0 {
                mem::swap(&mut current, &mut previous);
                (previous_inverse, previous_length, shift) = (self.inverse(discrepancy), length, 0);
                cursor.jump();
            } else {
                cursor.skip(1);
            }
            mem::swap(&mut current, &mut next);
            length = next_length;
            shift += 1;
        }

        let entry = |row: &[u8], length: usize, column: usize| -> Vec<u64> {
            let length = if columns[column] { length } else { 0 };
            // One spare place saves a reallocation when the entry is read backwards as μ.
            let mut entry = Vec::with_capacity(length + usize::from(length > 0));
            entry.extend(row[entry_starts[column]..][..length].iter().map(|&byte| u64::from(byte)));
            entry
        };
        let entries = |row: &[u8], length: usize, is_wanted: bool| {
            if is_wanted {
                [entry(row, length, 0), entry(row, length, 1)]
            } else {
                Default::default()
            }
        };
        let rows = [
            entries(current, length, wanted_rows[0]),
            entries(previous, previous_length, wanted_rows[1]),
        ];
        Matrix::new(field, rows, shift)
    }
}

impl BinaryField {
    /// Adds `scalars[i]` times row i to `target`, where `rows` are as long as it, end to end.
    ///
    /// # Panics
    /// If the elements do not fit in a byte, or the length is not a multiple of 32.
    #[doc(hidden)]
    pub fn add_byte_rows(&self, target: &mut [u8], scalars: &[u8], rows: &[u8]) {
        let tables = self.tables.as_ref().expect("the elements are bytes");
        let (chunks, []) = target.arrays_mut() else { panic!("a row is whole chunks") };
        let (width, rows) = (chunks.len(), rows.arrays().0);
        with_kernels!(self, |kernels| {
            for (index, chunk) in chunks.iter_mut().enumerate() {
                let mut sum = *chunk;
                for (&scalar, row) in scalars.iter().zip(rows.chunks_exact(width)) {
                    let table = &tables.products[usize::from(scalar)];
                    sum = kernels.unit.add_looked_up(&sum, table, &row[index]);
                }
                *chunk = sum;
            }
        });
    }
}

/// `next ← current + factor·z^shift·previous` in a range of whole chunks, given the factor's table.
#[inline(always)]
fn eliminate(
    unit: impl Unit,
    next: &mut [u8],
    current: &[u8],
    table: &Chunk,
    previous: &[u8],
    shift: usize,
    range: Range<usize>,
) {
    let previous = previous[range.start - shift..range.end - shift].arrays().0;
    let current = current[range.clone()].arrays().0;
    let next = next[range].arrays_mut().0;
    for ((next, current), previous) in next.iter_mut().zip(current).zip(previous) {
        *next = unit.add_looked_up(current, table, previous);
    }
}
