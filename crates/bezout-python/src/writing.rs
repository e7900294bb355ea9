//! Elements as Python's values.

use bezout_cli::rings::listing::Listing;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyList};
use rug::Integer;
use rug::integer::Order;

pub(crate) fn list<'py>(py: Python<'py>, listing: &dyn Listing) -> PyResult<Bound<'py, PyList>> {
    let (list, mut text) = (PyList::empty(py), String::new());
    for place in 0..listing.count() {
        text.clear();
        listing.write_plain(place, &mut text);
        list.append(value(py, &text)?)?;
        if place % 4096 == 4095 {
            py.check_signals()?;
        }
    }
    Ok(list)
}

/// An element in the form that the program's JSON has. A polynomial in y stays text.
fn value<'py>(py: Python<'py>, text: &str) -> PyResult<Bound<'py, PyAny>> {
    if let Ok(word) = text.parse::<u64>() {
        return word.into_bound_py_any(py);
    }
    if text.contains('y') {
        return text.into_bound_py_any(py);
    }
    match text.split_once('/') {
        None => integer(py, text),
        Some((above, below)) => {
            let parts = (integer(py, above)?, integer(py, below)?);
            py.import("fractions")?.call_method1("Fraction", parts)
        }
    }
}

/// Python reads long decimals in quadratic time, if at all, so GMP turns them into bytes.
fn integer<'py>(py: Python<'py>, text: &str) -> PyResult<Bound<'py, PyAny>> {
    let Ok(integer) = text.parse::<Integer>() else { return text.into_bound_py_any(py) };
    if let Some(small) = integer.to_i64() {
        return small.into_bound_py_any(py);
    }
    let bytes = PyBytes::new(py, &integer.to_digits(Order::Lsf));
    let magnitude = py.get_type::<PyInt>().call_method1("from_bytes", (bytes, "little"))?;
    if integer.is_negative() { magnitude.neg() } else { Ok(magnitude) }
}
