//! Matrix products that share their transforms.

use alloc::vec::Vec;
use core::{mem, ops::Range};

use super::parallel::{both, join, map_both};
use super::{Driver, Matrix, Transform};
use crate::domain::{Domain, Sequence, Vector};

/// A matrix, and the transforms of its non-zero entries that are already known.
pub(super) struct Node<D: Domain, T: Transform<D>> {
    pub(super) matrix: Matrix<D>,
    spectra: [[Option<T::Spectrum>; 2]; 2],
    /// The size of the spectra.
    pub(super) size: usize,
}

/// One transform's share of a matrix times the series.
pub(super) struct Piece {
    inputs: Range<usize>,
    outputs: Range<usize>,
    /// Where the outputs begin in the advanced series.
    pub(super) offset: usize,
}

impl<D: Domain, T: Transform<D>> Node<D, T> {
    pub(super) fn new(matrix: Matrix<D>) -> Self {
        Self { matrix, spectra: Default::default(), size: 0 }
    }

    /// Forgets the other columns.
    pub(super) fn keep_columns(&mut self, columns: [bool; 2]) {
        for column in (0..2).filter(|&column| !columns[column]) {
            for row in 0..2 {
                self.matrix.rows[row][column] = D::Vector::default();
                self.spectra[row][column] = None;
            }
        }
    }

    /// Makes the spectra of the wanted `rows` known at `size`.
    fn transform(&mut self, driver: &Driver<'_, D, T>, size: usize, rows: [bool; 2]) {
        let transform = driver.transform;
        let known_size = mem::replace(&mut self.size, size);
        // A thread is not worth calling for spectra that are there already.
        let large = driver.shares(size) && known_size != size;
        self.spectra = map_both(large, mem::take(&mut self.spectra), |row, spectra| {
            map_both(large, spectra, |column, known| {
                let entry = &self.matrix.rows[row][column];
                (rows[row] && !entry.is_empty()).then(|| match known {
                    Some(known) if known_size == size => known,
                    Some(known) if known_size < size => transform.extend(known, entry, size),
                    _ => transform.forward(entry, 0..entry.len(), size),
                })
            })
        });
    }

    /// The spectrum of one row times a column, or `None` if it is plainly zero.
    fn row_times(
        &self,
        transform: &T,
        row: usize,
        column: [Option<&T::Spectrum>; 2],
    ) -> Option<T::Spectrum> {
        let pair = |index: usize| Some([self.spectra[row][index].as_ref()?, column[index]?]);
        match (pair(0), pair(1)) {
            (Some(first), Some(second)) => Some(transform.multiply(&[first, second])),
            (Some(only), None) | (None, Some(only)) => Some(transform.multiply(&[only])),
            (None, None) => None,
        }
    }

    /// Starts on the coefficients in `range` of the matrix times (g, f), and returns the pieces that
    /// [`advance`](Self::advance) has yet to add.
    ///
    /// Their size is the one that the product with the matrix of those steps is expected to need,
    /// so that [`after`](Self::after) finds the spectra ready.
    pub(super) fn plan(
        &mut self,
        driver: &Driver<'_, D, T>,
        series: &[D::Vector; 2],
        range: Range<usize>,
    ) -> ([D::Vector; 2], Vec<Piece>) {
        let length = self.matrix.length();
        let size = driver.transform.size(length, (range.len() / 2 + 2).min(4 * length));
        let Some(size) = size.filter(|_| self.matrix.shift == 0) else {
            return (self.matrix.advance(driver.domain, series, range), Vec::new());
        };
        self.transform(driver, size, [true; 2]);

        let piece_length = size + 1 - length;
        let piece = |start: usize| {
            // A middle product reads back far enough to finish its outputs. Others overlap and add.
            let end = range.end.min(start + piece_length);
            let (inputs, outputs) = if T::HAS_MIDDLE_PRODUCT {
                (start.saturating_sub(length - 1)..end, start..end)
            } else {
                (start..end, start.max(range.start)..range.end.min(end + length - 1))
            };
            Piece { offset: outputs.start - range.start, inputs, outputs }
        };
        let first = if T::HAS_MIDDLE_PRODUCT {
            range.start
        } else {
            range.start.saturating_sub(length - 1)
        };
        (Default::default(), (first..range.end).step_by(piece_length).map(piece).collect())
    }

