//! The ordinary quadratic path, which is what constant-time code is compared with.

use bezout_core::driver::{Block, Matrix};
use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field};

/// The field `F` with its own slice kernels, but with every problem run as one block of steps.
#[derive(Clone)]
pub struct Stepwise<F>(pub F);

impl<F: Field> Domain for Stepwise<F> {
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
            fn dot(&self, a: &[F::Element], b: &[F::Element]) -> F::Element;
            fn scale(&self, target: &mut [F::Element], scale: &F::Element);
            fn add_multiple(&self, target: &mut [F::Element], factor: &F::Element, source: &[F::Element]);
            fn combine(&self, target: &mut [F::Element], scale: &F::Element, factor: &F::Element, source: &[F::Element]);
        }
    }

    fn block_length(&self) -> usize {
        usize::MAX
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        block.run(self)
    }
}

impl<F: Field> Field for Stepwise<F> {
    fn inverse(&self, a: &F::Element) -> Option<F::Element> {
        self.0.inverse(a)
    }
}
