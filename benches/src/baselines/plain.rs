//! A field that overrides nothing.

use bezout_core::{Domain, Field, FiniteField, scaling::Monic};

/// The field `F` with the default kernels, as a user's own would be.
#[derive(Clone)]
pub struct Plain<F>(pub F);

impl<F: Field> Domain for Plain<F> {
    type Element = F::Element;
    type Vector = Vec<F::Element>;
    type Scaling = Monic;

    delegate::delegate! {
        to self.0 {
            fn zero(&self) -> F::Element;
            fn one(&self) -> F::Element;
            fn add(&self, a: &F::Element, b: &F::Element) -> F::Element;
            fn sub(&self, a: &F::Element, b: &F::Element) -> F::Element;
            fn mul(&self, a: &F::Element, b: &F::Element) -> F::Element;
            fn is_zero(&self, a: &F::Element) -> bool;
        }
    }
}

impl<F: Field> Field for Plain<F> {
    fn inverse(&self, a: &F::Element) -> Option<F::Element> {
        self.0.inverse(a)
    }
}

impl<F: FiniteField> FiniteField for Plain<F> {
    delegate::delegate! {
        to self.0 {
            fn order(&self) -> Option<u128>;
            fn nth(&self, index: u128) -> F::Element;
            fn random(&self, next_word: &mut impl FnMut() -> u64) -> F::Element;
        }
    }
}
