//! A transform of each plane modulo p itself. The values at one point are then an element of the
//! extension, so k transforms serve where Kronecker's substitution takes 2k − 1.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use super::table::Table;
use crate::arch::buffer::Buffer;
use crate::arch::{Modulus, Word};
use crate::prime::{Convolution, PlaneKernels, Spectrum};

/// How many points are multiplied at a time, so that their slots stay in the first-level cache.
const BATCH: usize = 256;
const OWN: &str = "a spectrum is a buffer of values for each plane";

pub(super) struct SideBySide<'a, W: Word> {
    pub(super) table: &'a Table<'a, Modulus<W>>,
    pub(super) kernels: &'a dyn PlaneKernels<W>,
    pub(super) inner: Box<dyn Convolution<W>>,
}

fn parts(spectrum: &Spectrum) -> &Vec<Spectrum> {
    spectrum.downcast_ref().expect(OWN)
}

fn into_parts(spectrum: Spectrum) -> Vec<Spectrum> {
    *spectrum.downcast().expect(OWN)
}

fn values<W: Word>(spectrum: &Spectrum) -> Vec<&[W]> {
    parts(spectrum).iter().map(|part| &part.downcast_ref::<Buffer<W>>().expect(OWN)[..]).collect()
}

impl<W: Word> SideBySide<'_, W> {
    fn each<'p>(&self, planes: &'p [W]) -> impl Iterator<Item = Vec<W>> + use<'p, W> {
        planes.chunks(planes.len() / self.table.degree()).map(<[W]>::to_vec)
    }
}

impl<W: Word> Convolution<W> for SideBySide<'_, W> {
    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.inner.size(a, b)
    }

    fn forward(&self, planes: Vec<W>, size: usize, is_middle: bool) -> Spectrum {
        let parts = self.each(&planes).map(|plane| self.inner.forward(plane, size, is_middle));
        Box::new(parts.collect::<Vec<_>>())
    }

    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        let factors: Vec<_> = pairs.iter().map(|pair| pair.map(values::<W>)).collect();
        let (layout, size) = (self.table.layout, factors[0][0][0].len());
        let mut products: Vec<_> =
            self.table.rows.iter().map(|_| Buffer::<W>::zeros(size)).collect();
        let mut slots = vec![W::default(); layout.slots * BATCH.min(size)];
        for start in (0..size).step_by(BATCH) {
            let (points, count) = (start..size.min(start + BATCH), BATCH.min(size - start));
            slots.fill(W::default());
            for (i, first) in layout.positions.iter().enumerate() {
                for (j, second) in layout.positions.iter().enumerate() {
                    let planes = [&factors[0], &factors[pairs.len() - 1]]
                        .map(|[a, b]| [&a[i][points.clone()], &b[j][points.clone()]]);
                    let slot = &mut slots[(first + second) * count..][..count];
                    self.kernels.add_products(slot, &planes[..pairs.len()]);
                }
            }
            for (product, terms) in products.iter_mut().zip(&self.table.rows) {
                let slot = |slot| &slots[slot * count..][..count];
                self.table.sum(&mut product[points.clone()], terms, slot);
            }
        }
        Box::new(products.into_iter().map(|part| Box::new(part) as Spectrum).collect::<Vec<_>>())
    }

    fn inverse(&self, product: Spectrum, range: Range<usize>, is_middle: bool) -> Vec<W> {
        let mut planes = Vec::with_capacity(self.table.degree() * range.len());
        for part in into_parts(product) {
            planes.extend_from_slice(&self.inner.inverse(part, range.clone(), is_middle));
        }
        planes
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.inner.is_worth_a_thread(size * self.table.degree())
    }

    fn keep(&self, product: &Spectrum) -> Option<Spectrum> {
        let kept = parts(product).iter().map(|part| self.inner.keep(part));
        Some(Box::new(kept.collect::<Option<Vec<_>>>()?))
    }

    fn extend(&self, kept: Spectrum, planes: Vec<W>, size: usize) -> Spectrum {
        let pairs = into_parts(kept).into_iter().zip(self.each(&planes));
        Box::new(
            pairs.map(|(kept, plane)| self.inner.extend(kept, plane, size)).collect::<Vec<_>>(),
        )
    }
}
