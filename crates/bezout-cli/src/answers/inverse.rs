//! The inverse of one polynomial modulo another.

use bezout_apps::modular::IntegersMod;
use bezout_apps::xgcd;
use bezout_core::Polynomial;

use crate::error::{Error, Quoted, Result};
use crate::rings::residues::Residues;
use crate::rings::written::{Ring, Written};

/// The polynomial of lower degree than `modulus` whose product with `a` is 1 modulo it.
pub fn inverse<R: Ring>(a: &Polynomial<R>, modulus: &Polynomial<R>) -> Result<Polynomial<R>> {
    check_modulus(modulus)?;
    let ring = a.domain();
    let found = xgcd(ring, a, modulus);
    let constant = found.gcd.coefficient(0);
    let is_unit = || ring.divide_exact(&ring.one(), &constant).is_some();
    if found.gcd.degree() != Some(0) || !is_unit() {
        return Err(Error::Input(format!(
            "there is no inverse: the polynomial and the modulus have the common factor {}",
            Quoted(&found.gcd.to_string())
        )));
    }
    let divisor = ring.mul(&found.scale, &constant);
    found.s.divided_by_scalar(&divisor).ok_or_else(|| {
        Error::Input(format!(
            "there is no inverse over {}, since it would have the denominator {}; \
             xgcd gives it times that, and --over Q has fractions",
            ring.name(),
            Quoted(&Polynomial::constant(ring, divisor.clone()).to_string())
        ))
    })
}

pub fn inverse_modulo(
    a: &Polynomial<Residues>,
    modulus: &Polynomial<Residues>,
) -> Result<Polynomial<Residues>> {
    check_modulus(modulus)?;
    for polynomial in [a, modulus] {
        Residues::DEGREE.check("a polynomial", polynomial.degree().unwrap_or(0) as u64)?;
    }
    let integers = IntegersMod::new(a.domain().modulus()).map_err(Error::input)?;
    let found = integers.inverse_mod(a.coefficients(), modulus.coefficients());
    Ok(Polynomial::new(a.domain(), found.map_err(Error::input)?))
}

fn check_modulus<R: Written>(modulus: &Polynomial<R>) -> Result<()> {
    match modulus.degree() {
        None => Err(Error::input("the modulus is zero")),
        Some(0) => Err(Error::input(
            "the modulus is a constant, and must be a polynomial in x; \
             the inverse of the integer 3 modulo 10 is `inverse --over Z/10 3 x`",
        )),
        Some(_) => Ok(()),
    }
}
