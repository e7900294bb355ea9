//! A caller's prime field, on our kernels.

pub(crate) mod elements;
mod encoded;
mod mapping;

use alloc::{vec, vec::Vec};
use core::{any::type_name, fmt};

use bezout_core::driver::{self, NoTransform, Problem, Transition};
use bezout_core::{Domain, Field, FiniteField, default_product, scaling::Monic};

use crate::prime::PrimeField;
use crate::wide_prime::MOST_WORDS;
pub use encoded::Encoded;
pub(crate) use mapping::word_count;
pub use mapping::{MappingError, Operators, PrimeMapping};

/// How many pairs of elements a new field tries its mapping on.
pub(crate) const TRIALS: usize = 8;

/// Any prime field of up to 1,024 bits, on your own type and at the speed of the built-in ones.
///
/// The type needs `+`, `-`, `*` and `==`, and a [`PrimeMapping`]:
///
/// ```
/// use bezout_fields::{MappedPrime, PrimeMapping, minimal_polynomial};
/// use bls12_381::Scalar;
///
/// #[derive(Clone)]
/// struct Scalars;
/// impl PrimeMapping for Scalars {
///     type Element = Scalar;
///     const BITS: u32 = 255;
///     fn encode(&self, x: &Scalar, words: &mut [u64]) {
///         for (word, bytes) in words.iter_mut().zip(x.to_bytes().chunks(8)) {
///             *word = u64::from_le_bytes(bytes.try_into().unwrap());
///         }
///     }
///     fn decode(&self, words: &[u64]) -> Scalar { Scalar::from_raw(words.try_into().unwrap()) }
/// }
///
/// let field = MappedPrime::new(Scalars)?;
/// let fibonacci = [0, 1, 1, 2, 3, 5].map(Scalar::from);
/// assert_eq!(minimal_polynomial(&field, &fibonacci).to_string(), "x^2 - x - 1");
/// # Ok::<(), bezout_fields::MappingError>(())
/// ```
#[derive(Clone)]
pub struct MappedPrime<M: PrimeMapping> {
    mapping: M,
    zero: M::Element,
    one: M::Element,
    /// The same field of our own, if the mapping has one word.
    word_field: Option<PrimeField>,
}

impl<M: PrimeMapping + Clone + Send + Sync> MappedPrime<M> {
    /// The field of this mapping. Its modulus is read from the integer of −1.
    ///
    /// # Errors
    /// If the modulus is not prime, or the mapping disagrees with the type's operators on a few
    /// samples. Above 64 bits, the test of primality is Fermat's. The `conformance` kit tries far
    /// more samples.
    pub fn new(mapping: M) -> Result<Self, MappingError> {
        if !(2..=64 * MOST_WORDS as u32).contains(&M::BITS) {
            return Err(MappingError::Bits);
        }
        let [zero, one] = [0, 1].map(|small| Self::decode_small(&mapping, small));
        let mut field = Self { mapping, zero, one, word_field: None };
        let modulus = field.encoded().modulus();
        let top = modulus[modulus.len() - 1];
        if 64 * modulus.len() as u32 - top.leading_zeros() > M::BITS {
            return Err(MappingError::Bits);
        }
        if field.mul(&field.one, &field.one) != field.one || field.one == field.zero {
            return Err(MappingError::Arithmetic);
        }
        if M::BITS <= 64 {
            field.word_field = Some(PrimeField::new(top).map_err(|_| MappingError::NotPrime)?);
        } else if modulus[0] % 2 == 0 || modulus == [1] {
            return Err(MappingError::NotPrime);
        }
        field.try_samples(&modulus).map(|()| field)
    }

    fn try_samples(&self, modulus: &[u64]) -> Result<(), MappingError> {
        let mut next_word = elements::seeded_words();
        // The integers are made without the operators, which are on trial.
        let mut sample = || {
            let mut words = vec![0; word_count(M::BITS)];
            words[..modulus.len()].fill_with(&mut next_word);
            words[modulus.len() - 1] %= modulus[modulus.len() - 1];
            let (element, mut read) = (self.mapping.decode(&words), vec![0; words.len()]);
            self.mapping.encode(&element, &mut read);
            if read == words { Ok(element) } else { Err(MappingError::NotInverse) }
        };
        for _ in 0..TRIALS {
            let (a, b) = (sample()?, sample()?);
            if self.encoded().times(&a, &b) != Some(self.mul(&a, &b)) {
                return Err(MappingError::Arithmetic);
            }
        }
        let witness = sample()?;
        let is_prime = elements::power(self, &witness, modulus) == witness;
        if is_prime { Ok(()) } else { Err(MappingError::NotPrime) }
    }

