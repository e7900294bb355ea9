//! The value of `--modulus`.

use std::fmt::Display;

use bezout_core::Polynomial;
use bezout_fields::PrimeField;
use num_bigint::BigUint;
use num_integer::Integer;

use super::reader::Reader;
use crate::error::{Error, Quoted, Result};
use crate::syntax::characters::normalise;
use crate::syntax::grammar::Cell;
use crate::syntax::integer::integer;

/// The polynomial of this degree that `text` gives: as an integer whose base-p digits are its
/// coefficients, as a list of them, or as an expression in any one variable.
pub(super) fn modulus(
    base: &PrimeField,
    degree: usize,
    text: &str,
) -> Result<Polynomial<PrimeField>> {
    let (plain, mut reader) = (normalise(text.trim().into()), Reader::new(base));
    let listed = plain.strip_prefix('[').and_then(|inside| inside.strip_suffix(']'));
    let polynomial = match (integer(text), listed) {
        (Ok(value), _) => Ok(Polynomial::new(base, digits(value, base.modulus()))),
        (_, Some(list)) => {
            let cells = list.split(',').map(|cell| reader.element(Cell::new(cell.trim())));
            cells.collect::<Result<_, _>>().map(|row| Polynomial::new(base, row))
        }
        _ => reader.polynomial(&plain),
    };
    let polynomial = polynomial.map_err(|problem| refusal(text, problem))?;
    match polynomial.degree() {
        Some(found) if found == degree => Ok(polynomial),
        found => {
            let cause = format!("it must have degree {degree}, with its leading term written");
            Err(refusal(text, format!("{cause}, and has degree {}", found.unwrap_or(0))))
        }
    }
}

pub(super) fn refusal(text: &str, cause: impl Display) -> Error {
    Error::Input(format!("--modulus {}: {cause}", Quoted(text)))
}

/// The refusal of a field that the library does not have.
pub(super) fn beyond_limit(cause: impl Display) -> Error {
    Error::Input(format!("--over: the field is over the limit, since {cause}"))
}

/// The digits of `value`, lowest first.
pub(super) fn digits(mut value: BigUint, radix: u64) -> Vec<u64> {
    let (mut digits, radix) = (Vec::new(), BigUint::from(radix));
    while value.bits() > 0 {
        let (high, digit) = value.div_rem(&radix);
        digits.push(digit.iter_u64_digits().next().unwrap_or(0));
        value = high;
    }
    digits
}
