//! Euclid's algorithm, stopped part-way.
//!
//! Euclid's cofactors of v are the minimal polynomials of v/u. The first remainder of degree below
//! deg u − k has the last one of degree at most k, which 2k steps reach.

use core::fmt;

use bezout_core::driver::{Problem, Transition, Wanted};
use bezout_core::scaling::Scaling;
use bezout_core::{Domain, Polynomial, Realisation, Sequence, Vector};

use super::divided;
use super::rows::{Division, divide, length, scaled_gcd};

/// The result of [`partial_gcd`]: s·a + t·b = remainder.
#[derive(Clone)]
#[non_exhaustive]
pub struct PartialGcd<D: Domain> {
    /// The first remainder whose degree is below the bound. It may be zero.
    pub remainder: Polynomial<D>,
    /// The cofactor of a.
    pub s: Polynomial<D>,
    /// The cofactor of b.
    pub t: Polynomial<D>,
}

/// Euclid's algorithm, stopped at the first remainder whose degree is below `bound`.
///
/// The remainders are b, a mod b, and so on down to zero, which is below every bound. The three
/// results are Euclid's times one scalar, which makes t monic (or s, if t is zero). Over ℤ it makes
/// that leading coefficient positive, and leaves s and t no common content.
///
/// ```
/// # use bezout_core::Polynomial;
/// let field = bezout_fields::PrimeField::new(101)?;
/// let a = Polynomial::from_integers(&field, [1, 0, 0, 0, 1]);
/// let b = Polynomial::from_integers(&field, [0, 0, 1, 1]);
/// let found = bezout_apps::partial_gcd(&field, &a, &b, 3);
/// assert_eq!(format!("{}; {}; {}", found.remainder, found.s, found.t), "-x^2 - 1; -1; x - 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Panics
/// If a polynomial is over another domain than the one given.
pub fn partial_gcd<D: Domain>(
    domain: &D,
    a: &Polynomial<D>,
    b: &Polynomial<D>,
    bound: usize,
) -> PartialGcd<D> {
    a.assert_over(domain);
    b.assert_over(domain);
    let [s, t] = cofactors(domain, a, b, bound);
    let both = s.coefficients().terms().chain(t.coefficients().terms()).cloned().collect();
    let factor = D::Scaling::normalising_factor(domain, &both);
    let [s, t] = [s, t].map(|cofactor| divided(cofactor, &factor));
    PartialGcd { remainder: scaled_gcd([&s, &t], [a, b], bound), s, t }
}

fn cofactors<D: Domain>(
    domain: &D,
    a: &Polynomial<D>,
    b: &Polynomial<D>,
    bound: usize,
) -> [Polynomial<D>; 2] {
    if length(b) <= bound {
        return [Polynomial::zero(domain), Polynomial::one(domain)];
    }
    if length(a) < length(b) {
        let [t, s] = cofactors(domain, b, a, bound);
        return [s, t];
    }
    if let Some(Division { multiplier, quotient, remainder }) = divide(domain, a, b) {
        let [t, s] = cofactors(domain, b, &remainder, bound);
        return [s.scaled(&multiplier), t - s * quotient];
    }
    let degree = length(a) - 1;
    let [g, f] = [b.reversed(degree), a.reversed(degree + 1)].map(Polynomial::into_coefficients);
    let most = degree - bound;
    let problem = Problem::fraction(domain, g.as_terms(), f.as_terms(), 2 * most, Wanted::ALL);
    let transition = domain.solve(&problem.expect("a leading coefficient is not zero"));
    let (t, numerator) = last_within(domain, transition, most).into_parts();
    [-numerator, t]
}

/// The last minimal realisation whose degree is at most `most`, after twice that many steps.
pub(super) fn last_within<D: Domain>(
    domain: &D,
    transition: Transition<D>,
    most: usize,
) -> Realisation<D> {
    let is_within = transition.linear_complexity() <= most;
    let [current, previous] = transition.into_realisations(domain);
    if is_within { current } else { previous }
}

impl<D: Domain> PartialEq for PartialGcd<D> {
    fn eq(&self, other: &Self) -> bool {
        (&self.remainder, &self.s, &self.t) == (&other.remainder, &other.s, &other.t)
    }
}

impl<D: Domain> fmt::Debug for PartialGcd<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({})·a + ({})·b = {}", self.s, self.t, self.remainder)
    }
}