    /// The mapping that it was made with.
    pub fn mapping(&self) -> &M {
        &self.mapping
    }

    fn decode_small(mapping: &M, value: u128) -> M::Element {
        let mut words = [0; MOST_WORDS];
        (words[0], words[1]) = (value as u64, (value >> 64) as u64);
        mapping.decode(&words[..word_count(M::BITS)])
    }

    fn encoded(&self) -> Encoded<'_, Self, M> {
        let mut encoded = Encoded::new(self, &self.mapping);
        encoded.word_field = self.word_field.as_ref();
        encoded
    }
}

/// The methods of `Domain` for a type with [`Operators`], in a struct that holds its 0 and 1.
macro_rules! by_operators {
    () => {
        #[inline]
        fn zero(&self) -> Self::Element {
            self.zero.clone()
        }

        #[inline]
        fn one(&self) -> Self::Element {
            self.one.clone()
        }

        #[inline]
        fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
            a.clone() + b.clone()
        }

        #[inline]
        fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
            a.clone() - b.clone()
        }

        #[inline]
        fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
            a.clone() * b.clone()
        }

        #[inline]
        fn is_zero(&self, a: &Self::Element) -> bool {
            *a == self.zero
        }
    };
}
pub(crate) use by_operators;

impl<M: PrimeMapping + Clone + Send + Sync> Domain for MappedPrime<M> {
    type Element = M::Element;
    type Vector = Vec<M::Element>;
    type Scaling = Monic;

    by_operators!();

    fn is_same(&self, other: &Self) -> bool {
        size_of::<M>() == 0 || self.characteristic() == other.characteristic()
    }

    fn write(&self, element: &M::Element, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        elements::write(self, &self.mapping, element, out)
    }

    fn product(&self, a: &[M::Element], b: &[M::Element]) -> Vec<M::Element> {
        self.encoded().product(a, b).unwrap_or_else(|| default_product(self, a, b))
    }

    fn block_length(&self) -> usize {
        bezout_core::cutoffs::ADAPTER_BLOCK_STEPS.get()
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        self.encoded().solve(problem).unwrap_or_else(|| driver::drive(self, &NoTransform, problem))
    }
}

impl<M: PrimeMapping + Clone + Send + Sync> Field for MappedPrime<M> {
    fn inverse(&self, a: &M::Element) -> Option<M::Element> {
        if let Some(field) = &self.word_field {
            let mut word = [0];
            self.mapping.encode(a, &mut word);
            return Some(self.mapping.decode(&[field.inverse(&word[0])?]));
        }
        let mut exponent = vec![0; word_count(M::BITS)];
        self.mapping.encode(&self.integer(-2), &mut exponent);
        (!self.is_zero(a)).then(|| elements::power(self, a, &exponent))
    }
}

impl<M: PrimeMapping + Clone + Send + Sync> FiniteField for MappedPrime<M> {
    fn order(&self) -> Option<u128> {
        elements::as_u128(&self.encoded().modulus())
    }

    fn characteristic(&self) -> Option<Vec<u64>> {
        Some(self.encoded().modulus())
    }

    fn extension_degree(&self) -> usize {
        1
    }

    fn nth(&self, index: u128) -> M::Element {
        Self::decode_small(&self.mapping, self.order().map_or(index, |order| index % order))
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> M::Element {
        match &self.word_field {
            Some(field) => self.mapping.decode(&[field.random(next_word)]),
            None => elements::random(self, M::BITS, || self.nth(next_word().into())),
        }
    }
}

impl<M: PrimeMapping> fmt::Debug for MappedPrime<M> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "MappedPrime<{}>", type_name::<M>())
    }
}
