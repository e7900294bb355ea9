//! [`Lanes`] in vector registers: 4, 8 or 16 residues modulo a prime below 2³¹.

use super::registers::Registers;
use crate::arch::{Lanes, Modulus, Multiplier};

/// With `LAZY`, for p < 2³⁰, butterflies leave residues below 4p going forward and below 2p going
/// back, as Harvey showed. That makes one 13 instructions instead of 16.
#[derive(Clone, Copy)]
pub(crate) struct VectorLanes<R, const LAZY: bool> {
    registers: R,
    modulus: Modulus<u32>,
}

/// Shoup's multipliers. The quotients are in the even lanes, where a wide product reads them.
#[derive(Clone, Copy)]
pub(crate) struct Twiddle<V> {
    values: V,
    even_quotients: V,
    odd_quotients: V,
}

impl<R: Registers, const LAZY: bool> VectorLanes<R, LAZY> {
    /// `None` without the registers, or if the prime is too large.
    pub(crate) fn new(registers: Option<R>, modulus: Modulus<u32>) -> Option<Self> {
        let fits = modulus.value < if LAZY { 1 << 30 } else { 1 << 31 };
        registers.filter(|_| fits).map(|registers| Self { registers, modulus })
    }

    #[inline(always)]
    fn multiple(self, count: u32) -> R::Vector {
        self.splat(count * self.modulus.value)
    }

    /// From [0, 2·bound) to [0, bound).
    #[inline(always)]
    fn lower(self, a: R::Vector, bound: R::Vector) -> R::Vector {
        self.registers.min(a, self.registers.sub(a, bound))
    }

    /// From (−p, p) to [0, p).
    #[inline(always)]
    fn raise(self, a: R::Vector) -> R::Vector {
        self.registers.min(a, self.registers.add(a, self.multiple(1)))
    }

    /// w·a in [0, 2p), for any a.
    #[inline(always)]
    fn shoup(self, a: R::Vector, twiddle: Twiddle<R::Vector>) -> R::Vector {
        let simd = self.registers;
        let even = simd.mul_wide(a, twiddle.even_quotients);
        let quotient = simd.odd_of_both(even, simd.mul_wide(simd.odd(a), twiddle.odd_quotients));
        simd.sub(simd.mul(a, twiddle.values), simd.mul(quotient, self.multiple(1)))
    }

    /// Adds to the wide sums of the even lanes and of the odd ones.
    #[inline(always)]
    fn plus_products<const N: usize>(
        self,
        [mut even, mut odd]: [R::Vector; 2],
        pairs: [[R::Vector; 2]; N],
    ) -> [R::Vector; 2] {
        let simd = self.registers;
        for [a, b] in pairs {
            even = simd.add_wide(even, simd.mul_wide(a, b));
            odd = simd.add_wide(odd, simd.mul_wide(simd.odd(a), simd.odd(b)));
        }
        [even, odd]
    }

    /// Brings wide sums from below 2p·2³² to below p·2³².
    #[inline(always)]
    fn lower_wide(self, [even, odd]: [R::Vector; 2]) -> [R::Vector; 2] {
        let bound = self.registers.splat_wide(u64::from(self.modulus.value) << 32);
        [self.lower(even, bound), self.lower(odd, bound)]
    }

    /// Montgomery's reduction of wide sums below p·2³², to (−p, p) in the odd lanes.
    #[inline(always)]
    fn reduce(self, sums: R::Vector) -> R::Vector {
        let simd = self.registers;
        let quotient = simd.mul_wide(sums, self.splat(self.modulus.inverse));
        simd.sub_wide(sums, simd.mul_wide(quotient, self.multiple(1)))
    }
}

impl<R: Registers, const LAZY: bool> Lanes for VectorLanes<R, LAZY> {
    type Word = u32;
    type Vector = R::Vector;
    type Twiddle = Twiddle<R::Vector>;
    const WIDTH: usize = R::WIDTH;

