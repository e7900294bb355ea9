//! A minimal polynomial and a modular inverse for secret data.
//!
//! Their branches, addresses and allocations depend on the field and on the lengths alone, and the
//! heap memory that they use is wiped before it is freed. [`minimal_polynomial_into`] and
//! [`inverse_mod_into`] work in your own arrays and use no heap. A field of your own opts in through
//! [`ConstantTimeMapping`] or [`ConstantTimeArithmetic`].
//!
//! ```
//! use bezout_fields::{PrimeField, constant_time};
//!
//! let field = PrimeField::new(101)?;
//! let found = constant_time::minimal_polynomial(&field, &[0, 1, 1, 2, 3, 5, 8, 13], 4);
//! assert_eq!(found.coefficients(), &[100, 100, 1, 0, 0]); // x² − x − 1
//! assert_eq!(found.degree(), 2);
//! assert!(bool::from(found.is_valid()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Nothing else in these crates is constant-time, not even the fields' own [`Domain`] methods.
//! Over `Ff<F>` or a field of your own, all depends on that field's operations: **`ff` promises
//! nothing about timing, and its derived fields branch.**
//!
//! The release build for x86-64 is checked under valgrind, which says nothing of other builds or of
//! instructions whose time varies. Copies in registers and on the stack are not wiped. There has
//! been no audit.
//!
//! [`Domain`]: bezout_core::Domain

mod buffers;
mod engine;
mod fields;
mod inverse;
mod lengths;
mod minimal;
mod secret;

pub use buffers::{Coefficient, inverse_mod_into, minimal_polynomial_into, scratch_length};
pub use fields::admitted::ConstantTimeField;
pub use fields::mapped::ConstantTimeMapping;
pub use fields::promise::{ConstantTimeArithmetic, IntegerForm};
pub use inverse::inverse_mod;
pub use lengths::LengthError;
pub use minimal::minimal_polynomial;
pub use secret::{SecretPolynomial, Verdict};
pub use subtle;

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/constant-time.md")]
struct ManualPage;
