//! Pseudo-random elements, the same in every run. They change the time taken, and never the answer.

use bezout_core::FiniteField;

use super::quotient::Counted;
use crate::factors_of_integers::prime_factors;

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

    /// An element whose order is `count`, which must divide q − 1.
    pub(super) fn of_order<F: FiniteField>(
        &mut self,
        base: &Counted<'_, F>,
        count: u64,
    ) -> F::Element {
        let (field, exponent) = (base.field, (&base.size - 1_u8) / count);
        let primes = prime_factors(count.into()).expect("a word is never too hard");
        loop {
            let candidate = base.pow(&self.element(field), &exponent);
            let is_full = |&(prime, _): &(u128, _)| {
                field.pow(&candidate, count / prime as u64) != field.one()
            };
            if !field.is_zero(&candidate) && primes.iter().all(is_full) {
                return candidate;
            }
        }
    }
}
