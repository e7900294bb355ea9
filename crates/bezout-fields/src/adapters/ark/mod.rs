//! The fields of ark-ff.

mod dense;
mod extension;
mod fft;

use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};

use ark_ff::PrimeField;
use bezout_core::driver::{self, NoTransform, Problem, Transition};
use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field, FiniteField, cutoffs, default_product};

use crate::arch::compat::Arrays;
use crate::wide_prime::{self, Encoded, Encoding};

/// How many products go into one of ark-ff's sums of products.
const SUM_LENGTH: usize = 4;

/// Any field of [`ark_ff`], prime or extension. Long inputs take near-linear time, for which only
/// a characteristic of more than 1,024 bits needs roots of unity.
///
/// ```
/// use ark_bls12_381::Fr;
/// use bezout_fields::{Ark, minimal_polynomial};
///
/// let fibonacci = [0, 1, 1, 2, 3, 5].map(Fr::from);
/// assert_eq!(minimal_polynomial(&Ark::new(), &fibonacci).to_string(), "x^2 - x - 1");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Ark<F>(PhantomData<F>);

impl<F: ark_ff::Field> Ark<F> {
    /// The field `F`.
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    fn is_prime() -> bool {
        F::extension_degree() == 1
    }

    /// The element with these coordinates over the prime field.
    fn from_coordinates(coordinate: impl FnMut(usize) -> F::BasePrimeField) -> F {
        F::from_base_prime_field_elems((0..F::extension_degree() as usize).map(coordinate))
            .expect("there are as many coordinates as the degree")
    }

    /// The characteristic, if it is below 2¹²⁸.
    fn characteristic() -> Option<u128> {
        let append = |sum: u128, &word| Some(sum.checked_mul(1 << 64)? + u128::from(word));
        F::characteristic().iter().rev().try_fold(0, append)
    }
}

impl<F> fmt::Debug for Ark<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Ark<{}>", core::any::type_name::<F>())
    }
}

impl<F: ark_ff::Field> Domain for Ark<F> {
    type Element = F;
    type Vector = Vec<F>;
    type Scaling = Monic;

    fn zero(&self) -> F {
        F::ZERO
    }

    fn one(&self) -> F {
        F::ONE
    }

    fn add(&self, a: &F, b: &F) -> F {
        *a + b
    }

    fn sub(&self, a: &F, b: &F) -> F {
        *a - b
    }

    fn mul(&self, a: &F, b: &F) -> F {
        *a * b
    }

    fn is_zero(&self, a: &F) -> bool {
        a.is_zero()
    }

    fn integer(&self, value: i64) -> F {
        F::from(value)
    }

    fn write(&self, element: &F, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if element.to_base_prime_field_elements().skip(1).all(|c| ark_ff::Zero::is_zero(&c)) {
            wide_prime::write(self, &FirstCoordinate, element, out)
        } else {
            write!(out, "{element}")
        }
    }

    fn dot(&self, a: &[F], b: &[F]) -> F {
        let length = a.len().min(b.len());
        let (a, a_rest) = a[..length].arrays::<SUM_LENGTH>();
        let (b, b_rest) = b[..length].arrays::<SUM_LENGTH>();
        let sums = a.iter().zip(b).map(|(a, b)| F::sum_of_products(a, b));
        sums.chain(a_rest.iter().zip(b_rest).map(|(a, b)| *a * b)).sum()
    }

    fn combine(&self, target: &mut [F], scale: &F, factor: &F, source: &[F]) {
        let scalars = [*scale, *factor];
        for (element, other) in target.iter_mut().zip(source) {
            *element = F::sum_of_products(&scalars, &[*element, *other]);
        }
    }

    fn product(&self, a: &[F], b: &[F]) -> Vec<F> {
        let length = a.len().min(b.len());
        let product = if Self::is_prime() {
            // Our transforms are faster than ark-poly's, as far as they reach.
            let is_beyond = length >= cutoffs::ARK_FFT_LENGTH.get()
                && length > wide_prime::reach(F::BasePrimeField::MODULUS_BIT_SIZE);
            let product = is_beyond.then(|| fft::product(a, b)).flatten();
            product.or_else(|| Encoded(self, FirstCoordinate).product(a, b))
        } else {
            (length >= cutoffs::ARK_EXTENSION_LENGTH.get()).then(|| extension::product(a, b))
        };
        product.unwrap_or_else(|| default_product(self, a, b))
    }

    fn block_length(&self) -> usize {
        cutoffs::ADAPTER_BLOCK_STEPS.get()
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let solved = Self::is_prime().then(|| Encoded(self, FirstCoordinate).solve(problem));
        solved.flatten().unwrap_or_else(|| driver::drive(self, &NoTransform, problem))
    }
}

impl<F: ark_ff::Field> Field for Ark<F> {
    fn inverse(&self, a: &F) -> Option<F> {
        a.inverse()
    }
}

impl<F: ark_ff::Field> FiniteField for Ark<F> {
    fn order(&self) -> Option<u128> {
        Self::characteristic()?.checked_pow(F::extension_degree().try_into().ok()?)
    }

    /// The coordinates are the digits of `index` in base p.
    fn nth(&self, mut index: u128) -> F {
        let base = Self::characteristic();
        Self::from_coordinates(|_| {
            let digit;
            (index, digit) = base.map_or((0, index), |base| (index / base, index % base));
            digit.into()
        })
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> F {
        let bits = F::BasePrimeField::MODULUS_BIT_SIZE;
        Self::from_coordinates(|_| wide_prime::random(&Ark::new(), bits, || next_word().into()))
    }
}

/// Encodes the elements of the prime subfield, which are all there are if the degree is 1.
struct FirstCoordinate;

impl<F: ark_ff::Field> Encoding<F> for FirstCoordinate {
    const BITS: u32 = F::BasePrimeField::MODULUS_BIT_SIZE;

    fn encode(&self, element: &F, words: &mut [u64]) {
        let integer =
            element.to_base_prime_field_elements().next().unwrap_or_default().into_bigint();
        words.iter_mut().zip(integer.as_ref()).for_each(|(word, limb)| *word = *limb);
    }

    fn decode(&self, words: &[u64]) -> F {
        let mut integer = <F::BasePrimeField as PrimeField>::BigInt::default();
        integer.as_mut().iter_mut().zip(words).for_each(|(limb, word)| *limb = *word);
        F::from_base_prime_field(From::from(integer))
    }
}
