//! A step over GF(3) on bit-sliced lanes, each of which takes it alone.

use bytemuck::{Pod, cast};

use super::lanewise::each;
#[cfg(x86_kernels)]
use crate::arch::x86::{Avx2, Packed};

pub(super) const LANES: usize = 4;
pub(super) type Plane = [u64; LANES];

/// What a step does: the two planes of −Δ/Δ′, and whether it is a jump.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    pub(super) nonzero: u64,
    pub(super) sign: u64,
    pub(super) is_jump: u64,
}

impl Step {
    /// Takes the step on the planes of the current row and of the previous one. In a series the
    /// current row is then shifted down. In a column the previous one is first shifted up.
    #[inline(always)]
    pub(super) fn on<L: Logic, const IS_SERIES: bool>(
        self,
        logic: L,
        [nonzero, sign, c, d]: [L::Bits; 4],
    ) -> [L::Bits; 4] {
        let (other_nonzero, other_sign) =
            if IS_SERIES { (c, d) } else { (logic.up(c), logic.up(d)) };
        let (adds, is_jump) =
            (logic.and(other_nonzero, logic.splat(self.nonzero)), logic.splat(self.is_jump));
        let (either, signs) = (logic.xor(nonzero, adds), logic.xor(sign, other_sign));
        // Equal terms make the opposite of either, and opposite ones make zero. A jump always adds.
        let flips = logic.and(adds, logic.xor(logic.xor(signs, logic.splat(self.sign)), nonzero));
        let (a, b) = (logic.or(either, flips), logic.xor(sign, flips));
        let (a, b) = if IS_SERIES { (logic.down(a), logic.down(b)) } else { (a, b) };
        [
            a,
            b,
            logic.xor(other_nonzero, logic.and(either, is_jump)),
            logic.xor(other_sign, logic.and(signs, is_jump)),
        ]
    }
}

/// Takes a step on each word of a series or a column.
#[inline(always)]
pub(super) fn take<L: Logic<Bits: Pod>, const IS_SERIES: bool>(
    logic: L,
    step: Step,
    row: &mut [[[Plane; 2]; 2]],
) {
    for pair in row {
        *pair = cast(step.on::<L, IS_SERIES>(logic, cast(*pair)));
    }
}

/// Operations on one or more lanes of 64 bits.
pub(super) trait Logic: Copy {
    type Bits: Copy;

    fn splat(self, word: u64) -> Self::Bits;
    fn and(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    fn or(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    fn xor(self, a: Self::Bits, b: Self::Bits) -> Self::Bits;
    /// Shifts each lane by one bit.
    fn up(self, a: Self::Bits) -> Self::Bits;
    fn down(self, a: Self::Bits) -> Self::Bits;
}

/// One lane.
#[derive(Clone, Copy)]
pub(super) struct Word;

/// A whole plane, on any processor.
#[derive(Clone, Copy)]
pub(super) struct Portable;

macro_rules! logic {
    ($name:ty, $bits:ty, $this:ident, $($method:ident($($argument:ident: $type:ty),*) = $body:expr;)*) => {
        impl Logic for $name {
            type Bits = $bits;
            $(
                #[inline(always)]
                fn $method($this, $($argument: $type),*) -> $bits {
                    $body
                }
            )*
        }
    };
}

logic! {
    Word, u64, self,
    splat(word: u64) = word;
    and(a: u64, b: u64) = a & b;
    or(a: u64, b: u64) = a | b;
    xor(a: u64, b: u64) = a ^ b;
    up(a: u64) = a << 1;
    down(a: u64) = a >> 1;
}

logic! {
    Portable, Plane, self,
    splat(word: u64) = [word; LANES];
    and(a: Plane, b: Plane) = each(a, b, |a, b| a & b);
    or(a: Plane, b: Plane) = each(a, b, |a, b| a | b);
    xor(a: Plane, b: Plane) = each(a, b, |a, b| a ^ b);
    up(a: Plane) = a.map(|lane| lane << 1);
    down(a: Plane) = a.map(|lane| lane >> 1);
}

#[cfg(x86_kernels)]
logic! {
    Avx2, Packed, self,
    splat(word: u64) = self.splat64(word);
    and(a: Packed, b: Packed) = self.and_bits(a, b);
    or(a: Packed, b: Packed) = self.or_bits(a, b);
    xor(a: Packed, b: Packed) = self.xor_bits(a, b);
    up(a: Packed) = self.double64(a);
    down(a: Packed) = self.halve64(a);
}
