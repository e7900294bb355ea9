//! Transforms modulo one auxiliary prime, on lanes that never branch.

use core::hint::black_box;

use crate::arch::{Lanes, Modulus, Multiplier};
use crate::prime::ntt::Ntt;

pub(super) trait Channel {
    /// Transforms the polynomial whose coefficients are `low + 2³²·high`, over zeros.
    fn forward(&self, target: &mut [u32], halves: [&[u32]; 2]);
    /// Leaves the yᵢ of a sum of two products, with coefficient i at place −i.
    fn backward(&self, target: &mut [u32], pairs: [[&[u32]; 2]; 2]);
}

pub(super) struct Prime<L: Lanes> {
    pub(super) lanes: L,
    pub(super) ntt: Ntt<L>,
    /// The Montgomery form of the factor that turns a Montgomery product into yᵢ.
    pub(super) factor: u32,
}

impl<L: Lanes<Word = u32>> Channel for Prime<L> {
    fn forward(&self, target: &mut [u32], [low, high]: [&[u32]; 2]) {
        let (lanes, modulus) = (self.lanes, self.lanes.modulus());
        let halves = low.chunks_exact(L::WIDTH).zip(high.chunks_exact(L::WIDTH));
        let places = target.chunks_exact_mut(L::WIDTH).zip(halves);
        lanes.run(
            #[inline(always)]
            move || {
                let one = lanes.twiddle(lanes.multiplier(modulus.one()));
                let radix = lanes.twiddle(lanes.multiplier(modulus.r_squared));
                for (residues, (low, high)) in places {
                    let low = lanes.scale(lanes.load(low), one);
                    lanes.store(residues, lanes.add(low, lanes.scale(lanes.load(high), radix)));
                }
            },
        );
        self.ntt.transform::<true>(target, 0);
    }

    fn backward(&self, target: &mut [u32], [[a, x], [b, y]]: [[&[u32]; 2]; 2]) {
        let (lanes, modulus) = (self.lanes, self.lanes.modulus());
        let factor = modulus.mul(self.factor, modulus.inverse_of_size(target.len()));
        lanes.run(
            #[inline(always)]
            move || {
                for start in (0..target.len() / L::WIDTH).map(|index| index * L::WIDTH) {
                    let first = [lanes.load(&a[start..]), lanes.load(&x[start..])];
                    let second = [lanes.load(&b[start..]), lanes.load(&y[start..])];
                    lanes.store(&mut target[start..], lanes.sum_of_products([first, second]));
                }
                self.ntt.transform::<false>(target, 0);
                let factor = lanes.twiddle(lanes.multiplier(factor));
                for residues in target.chunks_exact_mut(L::WIDTH) {
                    lanes.store(residues, lanes.scale(lanes.load(residues), factor));
                }
            },
        );
    }
}

/// One residue at a time, for a prime below 2³⁰. The ordinary scalar lanes take a minimum where these
/// take a mask, and a compiler may make that a branch.
#[derive(Clone, Copy)]
pub(super) struct MaskedLanes {
    modulus: Modulus<u32>,
    /// Zero, which the compiler cannot see.
    hidden_zero: u32,
}

impl MaskedLanes {
    pub(super) fn new(modulus: Modulus<u32>) -> Self {
        Self { modulus, hidden_zero: black_box(0) }
    }
}

impl Lanes for MaskedLanes {
    type Word = u32;
    type Vector = u32;
    type Twiddle = Multiplier<u32>;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn modulus(self) -> Modulus<u32> {
        self.modulus
    }

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn load(self, words: &[u32]) -> u32 {
        words[0]
    }

    #[inline(always)]
    fn store(self, words: &mut [u32], word: u32) {
        words[0] = word;
    }

    #[inline(always)]
    fn splat(self, word: u32) -> u32 {
        word
    }

    #[inline(always)]
    fn reverse(self, word: u32) -> u32 {
        word
    }

    #[inline(always)]
    fn add(self, a: u32, b: u32) -> u32 {
        self.sub(a + b, self.modulus.value)
    }

    /// a − b, plus p if that is negative.
    #[inline(always)]
    fn sub(self, a: u32, b: u32) -> u32 {
        let difference = a.wrapping_sub(b);
        difference
            .wrapping_add(self.modulus.value & self.hidden_zero.wrapping_sub(difference >> 31))
    }

    #[inline(always)]
    fn sum_of_products<const N: usize>(self, pairs: [[u32; 2]; N]) -> u32 {
        let sum: u64 = pairs.iter().map(|&[a, b]| u64::from(a) * u64::from(b)).sum();
        let quotient = (sum as u32).wrapping_mul(self.modulus.inverse);
        self.sub(
            (sum >> 32) as u32,
            ((u64::from(quotient) * u64::from(self.modulus.value)) >> 32) as u32,
        )
    }

    #[inline(always)]
    fn twiddle(self, multiplier: Multiplier<u32>) -> Multiplier<u32> {
        multiplier
    }

    #[inline(always)]
    fn scale(self, a: u32, Multiplier { value, companion }: Multiplier<u32>) -> u32 {
        let (prime, quotient) = (self.modulus.value, (u64::from(a) * u64::from(companion)) >> 32);
        self.sub(a.wrapping_mul(value).wrapping_sub(prime.wrapping_mul(quotient as u32)), prime)
    }

    #[inline(always)]
    fn forward(self, [a, b]: [u32; 2], twiddle: Multiplier<u32>) -> [u32; 2] {
        let product = self.scale(b, twiddle);
        [self.add(a, product), self.sub(a, product)]
    }

    #[inline(always)]
    fn backward(self, [a, b]: [u32; 2], twiddle: Multiplier<u32>) -> [u32; 2] {
        [self.add(a, b), self.scale(self.sub(a, b), twiddle)]
    }
}
