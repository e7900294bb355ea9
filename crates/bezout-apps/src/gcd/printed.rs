//! The paper's own algorithm for the Bézout identity, step by step.

use core::fmt;

use bezout_core::{Domain, Polynomial, Recursion, Sequence, Vector};

/// The result of [`xgcd_as_printed`]: s·u + t·u₂ = combination.
#[derive(Clone)]
#[non_exhaustive]
pub struct PrintedGcd<D: Domain> {
    /// The cofactor of u.
    pub s: Polynomial<D>,
    /// The cofactor of u₂.
    pub t: Polynomial<D>,
    /// The monic gcd times ∇/lc(μ). The paper leaves out the divisor.
    pub combination: Polynomial<D>,
    /// ∇, the product of discrepancies.
    pub nabla: D::Element,
    /// lc(μ), the leading coefficient of the minimal polynomial.
    pub leading_coefficient: D::Element,
}

/// Why the printed algorithm does not apply. [`xgcd`](super::xgcd) has no such conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PrintedGcdError {
    /// The first polynomial is not monic.
    #[error("the first polynomial must be monic")]
    NotMonic,
    /// The second polynomial has the greater degree.
    #[error("the degree of the second polynomial must not exceed that of the first")]
    DegreeTooHigh,
}

/// An extended gcd by the algorithm as the paper prints it, for comparison with
/// [`xgcd`](crate::xgcd). It has three steps (`newBezouta`): expand u₂/u, run the recursion, and
/// multiply out.
///
/// It is here for comparison. It takes quadratic time and never divides, so over an infinite domain
/// its values [grow exponentially](Recursion::unscaled). [`xgcd`](super::xgcd) is the one to use.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::Gf2::new();
/// let u = Polynomial::from_integers(&field, [1, 0, 0, 1]);
/// let u2 = Polynomial::from_integers(&field, [1, 0, 1]);
/// let found = bezout_apps::xgcd_as_printed(&field, &u, &u2)?;
/// assert_eq!(format!("{}; {}; {}", found.s, found.t, found.combination), "1; x; x + 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Unless u is monic and deg u₂ ≤ deg u.
///
/// # Panics
/// If a polynomial is over another domain than the one given.
pub fn xgcd_as_printed<D: Domain>(
    domain: &D,
    u: &Polynomial<D>,
    u2: &Polynomial<D>,
) -> Result<PrintedGcd<D>, PrintedGcdError> {
    u.assert_over(domain);
    u2.assert_over(domain);
    if u.leading_coefficient() != Some(&domain.one()) {
        return Err(PrintedGcdError::NotMonic);
    }
    if u2.degree() > u.degree() {
        return Err(PrintedGcdError::DegreeTooHigh);
    }
    let degree = u.coefficients().len() - 1;
    if u2.degree() == u.degree() {
        // As in the proof of `newBIt`, replace u₂ by lc(u₂)·u − u₂.
        let lead = u2.coefficient(degree);
        let found = xgcd_as_printed(domain, u, &(u.scaled(&lead) - u2))?;
        return Ok(PrintedGcd { s: found.s + found.t.scaled(&lead), t: -found.t, ..found });
    }

    // 1. Subtract multiples of u from u₂ 2d times. What stays behind is the series u₂/u.
    let lower_terms = u.reversed(degree).into_coefficients();
    let mut series = u2.reversed(degree).into_coefficients();
    series.set_length(domain, 2 * degree);
    for index in 0..2 * degree {
        let factor = domain.neg(series.term(index));
        if !domain.is_zero(&factor) {
            series.add_multiple(domain, &factor, &lower_terms, index + 1);
        }
    }

    // 2. Run the recursion on those terms.
    let mut recursion = Recursion::unscaled(domain, domain.zero());
    recursion.extend(series.terms().take(2 * degree).cloned());
    let previous = recursion.previous();
    let (s, t) = (-previous.numerator(), previous.polynomial().clone());

    // 3. Multiply out.
    let combination = &s * u + &t * u2;
    let leading_coefficient =
        recursion.current().polynomial().coefficient(recursion.linear_complexity());
    Ok(PrintedGcd { s, t, combination, nabla: recursion.nabla().clone(), leading_coefficient })
}

impl<D: Domain> fmt::Debug for PrintedGcd<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("PrintedGcd")
            .field("s", &self.s)
            .field("t", &self.t)
            .field("combination", &self.combination)
            .field("nabla", &self.nabla)
            .field("leading_coefficient", &self.leading_coefficient)
            .finish()
    }
}
