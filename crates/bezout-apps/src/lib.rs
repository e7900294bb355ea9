#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod annihilator;
pub mod codes;
mod discrepancy;
mod factors_of_integers;
mod gcd;
pub mod identify;
pub mod modular;
pub mod nist;
pub mod plcp;
mod predict;
mod profile;
mod roots;

pub use annihilator::{Annihilator, MemberError, annihilator, annihilator_by_extension};
pub use discrepancy::{DiscrepancyError, discrepancies, from_discrepancies};
pub use gcd::{
    ExtendedGcd, FractionError, InverseError, PartialGcd, PrintedGcd, PrintedGcdError,
    RationalFunction, gcd, inverse_mod, pade, partial_gcd, rational_reconstruction, xgcd,
    xgcd_as_printed,
};
pub use identify::prefix::{SimplePrefix, simple_prefix};
pub use predict::{PredictionError, Predictor, jump_polynomial};
pub use profile::{Profile, profile, reverse_complexity};
pub use roots::{
    Factorisation, Order, OrderError, ZeroPolynomialError, factor, is_irreducible, is_primitive,
    order, roots,
};
