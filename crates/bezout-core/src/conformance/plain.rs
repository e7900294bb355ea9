//! The reference that overrides are compared with.

use alloc::vec::Vec;

use crate::domain::scaling::Unscaled;
use crate::domain::{Domain, Sequence};

/// A domain's six required methods, with every kernel left at its default and nothing packed.
#[derive(Clone)]
pub(super) struct Plain<D>(pub(super) D);

impl<D: Domain> Domain for Plain<D> {
    type Element = D::Element;
    type Vector = Vec<D::Element>;
    type Scaling = Unscaled;

    fn zero(&self) -> D::Element {
        self.0.zero()
    }

    fn one(&self) -> D::Element {
        self.0.one()
    }

    fn add(&self, a: &D::Element, b: &D::Element) -> D::Element {
        self.0.add(a, b)
    }

    fn sub(&self, a: &D::Element, b: &D::Element) -> D::Element {
        self.0.sub(a, b)
    }

    fn mul(&self, a: &D::Element, b: &D::Element) -> D::Element {
        self.0.mul(a, b)
    }

    fn is_zero(&self, a: &D::Element) -> bool {
        self.0.is_zero(a)
    }

    fn canonicalise(&self, element: &mut D::Element) {
        self.0.canonicalise(element);
    }
}

pub(super) fn pack<D: Domain>(elements: &[D::Element]) -> D::Vector {
    elements.iter().cloned().collect()
}

pub(super) fn unpack<S: Sequence<Element: Clone>>(vector: &S) -> Vec<S::Element> {
    vector.terms().cloned().collect()
}
