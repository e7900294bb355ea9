//! [`Butterflies`] on doubles.
//!
//! In multiples of the modulus, twiddles are within ½. Going forward, values stay within 2.2 and end
//! within ½. Going back they start and stay within 1.

use crate::arch::doubles::{DoubleModulus, DoubleRegisters, Doubles, LANES};
use crate::prime::butterflies::Butterflies;

#[derive(Clone, Copy)]
pub(super) struct DoubleButterflies<'a> {
    pub(super) modulus: DoubleModulus,
    pub(super) twiddles: &'a [f64],
}

impl<'a> DoubleButterflies<'a> {
    #[inline(always)]
    fn sum_and_difference(self, a: Doubles, b: Doubles) -> [Doubles; 2] {
        [self.modulus.plus(a, b), self.modulus.minus(a, b)]
    }

    /// Values 0 and 1 of eight runs of `RUN`.
    #[inline(always)]
    fn columns<const RUN: usize>(self, values: &[f64]) -> [Doubles; 2] {
        let (simd, mut columns) = (self.modulus.simd, [self.modulus.splat(0.0); 2]);
        for half in 0..2 {
            let values = &values[4 * RUN * half..];
            let even = simd.load_pairs(values, &values[2 * RUN..]);
            let odd = simd.load_pairs(&values[RUN..], &values[3 * RUN..]);
            [columns[0][half], columns[1][half]] = simd.interleave(even, odd);
        }
        columns
    }

    /// Writes values 0 and 1 of eight runs of 4.
    #[inline(always)]
    fn store_columns(self, values: &mut [f64], [a, b]: [Doubles; 2]) {
        let simd = self.modulus.simd;
        for half in 0..2 {
            let [even, odd] = simd.interleave(a[half], b[half]);
            for (start, vector) in
                [(16 * half, simd.unpack(even)), (16 * half + 4, simd.unpack(odd))]
            {
                values[start..][..2].copy_from_slice(&vector[..2]);
                values[start + 8..][..2].copy_from_slice(&vector[2..]);
            }
        }
    }

    /// Each run of 32 values, with the twiddles of its blocks of `length` and of their halves.
    #[inline(always)]
    fn runs<'d>(
        self,
        data: &'d mut [f64],
        block: usize,
        length: usize,
    ) -> impl Iterator<Item = (&'d mut [f64], (&'a [f64], &'a [f64]))> {
        let count = data.len() / length;
        let wholes = self.window(block * count, count).twiddles.chunks_exact(32 / length);
        let halves = self.window(2 * block * count, 2 * count).twiddles.chunks_exact(64 / length);
        data.chunks_exact_mut(32).zip(wholes.zip(halves))
    }

    /// Two layers of two blocks of 16 at a time, one in each half.
    #[inline(always)]
    fn sixteens<const FORWARD: bool>(self, data: &mut [f64], block: usize) {
        let modulus = self.modulus;
        for (values, (wholes, halves)) in self.runs(data, block, 16) {
            let twiddles = [
                modulus.load_halves(&[wholes[0]; 4], &[wholes[1]; 4]),
                modulus.load_halves(&[halves[0]; 4], &[halves[2]; 4]),
                modulus.load_halves(&[halves[1]; 4], &[halves[3]; 4]),
            ];
            let mut vectors = [twiddles[0]; 4];
            for (index, vector) in vectors.iter_mut().enumerate() {
                *vector = modulus.load_halves(&values[4 * index..], &values[4 * index + 16..]);
            }
            for (index, vector) in
                self.radix_four::<FORWARD>(vectors, twiddles).into_iter().enumerate()
            {
                modulus.store_halves(&mut values[4 * index..], 16, vector);
            }
        }
    }

    /// Both layers of eight blocks of 4 at a time, one in each lane.
    #[inline(always)]
    fn fours<const FORWARD: bool>(self, data: &mut [f64], block: usize) {
        for (values, (wholes, halves)) in self.runs(data, block, 4) {
            let [low, high] = self.columns::<2>(halves);
            let twiddles = [self.load(wholes), low, high];
            if FORWARD {
                let ([a, b], [c, d]) = (self.columns::<4>(values), self.columns::<4>(&values[2..]));
                let vectors = self.radix_four::<true>([a, b, c, d], twiddles);
                for (values, vector) in values.chunks_exact_mut(LANES).zip(vectors) {
                    self.store(values, self.modulus.reduce(vector));
                }
            } else {
                let (a, b) = (self.load(values), self.load(&values[8..]));
                let (c, d) = (self.load(&values[16..]), self.load(&values[24..]));
                let [a, b, c, d] = self.radix_four::<false>([a, b, c, d], twiddles);
                self.store_columns(values, [a, b]);
                self.store_columns(&mut values[2..], [c, d]);
            }
        }
    }
}

impl Butterflies for DoubleButterflies<'_> {
    type Value = f64;
    type Vector = Doubles;
    type Twiddle = Doubles;
    const WIDTH: usize = LANES;
    const INNER: usize = 16;

    #[inline(always)]
    fn run(self, work: impl FnOnce()) {
        self.modulus.run(work);
    }

    #[inline(always)]
    fn load(self, values: &[f64]) -> Doubles {
        self.modulus.load(values)
    }

    #[inline(always)]
    fn store(self, values: &mut [f64], vector: Doubles) {
        self.modulus.store(values, vector);
    }

    #[inline(always)]
    fn window(self, first: usize, count: usize) -> Self {
        Self { twiddles: &self.twiddles[first..][..count], ..self }
    }

    #[inline(always)]
    fn twiddle(self, index: usize) -> Doubles {
        self.modulus.splat(self.twiddles[index])
    }

    #[inline(always)]
    fn radix_two<const FORWARD: bool>(
        self,
        [a, b]: [Doubles; 2],
        twiddle: Doubles,
    ) -> [Doubles; 2] {
        let modulus = self.modulus;
        if FORWARD {
            self.sum_and_difference(modulus.reduce(a), modulus.mul(b, twiddle))
        } else {
            let [sum, difference] = self.sum_and_difference(a, b);
            [modulus.reduce(sum), modulus.mul(difference, twiddle)]
        }
    }

    /// Of the four butterflies, only one going forward and two going back need a reduction.
    #[inline(always)]
    fn radix_four<const FORWARD: bool>(
        self,
        [a, b, c, d]: [Doubles; 4],
        [whole, low, high]: [Doubles; 3],
    ) -> [Doubles; 4] {
        let modulus = self.modulus;
        if FORWARD {
            let [a, c] = self.radix_two::<true>([a, c], whole);
            let [b, d] = self.sum_and_difference(b, modulus.mul(d, whole));
            let [a, b] = self.sum_and_difference(a, modulus.mul(b, low));
            let [c, d] = self.sum_and_difference(c, modulus.mul(d, high));
            [a, b, c, d]
        } else {
            let ([a, b], [c, d]) = (self.sum_and_difference(a, b), self.sum_and_difference(c, d));
            let (b, d) = (modulus.mul(b, low), modulus.mul(d, high));
            let [a, c] = self.radix_two::<false>([a, c], whole);
            let [b, d] = self.radix_two::<false>([b, d], whole);
            [a, b, c, d]
        }
    }

    #[inline(always)]
    fn inner_layers<const FORWARD: bool>(self, data: &mut [f64], block: usize) {
        if FORWARD {
            self.sixteens::<true>(data, block);
            self.fours::<true>(data, block);
        } else {
            self.fours::<false>(data, block);
            self.sixteens::<false>(data, block);
        }
    }
}
