//! The tower Fq ⊂ Fq2 ⊂ Fq6 of BLS12-381, in ark-ff 0.5.

use ark_bls12_381::{Fq, Fq2, Fq6};
use ark_ff::{BigInt, PrimeField};
use bezout_fields::{ExtensionMapping, MappedExtension, MappedPrime, MappingError, PrimeMapping};

#[derive(Clone)]
pub struct Tower;

impl PrimeMapping for Tower {
    type Element = Fq;
    const BITS: u32 = 381;

    fn encode(&self, element: &Fq, words: &mut [u64]) {
        words.copy_from_slice(&element.into_bigint().0);
    }

    fn decode(&self, words: &[u64]) -> Fq {
        Fq::new(BigInt(std::array::from_fn(|index| words[index])))
    }
}

impl ExtensionMapping<2> for Tower {
    type Element = Fq2;
    type Base = MappedPrime<Tower>;

    fn coordinates(&self, element: &Fq2) -> [Fq; 2] {
        [element.c0, element.c1]
    }

    fn element(&self, [c0, c1]: [Fq; 2]) -> Fq2 {
        Fq2::new(c0, c1)
    }
}

impl ExtensionMapping<3> for Tower {
    type Element = Fq6;
    type Base = MappedExtension<Tower, 2>;

    fn coordinates(&self, element: &Fq6) -> [Fq2; 3] {
        [element.c0, element.c1, element.c2]
    }

    fn element(&self, [c0, c1, c2]: [Fq2; 3]) -> Fq6 {
        Fq6::new(c0, c1, c2)
    }
}

pub fn field() -> Result<MappedExtension<Tower, 3>, MappingError> {
    let quadratic = MappedExtension::<_, 2>::new(&MappedPrime::new(Tower)?, Tower)?;
    MappedExtension::new(&quadratic, Tower)
}
