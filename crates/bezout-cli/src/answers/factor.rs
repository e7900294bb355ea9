//! The factors of a polynomial over a finite field.

use bezout_apps::Factorisation;
use bezout_core::{FiniteField, Polynomial};

use crate::error::{Error, Result};
use crate::limits::{FACTORED_BINARY_DEGREE, FACTORED_BITS, FACTORED_DEGREE};
use crate::rings::written::Ring;

pub fn factor<F: Ring + FiniteField>(polynomial: &Polynomial<F>) -> Result<Factorisation<F>> {
    let (field, degree) = (polynomial.domain(), polynomial.degree().unwrap_or(0) as u64);
    let limit = if F::FROM_BITS.is_some() { FACTORED_BINARY_DEGREE } else { FACTORED_DEGREE };
    limit.check("the polynomial", degree)?;
    FACTORED_BITS.check("the polynomial", degree * field.number_bits().unwrap_or(0))?;
    bezout_apps::factor(field, polynomial).map_err(Error::input)
}

/// The refusal of any other ring.
pub fn needs_finite_field() -> Error {
    Error::input("factor works over a finite field; name one, as with --over 2 or --over 'GF(9)'")
}

/// The roots, in the order of the integers that stand for them.
pub fn roots<F: Ring + FiniteField>(field: &F, found: &Factorisation<F>) -> F::Vector {
    let mut roots = found.roots();
    roots.sort_by_cached_key(|root| {
        let mut digits = String::new();
        field.write_plain(root, &mut digits);
        (digits.len(), digits)
    });
    roots.into_iter().collect()
}
