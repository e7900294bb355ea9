#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "conformance")]
pub mod conformance;
#[doc(hidden)]
pub mod cutoffs;
mod domain;
pub mod driver;
mod polynomial;
mod sequence;

pub use domain::{
    DenseField, Domain, ExactDivision, Field, FiniteField, GcdDomain, Sequence, Terms, Vector,
    default_product, karatsuba, scaling,
};
#[doc(hidden)]
pub use domain::{ModularProduct, Tuples, written};
#[doc(hidden)]
pub use driver::parallel::with_threads;
#[cfg(feature = "std")]
pub use driver::progress::{Progress, with_progress};
pub use polynomial::{DivisionError, Polynomial, PolynomialRing};
pub use sequence::{
    BezoutIdentity, CertificateError, Lfsr, LfsrError, MinimalRealisation, ParameterError,
    Realisation, Recursion, Step, certify, linear_complexity, minimal_polynomial,
    minimal_realisation,
};
