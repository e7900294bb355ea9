//! The calls that are checked. They are never inlined, so the search for divisions can start here.

use bezout_core::Terms;
use bezout_fields::constant_time::{
    self, Coefficient, ConstantTimeField, SecretPolynomial, Verdict,
};

#[inline(never)]
pub(crate) fn minimal<F: ConstantTimeField>(
    field: &F,
    terms: &Terms<F>,
    bound: usize,
) -> Option<SecretPolynomial<F>> {
    Some(constant_time::minimal_polynomial(field, terms, bound))
}

#[inline(never)]
pub(crate) fn inverse<F: ConstantTimeField>(
    field: &F,
    [a, modulus]: [&Terms<F>; 2],
) -> Option<SecretPolynomial<F>> {
    constant_time::inverse_mod(field, a, modulus).ok()
}

#[inline(never)]
pub(crate) fn minimal_into<F: ConstantTimeField, C: Coefficient<F::Word>>(
    field: &F,
    terms: &[C],
    output: &mut [C],
    scratch: &mut [F::Word],
) -> Option<Verdict> {
    constant_time::minimal_polynomial_into(field, terms, output, scratch).ok()
}

#[inline(never)]
pub(crate) fn inverse_into<F: ConstantTimeField, C: Coefficient<F::Word>>(
    field: &F,
    [a, modulus]: [&[C]; 2],
    output: &mut [C],
    scratch: &mut [F::Word],
) -> Option<Verdict> {
    constant_time::inverse_mod_into(field, a, modulus, output, scratch).ok()
}
