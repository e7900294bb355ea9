//! [`Butterflies`] on complex residues. A root's inverse is its conjugate, so here the way back is the
//! inverse of the way forward, and leaves each coefficient in its place.

use crate::arch::Lanes;
use crate::prime::butterflies::Butterflies;

/// Real parts and imaginary parts.
type Complex<L> = [<L as Lanes>::Vector; 2];
/// The same, and then the negatives of the imaginary parts.
type Factor<L> = [<L as Lanes>::Vector; 3];

#[derive(Clone, Copy)]
pub(super) struct CircleButterflies<'a, L: Lanes> {
    lanes: L,
    twiddles: [&'a [L::Word]; 2],
}

impl<'a, L: Lanes> CircleButterflies<'a, L> {
    pub(super) fn new(lanes: L, twiddles: [&'a [L::Word]; 2]) -> Self {
        Self { lanes, twiddles }
    }

    #[inline(always)]
    pub(super) fn prepared(self, [real, imaginary]: Complex<L>) -> Factor<L> {
        [real, imaginary, self.lanes.sub(self.lanes.splat(L::Word::default()), imaginary)]
    }

    /// The Montgomery product with a factor, or with `FORWARD` off with its conjugate.
    #[inline(always)]
    pub(super) fn times<const FORWARD: bool>(
        self,
        [a, b]: Complex<L>,
        [real, imaginary, negative]: Factor<L>,
    ) -> Complex<L> {
        let (plus, minus) = if FORWARD { (imaginary, negative) } else { (negative, imaginary) };
        let lanes = self.lanes;
        [
            lanes.sum_of_products([[a, real], [b, minus]]),
            lanes.sum_of_products([[a, plus], [b, real]]),
        ]
    }

    /// `target` ← the sum of the Montgomery products of one or two pairs of spectra.
    pub(super) fn pointwise(
        self,
        target: &mut [L::Word],
        first: [&[L::Word]; 2],
        second: Option<[&[L::Word]; 2]>,
    ) {
        let lanes = self.lanes;
        lanes.run(
            #[inline(always)]
            move || {
                for (index, target) in target.chunks_exact_mut(Self::WIDTH).enumerate() {
                    let mut sums = [[lanes.splat(L::Word::default()); 2]; 2];
                    self.add_product(&mut sums, first, index * Self::WIDTH);
                    if let Some(second) = second {
                        self.add_product(&mut sums, second, index * Self::WIDTH);
                    }
                    self.store(target, [lanes.total(sums[0]), lanes.total(sums[1])]);
                }
            },
        );
    }

    #[inline(always)]
    fn add_product(self, sums: &mut [Complex<L>; 2], [left, right]: [&[L::Word]; 2], at: usize) {
        let ([a, b], [c, d, minus_d]) =
            (self.load(&left[at..]), self.prepared(self.load(&right[at..])));
        self.lanes.accumulate(&mut sums[0], [[a, c], [b, minus_d]]);
        self.lanes.accumulate(&mut sums[1], [[a, d], [b, c]]);
    }

    #[inline(always)]
    fn sum_and_difference(self, [a, b]: Complex<L>, [c, d]: Complex<L>) -> [Complex<L>; 2] {
        let lanes = self.lanes;
        [[lanes.add(a, c), lanes.add(b, d)], [lanes.sub(a, c), lanes.sub(b, d)]]
    }

    #[inline(always)]
    fn exchange<const RUN: usize>(self, [[a, b], [c, d]]: [Complex<L>; 2]) -> [Complex<L>; 2] {
        let ([a, c], [b, d]) =
            (self.lanes.exchange::<RUN>([a, c]), self.lanes.exchange::<RUN>([b, d]));
        [[a, b], [c, d]]
    }

    /// The layer whose butterflies are `RUN` lanes apart, if that is less than a vector.
    #[inline(always)]
    fn layer<const FORWARD: bool, const RUN: usize>(self, data: &mut [L::Word], block: usize) {
        if RUN >= L::WIDTH {
            return;
        }
        let (lanes, first) = (self.lanes, block * data.len() / (4 * RUN));
        for (index, pair) in data.chunks_exact_mut(2 * Self::WIDTH).enumerate() {
            let at = first + index * (L::WIDTH / RUN);
            let twiddle = self.prepared([
                lanes.spread::<RUN>(lanes.load(&self.twiddles[0][at..])),
                lanes.spread::<RUN>(lanes.load(&self.twiddles[1][at..])),
            ]);
            let (low, high) = pair.split_at_mut(Self::WIDTH);
            let vectors = [self.load(low), self.load(high)];
            let [a, b] = if FORWARD {
                self.radix_two::<true>(self.exchange::<RUN>(vectors), twiddle)
            } else {
                self.exchange::<RUN>(self.radix_two::<false>(vectors, twiddle))
            };
            self.store(low, a);
            self.store(high, b);
        }
    }
}

impl<L: Lanes> Butterflies for CircleButterflies<'_, L> {
    type Value = L::Word;
    type Vector = Complex<L>;
    type Twiddle = Factor<L>;
    const WIDTH: usize = 2 * L::WIDTH;

    #[inline(always)]
    fn run(self, work: impl FnOnce()) {
        self.lanes.run(work);
    }

    #[inline(always)]
    fn load(self, words: &[L::Word]) -> Complex<L> {
        [self.lanes.load(words), self.lanes.load(&words[L::WIDTH..])]
    }

    #[inline(always)]
    fn store(self, words: &mut [L::Word], [real, imaginary]: Complex<L>) {
        self.lanes.store(words, real);
        self.lanes.store(&mut words[L::WIDTH..], imaginary);
    }

    #[inline(always)]
    fn window(self, first: usize, count: usize) -> Self {
        let [real, imaginary] = self.twiddles;
        Self { twiddles: [&real[first..][..count], &imaginary[first..][..count]], ..self }
    }

    #[inline(always)]
    fn twiddle(self, index: usize) -> Factor<L> {
        let (lanes, imaginary) = (self.lanes, self.twiddles[1][index]);
        let negative = lanes.modulus().neg(imaginary);
        [lanes.splat(self.twiddles[0][index]), lanes.splat(imaginary), lanes.splat(negative)]
    }

    #[inline(always)]
    fn radix_two<const FORWARD: bool>(
        self,
        [a, b]: [Complex<L>; 2],
        twiddle: Factor<L>,
    ) -> [Complex<L>; 2] {
        if FORWARD {
            self.sum_and_difference(a, self.times::<true>(b, twiddle))
        } else {
            let [sum, difference] = self.sum_and_difference(a, b);
            [sum, self.times::<false>(difference, twiddle)]
        }
    }

    #[inline(always)]
    fn inner_layers<const FORWARD: bool>(self, data: &mut [L::Word], block: usize) {
        if FORWARD {
            self.layer::<true, 8>(data, block);
            self.layer::<true, 4>(data, block);
            self.layer::<true, 2>(data, block);
            self.layer::<true, 1>(data, block);
        } else {
            self.layer::<false, 1>(data, block);
            self.layer::<false, 2>(data, block);
            self.layer::<false, 4>(data, block);
            self.layer::<false, 8>(data, block);
        }
    }
}
