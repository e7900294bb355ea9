//! A ring as a Python object. python/bezout/_native.pyi has the types of its methods.

use std::ops::Range;
use std::sync::Arc;

use bezout_cli::answers::predict::Wanted;
use bezout_cli::error::Notes;
use bezout_cli::rings::choice::choose;
use bezout_cli::syntax::ring_name::RingName;
use num_bigint::BigUint;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::algebra::{Algebra, Keep};
use crate::errors::{raised, warn};
use crate::reading::Source;
use crate::requests::Request;
use crate::row::Row;
use crate::threads::{self, LONG, SHORT};

/// A recurrence of this much work over GF(2) ends sooner than Ctrl-C would be noticed, and would feel
/// the cost of a thread.
const BRIEF_OVER_GF2: Range<u64> = SHORT..128 * SHORT;

type Object = PyResult<Py<PyAny>>;

#[pyclass(frozen, module = "bezout._native")]
pub(crate) struct Ring {
    algebra: Arc<dyn Algebra>,
    #[pyo3(get)]
    name: String,
    #[pyo3(get)]
    modulus: Option<String>,
    #[pyo3(get)]
    is_binary: bool,
}

impl Ring {
    /// `more` is the work beyond that of the row itself, in its measure.
    fn ask(&self, py: Python, row: Row, more: u64, request: Request) -> Object {
        let is_recurrence =
            matches!(request, Request::LinearComplexity | Request::MinimalPolynomial);
        let (algebra, words) = (Arc::clone(&self.algebra), row.words().saturating_add(more));
        let work = move || {
            let mut notes = Notes::default();
            (algebra.answer(&row, request, &mut notes), notes)
        };
        let (answer, notes) = if self.is_binary && is_recurrence && BRIEF_OVER_GF2.contains(&words)
        {
            py.detach(work)
        } else {
            threads::run(py, words, work)?
        };
        let answer = answer.map_err(raised)?;
        warn(py, notes)?;
        answer(py)
    }

    /// The work of making `count` terms.
    fn words(&self, count: u64) -> u64 {
        count.saturating_mul(if self.algebra.is_finite() { 4 } else { 32 })
    }
}

#[pymethods]
impl Ring {
    #[new]
    fn new(py: Python, name: String, modulus: Option<String>) -> PyResult<Self> {
        // Testing a large prime, or finding a field's polynomial, takes a while.
        let work = move || choose(&RingName::parse(&name)?, modulus.as_deref(), Keep);
        let algebra = threads::run(py, LONG, work)?.map_err(raised)?;
        let (name, modulus, is_binary) = (algebra.name(), algebra.modulus(), algebra.is_binary());
        Ok(Self { algebra, name, modulus, is_binary })
    }

    /// `plain(value, ring)` turns a value of an unknown type into an integer, a float or text.
    fn read_list<'py>(
        this: &Bound<'py, Self>,
        values: &Bound<'py, PyList>,
        plain: &Bound<'py, PyAny>,
    ) -> PyResult<Row> {
        this.get()
            .algebra
            .read(this.py(), Source::List(values, &|value| plain.call1((value, this))))
    }

    fn read_array(&self, py: Python, data: &[u8], kind: char, size: usize) -> PyResult<Row> {
        self.algebra.read(py, Source::Array(data, kind, size))
    }

    fn read_packed_bits(&self, py: Python, data: &[u8]) -> PyResult<Row> {
        self.algebra.read(py, Source::PackedBits(data))
    }

    fn read_sequence(&self, py: Python, text: &str) -> PyResult<Row> {
        self.algebra.read(py, Source::Sequence(text))
    }

    fn read_polynomial(&self, py: Python, text: &str) -> PyResult<Row> {
        self.algebra.read(py, Source::Polynomial(text))
    }

    fn linear_complexity(&self, py: Python, terms: Row) -> Object {
        self.ask(py, terms, 0, Request::LinearComplexity)
    }

    fn minimal_polynomial(&self, py: Python, terms: Row) -> Object {
        self.ask(py, terms, 0, Request::MinimalPolynomial)
    }

    fn is_unique(&self, py: Python, terms: Row, minimal: Row) -> Object {
        self.ask(py, terms, 0, Request::Review(minimal))
    }

    fn identity(&self, py: Python, terms: Row) -> Object {
        self.ask(py, terms, 0, Request::Identity)
    }

    /// `steps` has its lowest byte first.
    fn jump(&self, py: Python, terms: Row, minimal: Row, steps: &[u8]) -> Object {
        self.ask(py, terms, LONG, Request::Jump(minimal, BigUint::from_bytes_le(steps)))
    }

    fn run_on(&self, py: Python, terms: Row, count: u64, backwards: bool) -> Object {
        let wanted = if backwards { Wanted::Previous(count) } else { Wanted::Next(count) };
        self.ask(py, terms, self.words(count), Request::Predict(wanted))
    }

    fn term_at(&self, py: Python, terms: Row, distance: u128, backwards: bool) -> Object {
        let wanted = if backwards { Wanted::Before(distance) } else { Wanted::At(distance) };
        let more = if self.algebra.is_finite() { 16 * terms.words() } else { LONG };
        self.ask(py, terms, more, Request::Predict(wanted))
    }

    fn profile(&self, py: Python, terms: Row) -> Object {
        self.ask(py, terms, 0, Request::Profile)
    }

    fn annihilator(&self, py: Python, terms: Row) -> Object {
        self.ask(py, terms, 0, Request::Annihilator)
    }

    fn trace(&self, py: Python, terms: Row, epsilon: Row) -> Object {
        self.ask(py, terms, LONG, Request::Trace(epsilon))
    }

    fn plcp(&self, py: Python, length: u64, seed: Option<u64>) -> Object {
        self.ask(py, self.algebra.empty_row(), self.words(length), Request::Plcp { length, seed })
    }

    fn xgcd(&self, py: Python, a: Row, b: Row) -> Object {
        self.ask(py, a, b.words(), Request::Xgcd(b))
    }

    fn inverse(&self, py: Python, a: Row, b: Row) -> Object {
        self.ask(py, a, b.words(), Request::Inverse(b))
    }

    fn pade(&self, py: Python, series: Row, above: u64, below: u64, is_polynomial: bool) -> Object {
        let request = Request::Pade { degrees: [above, below], is_polynomial };
        self.ask(py, series, self.words(above.saturating_add(below)), request)
    }

    fn factor(&self, py: Python, polynomial: Row) -> Object {
        self.ask(py, polynomial, LONG, Request::Factor)
    }
}
