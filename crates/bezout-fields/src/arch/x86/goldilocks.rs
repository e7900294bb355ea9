//! [`Lanes`] for the Goldilocks prime p = φ² − φ + 1, where φ = 2³²: 4 or 8 residues in a register.
//!
//! Modulo p, 1/φ = 1 − φ and 1/φ² = −φ, so Montgomery's reduction needs no wide product. AVX2 has
//! only signed comparisons, so a word is *biased* by 2⁶³ before it is compared.

use super::registers::WideRegisters;
use crate::arch::{Lanes, Modulus, Multiplier};

const PRIME: u64 = 0xffff_ffff_0000_0001;
/// φ − 1, which is also 2⁶⁴ − p and the mask of a low half.
const LOW_HALF: u64 = u32::MAX as u64;

#[derive(Clone, Copy)]
pub(crate) struct GoldilocksLanes<R> {
    registers: R,
    modulus: Modulus<u64>,
}

/// A sum of 64-bit products, which may pass 2⁶⁴: its low word, and the sum of their high halves.
#[derive(Clone, Copy)]
struct Column<V> {
    wrapped: V,
    highs: V,
}

impl<R: WideRegisters> GoldilocksLanes<R> {
    /// `None` without the registers, or for any other prime.
    pub(crate) fn new(registers: Option<R>, modulus: Modulus<u64>) -> Option<Self> {
        registers.filter(|_| modulus.value == PRIME).map(|registers| Self { registers, modulus })
    }

    /// Adds the bias, or takes it off.
    #[inline(always)]
    fn bias(self, a: R::Vector) -> R::Vector {
        self.registers.add_wide(a, self.splat(1 << 63))
    }

    /// a − b modulo p, from two biased words and with no bias.
    #[inline(always)]
    fn difference(self, a: R::Vector, b: R::Vector) -> R::Vector {
        self.registers.borrow_if_less(self.registers.sub_wide(a, b), a, b)
    }

    /// (a + b, a − b), in the same way.
    #[inline(always)]
    fn sum_and_difference(self, a: R::Vector, b: R::Vector) -> [R::Vector; 2] {
        [self.difference(a, self.registers.sub_wide(self.splat(PRIME), b)), self.difference(a, b)]
    }

    /// The canonical w·a, biased, for any words a. It is (a₀·wφ + a₁·wφ²)/φ.
    #[inline(always)]
    fn biased_product(self, a: R::Vector, [for_low, for_high]: [[R::Vector; 2]; 2]) -> R::Vector {
        let (simd, mask, high) = (self.registers, self.splat(LOW_HALF), self.registers.odd(a));
        let lowest = simd.mul_wide(a, for_low[0]);
        let low = simd.add_wide(simd.mul_wide(high, for_high[0]), simd.and(lowest, mask));
        // The product is first + second − excess, and each of the three is below p.
        let first = simd.add_wide(simd.mul_wide(a, for_low[1]), simd.high_half(lowest));
        let second = simd.add_wide(simd.mul_wide(high, for_high[1]), simd.high_half(low));
        let excess = self.bias(simd.mul_wide(low, mask));
        let rest = simd.sub_wide(excess, second);
        let rest = simd.borrow_if_less(rest, excess, rest);
        simd.borrow_if_less(simd.sub_wide(first, rest), self.bias(first), rest)
    }

    #[inline(always)]
    fn accumulate(self, column: &mut Column<R::Vector>, a: R::Vector, b: R::Vector) {
        let (simd, product) = (self.registers, self.registers.mul_wide(a, b));
        column.wrapped = simd.add_wide(column.wrapped, product);
        column.highs = simd.add_wide(column.highs, simd.high_half(product));
    }

    /// The sum of the low halves.
    #[inline(always)]
    fn lows(self, column: Column<R::Vector>) -> R::Vector {
        self.registers.sub_wide(column.wrapped, self.registers.to_high_half(column.highs))
    }

    #[inline(always)]
    fn halves(self, companions: R::Vector, values: R::Vector) -> [[R::Vector; 2]; 2] {
        [[companions, self.registers.odd(companions)], [values, self.registers.odd(values)]]
    }
}

impl<R: WideRegisters> Lanes for GoldilocksLanes<R> {
    type Word = u64;
    type Vector = R::Vector;
    /// The low and the high half of wφ, and of wφ².
    type Twiddle = [[R::Vector; 2]; 2];
    const WIDTH: usize = R::WIDTH / 2;

