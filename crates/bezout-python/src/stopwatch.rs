//! The benchmark's yardstick: the library's own call, in the same build and on the same terms.

use std::hint::black_box;
use std::time::Instant;

use bezout_core::{Domain, Terms, minimal_polynomial};
use bezout_fields::{Gf2, PrimeField};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::raised;
use crate::row::Row;

/// The mean time of `minimal_polynomial` over GF(`prime`).
#[pyfunction]
pub(crate) fn seconds_in_rust(prime: u64, terms: &Row, repeats: u32) -> PyResult<f64> {
    if prime == 2 {
        return Ok(seconds(&Gf2::new(), terms.vector::<Gf2>().map_err(raised)?, repeats));
    }
    let field = PrimeField::new(prime).map_err(|error| PyValueError::new_err(error.to_string()))?;
    Ok(seconds(&field, terms.vector::<PrimeField>().map_err(raised)?, repeats))
}

fn seconds<D: Domain>(domain: &D, terms: &Terms<D>, repeats: u32) -> f64 {
    let start = Instant::now();
    for _ in 0..repeats {
        black_box(minimal_polynomial(domain, black_box(terms)));
    }
    start.elapsed().as_secs_f64() / f64::from(repeats)
}
