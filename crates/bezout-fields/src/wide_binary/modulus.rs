//! Arithmetic modulo a binary polynomial of degree up to 128.

use core::mem;

use crate::arch::Carryless;

/// A polynomial P of degree m. It is kept as P·x^(128 − m), so that one reduction serves every m.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Modulus {
    pub(super) degree: u32,
    /// P·x^(128 − m), without its leading x¹²⁸.
    raised_tail: u128,
    /// The quotient of x²⁵⁶ by that, without its leading x¹²⁸.
    reciprocal: u128,
}

impl Modulus {
    /// x^`degree` plus the lower terms of `terms`.
    pub(super) fn new(degree: u32, terms: u128) -> Self {
        let raised_tail = terms << (128 - degree);
        let digit = |(reciprocal, remainder): (u128, u128), _| {
            let bit = remainder >> 127;
            (reciprocal << 1 | bit, (remainder << 1) ^ (bit * raised_tail))
        };
        Self { degree, raised_tail, reciprocal: (0..128).fold((0, raised_tail), digit).0 }
    }

    /// P without its leading term.
    pub(super) fn tail(&self) -> u128 {
        self.raised_tail >> (128 - self.degree)
    }

    /// The greatest canonical element.
    #[inline]
    pub(super) fn mask(&self) -> u128 {
        u128::MAX >> (128 - self.degree)
    }

    /// The canonical a·b, for a canonical `a`.
    #[inline(always)]
    pub(super) fn multiply<C: Carryless>(&self, kernel: C, a: u128, b: u128) -> u128 {
        let spare_bits = 128 - self.degree;
        self.reduce(kernel, halves(kernel, partial_products(kernel, a << spare_bits, b)))
            >> spare_bits
    }

    /// The canonical form of any 256 bits.
    #[inline(always)]
    pub(super) fn remainder<C: Carryless>(&self, kernel: C, halves: [u128; 2]) -> u128 {
        let reduced = self.reduce(kernel, halves);
        if reduced <= self.mask() { reduced } else { self.multiply(kernel, 1, reduced) }
    }

    #[inline(always)]
    pub(super) fn dot<C: Carryless>(&self, kernel: C, a: &[u128], b: &[u128]) -> u128 {
        let mut sum = kernel.zero_products();
        for (&a, &b) in a.iter().zip(b) {
            sum = kernel.add_products(sum, partial_products(kernel, a, b));
        }
        self.remainder(kernel, halves(kernel, sum))
    }

    /// The remainder by P·x^(128 − m), by Barrett's method.
    #[inline(always)]
    fn reduce<C: Carryless>(&self, kernel: C, [low, high]: [u128; 2]) -> u128 {
        let quotient = high ^ halves(kernel, partial_products(kernel, high, self.reciprocal))[1];
        low ^ halves(kernel, partial_products(kernel, quotient, self.raised_tail))[0]
    }

    /// The inverse of a canonical `a` by Euclid's algorithm, or `None` if it shares a factor with P.
    pub(super) fn inverse(&self, a: u128) -> Option<u128> {
        if a <= 1 {
            return (a == 1).then_some(1);
        }
        // Each pair is a remainder, and what a was multiplied by to get it. P may not fit in a
        // word, so the first step cancels its leading term.
        let shift = self.degree - a.ilog2();
        let (mut small, mut large) =
            ((a, 1_u128), (self.tail() ^ (a << shift & self.mask()), 1 << shift));
        loop {
            if large.0 < small.0 {
                mem::swap(&mut small, &mut large);
            }
            if small.0 <= 1 {
                return (small.0 == 1).then_some(small.1);
            }
            let shift = large.0.ilog2() - small.0.ilog2();
            large = (large.0 ^ small.0 << shift, large.1 ^ small.1 << shift);
        }
    }
}

/// The products of each word of `a` with each word of `b`.
#[inline(always)]
fn partial_products<C: Carryless>(kernel: C, a: u128, b: u128) -> C::Products {
    let ([a0, a1], [b0, b1]) = ([a as u64, (a >> 64) as u64], [b as u64, (b >> 64) as u64]);
    kernel.mul(kernel.load(&[a0, a0, a1, a1]), kernel.load(&[b0, b1, b0, b1]))
}

/// The low and the high half of their sum.
#[inline(always)]
fn halves<C: Carryless>(kernel: C, products: C::Products) -> [u128; 2] {
    let [low, high] = kernel.split(products);
    let (low, high) = (kernel.store(low), kernel.store(high));
    let join = |low: u64, high: u64| u128::from(high) << 64 | u128::from(low);
    [join(low[0], high[0] ^ low[1] ^ low[2]), join(low[3] ^ high[1] ^ high[2], high[3])]
}
