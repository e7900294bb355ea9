//! Pseudo-random elements, the same in every run. They change the time taken, and never the answer.

use bezout_core::FiniteField;

/// SplitMix64.
#[derive(Default)]
pub(super) struct Sampler(u64);

impl Sampler {
    pub(super) fn element<F: FiniteField>(&mut self, field: &F) -> F::Element {
        field.random(&mut || {
            self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
            let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            mixed ^ mixed >> 31
        })
    }
}