    /// Adds `pieces` of the matrix times (g, f) to `sums`, which start where the first piece does.
    pub(super) fn advance(
        &self,
        driver: &Driver<'_, D, T>,
        series: &[D::Vector; 2],
        pieces: &[Piece],
        sums: &mut [D::Vector; 2],
    ) {
        for pair in pieces.chunks(2) {
            let product =
                |index: usize| pair.get(index).map(|piece| self.piece(driver, series, piece));
            let products = both(pair.len() == 2 && driver.shares(self.size), product);
            for (piece, rows) in pair.iter().zip(products.into_iter().flatten()) {
                for (sum, row) in sums.iter_mut().zip(rows) {
                    match piece.offset - pieces[0].offset {
                        0 if sum.is_empty() => *sum = row,
                        offset => sum.add_shifted(driver.domain, &row, offset),
                    }
                }
            }
        }
        sums.iter_mut().for_each(|sum| sum.trim(driver.domain));
    }

    fn piece(
        &self,
        driver: &Driver<'_, D, T>,
        series: &[D::Vector; 2],
        Piece { inputs, outputs, .. }: &Piece,
    ) -> [D::Vector; 2] {
        let (transform, large) = (driver.transform, driver.shares(self.size));
        let spectra = both(large, |column| {
            let inputs = inputs.start..inputs.end.min(series[column].len());
            let is_used = self.spectra.iter().any(|row| row[column].is_some());
            (is_used && !inputs.is_empty())
                .then(|| transform.forward_middle(&series[column], inputs, self.size))
        });
        let wanted = outputs.start - inputs.start..outputs.end - inputs.start;
        both(large, |row| {
            let product = self.row_times(transform, row, spectra.each_ref().map(Option::as_ref));
            product
                .map(|product| transform.inverse_middle(product, wanted.clone()))
                .unwrap_or_default()
        })
    }

    /// The wanted `rows` of `self`·`first`.
    pub(super) fn after(
        mut self,
        mut first: Self,
        driver: &Driver<'_, D, T>,
        rows: [bool; 2],
    ) -> Self {
        let Driver { domain, transform, .. } = *driver;
        let lengths = [self.matrix.length(), first.matrix.length()];
        let is_dense =
            first.matrix.shift == 0 && lengths[1] > 0 && lengths[0] > 0 && rows != [false; 2];
        let Some(size) = is_dense.then(|| transform.size(lengths[0], lengths[1])).flatten() else {
            return Self::new(self.matrix.after(&first.matrix, domain, rows));
        };
        let large = driver.shares(size);
        join(
            large,
            || self.transform(driver, size, rows),
            || first.transform(driver, size, [true; 2]),
        );

        // Only a matrix with both rows is used again by the driver.
        let is_reused = rows == [true; 2] && self.matrix.shift == 0;
        let mut products = both(large, |row| {
            both(large, |column| {
                let product = self.row_times(
                    transform,
                    row,
                    first.spectra.each_ref().map(|row| row[column].as_ref()),
                );
                let kept = product
                    .as_ref()
                    .filter(|_| is_reused)
                    .and_then(|product| transform.keep(product));
                let entry = product
                    .map(|product| transform.inverse(product, 0..lengths[0] + lengths[1] - 1));
                (entry.unwrap_or_default(), kept)
            })
        });
        let spectra = products.each_mut().map(|row| row.each_mut().map(|(_, kept)| kept.take()));
        let entries = products.map(|row| row.map(|(entry, _)| entry));
        let matrix = Matrix::new(domain, entries, self.matrix.shift);
        Self { matrix, spectra, size }
    }
}
