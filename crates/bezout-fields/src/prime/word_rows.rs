//! The [`Rows`] of a truncated product, in words.

use super::ntt::Ntt;
use super::truncated::Rows;
use crate::arch::{Lanes, Modulus};

impl<L: Lanes> Rows for Ntt<L> {
    type Word = L::Word;
    type Value = L::Word;

    fn modulus(&self) -> Modulus<L::Word> {
        self.lanes.modulus()
    }

    fn generators(&self) -> &[L::Word] {
        &self.generators
    }

    fn add_multiple(&self, target: &mut [L::Word], factor: L::Word, source: &[L::Word]) {
        let lanes = self.lanes;
        lanes.run(
            #[inline(always)]
            move || {
                let twiddle = lanes.twiddle(lanes.multiplier(factor));
                for (target, source) in
                    target.chunks_exact_mut(L::WIDTH).zip(source.chunks_exact(L::WIDTH))
                {
                    let sum =
                        lanes.add(lanes.load(target), lanes.scale(lanes.load(source), twiddle));
                    lanes.store(target, sum);
                }
            },
        );
    }

    /// The rows may have any length.
    fn reverse(&self, target: &mut [L::Word], factor: L::Word, source: &[L::Word]) {
        let (lanes, modulus) = (self.lanes, self.lanes.modulus());
        lanes.run(
            #[inline(always)]
            move || {
                let twiddle = lanes.twiddle(lanes.multiplier(factor));
                let (mut target, mut source) =
                    (target.chunks_exact_mut(L::WIDTH), source.rchunks_exact(L::WIDTH));
                for (target, source) in target.by_ref().zip(source.by_ref()) {
                    lanes.store(target, lanes.scale(lanes.reverse(lanes.load(source)), twiddle));
                }
                for (target, source) in
                    target.into_remainder().iter_mut().zip(source.remainder().iter().rev())
                {
                    *target = modulus.mul(*source, factor);
                }
            },
        );
    }

    fn convolve(&self, a: &mut [L::Word], b: &mut [L::Word], block: usize) {
        self.transform::<true>(a, block);
        self.transform::<true>(b, block);
        let lanes = self.lanes;
        lanes.run(
            #[inline(always)]
            || {
                for (a, b) in a.chunks_exact_mut(L::WIDTH).zip(b.chunks_exact(L::WIDTH)) {
                    lanes.store(a, lanes.sum_of_products([[lanes.load(a), lanes.load(b)]]));
                }
            },
        );
        self.transform::<false>(a, block);
    }
}
