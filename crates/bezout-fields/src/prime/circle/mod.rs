//! Convolutions modulo zⁿ + 1 and a prime p ≡ −1 modulo 2n, such as 2³¹ − 1.
//!
//! GF(p²) = GF(p)(i) has roots of unity of order p + 1: the points of the circle. A polynomial is
//! known from its remainder by z^(n/2) − i, whose real parts are its low half and whose imaginary parts
//! are its high half. So one complex transform of half the size takes the place of several primes.

mod butterflies;

use alloc::{vec, vec::Vec};
use core::ops::Range;

use bezout_core::driver::Transform;

use super::Words;
use super::butterflies::transform;
use super::ntt::Sizes;
use crate::arch::buffer::Buffer;
use crate::arch::{Lanes, Modulus, Word};
use butterflies::CircleButterflies;

/// Four pairs of vectors of the widest kind.
pub(super) const LEAST_SIZE: usize = 128;
/// The block of a transform that is modulo z^m − i.
const BLOCK: usize = 2;

/// In a spectrum each vector of real parts is followed by its imaginary parts.
pub(super) struct Circle<L: Lanes> {
    lanes: L,
    /// The real and the imaginary parts of the roots, in Montgomery form and bit-reversed order.
    twiddles: [Vec<L::Word>; 2],
    sizes: Sizes,
}

impl<L: Lanes> Circle<L> {
    /// Twice the greatest size must divide p + 1.
    pub(super) fn new(lanes: L, sizes: Sizes) -> Self {
        let (modulus, count) = (lanes.modulus(), sizes.greatest / 4 * 3);
        let mut twiddles = [(); 2].map(|()| vec![L::Word::default(); count + L::WIDTH]);
        let [real, imaginary] = &mut twiddles;
        real[0] = modulus.one();
        let kernel = CircleButterflies::new(lanes, [&[]; 2]);
        for (level, root) in generators(modulus, 2 * sizes.greatest).into_iter().enumerate() {
            let (known, new) = (1 << level, (1 << level).min(count - (1 << level)));
            lanes.run(
                #[inline(always)]
                || {
                    // What a vector writes past a short level is overwritten by the next ones.
                    let root = kernel.prepared([lanes.splat(root[0]), lanes.splat(root[1])]);
                    for at in (0..new).step_by(L::WIDTH) {
                        let point = [lanes.load(&real[at..]), lanes.load(&imaginary[at..])];
                        let [x, y] = kernel.times::<true>(point, root);
                        lanes.store(&mut real[known + at..], x);
                        lanes.store(&mut imaginary[known + at..], y);
                    }
                },
            );
        }
        Self { lanes, twiddles, sizes }
    }

