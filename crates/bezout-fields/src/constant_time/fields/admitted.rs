//! The fields that the constant-time functions accept.

use bezout_core::{Domain, Field, Terms};

use crate::constant_time::engine::arithmetic::Arithmetic;
use crate::constant_time::engine::run::Route;
use crate::constant_time::engine::scalars::Scalars;

/// A field that the constant-time functions accept: [`Gf2`](crate::Gf2),
/// [`BinaryField`](crate::BinaryField), [`PrimeField`](crate::PrimeField), and every field that
/// implements [`ConstantTimeArithmetic`](crate::constant_time::ConstantTimeArithmetic), which is how
/// a field of your own opts in. A [`MappedPrime`](crate::MappedPrime) does so through
/// [`ConstantTimeMapping`](crate::constant_time::ConstantTimeMapping).
///
/// **The adapter `Ff` is accepted for every `ff` type, but `ff` promises nothing about timing.** The
/// code that its `#[derive(PrimeField)]` writes branches on the elements. Over `Ff<F>` these
/// functions are constant-time only if `F`'s own operations are, and that is yours to check.
///
/// ark-ff promises nothing either, and its adapter is not accepted.
#[cfg_attr(
    feature = "ark",
    doc = "
```compile_fail,E0277
let field = bezout_fields::Ark::<ark_bls12_381::Fr>::new();
bezout_fields::constant_time::minimal_polynomial(&field, &[], 0);
```"
)]
#[expect(private_bounds, reason = "the supertrait seals this one")]
pub trait ConstantTimeField: Field + Admitted<<Self as ConstantTimeField>::Word> {
    /// What scratch buffers are made of: `u64` for this crate's own fields, and otherwise the element.
    type Word: Copy;
}

/// A field whose elements travel as values `V`.
pub(crate) trait Admitted<V>: Domain {
    /// Runs `job` on the best words for this field.
    fn run<J: Job<V>>(&self, job: J) -> J::Output;

    /// The greatest canonical value, if the values are integers.
    fn greatest(&self) -> Option<u64>;

    fn term(terms: &Terms<Self>, index: usize) -> V;
    fn zeros(&self, length: usize) -> Self::Vector;
    /// Writes over a zero.
    fn set(vector: &mut Self::Vector, index: usize, value: V);
    fn wipe(vector: &mut Self::Vector);
}

/// A computation that is generic in the words, which a closure cannot be.
pub(crate) trait Job<V> {
    type Output;

    fn run<S, R>(self, scalars: &S, route: &mut R) -> Self::Output
    where
        S: Scalars<Element = V>,
        R: Route<Arithmetic: Arithmetic<Value = V>>;
}

/// The methods of [`Admitted`] for a field whose vector is a `Vec` of its values.
macro_rules! vector_of {
    ($value:ty) => {
        #[inline(always)]
        fn term(terms: &[$value], index: usize) -> $value {
            terms[index]
        }

        fn zeros(&self, length: usize) -> Self::Vector {
            alloc::vec![bezout_core::Domain::zero(self); length]
        }

        #[inline(always)]
        fn set(vector: &mut Self::Vector, index: usize, value: $value) {
            vector[index] = value;
        }

        fn wipe(vector: &mut Self::Vector) {
            crate::constant_time::engine::memory::wipe_vector(vector);
        }
    };
}
pub(super) use vector_of;
