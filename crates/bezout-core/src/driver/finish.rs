//! A short cut through the last steps of a whole fraction g/f.
//!
//! Once the first row is g/f in lowest terms, every discrepancy to come is zero. A division and part
//! of a product show that for the price of those discrepancies, and the quotient is the gcd, which
//! would otherwise take two products more.

use super::matrix::product_coefficient;
use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Sequence, Vector};
use crate::polynomial::Polynomial;

/// The exponent e at which a run of zero discrepancies first suggests the end.
const FIRST_TRY: isize = 3;

/// When to try the short cut.
pub(super) struct Finish {
    next_try: isize,
    least_work: usize,
}

impl Finish {
    /// A try takes two inversions, which are dear in proportion to the `dividing_length`.
    pub(super) fn new(dividing_length: usize) -> Self {
        Self { next_try: FIRST_TRY, least_work: dividing_length.saturating_mul(32) }
    }

    /// Asked at each zero discrepancy.
    pub(super) fn is_due(&mut self, exponent: isize, steps_left: usize, row_length: usize) -> bool {
        // A short gcd is found for less from the cofactors.
        let is_due = exponent == self.next_try
            && steps_left >= row_length
            && steps_left.saturating_mul(row_length) >= self.least_work;
        if is_due {
            // Small fields have many short runs of zeros.
            self.next_try *= 2;
        }
        is_due
    }
}

/// The gcd of g and f with the constant term `lead`, if `row`·(g, f) is zero. That is known to hold
/// modulo z^step.
pub(super) fn common_factor<D: Domain>(
    domain: &D,
    row: &[D::Vector; 2],
    [g, f]: &[D::Vector; 2],
    step: usize,
    lead: &D::Element,
) -> Option<D::Vector> {
    let [f, divisor] = [f, &row[0]].map(|entry| Polynomial::new(domain, entry.clone()));
    let (gcd, _) = f.div_rem(&divisor).ok().filter(|(_, remainder)| remainder.is_zero())?;
    let scale = D::Scaling::divide(domain, lead, &gcd.coefficient(0))?;
    // Now row·(g, f) = row[0]·(g + row[1]·gcd), and row[0] has a constant term.
    let mut gcd = gcd.into_coefficients();
    gcd.reverse_terms();
    let cancels = |power: usize| {
        let term = product_coefficient(domain, &row[1], &gcd, power);
        domain.is_zero(&if power < g.len() { domain.add(&term, g.term(power)) } else { term })
    };
    if !(step..g.len().max(row[1].len() + gcd.len())).all(cancels) {
        return None;
    }
    gcd.reverse_terms();
    gcd.scale(domain, &scale);
    Some(gcd)
}
