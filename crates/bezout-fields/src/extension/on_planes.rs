//! The driver's view of a transform of planes.

use core::ops::Range;

use bezout_core::cutoffs;
use bezout_core::driver::Transform;

use super::base::Coordinates;
use super::ring::Ring;
use super::table::Table;
use crate::prime::{Convolution, Spectrum};

/// A transform of planes as one of elements. Its products are all divided by R, which only scales
/// the driver's rows.
pub(super) struct OnPlanes<'a, D, R: Ring> {
    pub(super) field: &'a D,
    pub(super) table: &'a Table<'a, R>,
    pub(super) planes: &'a dyn Convolution<R::Word>,
}

impl<D: Coordinates, R: Ring> Transform<D> for OnPlanes<'_, D, R> {
    type Spectrum = Spectrum;
    const IS_CYCLIC: bool = false;
    const HAS_MIDDLE_PRODUCT: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        (a.min(b) >= cutoffs::ADAPTER_MATRIX_NTT_LENGTH.get()).then(|| self.planes.size(a, b))?
    }

    fn forward(&self, source: &D::Vector, range: Range<usize>, size: usize) -> Spectrum {
        self.planes.forward(self.table.planes(self.field, &source[range]), size, false)
    }

    fn forward_middle(&self, source: &D::Vector, range: Range<usize>, size: usize) -> Spectrum {
        self.planes.forward(self.table.planes(self.field, &source[range]), size, true)
    }

    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        self.planes.multiply(pairs)
    }

    fn inverse(&self, product: Spectrum, range: Range<usize>) -> D::Vector {
        self.table.elements(self.field, &self.planes.inverse(product, range, false))
    }

    fn inverse_middle(&self, product: Spectrum, range: Range<usize>) -> D::Vector {
        self.table.elements(self.field, &self.planes.inverse(product, range, true))
    }

    fn keep(&self, product: &Spectrum) -> Option<Spectrum> {
        self.planes.keep(product)
    }

    fn extend(&self, kept: Spectrum, source: &D::Vector, size: usize) -> Spectrum {
        self.planes.extend(kept, self.table.planes(self.field, source), size)
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.planes.is_worth_a_thread(size)
    }
}
