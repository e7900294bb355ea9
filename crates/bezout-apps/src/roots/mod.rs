//! Roots, factors and orders of polynomials over a finite field.

mod classes;
mod degrees;
mod factor;
mod frobenius;
mod graeffe;
mod group_order;
mod order;
mod quotient;
mod sampler;
mod traces;
mod zeros;

pub use factor::{Factorisation, factor, is_irreducible};
pub use order::{Order, OrderError, is_primitive, order};
pub use zeros::{ZeroPolynomialError, roots};
