//! What Python asks of a ring, and who answers: the library, or the program where it has limits.

use bezout_apps::{annihilator, profile, xgcd};
use bezout_cli::answers::predict::{self, Wanted};
use bezout_cli::answers::{factor, inverse, pade, plcp, recurrence, remarks, trace};
use bezout_cli::error::{Error, Notes, Result};
use bezout_cli::rings::listing::{Fractions, Shown};
use bezout_cli::rings::residues::Residues;
use bezout_cli::rings::written::{Ring, Written};
use bezout_core::{
    FiniteField, Sequence, Vector, linear_complexity, minimal_polynomial, minimal_realisation,
};
use num_bigint::BigUint;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::row::Row;
use crate::writing;

/// A question about a row: terms, or a polynomial's coefficients.
pub(crate) enum Request {
    LinearComplexity,
    MinimalPolynomial,
    /// Whether this minimal polynomial is the only one, with a note if a prefix has a simpler one.
    Review(Row),
    Identity,
    /// The minimal polynomial, and the number of steps.
    Jump(Row, BigUint),
    Predict(Wanted),
    Profile,
    Annihilator,
    /// With this ε.
    Trace(Row),
    Plcp {
        length: u64,
        seed: Option<u64>,
    },
    Xgcd(Row),
    Inverse(Row),
    /// A polynomial, unlike a list, has zeros beyond its end.
    Pade {
        degrees: [u64; 2],
        is_polynomial: bool,
    },
    Factor,
}

/// A result that has yet to become a Python object, which needs the interpreter.
pub(crate) type Answer = Box<dyn FnOnce(Python) -> PyResult<Py<PyAny>> + Send>;

fn answer<T: for<'py> IntoPyObject<'py> + Send + 'static>(value: T) -> Answer {
    Box::new(move |py| value.into_py_any(py))
}

fn listed<R: Written>(ring: &R, vector: R::Vector) -> Answer {
    let ring = ring.clone();
    Box::new(move |py| writing::list(py, &Shown::owned(&ring, vector))?.into_py_any(py))
}

pub(crate) fn over_domain<R: Ring>(
    ring: &R,
    row: &Row,
    request: Request,
    notes: &mut Notes,
) -> Result<Answer> {
    let terms = row.vector::<R>()?.as_terms();
    Ok(match request {
        Request::LinearComplexity => answer(linear_complexity(ring, terms)),
        Request::MinimalPolynomial => answer(Row::from(minimal_polynomial(ring, terms))),
        Request::Review(minimal) => {
            let complexity = minimal.vector::<R>()?.len().saturating_sub(1);
            remarks::note_prefix(ring, terms, complexity, notes);
            answer(2 * complexity <= terms.len())
        }
        Request::Identity => {
            let found = minimal_realisation(ring, terms);
            let failed = |error| Error::Failure(format!("the result failed its check: {error}"));
            found.check(terms).map_err(failed)?;
            let pairs = [found.current(), found.previous()];
            let pairs = pairs.map(|pair| <[_; 2]>::from(pair.clone().into_parts()).map(Row::from));
            answer((pairs, Row::of_element(ring, found.nabla().clone()), found.last_jump()))
        }
        Request::Jump(minimal, steps) => {
            answer(Row::from(recurrence::jump(&minimal.polynomial::<R>()?, terms, &steps)?))
        }
        Request::Predict(wanted) => {
            let (fractions, ring) =
                (predict::over_domain(ring, terms, wanted, notes)?, ring.clone());
            Box::new(move |py| {
                writing::list(py, &Fractions { ring: &ring, fractions })?.into_py_any(py)
            })
        }
        Request::Profile => {
            let found = profile(ring, terms);
            let jumps: Vec<_> = found.jumps().collect();
            answer((
                found.linear_complexity(),
                found.reverse_complexity(),
                jumps,
                found.is_perfect(),
            ))
        }
        Request::Annihilator => {
            let (polynomial, numerator) =
                annihilator(ring, terms).realisation().clone().into_parts();
            answer((Row::from(polynomial), Row::from(numerator)))
        }
        Request::Trace(epsilon) => {
            let steps = trace::trace(ring, terms, epsilon.polynomial::<R>()?.coefficient(0))?;
            answer(Vec::from_iter(steps.into_iter().map(|step| {
                let scalars = Row::new(ring, [step.discrepancy, step.nabla].into_iter().collect());
                (step.exponent, scalars, step.polynomials.map(Row::from))
            })))
        }
        Request::Plcp { length, seed } => listed(ring, plcp::plcp(ring, length, seed)?),
        Request::Xgcd(other) => {
            let found = xgcd(ring, &row.polynomial()?, &other.polynomial()?);
            answer((
                [found.gcd, found.s, found.t].map(Row::from),
                Row::of_element(ring, found.scale),
            ))
        }
        Request::Inverse(modulus) => {
            answer(Row::from(inverse::inverse::<R>(&row.polynomial()?, &modulus.polynomial()?)?))
        }
        Request::Pade { degrees, is_polynomial } => {
            let needed = pade::coefficients_needed(degrees)?;
            let mut series = R::Vector::from_terms(terms, 0..needed);
            if is_polynomial {
                series.set_length(ring, needed);
            }
            let found = pade::pade(ring, series.as_terms(), degrees)?;
            answer((Row::from(found.numerator), Row::from(found.denominator)))
        }
        Request::Factor => return Err(factor::needs_finite_field()),
    })
}

pub(crate) fn over_finite_field<F: Ring + FiniteField>(
    field: &F,
    row: &Row,
    request: Request,
    notes: &mut Notes,
) -> Result<Answer> {
    Ok(match request {
        Request::Predict(wanted) => {
            listed(field, predict::over_field(field, row.vector::<F>()?.as_terms(), wanted, notes)?)
        }
        Request::Factor => {
            let found = factor::factor::<F>(&row.polynomial()?)?;
            let factors =
                found.factors().iter().map(|(factor, power)| (Row::from(factor.clone()), *power));
            let roots = Row::new(field, found.roots().into_iter().collect());
            let order = found.order().ok().map(|order| order.to_words());
            answer((Vec::from_iter(factors), roots, order, found.is_primitive()))
        }
        other => over_domain(field, row, other, notes)?,
    })
}

pub(crate) fn over_residues(
    ring: &Residues,
    row: &Row,
    request: Request,
    notes: &mut Notes,
) -> Result<Answer> {
    let terms = row.vector::<Residues>()?;
    let integers = || recurrence::modular_ring(ring, terms);
    Ok(match request {
        Request::LinearComplexity => answer(integers()?.minimal_polynomial(terms).len() - 1),
        Request::MinimalPolynomial => answer(Row::new(ring, integers()?.minimal_polynomial(terms))),
        Request::Review(_) => answer(integers()?.is_unique(terms)),
        Request::Jump(minimal, steps) => {
            answer(Row::from(recurrence::jump_modulo(&minimal.polynomial()?, &steps)))
        }
        Request::Predict(wanted) => {
            listed(ring, predict::over_residues(ring, terms, wanted, notes)?)
        }
        Request::Inverse(modulus) => {
            answer(Row::from(inverse::inverse_modulo(&row.polynomial()?, &modulus.polynomial()?)?))
        }
        _ => {
            return Err(Error::Input(format!(
                "{} has zero divisors, so it has only minimal polynomials, predictions and inverses",
                ring.name()
            )));
        }
    })
}
