//! How ark-ff's elements are read and written, and the check on its smallest fields.

use core::marker::PhantomData;

use ark_ff::{Field, PrimeField};

use super::Ark;
use crate::extension::Coordinates;
use crate::mapped::PrimeMapping;

/// Maps the elements of the prime subfield, which are all there are if the degree is 1.
pub(super) struct FirstCoordinate<F>(PhantomData<F>);

impl<F> FirstCoordinate<F> {
    pub(super) const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<F: Field> PrimeMapping for FirstCoordinate<F> {
    type Element = F;
    const BITS: u32 = F::BasePrimeField::MODULUS_BIT_SIZE;

    fn encode(&self, element: &F, words: &mut [u64]) {
        let integer = read(element.to_base_prime_field_elements().next().unwrap_or_default());
        words.iter_mut().zip(integer.as_ref()).for_each(|(word, limb)| *word = *limb);
    }

    fn decode(&self, words: &[u64]) -> F {
        F::from_base_prime_field(write(|limbs| {
            limbs.iter_mut().zip(words).for_each(|(limb, word)| *limb = *word);
        }))
    }
}

impl<F: Field> Coordinates for Ark<F> {
    const PRIME_BITS: u32 = F::BasePrimeField::MODULUS_BIT_SIZE;
    // `extension_degree` is no constant. What relies on this checks it first.
    const DEGREE: usize = size_of::<F>() / size_of::<F::BasePrimeField>();

    fn take_apart(&self, element: &F, sink: &mut impl FnMut(&[u64])) {
        element
            .to_base_prime_field_elements()
            .for_each(|coordinate| sink(read(coordinate).as_ref()));
    }

    fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> F {
        Self::from_coordinates(|_| write(&mut *source))
    }
}

fn read<P: PrimeField>(element: P) -> P::BigInt {
    let integer = element.into_bigint();
    // A sum is reduced, so it differs from an element that was not.
    Suspect::<P>::require(|| integer < P::MODULUS && element + P::ZERO == element);
    integer
}

fn write<P: PrimeField>(fill: impl FnOnce(&mut [u64])) -> P {
    let mut integer = P::BigInt::default();
    fill(integer.as_mut());
    let element = P::from(integer);
    Suspect::<P>::require(|| read(element) == integer);
    element
}

/// The checks on a field that `define_field!` of ark-ff 0.6.0 may have made with wrong products. In
/// one or two bytes it leaves them unreduced, and with 32 bits in four they overflow. Conversions
/// are products too. Any other field skips the checks at compile time.
pub(super) struct Suspect<F>(PhantomData<F>);

impl<F: Field> Suspect<F> {
    pub(super) const IS: bool = match size_of::<F::BasePrimeField>() {
        ..=2 => true,
        4 => F::BasePrimeField::MODULUS_BIT_SIZE == 32,
        _ => false,
    };

    fn require(holds: impl FnOnce() -> bool) {
        assert!(
            !Self::IS || holds(),
            "ark-ff multiplies wrongly modulo {}, as 0.6.0's `define_field!` does for some primes: \
             derive `MontConfig` instead, or use `bezout_fields::PrimeField`",
            F::BasePrimeField::MODULUS
        );
    }

    pub(super) fn product(a: &F, b: &F) -> F {
        let product = *a * b;
        Self::require(|| {
            let word = |element: F::BasePrimeField| read(element).as_ref()[0];
            let is_right =
                |a: F::BasePrimeField, b| word(a * b) == word(a) * word(b) % F::characteristic()[0];
            // An extension's product is made of those of the coordinates, or of their sums.
            a.to_base_prime_field_elements()
                .all(|a| b.to_base_prime_field_elements().all(|b| is_right(a, b)))
        });
        product
    }

    pub(super) fn integer(value: i64) -> F {
        if !Self::IS {
            return F::from(value);
        }
        let residue = value.rem_euclid(F::characteristic()[0] as i64);
        FirstCoordinate::new().decode(&[residue as u64])
    }

    pub(super) fn check_inverse(a: &F, inverse: &F) {
        Self::require(|| Self::product(a, inverse) == F::ONE);
    }
}
