//! Arithmetic modulo an odd word-size prime, on one or several residues at a time.

use crate::arch::{Modulus, Multiplier, Word};

/// Operations on `WIDTH` residues.
///
/// Residues are canonical, except between the butterflies of a transform, where an implementation
/// may let them grow.
pub(crate) trait Lanes: Copy + Send + Sync + 'static {
    type Word: Word;
    type Vector: Copy;
    /// A [`Multiplier`] in each lane.
    type Twiddle: Copy;
    const WIDTH: usize;

    fn modulus(self) -> Modulus<Self::Word>;
    /// Runs `work`, which must be marked `#[inline(always)]`, with these instructions enabled.
    fn run<T>(self, work: impl FnOnce() -> T) -> T;

    /// The first `WIDTH` words.
    fn load(self, words: &[Self::Word]) -> Self::Vector;
    /// Writes the first `WIDTH` words.
    fn store(self, words: &mut [Self::Word], vector: Self::Vector);
    fn splat(self, word: Self::Word) -> Self::Vector;
    fn reverse(self, vector: Self::Vector) -> Self::Vector;

    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The sum of up to three Montgomery products, with one reduction.
    fn sum_of_products<const N: usize>(self, pairs: [[Self::Vector; 2]; N]) -> Self::Vector;

    /// Adds one or two Montgomery products to a sum, which starts as zeros and may be left unreduced.
    #[inline(always)]
    fn accumulate<const N: usize>(
        self,
        sum: &mut [Self::Vector; 2],
        pairs: [[Self::Vector; 2]; N],
    ) {
        sum[0] = self.add(sum[0], self.sum_of_products(pairs));
    }

    /// The residues of such a sum.
    #[inline(always)]
    fn total(self, sum: [Self::Vector; 2]) -> Self::Vector {
        sum[0]
    }

    /// Prepares w for [`twiddle`](Self::twiddle), given w·R.
    #[inline(always)]
    fn multiplier(self, word: Self::Word) -> Multiplier<Self::Word> {
        word.multiplier(self.modulus())
    }

    fn twiddle(self, multiplier: Multiplier<Self::Word>) -> Self::Twiddle;
    /// The canonical w·a, for any words a.
    fn scale(self, a: Self::Vector, twiddle: Self::Twiddle) -> Self::Vector;
    /// (a + w·b, a − w·b).
    fn forward(self, pair: [Self::Vector; 2], twiddle: Self::Twiddle) -> [Self::Vector; 2];
    /// (a + b, w·(a − b)): the transpose of [`forward`](Self::forward).
    fn backward(self, pair: [Self::Vector; 2], twiddle: Self::Twiddle) -> [Self::Vector; 2];

    /// [`forward`](Self::forward) with canonical results, for the last layer.
    #[inline(always)]
    fn last_forward(self, pair: [Self::Vector; 2], twiddle: Self::Twiddle) -> [Self::Vector; 2] {
        self.forward(pair, twiddle)
    }

    /// Swaps the odd runs of `RUN` lanes in one vector with the even runs in the other. It is its
    /// own inverse, and lines up the halves of every block of 2·`RUN` residues.
    #[inline(always)]
    fn exchange<const RUN: usize>(self, pair: [Self::Vector; 2]) -> [Self::Vector; 2] {
        pair
    }

    /// The first residues, each in `RUN` lanes.
    #[inline(always)]
    fn spread<const RUN: usize>(self, vector: Self::Vector) -> Self::Vector {
        vector
    }

    /// The first multipliers in a table, each in `RUN` lanes. It reads `WIDTH` of them.
    #[inline(always)]
    fn twiddles<const RUN: usize>(
        self,
        values: &[Self::Word],
        companions: &[Self::Word],
    ) -> Self::Twiddle {
        self.twiddle(Multiplier { value: values[0], companion: companions[0] })
    }
}

/// One residue at a time, in plain Rust.
#[derive(Clone, Copy)]
pub(crate) struct Scalar<W>(pub(crate) Modulus<W>);

