//! Error-correcting codes and set sketches.

use std::borrow::Cow;

use bezout_apps::codes::{self, CodeError};
use bezout_fields::BinaryField;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::threads;

pyo3::import_exception!(bezout._errors, DecodingError);

type Bytes = Cow<'static, [u8]>;

fn raised(error: CodeError) -> PyErr {
    if error.is_beyond_repair() {
        DecodingError::new_err(error.to_string())
    } else {
        PyValueError::new_err(error.to_string())
    }
}

/// A code of at most 255 bytes, whose calls are all short.
#[pyclass(frozen, module = "bezout._native")]
pub(crate) struct ReedSolomon(codes::ReedSolomon);

#[pymethods]
impl ReedSolomon {
    #[new]
    fn new(modulus: u128, n: usize, k: usize, generator: u8, first_root: u32) -> PyResult<Self> {
        let field = BinaryField::with_modulus(modulus)
            .map_err(|error| PyValueError::new_err(error.to_string()))?;
        codes::ReedSolomon::with_roots(&field, n, k, generator, first_root)
            .map(Self)
            .map_err(raised)
    }

    fn encode(&self, message: &[u8]) -> PyResult<Bytes> {
        self.0.encode(message).map(Cow::from).map_err(raised)
    }

    /// The codeword, and the places that were changed.
    fn decode(&self, word: &[u8], erasures: Vec<usize>) -> PyResult<(Bytes, Vec<usize>)> {
        let mut word = word.to_vec();
        let places = self.0.decode(&mut word, &erasures).map_err(raised)?;
        Ok((word.into(), places))
    }
}

#[pyclass(eq, module = "bezout._native")]
#[derive(PartialEq)]
pub(crate) struct Sketch(codes::Sketch);

#[pymethods]
impl Sketch {
    #[new]
    fn new(bits: u32, capacity: usize, data: Option<&[u8]>) -> PyResult<Self> {
        let stored = |data| codes::Sketch::from_bytes(data, bits, capacity);
        data.map_or_else(|| codes::Sketch::new(bits, capacity), stored).map(Self).map_err(raised)
    }

    #[getter]
    fn bits(&self) -> u32 {
        self.0.bits()
    }

    #[getter]
    fn capacity(&self) -> usize {
        self.0.capacity()
    }

    fn add(&mut self, element: u64) -> PyResult<()> {
        self.0.add(element).map_err(raised)
    }

    fn merged(&self, other: &Self) -> PyResult<Self> {
        let mut merged = self.0.clone();
        merged.merge(&other.0).map_err(raised)?;
        Ok(Self(merged))
    }

    fn to_bytes(&self) -> Bytes {
        self.0.to_bytes().into()
    }

    fn decode(this: &Bound<Self>) -> PyResult<Vec<u64>> {
        // Other threads may add to the sketch meanwhile, so it must not stay borrowed.
        let sketch = this.borrow().0.clone();
        let words = 16 * sketch.capacity() as u64;
        threads::run(this.py(), words, move || sketch.decode())?.map_err(raised)
    }
}
