//! The word kernels that an extension field needs for its planes: a row of words for each coordinate.

use alloc::boxed::Box;

use super::{Convolution, Words};
use crate::arch::{Instructions, Lanes, Modulus, with_narrow_lanes, with_wide_lanes};

/// No vector has more lanes.
pub(crate) const PLANE_ROUNDING: usize = 16;

/// Every product is Montgomery's, and so is divided by R.
pub(crate) trait PlaneKernels<W>: Sync {
    /// The transform for products of up to `length` coefficients.
    fn transform(&self, length: usize) -> Box<dyn Convolution<W>>;

    /// The same if the prime has good roots of its own. Each spectrum is then a `Buffer<W>` of values
    /// modulo p.
    fn own_transform(&self, length: usize) -> Option<Box<dyn Convolution<W>>>;

    /// `target[n] += Σ a[n]·b[n]` over one or two pairs. The length is a multiple of
    /// [`PLANE_ROUNDING`].
    fn add_products(&self, target: &mut [W], pairs: &[[&[W]; 2]]);

    /// `target[n] ← Σ weights[j][t]·sources[t][j·stride + n]` for n below `length`, rounded up to
    /// whole vectors.
    fn weighted_sums(
        &self,
        target: &mut [W],
        length: usize,
        weights: &[[W; 3]],
        sources: [&[W]; 3],
        stride: usize,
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
    fn own_transform(&self, length: usize) -> Option<Box<dyn Convolution<L::Word>>> {
        self.boxed_own_transform(length)
    }

    fn transform(&self, length: usize) -> Box<dyn Convolution<L::Word>> {
        self.boxed_transform(length)
    }

    fn add_products(&self, target: &mut [L::Word], pairs: &[[&[L::Word]; 2]]) {
        let lanes = self.lanes;
        let [first, second] = [pairs[0], pairs[pairs.len() - 1]]
            .map(|[a, b]| a.chunks_exact(L::WIDTH).zip(b.chunks_exact(L::WIDTH)));
        let is_single = pairs.len() == 1;
        lanes.run(
            #[inline(always)]
            move || {
                for (target, ((a, b), (c, d))) in
                    target.chunks_exact_mut(L::WIDTH).zip(first.zip(second))
                {
                    let first = [lanes.load(a), lanes.load(b)];
                    let products = if is_single {
                        lanes.sum_of_products([first])
                    } else {
                        lanes.sum_of_products([first, [lanes.load(c), lanes.load(d)]])
                    };
                    let sum = lanes.add(lanes.load(target), products);
                    lanes.store(target, sum);
                }
            },
        );
    }

    fn weighted_sums(
        &self,
        target: &mut [L::Word],
        length: usize,
        weights: &[[L::Word; 3]],
        sources: [&[L::Word]; 3],
        stride: usize,
    ) {
        let (lanes, length) = (self.lanes, length.next_multiple_of(L::WIDTH));
        let target = &mut target[..length];
        target.fill(L::Word::default());
        lanes.run(
            #[inline(always)]
            move || {
                for (plane, &[a, b, c]) in weights.iter().enumerate() {
                    let (a, b, c) = (lanes.splat(a), lanes.splat(b), lanes.splat(c));
                    let x = sources[0][plane * stride..][..length].chunks_exact(L::WIDTH);
                    let y = sources[1][plane * stride..][..length].chunks_exact(L::WIDTH);
                    let z = sources[2][plane * stride..][..length].chunks_exact(L::WIDTH);
                    for (((target, x), y), z) in
                        target.chunks_exact_mut(L::WIDTH).zip(x).zip(y).zip(z)
                    {
                        let products = lanes.sum_of_products([
                            [a, lanes.load(x)],
                            [b, lanes.load(y)],
                            [c, lanes.load(z)],
                        ]);
                        let sum = lanes.add(lanes.load(target), products);
                        lanes.store(target, sum);
                    }
                }
            },
        );
    }
}
