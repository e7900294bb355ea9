//! The scalars of BLS12-381 in ark-ff 0.5.

use ark_bls12_381::Fr;
use ark_ff::{BigInt, PrimeField};
use bezout_fields::{MappedPrime, PrimeMapping};

#[derive(Clone)]
pub struct FrWords;

impl PrimeMapping for FrWords {
    type Element = Fr;
    const BITS: u32 = 255;

    fn encode(&self, element: &Fr, words: &mut [u64]) {
        words.copy_from_slice(&element.into_bigint().0);
    }

    fn decode(&self, words: &[u64]) -> Fr {
        Fr::new(BigInt([words[0], words[1], words[2], words[3]]))
    }
}

pub fn field() -> MappedPrime<FrWords> {
    MappedPrime::new(FrWords).expect("the mapping is right")
}
