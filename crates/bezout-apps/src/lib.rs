#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod gcd;

pub use gcd::{
    ExtendedGcd, InverseError, PrintedGcd, PrintedGcdError, gcd, inverse_mod, xgcd, xgcd_as_printed,
};
