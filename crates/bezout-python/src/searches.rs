//! The functions that need no ring: the NIST test, the searches for a generator, and the plot.

use bezout_apps::identify::{self, Reading};
use bezout_apps::nist::{self as test, Probabilities};
use bezout_cli::answers;
use bezout_cli::error::Notes;
use bezout_cli::output::plot;
use bezout_core::Sequence;
use bezout_fields::Gf2;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

use crate::errors::{raised, warn};
use crate::row::Row;
use crate::threads::{self, LONG};

#[pyfunction]
pub(crate) fn nist(
    py: Python,
    bits: Row,
    block: usize,
    sts_compatible: bool,
) -> PyResult<Py<PyAny>> {
    let work = move || bits.vector::<Gf2>().map(|bits| test::test(bits, block));
    let report = threads::run(py, LONG, work)?.map_err(raised)?;
    let report = report.map_err(|error| PyValueError::new_err(error.to_string()))?;
    let mut notes = Notes::default();
    answers::nist::warn(&report, &mut notes);
    warn(py, notes)?;

    let chances = if sts_compatible { Probabilities::StsCompatible } else { Probabilities::Exact };
    let (chi_squared, p_value) = (report.chi_squared(chances), report.p_value(chances));
    (block, report.blocks(), report.discarded_bits(), report.counts(), chi_squared, p_value)
        .into_py_any(py)
}

#[pyfunction]
pub(crate) fn identify_register(py: Python, bits: Row) -> PyResult<Py<PyAny>> {
    let work = move || bits.vector::<Gf2>().map(identify::register);
    let found = threads::run(py, LONG, work)?.map_err(raised)?.map(|found| {
        let state: Vec<_> = found.initial_state.terms().map(|&bit| u32::from(bit)).collect();
        let name = found.name.map(|name| name.to_string());
        let plane = match found.reading {
            Reading::BitPlane { width, offset } => Some((offset, width)),
            _ => None,
        };
        let reading = (found.is_inverted, found.reading == Reading::OtherBitOrder, plane);
        let polynomial = Row::from(found.polynomial);
        (polynomial, found.evidence, found.errors, name, state, reading)
    });
    found.into_py_any(py)
}

#[pyfunction]
pub(crate) fn identify_congruence(py: Python, terms: Vec<u64>) -> PyResult<Py<PyAny>> {
    let found = threads::run(py, LONG, move || identify::congruential(&terms))?.map(|found| {
        let (modulus, next) = (found.ring.modulus(), found.next_terms(1)[0]);
        let (multipliers, others) = (found.multipliers, found.other_moduli);
        (modulus, found.polynomial, found.evidence, multipliers, found.increment, others, next)
    });
    found.into_py_any(py)
}

#[pyfunction]
pub(crate) fn profile_svg(
    ring: &str,
    length: usize,
    jumps: Vec<(usize, usize)>,
) -> PyResult<String> {
    plot::profile_svg(ring, length, &jumps).map_err(PyRuntimeError::new_err)
}
