//! An extension's multiplication table in the words of one [`Ring`], and its elements as planes.

use alloc::{vec, vec::Vec};

use super::base::Coordinates;
use super::layout::Layout;
use super::ring::Ring;
use crate::arch::Instructions;

/// Which planes add to a sum, and their weights times R.
pub(super) type Terms<R> = Vec<(usize, <R as Ring>::Word)>;

pub(super) struct Table<'a, R: Ring> {
    pub(super) ring: R,
    pub(super) layout: &'a Layout,
    /// For each coordinate of a product, its slots.
    pub(super) rows: Vec<Terms<R>>,
    /// The weight 1.
    pub(super) one: R::Word,
    pub(super) squared_radix: R::Word,
    instructions: Instructions,
}

impl<'a, R: Ring> Table<'a, R> {
    pub(super) fn new(ring: R, layout: &'a Layout, instructions: Instructions) -> Self {
        let squared_radix = ring.squared_radix();
        let weight = |words: &[u64]| ring.times(R::read(words), squared_radix);
        let row = |terms: &Vec<(usize, Vec<u64>)>| {
            terms.iter().map(|(slot, words)| (*slot, weight(words))).collect()
        };
        let (rows, one) = (layout.weights.iter().map(row).collect(), weight(&[1]));
        Self { ring, layout, rows, one, squared_radix, instructions }
    }

    pub(super) fn degree(&self) -> usize {
        self.layout.degree()
    }

    /// `target` ← Σ weight·`plane(index)`. Most weights are ±1.
    pub(super) fn sum<'p>(
        &self,
        target: &mut [R::Word],
        terms: &[(usize, R::Word)],
        plane: impl Fn(usize) -> &'p [R::Word],
    ) {
        let (ring, one) = (self.ring, self.one);
        let minus_one = ring.minus(R::nought(), one);
        target.fill(R::nought());
        self.instructions.run(
            #[inline(always)]
            || {
                for &(index, weight) in terms {
                    let pairs = target.iter_mut().zip(plane(index));
                    if weight == one {
                        for (sum, &word) in pairs {
                            *sum = ring.plus(*sum, word);
                        }
                    } else if weight == minus_one {
                        for (sum, &word) in pairs {
                            *sum = ring.minus(*sum, word);
                        }
                    } else {
                        for (sum, &word) in pairs {
                            *sum = ring.plus(*sum, ring.times(weight, word));
                        }
                    }
                }
            },
        );
    }

    /// The planes of `elements`, one after another.
    pub(super) fn planes<D: Coordinates>(
        &self,
        field: &D,
        elements: &[D::Element],
    ) -> Vec<R::Word> {
        let mut planes = vec![R::nought(); self.degree() * elements.len()];
        scatter::<R, D>(field, elements, &mut planes, elements.len());
        planes
    }

    /// The reverse of [`planes`](Self::planes).
    pub(super) fn elements<D: Coordinates>(
        &self,
        field: &D,
        planes: &[R::Word],
    ) -> Vec<D::Element> {
        let length = planes.len() / self.degree();
        (0..length).map(|index| gather::<R, D>(field, planes, index, length)).collect()
    }
}

/// Writes `elements` into planes that start `stride` words apart.
#[inline]
pub(super) fn scatter<R: Ring, D: Coordinates>(
    field: &D,
    elements: &[D::Element],
    planes: &mut [R::Word],
    stride: usize,
) {
    for (mut place, element) in elements.iter().enumerate() {
        field.take_apart(element, &mut |words| {
            planes[place] = R::read(words);
            place += stride;
        });
    }
}

/// The element whose coordinates are `stride` words apart from `place` on.
#[inline(always)]
pub(super) fn gather<R: Ring, D: Coordinates>(
    field: &D,
    planes: &[R::Word],
    mut place: usize,
    stride: usize,
) -> D::Element {
    field.put_together(&mut |words| {
        R::write(planes[place], words);
        place += stride;
    })
}
