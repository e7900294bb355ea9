//! A caller's own field, through its own operations.

use alloc::vec::Vec;
use core::fmt;

use bezout_core::{Domain, Field};
use subtle::Choice;

use super::admitted::{Admitted, ConstantTimeField, Job, vector_of};
use super::lanewise::{Cutoffs, Lanewise};
use crate::arch::Instructions;
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::run::Blockwise;
use crate::constant_time::engine::scalars::{Integers, Scalars};

/// Your promise that a field's arithmetic is constant-time. It admits the field to every function of
/// this module.
///
/// By implementing it you state that no branch, address or variable-time instruction depends on an
/// element in:
/// - [`Domain::add`], [`Domain::sub`], [`Domain::mul`] and [`Domain::canonicalise`];
/// - the methods below, and the functions of the [`IntegerForm`] if there is one.
///
/// Nothing else is called on a secret, so [`Domain::is_zero`] and [`Field::inverse`] may branch. The
/// compiler cannot check the promise. `cargo xtask constant-time` can test it under valgrind, as
/// the repository's docs/constant-time.md explains.
///
/// For a prime field, [`ConstantTimeMapping`](crate::constant_time::ConstantTimeMapping) asks less.
pub trait ConstantTimeArithmetic:
    Field<Element: Copy, Vector = Vec<<Self as Domain>::Element>>
{
    /// `if_set` if `choice` is 1, and otherwise `if_clear`.
    fn ct_select(
        &self,
        choice: Choice,
        if_set: &Self::Element,
        if_clear: &Self::Element,
    ) -> Self::Element;

    /// Whether `a` is zero.
    fn ct_is_zero(&self, a: &Self::Element) -> Choice;

    /// 1/`a`, or any element if `a` is zero. In a field of q elements, `a`^(q − 2) will do.
    fn ct_invert(&self, a: &Self::Element) -> Self::Element;

    /// How the elements of a prime field are read as integers. With it, long inputs take near-linear
    /// time. Without it, their products are Karatsuba's.
    fn integer_form(&self) -> Option<IntegerForm<Self>> {
        None
    }
}

/// Constant-time conversions between a prime field's elements and their least non-negative residues,
/// in 64-bit words, least significant first.
pub struct IntegerForm<F: Domain> {
    bits: u32,
    encode: fn(&F, &F::Element, &mut [u64]),
    decode: fn(&F, &[u64]) -> F::Element,
}

impl<F: Domain> IntegerForm<F> {
    /// The form for a modulus of at most `bits` bits. Above 768 bits it is not used.
    ///
    /// Both functions get `bits.div_ceil(64)` words. `encode` writes over zeros, and `decode` is given
    /// only integers below the modulus.
    pub const fn new(
        bits: u32,
        encode: fn(&F, &F::Element, &mut [u64]),
        decode: fn(&F, &[u64]) -> F::Element,
    ) -> Self {
        Self { bits, encode, decode }
    }
}

impl<F: Domain> fmt::Debug for IntegerForm<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("IntegerForm").field("bits", &self.bits).finish_non_exhaustive()
    }
}

impl<F: Domain> Integers<F::Element> for (&F, IntegerForm<F>) {
    fn bits(&self) -> u32 {
        self.1.bits
    }

    fn encode(&self, value: F::Element, words: &mut [u64]) {
        (self.1.encode)(self.0, &value, words);
    }

    fn decode(&self, words: &[u64]) -> F::Element {
        (self.1.decode)(self.0, words)
    }
}

impl<F: ConstantTimeArithmetic> ConstantTimeField for F {
    type Word = F::Element;
}

impl<F: ConstantTimeArithmetic> Admitted<F::Element> for F {
    fn run<J: Job<F::Element>>(&self, job: J) -> J::Output {
        let (scalars, form) = (Promised(self), self.integer_form().map(|form| (self, form)));
        let words = Lanewise::<_, F::Element, 1>::new(scalars, Instructions::portable());
        let integers = form.as_ref().map(|form| form as &dyn Integers<F::Element>);
        job.run(&scalars, &mut Blockwise::new(&words, &scalars, integers, Instructions::detect()))
    }

    fn greatest(&self) -> Option<u64> {
        None
    }

    vector_of!(F::Element);
}

struct Promised<'a, F>(&'a F);

impl<F> Clone for Promised<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for Promised<'_, F> {}

impl<F> Cutoffs for Promised<'_, F> {
    const BLOCK_STEPS: usize = 16;
    const SCHOOLBOOK_WORDS: usize = 2;
    const TRANSFORM_STEPS: usize = 32;
    const HAS_KERNELS: bool = false;
}

impl<F: ConstantTimeArithmetic> Scalars for Promised<'_, F> {
    type Element = F::Element;

    fn zero(&self) -> F::Element {
        self.0.zero()
    }

    fn one(&self) -> F::Element {
        self.0.one()
    }

    fn is_nonzero(&self, a: F::Element) -> Mask {
        !Mask::odd(self.0.ct_is_zero(&a).unwrap_u8().into())
    }

    fn select(&self, mask: Mask, if_set: F::Element, if_clear: F::Element) -> F::Element {
        self.0.ct_select(mask.choice(), &if_set, &if_clear)
    }

    fn add(&self, a: F::Element, b: F::Element) -> F::Element {
        self.0.add(&a, &b)
    }

    fn sub(&self, a: F::Element, b: F::Element) -> F::Element {
        self.0.sub(&a, &b)
    }

    fn multiply(&self, a: F::Element, b: F::Element) -> F::Element {
        self.0.mul(&a, &b)
    }

    fn invert(&self, a: F::Element) -> F::Element {
        self.0.ct_invert(&a)
    }

    fn canonical(&self, mut a: F::Element) -> F::Element {
        self.0.canonicalise(&mut a);
        a
    }
}
