//! Plonky3's Goldilocks.

use bezout_fields::{MappedPrime, PrimeMapping};
use p3_field::{PrimeCharacteristicRing, PrimeField64};
use p3_goldilocks::Goldilocks;

#[derive(Clone)]
pub struct GoldilocksWords;

impl PrimeMapping for GoldilocksWords {
    type Element = Goldilocks;
    const BITS: u32 = 64;

    fn encode(&self, element: &Goldilocks, words: &mut [u64]) {
        words[0] = element.as_canonical_u64();
    }

    fn decode(&self, words: &[u64]) -> Goldilocks {
        Goldilocks::from_u64(words[0])
    }
}

pub fn field() -> MappedPrime<GoldilocksWords> {
    MappedPrime::new(GoldilocksWords).expect("the mapping is right")
}
