//! A caller's prime field that is given by a mapping.

use bezout_core::Domain;
use subtle::Choice;

use super::promise::{ConstantTimeArithmetic, IntegerForm};
use crate::mapped::{MappedPrime, PrimeMapping, word_count};
use crate::wide_prime::MOST_WORDS;

/// Your promise that a prime field's arithmetic is constant-time. It admits the [`MappedPrime`] of
/// this mapping to every function of this module.
///
/// By implementing it you state that no branch, address or variable-time instruction depends on an
/// element in the type's `+`, `-` and `*`, in [`encode`](PrimeMapping::encode) and
/// [`decode`](PrimeMapping::decode), or in the two methods below. Its `==` is never given a secret.
///
/// The compiler cannot check the promise. The repository's xtask/memcheck/examples/own_field.rs is a
/// whole example, and tests it under valgrind.
pub trait ConstantTimeMapping: PrimeMapping<Element: Copy> + Clone + Send + Sync {
    /// `if_set` if `choice` is 1, and otherwise `if_clear`.
    fn ct_select(
        &self,
        choice: Choice,
        if_set: &Self::Element,
        if_clear: &Self::Element,
    ) -> Self::Element;

    /// Whether `a` is zero.
    fn ct_is_zero(&self, a: &Self::Element) -> Choice;
}

impl<M: ConstantTimeMapping> ConstantTimeArithmetic for MappedPrime<M> {
    fn ct_select(&self, choice: Choice, if_set: &M::Element, if_clear: &M::Element) -> M::Element {
        self.mapping().ct_select(choice, if_set, if_clear)
    }

    fn ct_is_zero(&self, a: &M::Element) -> Choice {
        self.mapping().ct_is_zero(a)
    }

    /// The power p − 2, whose bits are public.
    fn ct_invert(&self, &a: &M::Element) -> M::Element {
        let mut exponent = [0; MOST_WORDS];
        self.mapping()
            .encode(&(self.zero() - self.one() - self.one()), &mut exponent[..word_count(M::BITS)]);
        (0..M::BITS as usize).rev().fold(self.one(), |power, bit| {
            if exponent[bit / 64] >> (bit % 64) & 1 == 1 {
                power * power * a
            } else {
                power * power
            }
        })
    }

    fn integer_form(&self) -> Option<IntegerForm<Self>> {
        Some(IntegerForm::<Self>::new(
            M::BITS,
            |field, element, words| field.mapping().encode(element, words),
            |field, words| field.mapping().decode(words),
        ))
    }
}
