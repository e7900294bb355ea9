//! Steps over GF(3) on bit-sliced lanes, each of which takes them alone.

use crate::arch::Instructions;
#[cfg(x86_kernels)]
use crate::arch::x86::{Avx2, Packed};

pub(super) const LANES: usize = 8;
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

/// Takes `steps` on at least the first `lanes` of four planes.
#[inline(always)]
pub(super) fn replay<const IS_SERIES: bool>(
    instructions: Instructions,
    steps: &[Step],
    lanes: usize,
    mut planes: [Plane; 4],
) -> [Plane; 4] {
    #[cfg(x86_kernels)]
    if let Some(avx2) = Avx2::new(instructions) {
        let [[a, e], [b, f], [c, g], [d, h]]: [[Packed; 2]; 4] = bytemuck::cast(planes);
        let (low, high) = ([a, b, c, d], [e, f, g, h]);
        let [[a, b, c, d], [e, f, g, h]] = if lanes > LANES / 2 {
            side_by_side::<_, IS_SERIES>(avx2, steps, [low, high])
        } else {
            let mut low = low;
            for step in steps {
                low = step.on::<_, IS_SERIES>(avx2, low);
            }
            [low, high]
        };
        return bytemuck::cast([[a, e], [b, f], [c, g], [d, h]]);
    }
    let _ = instructions;
    for lane in (0..LANES.min(lanes)).step_by(2) {
        let pair = [lane, lane + 1].map(|lane| planes.each_ref().map(|plane| plane[lane]));
        let [first, second] = side_by_side::<_, IS_SERIES>(Word, steps, pair);
        for (index, plane) in planes.iter_mut().enumerate() {
            (plane[lane], plane[lane + 1]) = (first[index], second[index]);
        }
    }
    planes
}

/// Two at a time, so that one works while the other waits.
#[inline(always)]
fn side_by_side<L: Logic, const IS_SERIES: bool>(
    logic: L,
    steps: &[Step],
    [mut first, mut second]: [[L::Bits; 4]; 2],
) -> [[L::Bits; 4]; 2] {
    for step in steps {
        (first, second) =
            (step.on::<L, IS_SERIES>(logic, first), step.on::<L, IS_SERIES>(logic, second));
    }
    [first, second]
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
