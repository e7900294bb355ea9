//! A test kit for your own [`Domain`].
//!
//! One call checks, in this order, the axioms of an integral domain, the division that the domain's
//! [scaling](crate::scaling) promises, every kernel against its default, and the paper's identities.
//! The first law that fails is named. The inputs are the same in every run.
//!
//! ```
//! use bezout_core::{Domain, conformance, scaling::Unscaled};
//!
//! #[derive(Clone)]
//! struct Modulo(u32);
//!
//! impl Domain for Modulo {
//!     type Element = u32;
//!     type Vector = Vec<u32>;
//!     type Scaling = Unscaled;
//!     fn zero(&self) -> u32 { 0 }
//!     fn one(&self) -> u32 { 1 }
//!     fn add(&self, a: &u32, b: &u32) -> u32 { (a + b) % self.0 }
//!     fn sub(&self, a: &u32, b: &u32) -> u32 { (a + self.0 - b) % self.0 }
//!     fn mul(&self, a: &u32, b: &u32) -> u32 { a * b % self.0 }
//!     fn is_zero(&self, a: &u32) -> bool { *a == 0 }
//! }
//!
//! assert_eq!(conformance::check_finite(&Modulo(13), &[]), Ok(()));
//! let violation = conformance::check_finite(&Modulo(15), &[]).unwrap_err();
//! assert_eq!(violation.law(), "there are no zero divisors");
//! ```
//!
//! It is a test and not a proof: it finds the zero divisors modulo a product of two large primes
//! only if they are among the samples. A panic in the domain's own methods is not caught.

mod axioms;
mod identities;
mod kernels;
mod plain;
mod source;

use alloc::string::{String, ToString};
use core::fmt;

use crate::domain::Domain;
use source::Source;

/// A law that a domain broke, and the case in which it did.
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[error("the law \"{law}\" fails for {case}")]
pub struct Violation {
    law: &'static str,
    case: String,
}

impl Violation {
    /// The law, such as "multiplication is commutative" or "`dot` agrees with its default".
    pub fn law(&self) -> &'static str {
        self.law
    }
}

impl fmt::Debug for Violation {
    /// The message, since this is what `unwrap` and a failed test print.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// Checks any domain, on small integers and on `samples`.
///
/// Give a few samples that sums of ones do not reach, such as a generator of an extension, and any
/// that are awkward for the representation. Coefficients may grow at every step, so the only long
/// sequences tried are ones that keep them small. Prefer [`check_finite`] where it applies.
///
/// # Errors
/// The first law that fails.
pub fn check<D: Domain>(domain: &D, samples: &[D::Element]) -> Result<(), Violation> {
    check_all(&mut Source::new(domain, samples, false))
}

/// Like [`check`], for a finite domain. It also tries random elements and long random sequences,
/// which in an infinite domain would exhaust the memory.
///
/// # Errors
/// The first law that fails.
pub fn check_finite<D: Domain>(domain: &D, samples: &[D::Element]) -> Result<(), Violation> {
    check_all(&mut Source::new(domain, samples, true))
}

fn check_all<D: Domain>(source: &mut Source<'_, D>) -> Result<(), Violation> {
    axioms::check(source)?;
    kernels::check(source)?;
    identities::check(source)
}

fn require(holds: bool, law: &'static str, case: impl fmt::Display) -> Result<(), Violation> {
    if holds { Ok(()) } else { Err(Violation { law, case: case.to_string() }) }
}
