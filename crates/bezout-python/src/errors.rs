//! The program's errors as exceptions, and its notes as warnings.

use bezout_cli::error::{Error, Notes};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

pub(crate) fn raised(error: Error) -> PyErr {
    match error {
        Error::Input(cause) => PyValueError::new_err(cause),
        other => PyRuntimeError::new_err(other.to_string()),
    }
}

pub(crate) fn warn(py: Python<'_>, mut notes: Notes) -> PyResult<()> {
    notes.drain().try_for_each(|(_, message)| {
        py.import("bezout._errors")?.call_method1("warn", (message,)).map(drop)
    })
}
