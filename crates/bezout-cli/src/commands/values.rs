//! The values that a command is given, read in some ring.

use std::ffi::OsString;

use crate::arguments::Command;
use crate::error::{Error, Problem, Result};
use crate::input::{Cell, Operand};
use crate::rings::{Ring, polynomial};
use crate::syntax::{Variable, normalise};

/// Each is empty where the command has no such thing.
#[derive(Default)]
pub(super) struct Values<V> {
    pub(super) terms: V,
    pub(super) epsilon: V,
    pub(super) a: V,
    pub(super) b: V,
}

pub(super) fn read<R: Ring>(ring: &R, command: &Command) -> Result<Values<R::Vector>> {
    let mut values = Values::default();
    match command {
        Command::Xgcd { a, b } => (values.a, values.b) = (operand(ring, a)?, operand(ring, b)?),
        Command::Trace { epsilon, .. } => {
            let text = normalise(epsilon.trim().into());
            let epsilon = ring
                .cell(Cell::new(&text))
                .map_err(|problem| Error::Input(format!("--epsilon {problem}")))?;
            values.epsilon = [epsilon].into_iter().collect();
        }
        _ => {}
    }
    if let Some(input) = command.input() {
        values.terms = ring.sequence(input)?;
    }
    Ok(values)
}

fn operand<R: Ring>(ring: &R, argument: &OsString) -> Result<R::Vector> {
    let operand = Operand::read(argument)?;
    if operand.body().is_empty() {
        return Err(Error::input("a polynomial is empty; zero is written 0"));
    }
    coefficients(ring, &operand).map_err(|problem| operand.0.locate(problem))
}

fn coefficients<'a, R: Ring>(ring: &R, operand: &'a Operand) -> Result<R::Vector, Problem<'a>> {
    if let Some(packed) = R::packed_operand(operand) {
        return Ok(packed);
    }
    Ok(match operand.coefficients(R::GRAMMAR, |cell| ring.cell(cell))? {
        Some(listed) => listed.into_iter().collect(),
        None => polynomial(ring, operand.body(), Variable::X)?.into_coefficients(),
    })
}
