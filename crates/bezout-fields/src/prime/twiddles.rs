//! Roots of unity, and the [`Butterflies`] on words that use them.

use alloc::{vec, vec::Vec};

use super::butterflies::Butterflies;
use crate::arch::{Lanes, Modulus, Multiplier, Word};

/// A root of unity in Montgomery form. Its order is a power of two from 8 on that divides p − 1.
pub(super) fn root_of_unity<W: Word>(modulus: Modulus<W>, order: usize) -> W {
    // Any non-square gives one. By reciprocity, the least is the first c modulo which p is none.
    let prime: u64 = modulus.value.into();
    let mut candidate = 3;
    loop {
        let residue = (prime % u64::from(candidate)) as u32;
        if (1..=candidate / 2).all(|root: u32| root * root % candidate != residue) {
            let base = modulus.to_montgomery(W::truncate(candidate.into()));
            return modulus.pow(base, (prime - 1) / order as u64);
        }
        candidate += 2;
    }
}

/// Twiddles 1, 2, 4, …: the powers of `root` whose orders are 4, 8, 16, … up to its own.
pub(super) fn generators<W: Word>(modulus: Modulus<W>, root: W, order: usize) -> Vec<W> {
    let squares = core::iter::successors(Some(root), |&root| Some(modulus.mul(root, root)));
    let mut roots: Vec<W> = squares.take(order.ilog2() as usize - 1).collect();
    roots.reverse();
    roots
}

/// One twiddle, from the [`generators`].
pub(super) fn twiddle_at<W: Word>(modulus: Modulus<W>, generators: &[W], index: usize) -> W {
    let bits = (0..usize::BITS - index.leading_zeros()).filter(|bit| index >> bit & 1 == 1);
    bits.fold(modulus.one(), |product, bit| modulus.mul(product, generators[bit as usize]))
}

/// The roots of unity in bit-reversed order, as the two halves of their [`Multiplier`]s.
pub(super) struct Twiddles<W> {
    values: Vec<W>,
    companions: Vec<W>,
}

impl<W: Word> Twiddles<W> {
    pub(super) fn new<L: Lanes<Word = W>>(lanes: L, generators: &[W]) -> Self {
        let (modulus, count) = (lanes.modulus(), 1 << generators.len());
        let (mut values, mut companions) = (vec![W::default(); count], vec![W::default(); count]);
        values[0] = modulus.one();
        lanes.run(
            #[inline(always)]
            || {
                for (level, &root) in generators.iter().enumerate() {
                    let (known, next) = values.split_at_mut(1 << level);
                    let (twiddle, root) =
                        (lanes.twiddle(lanes.multiplier(root)), root.multiplier(modulus));
                    if known.len() < L::WIDTH {
                        let pairs = next.iter_mut().zip(&*known);
                        pairs.for_each(|(next, known)| *next = known.times(root, modulus));
                    }
                    for (next, known) in
                        next.chunks_exact_mut(L::WIDTH).zip(known.chunks_exact(L::WIDTH))
                    {
                        lanes.store(next, lanes.scale(lanes.load(known), twiddle));
                    }
                }
                for (value, companion) in values.iter_mut().zip(&mut companions) {
                    let multiplier = lanes.multiplier(*value);
                    (*value, *companion) = (multiplier.value, multiplier.companion);
                }
            },
        );
        Self { values, companions }
    }

    #[inline(always)]
    pub(super) fn on<L: Lanes<Word = W>>(&self, lanes: L) -> WordButterflies<'_, L> {
        WordButterflies { lanes, values: &self.values, companions: &self.companions }
    }
}

#[derive(Clone, Copy)]
pub(super) struct WordButterflies<'a, L: Lanes> {
    lanes: L,
    values: &'a [L::Word],
    companions: &'a [L::Word],
}

impl<L: Lanes> WordButterflies<'_, L> {
    /// The twiddles from `first` on, each in `RUN` lanes.
    #[inline(always)]
    pub(super) fn twiddles<const RUN: usize>(self, first: usize) -> L::Twiddle {
        self.lanes.twiddles::<RUN>(&self.values[first..], &self.companions[first..])
    }

    /// The layer whose butterflies are `RUN` words apart, if that is less than a vector.
    #[inline(always)]
    fn layer<const FORWARD: bool, const RUN: usize>(self, data: &mut [L::Word], block: usize) {
        if RUN >= L::WIDTH {
            return;
        }
        let (lanes, count, step) = (self.lanes, data.len() / (2 * RUN), L::WIDTH / RUN);
        let table = self.window(block * count, count + L::WIDTH - step);
        for (index, pair) in data.chunks_exact_mut(2 * L::WIDTH).enumerate() {
            let twiddle = table.twiddles::<RUN>(index * step);
            let (low, high) = pair.split_at_mut(L::WIDTH);
            let vectors = [lanes.load(low), lanes.load(high)];
            let [a, b] = match (FORWARD, RUN) {
                (true, 1) => lanes.last_forward(lanes.exchange::<RUN>(vectors), twiddle),
                (true, _) => lanes.forward(lanes.exchange::<RUN>(vectors), twiddle),
                (false, _) => lanes.exchange::<RUN>(lanes.backward(vectors, twiddle)),
            };
            lanes.store(low, a);
            lanes.store(high, b);
        }
    }
}

impl<L: Lanes> Butterflies for WordButterflies<'_, L> {
    type Value = L::Word;
    type Vector = L::Vector;
    type Twiddle = L::Twiddle;
    const WIDTH: usize = L::WIDTH;

    #[inline(always)]
    fn run(self, work: impl FnOnce()) {
        self.lanes.run(work);
    }

    #[inline(always)]
    fn load(self, words: &[L::Word]) -> L::Vector {
        self.lanes.load(words)
    }

    #[inline(always)]
    fn store(self, words: &mut [L::Word], vector: L::Vector) {
        self.lanes.store(words, vector);
    }

    #[inline(always)]
    fn window(self, first: usize, count: usize) -> Self {
        let (values, companions) =
            (&self.values[first..][..count], &self.companions[first..][..count]);
        Self { values, companions, ..self }
    }

    #[inline(always)]
    fn twiddle(self, index: usize) -> L::Twiddle {
        self.lanes
            .twiddle(Multiplier { value: self.values[index], companion: self.companions[index] })
    }

    #[inline(always)]
    fn radix_two<const FORWARD: bool>(
        self,
        pair: [L::Vector; 2],
        twiddle: L::Twiddle,
    ) -> [L::Vector; 2] {
        if FORWARD { self.lanes.forward(pair, twiddle) } else { self.lanes.backward(pair, twiddle) }
    }

    /// The last layer leaves the values at w in the even vectors, and those at −w in the odd ones.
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
