//! A prime field of one's own that opts in to the constant-time functions, and its check:
//!
//!     cargo xtask constant-time --example own_field

use bezout_fields::constant_time::ConstantTimeMapping;
use bezout_fields::constant_time::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use bezout_fields::{MappedPrime, PrimeMapping};
use bls12_381::Scalar;

#[derive(Clone)]
struct Scalars;

impl PrimeMapping for Scalars {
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

impl ConstantTimeMapping for Scalars {
    fn ct_select(&self, choice: Choice, if_set: &Scalar, if_clear: &Scalar) -> Scalar {
        Scalar::conditional_select(if_clear, if_set, choice)
    }

    fn ct_is_zero(&self, a: &Scalar) -> Choice {
        a.ct_eq(&Scalar::zero())
    }
}

fn main() -> std::process::ExitCode {
    let field = MappedPrime::new(Scalars).expect("the mapping is right");
    bezout_memcheck::run(|harness| harness.field("my field", &field))
}
