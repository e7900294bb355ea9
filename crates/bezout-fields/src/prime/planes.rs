//! The word kernels that an extension field needs for its planes: a row of words for each coordinate.

use alloc::{boxed::Box, vec, vec::Vec};

use super::ntt::{Ntt, Sizes};
use super::route::Wrap;
use super::{Convolution, Words};
use crate::arch::buffer::Buffer;
use crate::arch::{Instructions, Lanes, Modulus, with_narrow_lanes, with_wide_lanes};

/// No vector has more lanes.
pub(crate) const PLANE_ROUNDING: usize = 16;
/// How many planes of a result are summed at a time, in registers.
const GROUP: usize = 4;

/// Every product is Montgomery's, and so is divided by R.
pub(crate) trait PlaneKernels<W>: Sync {
    /// The transform for products of up to `length` coefficients.
    fn transform(&self, length: usize) -> Box<dyn Convolution<W>>;

    /// The same if the prime has good roots of its own.
    fn own_transform(&self, length: usize) -> Option<Box<dyn PlaneTransform<W>>>;

    /// `target[i·stride + n] ← Σ weights[i·degree + j][t]·sources[t][j·stride + n]` for n below
    /// `length`, rounded up to whole vectors.
    fn weighted_sums(&self, target: &mut [W], weights: &[[W; 3]], sources: [&[W]; 3], shape: Shape);
}

/// Where some planes lie.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) degree: usize,
    pub(crate) length: usize,
    pub(crate) stride: usize,
}

/// How the coordinates of a product follow from those of its factors.
pub(crate) struct ProductRule<'a, W> {
    /// For each slot, the pairs of coordinates whose products add to it.
    pub(crate) slots: Vec<Vec<[usize; 2]>>,
    /// For each coordinate, its slots and their weights times R.
    pub(crate) rows: &'a [Vec<(usize, W)>],
}

/// A transform whose values are residues modulo p, so that it can take each plane alone.
pub(crate) trait PlaneTransform<W>: Sync {
    fn size(&self, a: usize, b: usize) -> Option<usize>;
    /// Appends the transform of `plane` at `size`, all but the first `known` values.
    fn append(&self, spectrum: &mut Buffer<W>, plane: &[W], known: usize, size: usize);
    /// `target` ← the coefficients from `start` on.
    fn invert(&self, target: &mut [W], spectrum: &mut [W], start: usize);
    /// `target` ← the sum of the products of one or two pairs, point by point.
    fn multiply(
        &self,
        target: &mut [W],
        pairs: &[[&[W]; 2]],
        rule: &ProductRule<'_, W>,
        shape: Shape,
    );
}

pub(crate) fn narrow_kernels(
    modulus: Modulus<u32>,
    instructions: Instructions,
) -> Box<dyn PlaneKernels<u32>> {
    with_narrow_lanes!(instructions, modulus, |lanes| {
        Box::new(Words::new(lanes, instructions)) as Box<dyn PlaneKernels<u32>>
    })
}

pub(crate) fn wide_kernels(
    modulus: Modulus<u64>,
    instructions: Instructions,
) -> Box<dyn PlaneKernels<u64>> {
    with_wide_lanes!(instructions, modulus, |lanes| {
        Box::new(Words::new(lanes, instructions)) as Box<dyn PlaneKernels<u64>>
    })
}

impl<L: Lanes> PlaneKernels<L::Word> for Words<L> {
    fn transform(&self, length: usize) -> Box<dyn Convolution<L::Word>> {
        self.boxed_transform(self.plan(length, Wrap::EitherSign))
    }

    fn own_transform(&self, length: usize) -> Option<Box<dyn PlaneTransform<L::Word>>> {
        let plan = self.plan(length, Wrap::Cyclic);
        let sizes = Sizes { least_length: 1, greatest: plan.greatest };
        plan.is_in_own_lanes().then(|| Box::new(Ntt::new(self.lanes, sizes)) as _)
    }

    fn weighted_sums(
        &self,
        target: &mut [L::Word],
        weights: &[[L::Word; 3]],
        [x, y, z]: [&[L::Word]; 3],
        Shape { degree, length, stride }: Shape,
    ) {
        let lanes = self.lanes;
        lanes.run(
            #[inline(always)]
            move || {
                for (target, rows) in
                    target.chunks_mut(GROUP * stride).zip(weights.chunks(GROUP * degree))
                {
                    for start in (0..length).step_by(L::WIDTH) {
                        let mut sums = [[lanes.splat(L::Word::default()); 2]; GROUP];
                        for plane in 0..degree {
                            let at = plane * stride + start;
                            let (x, y, z) =
                                (lanes.load(&x[at..]), lanes.load(&y[at..]), lanes.load(&z[at..]));
                            for (row, sum) in sums.iter_mut().enumerate() {
                                if let Some(&[a, b, c]) = rows.get(row * degree + plane) {
                                    lanes.accumulate(
                                        sum,
                                        [[x, lanes.splat(a)], [y, lanes.splat(b)]],
                                    );
                                    lanes.accumulate(sum, [[z, lanes.splat(c)]]);
                                }
                            }
                        }
                        for (row, sum) in sums.into_iter().enumerate() {
                            if row * degree < rows.len() {
                                lanes.store(&mut target[row * stride + start..], lanes.total(sum));
                            }
                        }
                    }
                }
            },
        );
    }
}

impl<L: Lanes> PlaneTransform<L::Word> for Ntt<L> {
    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.sizes.for_product(a, b)
    }

    fn append(&self, spectrum: &mut Buffer<L::Word>, plane: &[L::Word], known: usize, size: usize) {
        Self::append(self, spectrum, plane, known, size);
    }

    fn invert(&self, target: &mut [L::Word], spectrum: &mut [L::Word], start: usize) {
        self.coefficients(target, spectrum, start, self.lanes.modulus().one());
    }

    fn multiply(
        &self,
        target: &mut [L::Word],
        pairs: &[[&[L::Word]; 2]],
        rule: &ProductRule<'_, L::Word>,
        Shape { length, stride, .. }: Shape,
    ) {
        let (lanes, one) = (self.lanes, self.lanes.modulus().one());
        let ([a, b], second) = (pairs[0], pairs.get(1).copied());
        lanes.run(
            #[inline(always)]
            move || {
                let zero = lanes.splat(L::Word::default());
                let mut slots = vec![zero; rule.slots.len()];
                for start in (0..length).step_by(L::WIDTH) {
                    for (slot, terms) in slots.iter_mut().zip(&rule.slots) {
                        let mut sum = [zero; 2];
                        for &[i, j] in terms {
                            let (i, j) = (i * stride + start, j * stride + start);
                            let first = [lanes.load(&a[i..]), lanes.load(&b[j..])];
                            match second {
                                Some([c, d]) => lanes.accumulate(
                                    &mut sum,
                                    [first, [lanes.load(&c[i..]), lanes.load(&d[j..])]],
                                ),
                                None => lanes.accumulate(&mut sum, [first]),
                            }
                        }
                        *slot = lanes.total(sum);
                    }
                    for (plane, terms) in rule.rows.iter().enumerate() {
                        let mut sum = zero;
                        for &(slot, weight) in terms {
                            let mut term = slots[slot];
                            if weight != one {
                                term = lanes.sum_of_products([[term, lanes.splat(weight)]]);
                            }
                            sum = lanes.add(sum, term);
                        }
                        lanes.store(&mut target[plane * stride + start..], sum);
                    }
                }
            },
        );
    }
}
