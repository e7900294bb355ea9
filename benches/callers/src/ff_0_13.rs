//! The scalars of BLS12-381 in the crate bls12_381 0.8, which has the traits of ff 0.13.

use bezout_fields::{MappedPrime, PrimeMapping};
use bls12_381::Scalar;

#[derive(Clone)]
pub struct ScalarWords;

impl PrimeMapping for ScalarWords {
    type Element = Scalar;
    const BITS: u32 = 255;

    fn encode(&self, element: &Scalar, words: &mut [u64]) {
        for (word, bytes) in words.iter_mut().zip(element.to_bytes().as_chunks().0) {
            *word = u64::from_le_bytes(*bytes);
        }
    }

    fn decode(&self, words: &[u64]) -> Scalar {
        Scalar::from_raw([words[0], words[1], words[2], words[3]])
    }
}

pub fn field() -> MappedPrime<ScalarWords> {
    MappedPrime::new(ScalarWords).expect("the mapping is right")
}
