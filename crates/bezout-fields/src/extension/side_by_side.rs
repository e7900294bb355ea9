//! A transform of each plane modulo p itself. The values at one point are then an element of the
//! extension, so k transforms serve where Kronecker's substitution takes 2k − 1.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use bezout_core::cutoffs;

use super::table::Table;
use crate::arch::buffer::Buffer;
use crate::arch::{Modulus, Word};
use crate::prime::planes::{PLANE_ROUNDING, PlaneTransform, ProductRule, Shape};
use crate::prime::{Convolution, Spectrum};

/// The words after each plane of a spectrum, which keep the planes out of one set of the cache.
const MARGIN: usize = PLANE_ROUNDING;
const OWN: &str = "a spectrum is a buffer of planes";

pub(super) struct SideBySide<'a, W> {
    rule: ProductRule<'a, W>,
    inner: Box<dyn PlaneTransform<W>>,
}

fn values<W: Word>(spectrum: &Spectrum) -> &[W] {
    spectrum.downcast_ref::<Buffer<W>>().expect(OWN)
}

impl<'a, W: Word> SideBySide<'a, W> {
    pub(super) fn new(table: &'a Table<'a, Modulus<W>>, inner: Box<dyn PlaneTransform<W>>) -> Self {
        let (positions, mut slots) =
            (&table.layout.positions, vec![Vec::new(); table.layout.slots]);
        for (i, first) in positions.iter().enumerate() {
            for (j, second) in positions.iter().enumerate() {
                slots[first + second].push([i, j]);
            }
        }
        Self { rule: ProductRule { slots, rows: &table.rows }, inner }
    }

    fn degree(&self) -> usize {
        self.rule.rows.len()
    }

    /// The transform of `planes` at `size`, given the spectrum at a smaller size or none.
    fn completed(&self, known: &[W], planes: &[W], size: usize) -> Spectrum {
        let mut spectrum = Buffer::with_capacity(self.degree() * (size + MARGIN));
        let mut known = known.chunks((known.len() / self.degree()).max(1));
        for plane in planes.chunks(planes.len() / self.degree()) {
            let known = known.next().map_or(&[][..], |known| &known[..known.len() - MARGIN]);
            spectrum.extend_from_slice(known);
            self.inner.append(&mut spectrum, plane, known.len(), size);
            spectrum.pad_to(spectrum.len() + MARGIN);
        }
        Box::new(spectrum)
    }
}

impl<W: Word> Convolution<W> for SideBySide<'_, W> {
    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.inner.size(a, b)
    }

    fn forward(&self, planes: Vec<W>, size: usize, _: bool) -> Spectrum {
        self.completed(&[], &planes, size)
    }

    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        let factors = [0, pairs.len() - 1].map(|index| pairs[index].map(values::<W>));
        let mut product = Buffer::<W>::zeros(factors[0][0].len());
        let (degree, stride) = (self.degree(), product.len() / self.degree());
        let shape = Shape { degree, length: stride - MARGIN, stride };
        self.inner.multiply(&mut product, &factors[..pairs.len()], &self.rule, shape);
        Box::new(product)
    }

    fn inverse(&self, mut product: Spectrum, range: Range<usize>, _: bool) -> Vec<W> {
        let product = product.downcast_mut::<Buffer<W>>().expect(OWN);
        let stride = product.len() / self.degree();
        let mut planes = vec![W::default(); self.degree() * range.len()];
        for (plane, values) in planes.chunks_mut(range.len().max(1)).zip(product.chunks_mut(stride))
        {
            self.inner.invert(plane, &mut values[..stride - MARGIN], range.start);
        }
        planes
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        size * self.degree() >= cutoffs::THREAD_WORDS.get()
    }

    fn keep(&self, product: &Spectrum) -> Option<Spectrum> {
        let mut kept = Buffer::with_capacity(values::<W>(product).len());
        kept.extend_from_slice(values::<W>(product));
        Some(Box::new(kept))
    }

    fn extend(&self, kept: Spectrum, planes: Vec<W>, size: usize) -> Spectrum {
        self.completed(values(&kept), &planes, size)
    }
}
