//! Plonky3's BabyBear.

use bezout_fields::{MappedPrime, PrimeMapping};
use p3_baby_bear::BabyBear;
use p3_field::PrimeField64;

#[derive(Clone)]
pub struct BabyBearWords;

impl PrimeMapping for BabyBearWords {
    type Element = BabyBear;
    const BITS: u32 = 31;

    fn encode(&self, element: &BabyBear, words: &mut [u64]) {
        words[0] = element.as_canonical_u64();
    }

    fn decode(&self, words: &[u64]) -> BabyBear {
        BabyBear::new(words[0] as u32)
    }
}

pub fn field() -> MappedPrime<BabyBearWords> {
    MappedPrime::new(BabyBearWords).expect("the mapping is right")
}
