//! The factors that the recursion is known to introduce, so that they can be divided out.
//!
//! A jump at exponent e and the e steps after it are one pseudo-division, of the old second row by
//! the new one. The subresultant theorem of Collins, Brown and Traub names a factor of the
//! remainder, and dividing by it leaves Hankel determinants. That takes exact divisions and no gcd.

use core::mem;

use crate::domain::scaling::Scaling;
use crate::domain::{Domain, Vector};

const INEXACT: &str =
    "a subresultant division left a remainder, so the type is not an integral domain";

/// Follows the steps, and says how to rescale the first row after each pseudo-division.
#[derive(Clone)]
pub(crate) struct KnownFactors<D: Domain> {
    /// The leading coefficient of the dividend: Δ′ before the last jump.
    dividend_lead: D::Element,
    /// The last principal subresultant coefficient.
    subresultant: D::Element,
    /// The exponent at the last jump, or 0 before the first.
    gap: u64,
    /// Steps of this pseudo-division with Δ = 0, which left out their factor Δ′.
    skipped: u64,
}

/// The fraction to multiply a row by.
pub(crate) struct Rescaling<D: Domain> {
    multiplier: Option<D::Element>,
    divisor: D::Element,
}

impl<D: Domain> KnownFactors<D> {
    /// `None` if the domain has no use for them.
    pub(crate) fn new(domain: &D) -> Option<Self> {
        D::IS_FRACTION_FREE.then(|| Self {
            dividend_lead: domain.one(),
            subresultant: domain.one(),
            gap: 0,
            skipped: 0,
        })
    }

    /// Notes a step that began at `exponent` and left Δ′ = `lead`.
    pub(crate) fn after_step(
        &mut self,
        domain: &D,
        exponent: isize,
        discrepancy_is_zero: bool,
        lead: &D::Element,
    ) -> Option<Rescaling<D>> {
        if exponent > 0 {
            if !discrepancy_is_zero {
                (self.gap, self.skipped) = (exponent.unsigned_abs() as u64, 0);
            }
            return None;
        }
        self.skipped += u64::from(discrepancy_is_zero);
        if exponent < 0 || self.gap == 0 {
            return None;
        }
        let power = domain.pow(&self.subresultant, self.gap - 1);
        let dividend_lead = mem::replace(&mut self.dividend_lead, lead.clone());
        let divisor = domain.mul(&domain.mul(&dividend_lead, &self.subresultant), &power);
        self.subresultant =
            D::Scaling::divide(domain, &domain.pow(lead, self.gap), &power).expect(INEXACT);
        Some(Rescaling {
            multiplier: (self.skipped > 0).then(|| domain.pow(lead, self.skipped)),
            divisor,
        })
    }
}

impl<D: Domain> Rescaling<D> {
    pub(crate) fn apply(&self, domain: &D, row: &mut D::Vector) {
        if let Some(multiplier) = &self.multiplier {
            row.scale(domain, multiplier);
        }
        *row = D::Scaling::divide_multiples(domain, mem::take(row), &self.divisor).expect(INEXACT);
    }
}