    #[inline(always)]
    fn modulus(self) -> Modulus<u32> {
        self.modulus
    }

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.registers.run(work)
    }

    #[inline(always)]
    fn load(self, words: &[u32]) -> R::Vector {
        self.registers.load(words)
    }

    #[inline(always)]
    fn store(self, words: &mut [u32], vector: R::Vector) {
        self.registers.store(words, vector);
    }

    #[inline(always)]
    fn splat(self, word: u32) -> R::Vector {
        self.registers.splat(word)
    }

    #[inline(always)]
    fn reverse(self, vector: R::Vector) -> R::Vector {
        self.registers.reverse(vector)
    }

    #[inline(always)]
    fn exchange<const RUN: usize>(self, [a, b]: [R::Vector; 2]) -> [R::Vector; 2] {
        self.registers.exchange::<RUN>(a, b)
    }

    #[inline(always)]
    fn add(self, a: R::Vector, b: R::Vector) -> R::Vector {
        self.lower(self.registers.add(a, b), self.multiple(1))
    }

    #[inline(always)]
    fn sub(self, a: R::Vector, b: R::Vector) -> R::Vector {
        self.raise(self.registers.sub(a, b))
    }

    #[inline(always)]
    fn sum_of_products<const N: usize>(self, pairs: [[R::Vector; 2]; N]) -> R::Vector {
        let sum = self.plus_products([self.splat(0); 2], pairs);
        self.total(if LAZY || N <= 2 { sum } else { self.lower_wide(sum) })
    }

    #[inline(always)]
    fn accumulate<const N: usize>(self, sum: &mut [R::Vector; 2], pairs: [[R::Vector; 2]; N]) {
        *sum = self.lower_wide(self.plus_products(*sum, pairs));
    }

    #[inline(always)]
    fn total(self, [even, odd]: [R::Vector; 2]) -> R::Vector {
        self.raise(self.registers.odd_of_both(self.reduce(even), self.reduce(odd)))
    }

    #[inline(always)]
    fn spread<const RUN: usize>(self, vector: R::Vector) -> R::Vector {
        self.registers.spread::<RUN>(vector)
    }

    #[inline(always)]
    fn twiddle(self, multiplier: Multiplier<u32>) -> Self::Twiddle {
        let quotients = self.splat(multiplier.companion);
        Twiddle {
            values: self.splat(multiplier.value),
            even_quotients: quotients,
            odd_quotients: quotients,
        }
    }

    #[inline(always)]
    fn twiddles<const RUN: usize>(self, values: &[u32], companions: &[u32]) -> Self::Twiddle {
        let simd = self.registers;
        let quotients = simd.spread::<RUN>(self.load(companions));
        let odd_quotients = if RUN == 1 { simd.odd(quotients) } else { quotients };
        Twiddle {
            values: simd.spread::<RUN>(self.load(values)),
            even_quotients: quotients,
            odd_quotients,
        }
    }

    #[inline(always)]
    fn scale(self, a: R::Vector, twiddle: Self::Twiddle) -> R::Vector {
        self.lower(self.shoup(a, twiddle), self.multiple(1))
    }

    #[inline(always)]
    fn forward(self, [a, b]: [R::Vector; 2], twiddle: Self::Twiddle) -> [R::Vector; 2] {
        let simd = self.registers;
        if LAZY {
            let (a, product) = (self.lower(a, self.multiple(2)), self.shoup(b, twiddle));
            [simd.add(a, product), simd.sub(simd.add(a, self.multiple(2)), product)]
        } else {
            self.last_forward([a, b], twiddle)
        }
    }

    #[inline(always)]
    fn last_forward(self, [a, b]: [R::Vector; 2], twiddle: Self::Twiddle) -> [R::Vector; 2] {
        let a =
            if LAZY { self.lower(self.lower(a, self.multiple(2)), self.multiple(1)) } else { a };
        let product = self.scale(b, twiddle);
        [self.add(a, product), self.sub(a, product)]
    }

    #[inline(always)]
    fn backward(self, [a, b]: [R::Vector; 2], twiddle: Self::Twiddle) -> [R::Vector; 2] {
        let (simd, bound) = (self.registers, self.multiple(if LAZY { 2 } else { 1 }));
        let product = self.shoup(simd.sub(simd.add(a, bound), b), twiddle);
        [self.lower(simd.add(a, b), bound), if LAZY { product } else { self.lower(product, bound) }]
    }
}
