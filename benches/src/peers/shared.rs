//! How our domains and their elements are described to other programs.

use std::fmt::Display;

use bezout_core::Domain;
use bezout_fields::{BinaryField, Gf2, PrimeField};

/// The ring, as the peers are told it.
pub enum Family {
    /// The integers modulo this prime, in decimal.
    Prime(String),
    /// GF(2^m), with the modulus whose coefficients are these bits.
    Binary(u128),
    /// The integers.
    Integers,
}

/// A domain that the peers have too.
pub trait Shared: Domain {
    /// Which it is.
    fn family(&self) -> Family;
    /// The integer that stands for an element.
    fn decimal(element: &Self::Element) -> impl Display;
}

impl Shared for Gf2 {
    fn family(&self) -> Family {
        Family::Prime("2".into())
    }

    fn decimal(element: &bool) -> impl Display {
        u8::from(*element)
    }
}

impl Shared for PrimeField {
    fn family(&self) -> Family {
        Family::Prime(self.modulus().to_string())
    }

    fn decimal(element: &u64) -> impl Display {
        element
    }
}

impl Shared for BinaryField {
    fn family(&self) -> Family {
        Family::Binary(self.modulus())
    }

    fn decimal(element: &u64) -> impl Display {
        element
    }
}

#[cfg(feature = "adapters")]
impl Shared for crate::rings::Bls {
    fn family(&self) -> Family {
        Family::Prime(<Self::Element as ark_ff::PrimeField>::MODULUS.to_string())
    }

    fn decimal(element: &Self::Element) -> impl Display {
        ark_ff::PrimeField::into_bigint(*element)
    }
}

#[cfg(feature = "gmp")]
impl Shared for bezout_zbig::Integers {
    fn family(&self) -> Family {
        Family::Integers
    }

    fn decimal(element: &Self::Element) -> impl Display {
        element
    }
}
