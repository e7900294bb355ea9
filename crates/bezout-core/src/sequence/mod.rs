//! The paper: the recursion, realisations, their identities and families, and the certificate.

mod certificate;
mod family;
mod identity;
mod lfsr;
mod minimal;
mod realisation;
mod recursion;
mod ring_gcd;

pub use certificate::{CertificateError, certify};
pub use family::ParameterError;
pub use identity::BezoutIdentity;
pub use lfsr::{Lfsr, LfsrError};
pub use minimal::{MinimalRealisation, linear_complexity, minimal_polynomial, minimal_realisation};
pub use realisation::Realisation;
pub use recursion::{Recursion, Step};