    fn butterflies(&self) -> CircleButterflies<'_, L> {
        CircleButterflies::new(self.lanes, [&self.twiddles[0], &self.twiddles[1]])
    }

    /// A product of plain residues that fits the greatest size. This transform cannot be truncated.
    pub(super) fn truncated_product(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let length = a.len() + b.len() - 1;
        let size = length.next_power_of_two().max(LEAST_SIZE);
        let product = {
            let [a, b] = [a, b].map(|factor| self.spectrum(factor, size));
            self.multiply(&[[&a, &b]])
        };
        let words = self.coefficients(product, 0..length, self.lanes.modulus().r_squared);
        words.into_iter().map(Into::into).collect()
    }

    fn spectrum<S: Word>(&self, residues: &[S], size: usize) -> Buffer<L::Word> {
        let mut spectrum = Buffer::zeros(size);
        self.lanes.run(
            #[inline(always)]
            || {
                for (part, half) in residues.chunks(size / 2).enumerate() {
                    let mut targets = spectrum[part * L::WIDTH..].chunks_mut(2 * L::WIDTH);
                    let mut copy = |residues: &[S]| {
                        let target = targets.next().unwrap_or_default();
                        for (word, &residue) in target.iter_mut().zip(residues) {
                            *word = L::Word::truncate(residue.into());
                        }
                    };
                    let mut vectors = half.chunks_exact(L::WIDTH);
                    vectors.by_ref().for_each(&mut copy);
                    copy(vectors.remainder());
                }
            },
        );
        transform::<_, true>(self.butterflies(), &mut spectrum, BLOCK);
        spectrum
    }

    /// The coefficients in `range`, times `factor`, which is in Montgomery form.
    fn coefficients(
        &self,
        mut spectrum: Buffer<L::Word>,
        range: Range<usize>,
        factor: L::Word,
    ) -> Vec<L::Word> {
        let (lanes, modulus, half) = (self.lanes, self.lanes.modulus(), spectrum.len() / 2);
        transform::<_, false>(self.butterflies(), &mut spectrum, BLOCK);
        let inverse_of_half = L::Word::truncate((modulus.value.into() + 1) >> half.ilog2());
        let factor = modulus.mul(factor, modulus.to_montgomery(inverse_of_half));
        let first = range.start - range.start % L::WIDTH;
        let mut words = vec![L::Word::default(); range.end.next_multiple_of(L::WIDTH) - first];
        lanes.run(
            #[inline(always)]
            || {
                let factor = lanes.twiddle(lanes.multiplier(factor));
                for (index, target) in words.chunks_exact_mut(L::WIDTH).enumerate() {
                    let power = first + index * L::WIDTH;
                    let at = if power < half { 2 * power } else { 2 * (power - half) + L::WIDTH };
                    lanes.store(target, lanes.scale(lanes.load(&spectrum[at..]), factor));
                }
            },
        );
        words.truncate(range.end - first);
        words.drain(..range.start - first);
        words
    }
}

/// Twiddles 1, 2, 4, …: i, and then a square root of each, up to this order.
fn generators<W: Word>(modulus: Modulus<W>, order: usize) -> Vec<[W; 2]> {
    let times = |[a, b]: [W; 2], [c, d]: [W; 2]| {
        let real = modulus.sub(modulus.mul(a, c), modulus.mul(b, d));
        [real, modulus.add(modulus.mul(a, d), modulus.mul(b, c))]
    };
    let (prime, one, zero): (u64, _, _) = (modulus.value.into(), modulus.one(), W::default());
    // c + i is no square if its norm is none, and then its conjugate over it has the greatest order.
    let mut c = one;
    let norm = loop {
        let norm = modulus.add(modulus.mul(c, c), one);
        if modulus.pow(norm, prime / 2) != one {
            break norm;
        }
        c = modulus.add(c, one);
    };
    let scale = modulus.pow(norm, prime - 2);
    let point = times([c, one], [modulus.mul(c, scale), scale]);
    let exponent = (prime + 1) / order as u64;
    let root = (0..=exponent.ilog2()).rev().fold([one, zero], |power, bit| {
        times(times(power, power), if exponent >> bit & 1 == 1 { point } else { [one, zero] })
    });
    let squares = core::iter::successors(Some(root), |&root| Some(times(root, root)));
    let mut roots: Vec<_> = squares.take(order.ilog2() as usize - 1).collect();
    roots.reverse();
    if roots[0][1] != one {
        roots.iter_mut().for_each(|[_, imaginary]| *imaginary = modulus.neg(*imaginary));
    }
    roots
}

impl<L: Lanes> Transform<Words<L>> for Circle<L> {
    type Spectrum = Buffer<L::Word>;
    const IS_CYCLIC: bool = false;
    const HAS_MIDDLE_PRODUCT: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        self.sizes.for_product(a, b).map(|size| size.max(LEAST_SIZE))
    }

    fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Self::Spectrum {
        self.spectrum(&source[range], size)
    }

    fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
        let mut product = Buffer::zeros(pairs[0][0].len());
        let pair = |index: usize| Some(pairs.get(index)?.map(|spectrum| &spectrum[..]));
        self.butterflies().pointwise(&mut product, pair(0).expect("there is a pair"), pair(1));
        product
    }

    fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
        self.coefficients(product, range, self.lanes.modulus().one())
    }
}
