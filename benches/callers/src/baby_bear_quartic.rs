//! Plonky3's quartic extension of BabyBear, in which a⁴ = 11.

use bezout_fields::{ExtensionMapping, MappedExtension, MappedPrime};
use p3_baby_bear::BabyBear;
use p3_field::{BasedVectorSpace, extension::BinomialExtensionField};

use crate::baby_bear::{self, BabyBearWords};

pub type Quartic = BinomialExtensionField<BabyBear, 4>;

#[derive(Clone)]
pub struct QuarticCoordinates;

impl ExtensionMapping<4> for QuarticCoordinates {
    type Element = Quartic;
    type Base = MappedPrime<BabyBearWords>;

    fn coordinates(&self, element: &Quartic) -> [BabyBear; 4] {
        std::array::from_fn(|index| element.as_basis_coefficients_slice()[index])
    }

    fn element(&self, coordinates: [BabyBear; 4]) -> Quartic {
        Quartic::from_basis_coefficients_fn(|index| coordinates[index])
    }
}

pub fn field() -> MappedExtension<QuarticCoordinates, 4> {
    MappedExtension::new(&baby_bear::field(), QuarticCoordinates).expect("the mapping is right")
}
