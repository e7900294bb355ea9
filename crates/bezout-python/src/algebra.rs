//! Hides the type of the ring that the program chose.

use std::sync::Arc;

use bezout_cli::error::{Notes, Result};
use bezout_cli::rings::choice::Job;
use bezout_cli::rings::residues::Residues;
use bezout_cli::rings::written::{Ring, Written};
use bezout_core::FiniteField;
use pyo3::prelude::*;

use crate::reading::{self, Source};
use crate::requests::{self, Answer, Request};
use crate::row::Row;

pub(crate) trait Algebra: Send + Sync {
    fn name(&self) -> String;
    fn modulus(&self) -> Option<String>;
    fn is_binary(&self) -> bool;
    /// Whether its elements stay the same size, however long the computation.
    fn is_finite(&self) -> bool;
    fn read<'py>(&self, py: Python<'py>, source: Source<'_, 'py>) -> PyResult<Row>;
    fn empty_row(&self) -> Row;
    fn answer(&self, row: &Row, request: Request, notes: &mut Notes) -> Result<Answer>;
}

struct Over<R> {
    ring: R,
    answer: fn(&R, &Row, Request, &mut Notes) -> Result<Answer>,
}

impl<R: Written> Algebra for Over<R> {
    fn name(&self) -> String {
        self.ring.name()
    }

    fn modulus(&self) -> Option<String> {
        self.ring.modulus_name()
    }

    fn is_binary(&self) -> bool {
        R::FROM_BITS.is_some()
    }

    fn is_finite(&self) -> bool {
        !R::IS_FRACTION_FREE
    }

    fn read<'py>(&self, py: Python<'py>, source: Source<'_, 'py>) -> PyResult<Row> {
        reading::row(py, &self.ring, source)
    }

    fn empty_row(&self) -> Row {
        Row::new(&self.ring, R::Vector::default())
    }

    fn answer(&self, row: &Row, request: Request, notes: &mut Notes) -> Result<Answer> {
        (self.answer)(&self.ring, row, request, notes)
    }
}

/// The job of keeping the ring for later.
pub(crate) struct Keep;

impl Job for Keep {
    type Output = Arc<dyn Algebra>;

    fn over_domain<R: Ring>(self, ring: &R) -> Result<Self::Output> {
        Ok(Arc::new(Over { ring: ring.clone(), answer: requests::over_domain }))
    }

    fn over_finite_field<F: Ring + FiniteField>(self, field: &F) -> Result<Self::Output> {
        Ok(Arc::new(Over { ring: field.clone(), answer: requests::over_finite_field }))
    }

    fn over_residues(self, ring: &Residues) -> Result<Self::Output> {
        Ok(Arc::new(Over { ring: *ring, answer: requests::over_residues }))
    }
}