impl<W: Word> Lanes for Scalar<W> {
    type Word = W;
    type Vector = W;
    type Twiddle = Multiplier<W>;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn modulus(self) -> Modulus<W> {
        self.0
    }

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn load(self, words: &[W]) -> W {
        words[0]
    }

    #[inline(always)]
    fn store(self, words: &mut [W], word: W) {
        words[0] = word;
    }

    #[inline(always)]
    fn splat(self, word: W) -> W {
        word
    }

    #[inline(always)]
    fn reverse(self, word: W) -> W {
        word
    }

    #[inline(always)]
    fn add(self, a: W, b: W) -> W {
        self.0.add(a, b)
    }

    #[inline(always)]
    fn sub(self, a: W, b: W) -> W {
        self.0.sub(a, b)
    }

    #[inline(always)]
    fn sum_of_products<const N: usize>(self, pairs: [[W; 2]; N]) -> W {
        W::sum_of_products(self.0, pairs)
    }

    #[inline(always)]
    fn twiddle(self, multiplier: Multiplier<W>) -> Multiplier<W> {
        multiplier
    }

    #[inline(always)]
    fn scale(self, a: W, twiddle: Multiplier<W>) -> W {
        a.times(twiddle, self.0)
    }

    #[inline(always)]
    fn forward(self, [a, b]: [W; 2], twiddle: Multiplier<W>) -> [W; 2] {
        let product = self.scale(b, twiddle);
        [self.0.add(a, product), self.0.sub(a, product)]
    }

    #[inline(always)]
    fn backward(self, [a, b]: [W; 2], twiddle: Multiplier<W>) -> [W; 2] {
        [self.0.add(a, b), self.scale(self.0.sub(a, b), twiddle)]
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::arch::{Instructions, with_wide_lanes};

    const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

    /// Random words almost never have the halves at which a carry is on the edge.
    #[test]
    fn goldilocks_carries_are_those_of_wide_integers() {
        let halves = [0, 1, 2, (1 << 31) - 1, 1 << 31, (1 << 32) - 2, (1 << 32) - 1];
        let words = halves.iter().flat_map(|high| halves.map(|low| high << 32 | low));
        let words: Vec<u64> = words.filter(|&word| word < GOLDILOCKS).collect();
        for instructions in Instructions::available() {
            with_wide_lanes!(instructions, Modulus::new(GOLDILOCKS), |lanes| {
                for &a in &words {
                    for &b in &words {
                        words.iter().for_each(|&c| check(lanes, a, b, c));
                    }
                }
            });
        }
    }

    fn check<L: Lanes<Word = u64>>(lanes: L, a: u64, b: u64, c: u64) {
        let reduce = |value: u128| (value % u128::from(GOLDILOCKS)) as u64;
        let sum = |x: u64, y: u64| reduce(u128::from(x) + u128::from(y));
        let product = |x: u64, y: u64| reduce(u128::from(x) * u128::from(y));
        let over_r = |x: u64| product(x, GOLDILOCKS - (1 << 32));
        let first = |vector| {
            let mut words = [0; 8];
            lanes.store(&mut words, vector);
            words[0]
        };
        let ([x, y, z], case) = ([a, b, c].map(|word| lanes.splat(word)), (L::WIDTH, a, b, c));
        let (twiddle, w) = (lanes.twiddle(lanes.multiplier(c)), over_r(c));
        let forward = [sum(a, product(w, b)), sum(a, GOLDILOCKS - product(w, b))];
        assert_eq!(lanes.forward([x, y], twiddle).map(first), forward, "{case:x?}");
        let backward = [sum(a, b), product(w, sum(a, GOLDILOCKS - b))];
        assert_eq!(lanes.backward([x, y], twiddle).map(first), backward, "{case:x?}");
        assert_eq!(first(lanes.scale(lanes.splat(!a), twiddle)), product(!a, w), "{case:x?}");
        assert_eq!(first(lanes.sum_of_products([[x, y]])), over_r(product(a, b)), "{case:x?}");
        let three = over_r(sum(product(a, b), sum(product(b, c), product(c, a))));
        assert_eq!(first(lanes.sum_of_products([[x, y], [y, z], [z, x]])), three, "{case:x?}");
    }
}
