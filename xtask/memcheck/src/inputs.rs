//! The inputs of the checks.

use bezout_core::{Domain, FiniteField};
use bezout_fields::constant_time::ConstantTimeField;
use rand::Rng;

/// How a field's elements lie in memory, and in buffers of `C`.
pub struct Layout<F: ConstantTimeField, C> {
    /// What `scratch_length` takes.
    pub order: u64,
    /// The words in which a vector keeps its elements.
    pub memory: fn(&F::Vector) -> &[F::Word],
    /// An element as a buffer has it.
    pub coefficient: fn(&<F as Domain>::Element) -> C,
}

/// `length` coefficients, of which the last is 1.
pub(crate) fn monic<F: FiniteField>(
    field: &F,
    length: usize,
    generator: &mut impl Rng,
) -> F::Vector {
    let random = (1..length).map(|_| field.random(&mut || generator.next_u64()));
    random.chain([field.one()]).collect()
}
