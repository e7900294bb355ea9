//! A field that counts its operations.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field};

/// What a computation has used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Counts {
    /// Products of two elements.
    pub multiplications: u64,
    /// Inverses of an element.
    pub inversions: u64,
}

/// The field `F` with the default kernels, which do all their work through the counted operations.
#[derive(Clone)]
pub struct Counting<F> {
    field: F,
    multiplications: Arc<AtomicU64>,
    inversions: Arc<AtomicU64>,
}

impl<F> Counting<F> {
    /// Starts from zero.
    pub fn new(field: F) -> Self {
        Self { field, multiplications: Arc::default(), inversions: Arc::default() }
    }

    /// The operations since the last call.
    pub fn take(&self) -> Counts {
        Counts {
            multiplications: self.multiplications.swap(0, Relaxed),
            inversions: self.inversions.swap(0, Relaxed),
        }
    }
}

impl<F: Field> Domain for Counting<F> {
    type Element = F::Element;
    type Vector = Vec<F::Element>;
    type Scaling = Monic;

    delegate::delegate! {
        to self.field {
            fn zero(&self) -> F::Element;
            fn one(&self) -> F::Element;
            fn add(&self, a: &F::Element, b: &F::Element) -> F::Element;
            fn sub(&self, a: &F::Element, b: &F::Element) -> F::Element;
            fn is_zero(&self, a: &F::Element) -> bool;
        }
    }

    fn mul(&self, a: &F::Element, b: &F::Element) -> F::Element {
        self.multiplications.fetch_add(1, Relaxed);
        self.field.mul(a, b)
    }
}

impl<F: Field> Field for Counting<F> {
    fn inverse(&self, a: &F::Element) -> Option<F::Element> {
        self.inversions.fetch_add(1, Relaxed);
        self.field.inverse(a)
    }
}
