//! From a ring's name to the domain that does its arithmetic.

use bezout_core::{FiniteField, PolynomialRing};
use bezout_fields::{Gf2, PrimeField};
#[cfg(feature = "gmp")]
use bezout_zbig::{BigPrimeField, Integers, Rationals};
use num_bigint::BigUint;

use super::binary_field::{binary_field, wide_binary_field};
use super::extension_field::extension_field;
use super::residues::Residues;
use super::written::Ring;
use crate::error::{Error, Quoted, Result};
use crate::syntax::ring_name::RingName;

/// Work that can be done over whichever ring is named.
pub trait Job: Sized {
    type Output;

    fn over_domain<R: Ring>(self, ring: &R) -> Result<Self::Output>;

    fn over_finite_field<F: Ring + FiniteField>(self, field: &F) -> Result<Self::Output> {
        self.over_domain(field)
    }

    fn over_residues(self, ring: &Residues) -> Result<Self::Output>;
}

/// Does `job` over the ring with this name. `modulus` is an extension field's polynomial.
pub fn choose<J: Job>(name: &RingName, modulus: Option<&str>, job: J) -> Result<J::Output> {
    // Roots of a long number take time, and only GF(q) may be a long power.
    let may_be_power = |size: &&BigUint| matches!(name, RingName::Field(_)) || size.bits() <= 65;
    let power = name.size().filter(may_be_power).and_then(prime_power);
    if let (RingName::Field(_), Some((prime, degree @ 2..))) = (name, power) {
        return extension(prime, degree, modulus, job);
    }
    refuse_modulus(modulus)?;
    match (name, power) {
        (_, Some((2, 1))) => job.over_finite_field(&Gf2::new()),
        (_, Some((prime, 1))) => job.over_finite_field(&word_field(prime)),
        (RingName::Residues(size), _) if size.bits() <= 64 || power == Some((2, 64)) => {
            let too_small = || Error::input("--over: Z/m needs an m of 2 or more");
            job.over_residues(&Residues::new(size).ok_or_else(too_small)?)
        }
        (RingName::Prime(size) | RingName::Field(size), _) if size.bits() <= 64 => {
            Err(composite(name, size))
        }
        (RingName::Polynomials(base), _) if **base != RingName::Integers => {
            match base.size().and_then(prime_power) {
                Some((prime, 1)) => job.over_domain(&PolynomialRing::new(&word_field(prime))),
                _ => Err(Error::input("--over: polynomials in y are over Z or a prime below 2^64")),
            }
        }
        (RingName::Prime(size) | RingName::Residues(size), _) if !size.bit(0) => {
            Err(composite(name, size))
        }
        _ => on_gmp(name, job),
    }
}

/// Refuses a polynomial for a ring that has none.
pub fn refuse_modulus(modulus: Option<&str>) -> Result<()> {
    let cause = "--modulus is the polynomial of an extension field, so it goes only with \
                 --over 'GF(p^k)' for k of 2 or more; for the integers modulo m, write --over Z/m";
    modulus.map_or(Ok(()), |_| Err(Error::input(cause)))
}

fn extension<J: Job>(prime: u64, degree: u32, modulus: Option<&str>, job: J) -> Result<J::Output> {
    match (prime, degree) {
        (2, ..=64) => job.over_finite_field(&binary_field(degree, modulus)?),
        (2, _) => job.over_finite_field(&wide_binary_field(degree, modulus)?),
        _ => job.over_finite_field(&extension_field(&word_field(prime), degree as usize, modulus)?),
    }
}

fn word_field(prime: u64) -> PrimeField {
    PrimeField::new(prime).expect("it was found to be prime")
}

/// p and k, if `size` is pᵏ for a prime p below 2⁶⁴.
fn prime_power(size: &BigUint) -> Option<(u64, u32)> {
    if let Some(prime) = u64::try_from(size).ok().filter(|&word| PrimeField::new(word).is_ok()) {
        return Some((prime, 1));
    }
    // A power has a root of some prime degree.
    let is_prime =
        |&degree: &u32| (2..=degree.isqrt()).all(|divisor| !degree.is_multiple_of(divisor));
    let (root, degree) = (2..size.bits() as u32).filter(is_prime).find_map(|degree| {
        let root = size.nth_root(degree);
        (root.pow(degree) == *size).then_some((root, degree))
    })?;
    prime_power(&root).map(|(prime, power)| (prime, power * degree))
}

/// The refusal of a size that is not prime, with the rings that it may stand for.
fn composite(name: &RingName, size: &BigUint) -> Error {
    let mut offers = Vec::new();
    if Residues::new(size).is_some() {
        offers.push(format!("Z/{size} for the integers modulo it"));
    }
    if size.bits() <= 129 && prime_power(size).is_some() {
        offers.push(format!("'GF({size})' for the field of that size"));
    }
    let size =
        if size.bits() <= 256 { size.to_string() } else { Quoted(&size.to_string()).to_string() };
    let cause = match name {
        RingName::Residues(_) => {
            "Z/m is over the limit of 2^64, which only a prime m may pass".into()
        }
        RingName::Field(_) => format!("{size} is not prime, nor a power of a prime below 2^64"),
        _ => format!("the modulus {size} is not prime"),
    };
    let write = if offers.is_empty() { "" } else { "; write " };
    Error::Input(format!("--over: {cause}{write}{}", offers.join(", or ")))
}

#[cfg(feature = "gmp")]
fn on_gmp<J: Job>(name: &RingName, job: J) -> Result<J::Output> {
    match (name, name.size()) {
        (_, Some(size)) => {
            let field = BigPrimeField::new(super::gmp::big_integer(size));
            job.over_finite_field(&field.map_err(|_| composite(name, size))?)
        }
        (RingName::Polynomials(_), _) => job.over_domain(&PolynomialRing::new(&Integers)),
        (RingName::Rationals, _) => job.over_domain(&Rationals::default()),
        _ => job.over_domain(&Integers),
    }
}

#[cfg(not(feature = "gmp"))]
fn on_gmp<J: Job>(_name: &RingName, _job: J) -> Result<J::Output> {
    Err(Error::input(
        "this build has no GMP, which Z (the default ring), Q, Z[y] and primes above 2^64 need; \
         name a smaller field with --over, or install bezout-cli with its default features",
    ))
}