    #[inline(always)]
    fn modulus(self) -> Modulus<u64> {
        self.modulus
    }

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.registers.run(work)
    }

    #[inline(always)]
    fn load(self, words: &[u64]) -> R::Vector {
        self.registers.load_wide(words)
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], vector: R::Vector) {
        self.registers.store_wide(words, vector);
    }

    #[inline(always)]
    fn splat(self, word: u64) -> R::Vector {
        self.registers.splat_wide(word)
    }

    #[inline(always)]
    fn reverse(self, vector: R::Vector) -> R::Vector {
        self.registers.reverse_wide(vector)
    }

    #[inline(always)]
    fn exchange<const RUN: usize>(self, [a, b]: [R::Vector; 2]) -> [R::Vector; 2] {
        match RUN {
            1 => self.registers.exchange::<2>(a, b),
            2 => self.registers.exchange::<4>(a, b),
            _ => self.registers.exchange::<8>(a, b),
        }
    }

    #[inline(always)]
    fn add(self, a: R::Vector, b: R::Vector) -> R::Vector {
        self.sum_and_difference(self.bias(a), self.bias(b))[0]
    }

    #[inline(always)]
    fn sub(self, a: R::Vector, b: R::Vector) -> R::Vector {
        self.difference(self.bias(a), self.bias(b))
    }

    #[inline(always)]
    fn spread<const RUN: usize>(self, vector: R::Vector) -> R::Vector {
        self.registers.spread_wide::<RUN>(vector)
    }

    #[inline(always)]
    fn sum_of_products<const N: usize>(self, pairs: [[R::Vector; 2]; N]) -> R::Vector {
        let simd = self.registers;
        let empty = Column { wrapped: self.splat(0), highs: self.splat(0) };
        let (mut low, mut middle, mut high) = (empty, empty, empty);
        for [a, b] in pairs {
            self.accumulate(&mut low, a, b);
            self.accumulate(&mut middle, a, simd.odd(b));
            self.accumulate(&mut middle, simd.odd(a), b);
            self.accumulate(&mut high, simd.odd(a), simd.odd(b));
        }
        // (x₀ + x₁φ + x₂φ² + x₃φ³)/φ² = (x₁ + x₂) + (x₃ − x₁ − x₀)φ. Adding 16p keeps both positive.
        let first = simd.add_wide(low.highs, self.lows(middle));
        let second = simd.add_wide(middle.highs, self.lows(high));
        let units = simd.add_wide(simd.add_wide(first, second), self.splat(16));
        let phis = simd.add_wide(high.highs, self.splat(16 * LOW_HALF));
        let phis = simd.sub_wide(phis, simd.add_wide(first, self.lows(low)));
        let overflow = simd.mul_wide(simd.odd(phis), self.splat(LOW_HALF));
        self.add(simd.to_high_half(phis), simd.add_wide(units, overflow))
    }

    #[inline(always)]
    fn multiplier(self, value: u64) -> Multiplier<u64> {
        Multiplier { value, companion: self.modulus.mul(value, 1 << 32) }
    }

    #[inline(always)]
    fn twiddle(self, multiplier: Multiplier<u64>) -> Self::Twiddle {
        self.halves(self.splat(multiplier.companion), self.splat(multiplier.value))
    }

    #[inline(always)]
    fn twiddles<const RUN: usize>(self, values: &[u64], companions: &[u64]) -> Self::Twiddle {
        let simd = self.registers;
        self.halves(
            simd.spread_wide::<RUN>(self.load(companions)),
            simd.spread_wide::<RUN>(self.load(values)),
        )
    }

    #[inline(always)]
    fn scale(self, a: R::Vector, twiddle: Self::Twiddle) -> R::Vector {
        self.bias(self.biased_product(a, twiddle))
    }

    #[inline(always)]
    fn forward(self, [a, b]: [R::Vector; 2], twiddle: Self::Twiddle) -> [R::Vector; 2] {
        self.sum_and_difference(self.bias(a), self.biased_product(b, twiddle))
    }

    #[inline(always)]
    fn backward(self, [a, b]: [R::Vector; 2], twiddle: Self::Twiddle) -> [R::Vector; 2] {
        let [sum, difference] = self.sum_and_difference(self.bias(a), self.bias(b));
        [sum, self.scale(difference, twiddle)]
    }
}
