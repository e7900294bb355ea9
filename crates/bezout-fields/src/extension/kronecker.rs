//! Products over an extension as products over its prime field, by Kronecker's substitution: each
//! coefficient is spread over the slots of its [`Layout`](super::layout::Layout).

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use super::ring::Ring;
use super::table::Table;
use crate::prime::{Convolution, Spectrum};

impl<R: Ring> Table<'_, R> {
    /// The words of `length` coefficients. Without the zeros above the last coordinate, a product
    /// ends with a whole coefficient.
    fn spread_length(&self, length: usize) -> usize {
        (length * self.layout.slots).saturating_sub(self.layout.slots / 2)
    }

    pub(super) fn spread(&self, planes: &[R::Word]) -> Vec<R::Word> {
        let length = planes.len() / self.degree();
        let mut spread = vec![R::nought(); self.spread_length(length)];
        for (plane, &position) in planes.chunks(length).zip(&self.layout.positions) {
            for (slots, &word) in spread.chunks_mut(self.layout.slots).zip(plane) {
                slots[position] = word;
            }
        }
        spread
    }

    /// The planes of the coefficients whose slots are in `spread`.
    pub(super) fn fold(&self, spread: &[R::Word]) -> Vec<R::Word> {
        let (slots, length) = (self.layout.slots, spread.len() / self.layout.slots);
        let mut by_slot = Vec::with_capacity(spread.len());
        for slot in 0..slots {
            by_slot.extend(spread.chunks_exact(slots).map(|words| words[slot]));
        }
        let mut planes = vec![R::nought(); self.degree() * length];
        for (plane, terms) in planes.chunks_mut(length.max(1)).zip(&self.rows) {
            self.sum(plane, terms, |slot| &by_slot[slot * length..][..length]);
        }
        planes
    }
}

/// A transform of planes. What wraps around falls on the unwanted end of a middle product, even
/// where the slots do not divide the size.
pub(super) struct Kronecker<'a, R: Ring> {
    pub(super) table: &'a Table<'a, R>,
    pub(super) inner: Box<dyn Convolution<R::Word> + 'a>,
}

impl<R: Ring> Convolution<R::Word> for Kronecker<'_, R> {
    fn size(&self, a: usize, b: usize) -> Option<usize> {
        let size = self.inner.size(self.table.spread_length(a), self.table.spread_length(b))?;
        Some(size / self.table.layout.slots)
    }

    fn forward(&self, planes: Vec<R::Word>, size: usize, is_middle: bool) -> Spectrum {
        let words = size * self.table.layout.slots;
        let size = self.inner.size(words / 2 + 1, words.div_ceil(2));
        let size = size.expect("these words fit the size that `size` was found from");
        self.inner.forward(self.table.spread(&planes), size, is_middle)
    }

    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        self.inner.multiply(pairs)
    }

    fn inverse(&self, product: Spectrum, range: Range<usize>, is_middle: bool) -> Vec<R::Word> {
        let slots = self.table.layout.slots;
        let words = range.start * slots..range.end * slots;
        self.table.fold(&self.inner.inverse(product, words, is_middle))
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.inner.is_worth_a_thread(size * self.table.layout.slots)
    }
}
