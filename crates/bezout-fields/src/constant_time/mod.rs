//! A minimal polynomial and a modular inverse for secret data.
//!
//! Their branches, addresses and allocations depend on the field and on the lengths alone, and the
//! heap memory that they use is wiped before it is freed. Both take quadratic time.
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
//! The release build for x86-64 is checked under valgrind, which says nothing of other builds or of
//! instructions whose time varies. Copies in registers and on the stack are not wiped. There has
//! been no audit.
//!
//! [`Domain`]: bezout_core::Domain

mod arithmetic;
mod binary_field;
#[cfg(feature = "ff")]
mod ff;
mod gf2;
mod inverse;
mod minimal;
mod prime;
mod schedule;
mod secret;
mod short_binary;

pub use inverse::{LengthError, inverse_mod};
pub use minimal::minimal_polynomial;
pub use secret::SecretPolynomial;
pub use subtle;

/// A field that has constant-time arithmetic: [`Gf2`](crate::Gf2),
/// [`BinaryField`](crate::BinaryField), [`PrimeField`](crate::PrimeField), and the adapter for the
/// `ff` crate, whose types are trusted to have it.
///
/// No other type can implement it. ark-ff makes no such promise, so its adapter is not admitted.
#[cfg_attr(
    feature = "ark",
    doc = "
```compile_fail,E0277
let field = bezout_fields::Ark::<ark_bls12_381::Fr>::new();
bezout_fields::constant_time::minimal_polynomial(&field, &[], 0);
```"
)]
#[expect(private_bounds, reason = "the supertrait seals this one")]
pub trait ConstantTimeField: bezout_core::Field + arithmetic::Admitted {}
