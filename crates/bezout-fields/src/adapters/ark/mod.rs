//! The fields of ark-ff.

mod dense;
mod fft;
mod mapping;

use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};

use ark_ff::PrimeField;
use bezout_core::driver::{self, Block, Matrix, NoTransform, Problem, Transition};
use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field, FiniteField, cutoffs, default_product};

use crate::arch::compat::Arrays;
use crate::extension::{Layout, Routes, fitted_block_length, has_block};
use crate::mapped::{Encoded, elements};
use crate::wide_prime;
use mapping::{FirstCoordinate, Suspect};

/// How many products go into one of ark-ff's sums of products.
const SUM_LENGTH: usize = 4;

/// Any field of [`ark_ff`] 0.6, prime or extension. Long inputs take near-linear time, for which only
/// a characteristic of more than 1,024 bits needs roots of unity.
///
/// ```
/// use ark_bls12_381::Fr;
/// use bezout_fields::{Ark, minimal_polynomial};
///
/// let fibonacci = [0, 1, 1, 2, 3, 5].map(Fr::from);
/// assert_eq!(minimal_polynomial(&Ark::new(), &fibonacci).to_string(), "x^2 - x - 1");
/// ```
///
/// For another version of ark-ff, use [`MappedPrime`](crate::MappedPrime).
///
/// # Panics
/// ark-ff 0.6.0's `define_field!` multiplies wrongly modulo most primes below 2¹⁶, and modulo large
/// ones of 32 bits. In such a field every product is checked, and a wrong one is a panic that says so.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Ark<F>(PhantomData<F>);

impl<F: ark_ff::Field> Ark<F> {
    /// The field `F`.
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    /// A constant, unlike the degree, so that only one of the two routes is compiled. Were it false
    /// for a prime field, that would be served as an extension of degree 1.
    const IS_PRIME: bool = size_of::<F>() == size_of::<F::BasePrimeField>();

    /// The element with these coordinates over the prime field.
    fn from_coordinates(coordinate: impl FnMut(usize) -> F::BasePrimeField) -> F {
        F::from_base_prime_field_elems((0..F::extension_degree() as usize).map(coordinate))
            .expect("there are as many coordinates as the degree")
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
        Suspect::product(a, b)
    }

    fn is_zero(&self, a: &F) -> bool {
        a.is_zero()
    }

    fn integer(&self, value: i64) -> F {
        Suspect::integer(value)
    }

    fn write(&self, element: &F, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if element.to_base_prime_field_elements().skip(1).all(|c| ark_ff::Zero::is_zero(&c)) {
            elements::write(self, &FirstCoordinate::new(), element, out)
        } else {
            write!(out, "{element}")
        }
    }

    fn dot(&self, a: &[F], b: &[F]) -> F {
        let length = a.len().min(b.len());
        if Suspect::<F>::IS {
            return a.iter().zip(b).map(|(a, b)| self.mul(a, b)).sum();
        }
        let (a, a_rest) = a[..length].arrays::<SUM_LENGTH>();
        let (b, b_rest) = b[..length].arrays::<SUM_LENGTH>();
        let sums = a.iter().zip(b).map(|(a, b)| F::sum_of_products(a, b));
        sums.chain(a_rest.iter().zip(b_rest).map(|(a, b)| *a * b)).sum()
    }

    fn combine(&self, target: &mut [F], scale: &F, factor: &F, source: &[F]) {
        let scalars = [*scale, *factor];
        for (element, other) in target.iter_mut().zip(source) {
            let pair = [*element, *other];
            *element = if Suspect::<F>::IS {
                self.dot(&scalars, &pair)
            } else {
                F::sum_of_products(&scalars, &pair)
            };
        }
    }

    fn product(&self, a: &[F], b: &[F]) -> Vec<F> {
        let length = a.len().min(b.len());
        let product = if const { Self::IS_PRIME } {
            // Our transforms are faster than ark-poly's, as far as they reach.
            let is_beyond = length >= cutoffs::ARK_FFT_LENGTH.get()
                && length > wide_prime::reach(F::BasePrimeField::MODULUS_BIT_SIZE);
            let product = is_beyond.then(|| fft::product(a, b)).flatten();
            product.or_else(|| Encoded::new(self, &FirstCoordinate::new()).product(a, b))
        } else {
            let is_long = length >= cutoffs::EXTENSION_WIDE_LENGTH.get();
            is_long.then(|| Routes::new(self, &Layout::of(self)).product(a, b))
        };
        product.unwrap_or_else(|| default_product(self, a, b))
    }

    fn block_length(&self) -> usize {
        // Finding the layout would cost more than a short run, so only the plainest are allowed for.
        match F::extension_degree() as usize {
            degree @ 2..=3 if F::BasePrimeField::MODULUS_BIT_SIZE > 64 => {
                fitted_block_length(2 * degree - 1)
            }
            _ => cutoffs::ADAPTER_BLOCK_STEPS.get(),
        }
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        if const { Self::IS_PRIME } {
            block.run(self)
        } else if has_block(self, block.steps) {
            Routes::new(self, &Layout::of(self)).block(block)
        } else {
            block.run(self)
        }
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let solved = if const { Self::IS_PRIME } {
            Encoded::new(self, &FirstCoordinate::new()).solve(problem)
        } else {
            let is_long = problem.steps() > self.block_length();
            is_long.then(|| Routes::new(self, &Layout::of(self)).solve(problem))
        };
        solved.unwrap_or_else(|| driver::drive(self, &NoTransform, problem))
    }
}

impl<F: ark_ff::Field> Field for Ark<F> {
    fn inverse(&self, a: &F) -> Option<F> {
        a.inverse().inspect(|inverse| Suspect::check_inverse(a, inverse))
    }
}

impl<F: ark_ff::Field> FiniteField for Ark<F> {
    fn order(&self) -> Option<u128> {
        elements::as_u128(F::characteristic())?.checked_pow(F::extension_degree().try_into().ok()?)
    }

    fn characteristic(&self) -> Option<Vec<u64>> {
        let words = F::characteristic();
        Some(words[..=words.iter().rposition(|&word| word != 0)?].to_vec())
    }

    fn extension_degree(&self) -> usize {
        F::extension_degree() as usize
    }

    /// The coordinates are the digits of `index` in base p.
    fn nth(&self, index: u128) -> F {
        let mut digit = elements::digits(index, elements::as_u128(F::characteristic()));
        Self::from_coordinates(|_| digit().into())
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> F {
        let bits = F::BasePrimeField::MODULUS_BIT_SIZE;
        Self::from_coordinates(|_| elements::random(&Ark::new(), bits, || next_word().into()))
    }
}
