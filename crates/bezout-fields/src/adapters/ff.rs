//! The fields of the `ff` crate's traits.

use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};

use ::ff::PrimeField;
use bezout_core::driver::{self, NoTransform, Problem, Transition};
use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field, FiniteField, cutoffs, default_product};

use crate::mapped::{Encoded, PrimeMapping, elements};

/// A field of the [`ff`](::ff) crate's traits, version 0.14. For another version, use
/// [`MappedPrime`](crate::MappedPrime).
///
/// ```
/// use bezout_fields::{Ff, minimal_polynomial};
/// use bls12_381::Scalar;
///
/// let fibonacci = [0, 1, 1, 2, 3, 5].map(Scalar::from);
/// assert_eq!(minimal_polynomial(&Ff::new(), &fibonacci).to_string(), "x^2 - x - 1");
/// ```
///
/// The ordinary functions branch on their data, even if the field's own arithmetic does not. The
/// constant-time ones admit every `Ff`, but `ff` promises nothing about timing, and the code from its
/// `#[derive(PrimeField)]` does branch. Check your own type before you give it secrets.
#[derive(Clone, Copy)]
pub struct Ff<F: ::ff::Field> {
    prime: Option<PrimeKernels<F>>,
}

/// What needs [`PrimeField`], kept as pointers so that one type serves every [`ff::Field`](::ff::Field).
#[derive(Clone, Copy)]
#[expect(clippy::type_complexity, reason = "these are the signatures of `Domain`'s methods")]
struct PrimeKernels<F: ::ff::Field> {
    solve: fn(&Ff<F>, &Problem<'_, Ff<F>>) -> Option<Transition<Ff<F>>>,
    product: fn(&Ff<F>, &[F], &[F]) -> Option<Vec<F>>,
    write: fn(&Ff<F>, &F, &mut fmt::Formatter<'_>) -> Option<fmt::Result>,
    #[cfg(feature = "constant-time")]
    secret_words: fn() -> Option<SecretWords<F>>,
}

/// The length of the modulus, and the ways to an integer and back, with no branch on an element.
#[cfg(feature = "constant-time")]
type SecretWords<F> = (u32, fn(&Ff<F>, &F, &mut [u64]), fn(&Ff<F>, &[u64]) -> F);

impl<F: PrimeField> Ff<F> {
    /// A prime field. Long inputs take near-linear time, with or without roots of unity.
    ///
    /// That needs a modulus of at most 1,024 bits, and a [`Repr`](PrimeField::Repr) that is the
    /// residue in either byte order, which is found by trial. Any other field is computed with as
    /// by [`general`](Self::general).
    pub const fn new() -> Self {
        let prime = PrimeKernels {
            solve: |field, problem| {
                let series = [problem.numerator(), problem.denominator().unwrap_or_default()];
                Encoded::new(field, &ByteOrder::of(series)?).solve(problem)
            },
            product: |field, a, b| Encoded::new(field, &ByteOrder::of([a, b])?).product(a, b),
            write: |field, element, out| {
                Some(elements::write(field, &ByteOrder::of([&[*element], &[]])?, element, out))
            },
            #[cfg(feature = "constant-time")]
            secret_words: ByteOrder::secret_words,
        };
        Self { prime: Some(prime) }
    }
}

impl<F: ::ff::Field> Ff<F> {
    /// Any field, such as an extension. Its long products are Karatsuba's.
    pub const fn general() -> Self {
        Self { prime: None }
    }

    #[cfg(feature = "constant-time")]
    pub(crate) fn secret_words(&self) -> Option<SecretWords<F>> {
        (self.prime?.secret_words)()
    }
}

impl<F: PrimeField> Default for Ff<F> {
    fn default() -> Self {
        Self::new()
    }
}

impl<F: ::ff::Field> fmt::Debug for Ff<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Ff<{}>", core::any::type_name::<F>())
    }
}

impl<F: ::ff::Field> Domain for Ff<F> {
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
        a.is_zero_vartime()
    }

    fn write(&self, element: &F, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = self.prime.and_then(|prime| (prime.write)(self, element, out));
        written.unwrap_or_else(|| write!(out, "{element:?}"))
    }

    fn product(&self, a: &[F], b: &[F]) -> Vec<F> {
        let product = self.prime.and_then(|prime| (prime.product)(self, a, b));
        product.unwrap_or_else(|| default_product(self, a, b))
    }

    fn block_length(&self) -> usize {
        let is_tuned = self.prime.is_some();
        if is_tuned {
            cutoffs::ADAPTER_BLOCK_STEPS.get()
        } else {
            cutoffs::DEFAULT_BLOCK_STEPS.get()
        }
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let solved = self.prime.and_then(|prime| (prime.solve)(self, problem));
        solved.unwrap_or_else(|| driver::drive(self, &NoTransform, problem))
    }
}

impl<F: ::ff::Field> Field for Ff<F> {
    fn inverse(&self, a: &F) -> Option<F> {
        a.invert().into()
    }
}

