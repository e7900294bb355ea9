//! Elements of any ring, which stay in Rust until Python asks for them.

use std::any::Any;
use std::sync::Arc;

use bezout_cli::error::{Error, Result};
use bezout_cli::rings::listing::{Listing, Shown};
use bezout_cli::rings::written::Written;
use bezout_core::{Polynomial, Sequence};
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::writing;

/// A sequence's terms, or a polynomial's coefficients with the constant term first.
#[pyclass(frozen, from_py_object, module = "bezout._native")]
#[derive(Clone)]
pub(crate) struct Row {
    values: Arc<dyn Values>,
    /// Whether some integer that it was read from was not an element as it stood.
    #[pyo3(get)]
    pub(crate) was_reduced: bool,
}

trait Values: Any + Send + Sync {
    fn listing(&self) -> Box<dyn Listing + '_>;
    fn words(&self) -> u64;
    fn as_polynomial(&self) -> String;
    fn trimmed(&self) -> Row;
}

struct Held<R: Written> {
    ring: R,
    vector: R::Vector,
}

impl<R: Written> Held<R> {
    fn polynomial(&self) -> Polynomial<R> {
        Polynomial::new(&self.ring, self.vector.clone())
    }
}

impl<R: Written> Values for Held<R> {
    fn listing(&self) -> Box<dyn Listing + '_> {
        Box::new(Shown::row(&self.ring, &self.vector))
    }

    fn words(&self) -> u64 {
        match self.ring.number_bits() {
            Some(bits) if !R::IS_FRACTION_FREE => self.vector.len() as u64 * bits.max(16) / 64,
            // Values that grow make a few terms as much work as many.
            _ => self.vector.terms().map(|term| 32 + self.ring.size(term) / 2).sum(),
        }
    }

    fn as_polynomial(&self) -> String {
        self.polynomial().to_string()
    }

    fn trimmed(&self) -> Row {
        self.polynomial().into()
    }
}

impl Row {
    pub(crate) fn new<R: Written>(ring: &R, vector: R::Vector) -> Self {
        Self { values: Arc::new(Held { ring: ring.clone(), vector }), was_reduced: false }
    }

    pub(crate) fn of_element<R: Written>(ring: &R, element: R::Element) -> Self {
        Self::new(ring, [element].into_iter().collect())
    }

    fn held<R: Written>(&self) -> Result<&Held<R>> {
        let values: &dyn Any = &*self.values;
        values.downcast_ref().ok_or_else(|| Error::input("the values are of another ring"))
    }

    pub(crate) fn vector<R: Written>(&self) -> Result<&R::Vector> {
        Ok(&self.held::<R>()?.vector)
    }

    pub(crate) fn polynomial<R: Written>(&self) -> Result<Polynomial<R>> {
        Ok(self.held::<R>()?.polynomial())
    }

    /// A measure of the work that it takes, in terms of a word each.
    pub(crate) fn words(&self) -> u64 {
        self.values.words()
    }
}

impl<R: Written> From<Polynomial<R>> for Row {
    fn from(polynomial: Polynomial<R>) -> Self {
        Self::new(&polynomial.domain().clone(), polynomial.into_coefficients())
    }
}

#[pymethods]
impl Row {
    fn __len__(&self) -> usize {
        self.values.listing().count()
    }

    /// The elements as integers, fractions, or text if they are polynomials in y.
    fn to_list<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        writing::list(py, &*self.values.listing())
    }

    /// The polynomial with these coefficients, as people write it.
    fn as_polynomial(&self) -> String {
        self.values.as_polynomial()
    }

    /// The row without the zeros at its end.
    fn trimmed(&self) -> Self {
        self.values.trimmed()
    }
}
