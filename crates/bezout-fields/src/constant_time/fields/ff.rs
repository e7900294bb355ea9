//! The `ff` crate's fields, through their own operations.

use subtle::Choice;

use super::promise::{ConstantTimeArithmetic, IntegerForm};
use crate::adapters::ff::Ff;

/// **This promise is `F`'s to keep, and `ff` does not ask it to.** The code that
/// `#[derive(PrimeField)]` writes is not constant-time.
impl<F: ::ff::Field> ConstantTimeArithmetic for Ff<F> {
    fn ct_select(&self, choice: Choice, if_set: &F, if_clear: &F) -> F {
        F::conditional_select(if_clear, if_set, choice)
    }

    fn ct_is_zero(&self, a: &F) -> Choice {
        a.is_zero()
    }

    fn ct_invert(&self, a: &F) -> F {
        a.invert().unwrap_or(F::ZERO)
    }

    fn integer_form(&self) -> Option<IntegerForm<Self>> {
        self.secret_words().map(|(bits, encode, decode)| IntegerForm::new(bits, encode, decode))
    }
}
