#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

mod big_prime;
mod gcd;
mod integers;
mod kronecker;
mod modular;
mod parallel;
mod product;
mod rationals;

pub use big_prime::{BigPrimeField, BigPrimeFieldError};
pub use integers::Integers;
pub use rationals::{Rationals, from_rational, to_rational};
pub use rug;
