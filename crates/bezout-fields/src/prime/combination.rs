//! The pass that a step of the [`block`](super::block) makes over its rows, in three kinds of lane.

#[cfg(double_kernels)]
use crate::arch::doubles::{DoubleModulus, LANES, to_double};
#[cfg(x86_kernels)]
use crate::arch::{Instructions, Modulus, compat::Arrays, x86::Avx2};
use crate::arch::{Lanes, Word};

/// A form for the entries of a row.
pub(super) trait Combination<W: Word>: Copy {
    type Entry: Copy + Default;
    const WIDTH: usize;

    /// Runs `work`, which must be marked `#[inline(always)]`, with the instructions enabled.
    fn run<T>(self, work: impl FnOnce() -> T) -> T;
    fn entry(self, word: W) -> Self::Entry;
    fn word(self, entry: Self::Entry) -> W;

    /// `target[i]` ← `scale`·`target[i]` + `factors[0]`·`window[i + 1]` + `factors[1]`·`window[i]`,
    /// times a constant. There are whole vectors, and one or two factors.
    fn combine<const N: usize>(
        self,
        target: &mut [Self::Entry],
        scale: W,
        factors: [W; N],
        window: &[Self::Entry],
    );
}

/// Each vector of `target`, with the two of `window` that go with it.
#[inline(always)]
fn vectors<'a, E>(
    target: &'a mut [E],
    window: &'a [E],
    width: usize,
) -> impl Iterator<Item = (&'a mut [E], (&'a [E], &'a [E]))> {
    target
        .chunks_exact_mut(width)
        .zip(window[1..].chunks_exact(width).zip(window.chunks_exact(width)))
}

/// The words themselves.
#[derive(Clone, Copy)]
pub(super) struct InLanes<L>(pub(super) L);

impl<L: Lanes> Combination<L::Word> for InLanes<L> {
    type Entry = L::Word;
    const WIDTH: usize = L::WIDTH;

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.0.run(work)
    }

    #[inline(always)]
    fn entry(self, word: L::Word) -> L::Word {
        word
    }

    #[inline(always)]
    fn word(self, entry: L::Word) -> L::Word {
        entry
    }

    #[inline(always)]
    fn combine<const N: usize>(
        self,
        target: &mut [L::Word],
        scale: L::Word,
        factors: [L::Word; N],
        window: &[L::Word],
    ) {
        let lanes = self.0;
        let (scale, constant, linear) =
            (lanes.splat(scale), lanes.splat(factors[0]), lanes.splat(factors[N - 1]));
        for (target, (source, shifted)) in vectors(target, window, L::WIDTH) {
            let (own, other) = ([lanes.load(target), scale], [lanes.load(source), constant]);
            let sum = if N == 1 {
                lanes.sum_of_products([own, other])
            } else {
                lanes.sum_of_products([own, other, [lanes.load(shifted), linear]])
            };
            lanes.store(target, sum);
        }
    }
}

/// Lanes of 16 bits. Shoup's product of any entry is below 2p, so a sum of three needs no correction.
#[cfg(x86_kernels)]
#[derive(Clone, Copy)]
pub(super) struct InShorts<W> {
    modulus: Modulus<W>,
    one: W,
    avx2: Avx2,
}

#[cfg(x86_kernels)]
impl<W: Word> InShorts<W> {
    /// `None` without AVX2, or unless 6p fits in a lane.
    #[inline(always)]
    pub(super) fn new(modulus: Modulus<W>, instructions: Instructions) -> Option<Self> {
        let fits = W::BITS == 32 && modulus.value.into() <= u64::from(u16::MAX / 6);
        Avx2::new(instructions).filter(|_| fits).map(|avx2| Self {
            modulus,
            one: modulus.one(),
            avx2,
        })
    }
}

#[cfg(x86_kernels)]
impl<W: Word> Combination<W> for InShorts<W> {
    type Entry = u16;
    const WIDTH: usize = 16;

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.avx2.run(work)
    }

    #[inline(always)]
    fn entry(self, word: W) -> u16 {
        word.into() as u16
    }

    #[inline(always)]
    fn word(self, entry: u16) -> W {
        self.modulus.mul(W::truncate(entry.into()), self.one)
    }

    #[inline(always)]
    fn combine<const N: usize>(
        self,
        target: &mut [u16],
        scale: W,
        factors: [W; N],
        window: &[u16],
    ) {
        let prime = self.modulus.value.into() as u16;
        let [scale, constant, linear] = [scale, factors[0], factors[N - 1]].map(|factor| {
            let multiplier = factor.multiplier(self.modulus);
            [multiplier.value.into() as u16, (multiplier.companion.into() >> 16) as u16]
        });
        let sources = window[1..].arrays().0.iter().zip(window.arrays().0);
        for (target, (source, shifted)) in target.arrays_mut().0.iter_mut().zip(sources) {
            let terms = [(&*target, scale), (source, constant), (shifted, linear)];
            *target = self.avx2.sum_of_short_products(&terms[..=N], prime);
        }
    }
}

/// Doubles within 1, for a prime that would otherwise go a word at a time.
#[cfg(double_kernels)]
impl<W: Word> Combination<W> for DoubleModulus {
    type Entry = f64;
    const WIDTH: usize = LANES;

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        Self::run(self, work)
    }

    #[inline(always)]
    fn entry(self, word: W) -> f64 {
        to_double(word.into())
    }

    #[inline(always)]
    fn word(self, entry: f64) -> W {
        W::truncate(self.canonical(entry))
    }

    #[inline(always)]
    fn combine<const N: usize>(
        self,
        target: &mut [f64],
        scale: W,
        factors: [W; N],
        window: &[f64],
    ) {
        let [scale, constant, linear] =
            [scale, factors[0], factors[N - 1]].map(|factor| to_double(factor.into()));
        for (target, (source, shifted)) in vectors(target, window, LANES) {
            let mut sum = self.mul(self.load(target), self.splat(scale));
            sum = self.mul_add(self.load(source), self.splat(constant), sum);
            if N > 1 {
                sum = self.mul_add(self.load(shifted), self.splat(linear), sum);
            }
            self.store(target, sum);
        }
    }
}