impl<F: PrimeField> FiniteField for Ff<F> {
    fn order(&self) -> Option<u128> {
        (F::NUM_BITS <= 128).then(|| elements::as_u128(&self.characteristic()?))?
    }

    fn characteristic(&self) -> Option<Vec<u64>> {
        let mut words = alloc::vec![0; F::NUM_BITS.div_ceil(64) as usize];
        // Halving reads the bits of p − 1 whatever the representation is.
        let mut rest = -F::ONE;
        for index in 0..F::NUM_BITS as usize {
            let is_odd = bool::from(rest.is_odd());
            rest = if is_odd { rest - F::ONE } else { rest } * F::TWO_INV;
            words[index / 64] |= u64::from(is_odd) << (index % 64);
        }
        *words.first_mut()? += 1;
        words.truncate(words.iter().rposition(|&word| word != 0)? + 1);
        Some(words)
    }

    fn extension_degree(&self) -> usize {
        1
    }

    fn nth(&self, index: u128) -> F {
        F::from_u128(index)
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> F {
        elements::random(self, F::NUM_BITS, || F::from(next_word()))
    }
}

/// How [`PrimeField::Repr`] holds a residue, which the trait leaves open.
#[derive(Clone, Copy)]
struct ByteOrder<F> {
    is_big_endian: bool,
    field: PhantomData<F>,
}

impl<F: PrimeField> ByteOrder<F> {
    fn new(is_big_endian: bool) -> Self {
        Self { is_big_endian, field: PhantomData }
    }

    /// The order in which three telling elements read right, if there is one and every element of
    /// `inputs` reads as a residue.
    fn of(inputs: [&[F]; 2]) -> Option<Self> {
        let [one, half, minus_one] = [F::ONE, -F::TWO_INV, -F::ONE].map(|probe| probe.to_repr());
        let orders = [false, true].map(Self::new);
        let order = orders.into_iter().find(|order| {
            let mut carry = 0;
            let doubled = order
                .read(half.as_ref())
                .map(|byte| byte << 1 | core::mem::replace(&mut carry, byte >> 7));
            doubled.eq(order.read(minus_one.as_ref()))
                && order.read(one.as_ref()).enumerate().all(|(i, byte)| byte == u8::from(i == 0))
        })?;
        // Some extension fields implement the trait, with several residues in a `Repr`.
        let greatest = minus_one.as_ref();
        let has_room = order.read(greatest).next_back() == Some(0);
        let is_residue = |element: &F| {
            order.read(element.to_repr().as_ref()).rev().le(order.read(greatest).rev())
        };
        (!has_room || inputs.into_iter().flatten().all(is_residue)).then_some(order)
    }

    /// Secrets cannot be looked at, so a `Repr` with room for two residues is not trusted.
    #[cfg(feature = "constant-time")]
    fn secret_words() -> Option<SecretWords<F>> {
        fn in_order<F: PrimeField, const IS_BIG_ENDIAN: bool>() -> SecretWords<F> {
            (
                F::NUM_BITS,
                |_, element, words| ByteOrder::new(IS_BIG_ENDIAN).encode(element, words),
                |_, words| {
                    F::from_repr(ByteOrder::<F>::new(IS_BIG_ENDIAN).repr(words)).unwrap_or(F::ZERO)
                },
            )
        }
        let has_one_residue = 4 * F::Repr::default().as_ref().len() < F::NUM_BITS as usize;
        let order = Self::of([&[], &[]]).filter(|_| has_one_residue)?;
        Some(if order.is_big_endian { in_order::<F, true>() } else { in_order::<F, false>() })
    }

    fn repr(self, words: &[u64]) -> F::Repr {
        let mut repr = F::Repr::default();
        repr.as_mut().fill(0);
        for (chunk, word) in repr.as_mut().chunks_mut(8).zip(words) {
            chunk.copy_from_slice(&word.to_le_bytes()[..chunk.len()]);
        }
        if self.is_big_endian {
            repr.as_mut().reverse();
        }
        repr
    }

    /// The bytes, least significant first.
    fn read(self, bytes: &[u8]) -> impl DoubleEndedIterator<Item = u8> {
        (0..bytes.len()).map(move |index| {
            bytes[if self.is_big_endian { bytes.len() - 1 - index } else { index }]
        })
    }
}

impl<F: PrimeField> PrimeMapping for ByteOrder<F> {
    type Element = F;
    const BITS: u32 = F::NUM_BITS;

    fn encode(&self, element: &F, words: &mut [u64]) {
        let mut repr = element.to_repr();
        if self.is_big_endian {
            repr.as_mut().reverse();
        }
        for (word, chunk) in words.iter_mut().zip(repr.as_ref().chunks(8)) {
            let mut bytes = [0; 8];
            bytes[..chunk.len()].copy_from_slice(chunk);
            *word = u64::from_le_bytes(bytes);
        }
    }

    fn decode(&self, words: &[u64]) -> F {
        F::from_repr_vartime(self.repr(words)).expect("a residue below the modulus is an element")
    }
}
