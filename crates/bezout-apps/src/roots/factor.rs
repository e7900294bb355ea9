//! Factorisation into irreducibles.

use alloc::vec::Vec;
use core::{convert::Infallible, fmt, ops::ControlFlow};

use bezout_core::{Domain, FiniteField, Polynomial, Sequence};

use super::degrees::{by_degree, of_equal_degree};
use super::quotient::{Counted, cofactor, degree, power};
use super::zeros::{ZeroPolynomialError, monic};
use crate::gcd::gcd;

/// A polynomial as a constant times powers of irreducibles. [`factor`] finds it.
#[derive(Clone)]
pub struct Factorisation<F: Domain> {
    /// The leading coefficient, as a constant polynomial.
    pub(super) unit: Polynomial<F>,
    pub(super) factors: Vec<(Polynomial<F>, usize)>,
}

/// The irreducible factors of a polynomial over a finite field.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(3)?;
/// let found = bezout_apps::factor(&field, &Polynomial::from_integers(&field, [0, 0, 1, 0, 1]))?;
/// assert_eq!(found.to_string(), "(x)^2 (x^2 + 1)");
/// assert_eq!(found.roots(), [0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the polynomial is zero.
///
/// # Panics
/// As [`roots`](crate::roots) does.
pub fn factor<F: FiniteField>(
    field: &F,
    polynomial: &Polynomial<F>,
) -> Result<Factorisation<F>, ZeroPolynomialError> {
    let (mut rest, base) = (monic(field, polynomial)?, Counted::new(field));
    let (mut factors, mut weight) = (Vec::<(Polynomial<F>, usize)>::new(), 1);
    // Each round finds one digit, in base p, of every multiplicity.
    while degree(&rest) > 0 {
        let (earlier, parts) = (factors.len(), square_free_parts(field, &rest));
        for (part, digit) in &parts {
            let _: ControlFlow<Infallible> =
                by_degree(&base, part.clone(), &mut |each, product| {
                    for factor in of_equal_degree(&base, product, each) {
                        match factors[..earlier].iter_mut().find(|(known, _)| *known == factor) {
                            Some((_, multiplicity)) => *multiplicity += digit * weight,
                            None => factors.push((factor, digit * weight)),
                        }
                    }
                    ControlFlow::Continue(())
                });
        }
        if parts.iter().map(|(part, digit)| degree(part) * digit).sum::<usize>() == degree(&rest) {
            break;
        }
        for (part, digit) in parts {
            rest = cofactor(&rest, &power(&part, &digit.into(), |a, b| a * b));
        }
        let prime =
            usize::try_from(&base.characteristic).expect("p divides the degree that is left");
        let inverse_of_p = &base.size / &base.characteristic;
        let terms = rest.coefficients().terms().step_by(prime);
        rest = Polynomial::new(field, terms.map(|term| base.pow(term, &inverse_of_p)).collect());
        weight *= prime;
    }
    factors.sort_by_key(|(factor, _)| degree(factor));
    Ok(Factorisation {
        unit: Polynomial::constant(field, polynomial.normalising_factor()),
        factors,
    })
}

/// Whether a polynomial over a finite field is neither a constant nor a product of two of lower
/// degree. It stops at the first factor, so most polynomials are refused quickly.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::Gf2::new();
/// assert!(bezout_apps::is_irreducible(&field, &Polynomial::from_integers(&field, [1, 1, 1])));
/// ```
///
/// # Panics
/// As [`roots`](crate::roots) does.
pub fn is_irreducible<F: FiniteField>(field: &F, polynomial: &Polynomial<F>) -> bool {
    let Ok(monic) = monic(field, polynomial) else { return false };
    let whole = degree(&monic);
    whole > 0
        && degree(&gcd(field, &monic, &monic.derivative())) == 0
        && by_degree(&Counted::new(field), monic, &mut |least, _| ControlFlow::Break(least))
            == ControlFlow::Break(whole)
}

/// Yun's algorithm: for each i from 1 to p − 1, the product of the factors whose multiplicity is i
/// modulo p, if there are any.
fn square_free_parts<F: FiniteField>(
    field: &F,
    monic: &Polynomial<F>,
) -> Vec<(Polynomial<F>, usize)> {
    let (mut parts, mut rest, mut slope) = (Vec::new(), monic.clone(), monic.derivative());
    for multiplicity in 0.. {
        let part = gcd(field, &rest, &slope);
        rest = cofactor(&rest, &part);
        if multiplicity > 0 && degree(&part) > 0 {
            parts.push((part.clone(), multiplicity));
        }
        if degree(&rest) == 0 {
            break;
        }
        slope = cofactor(&slope, &part) - rest.derivative();
    }
    parts
}

impl<F: FiniteField> Factorisation<F> {
    /// The polynomial's leading coefficient.
    pub fn unit(&self) -> F::Element {
        self.unit.coefficient(0)
    }

    /// The monic irreducible factors with their multiplicities, by rising degree.
    pub fn factors(&self) -> &[(Polynomial<F>, usize)] {
        &self.factors
    }

    /// The roots, each once.
    pub fn roots(&self) -> Vec<F::Element> {
        let linear = self.factors.iter().take_while(|(factor, _)| degree(factor) == 1);
        linear.map(|(factor, _)| factor.domain().neg(&factor.coefficient(0))).collect()
    }
}

impl<F: Domain> fmt::Display for Factorisation<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut gap = "";
        if self.factors.is_empty() || self.unit != Polynomial::one(self.unit.domain()) {
            write!(out, "{}", self.unit)?;
            gap = " ";
        }
        for (factor, multiplicity) in &self.factors {
            write!(out, "{}({factor})", core::mem::replace(&mut gap, " "))?;
            if *multiplicity > 1 {
                write!(out, "^{multiplicity}")?;
            }
        }
        Ok(())
    }
}

impl<F: Domain> fmt::Debug for Factorisation<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Factorisation({self})")
    }
}
