//! Chooses the ring, reads the values in it, and runs the command.

mod annihilator;
mod minpoly;
mod nist;
mod plcp;
mod predict;
mod profile;
mod trace;
mod values;
mod xgcd;

use std::io::{self, Write};

use bezout_core::{Polynomial, PolynomialRing, Sequence, Vector};
use bezout_fields::{Gf2, PrimeField};
#[cfg(feature = "gmp")]
use bezout_zbig::{BigPrimeField, Integers, Rationals};
use clap::CommandFactory;
use num_bigint::BigUint;
use values::Values;

use crate::arguments::{Arguments, Command};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::limits::GENERATED_TERMS;
use crate::output::Output;
use crate::rings::Ring;
use crate::rings::binary_field;
use crate::syntax::RingName;

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { command, common } = arguments;
    let ring = common.over.as_deref().map(RingName::parse).transpose()?;
    if common.modulus.is_some() && !matches!(ring, Some(RingName::BinaryField(_))) {
        return Err(Error::input("--modulus goes only with --over 'GF(2^m)', for m of 2 or more"));
    }
    let gf2 = RingName::Modular(2u8.into());
    match command {
        Command::Completions { shell } => return completions(*shell),
        Command::Nist { block, sts_compatible, input } => {
            if ring.is_some_and(|ring| ring != gf2) {
                return Err(Error::input("the NIST test is always over GF(2); leave out --over"));
            }
            return nist::run(input, *block, *sts_compatible, common);
        }
        Command::Plcp { length, .. } => GENERATED_TERMS.check("--length", *length)?,
        Command::Predict { wanted, .. } => {
            GENERATED_TERMS.check("--next", wanted.next.unwrap_or(0))?
        }
        _ => {}
    }
    match ring {
        Some(ring) if ring == gf2 => run_over(&Gf2::new(), arguments),
        Some(RingName::Modular(modulus)) if modulus.bits() <= 64 => {
            run_over(&word_field(&modulus)?, arguments)
        }
        Some(RingName::BinaryField(degree)) => {
            run_over(&binary_field(degree, common.modulus.as_deref())?, arguments)
        }
        Some(RingName::Polynomials(base)) if *base != RingName::Integers => match *base {
            RingName::Modular(modulus) if modulus.bits() <= 64 => {
                run_over(&PolynomialRing::new(&word_field(&modulus)?), arguments)
            }
            _ => Err(Error::input("--over: polynomials in y are over Z or a prime below 2^64")),
        },
        None if command.input().is_some_and(Input::needs_ring) => Err(Error::input(
            "--bit and --format bits, hex or raw need a ring: add --over 2 for a sequence of bits",
        )),
        ring => run_on_gmp(ring, arguments),
    }
}

fn word_field(modulus: &BigUint) -> Result<PrimeField> {
    PrimeField::new(modulus.iter_u64_digits().next().unwrap_or(0)).map_err(bad_ring)
}

fn bad_ring(error: impl std::fmt::Display) -> Error {
    Error::Input(format!("--over: {error}"))
}

#[cfg(feature = "gmp")]
fn run_on_gmp(ring: Option<RingName>, arguments: &Arguments) -> Result<()> {
    use crate::rings::{as_integers, big_integer};

    let rationals = Rationals::default();
    match ring {
        Some(RingName::Modular(modulus)) => {
            run_over(&BigPrimeField::new(big_integer(&modulus)).map_err(bad_ring)?, arguments)
        }
        Some(RingName::Polynomials(_)) => run_over(&PolynomialRing::new(&Integers), arguments),
        Some(RingName::Rationals) => run_over(&rationals, arguments),
        Some(_) => run_over(&Integers, arguments),
        None => {
            let values = values::read(&rationals, &arguments.command)?;
            match [&values.terms, &values.epsilon, &values.a, &values.b].map(|row| as_integers(row))
            {
                [Some(terms), Some(epsilon), Some(a), Some(b)] => {
                    drop(values);
                    execute(&Integers, Values { terms, epsilon, a, b }, arguments)
                }
                _ => execute(&rationals, values, arguments),
            }
        }
    }
}

#[cfg(not(feature = "gmp"))]
fn run_on_gmp(_ring: Option<RingName>, _arguments: &Arguments) -> Result<()> {
    Err(Error::input(
        "this build has no GMP, which Z (the default ring), Q, Z[y] and primes above 2^64 need; \
         name a smaller field with --over, or install bezout-cli with its default features",
    ))
}

fn run_over<R: Ring>(ring: &R, arguments: &Arguments) -> Result<()> {
    execute(ring, values::read(ring, &arguments.command)?, arguments)
}

fn execute<R: Ring>(ring: &R, values: Values<R::Vector>, arguments: &Arguments) -> Result<()> {
    let terms = values.terms.as_terms();
    let length = arguments.command.input().map(|_| terms.len());
    let mut output = Output::new(&arguments.common, ring.label(), length);
    let out = &mut output;
    let result = match &arguments.command {
        Command::Minpoly { identity, .. } => minpoly::run(ring, terms, *identity, out),
        Command::Trace { .. } => trace::run(ring, terms, values.epsilon.term(0).clone(), out),
        Command::Xgcd { .. } => {
            xgcd::run(ring, &Polynomial::new(ring, values.a), &Polynomial::new(ring, values.b), out)
        }
        Command::Profile { plot, .. } => profile::run(ring, terms, plot.as_deref(), out),
        Command::Plcp { length, seed } => plcp::run(ring, *length, *seed, out),
        Command::Annihilator { .. } => annihilator::run(ring, terms, out),
        Command::Predict { wanted, .. } => predict::run(ring, terms, wanted, out),
        Command::Nist { .. } | Command::Completions { .. } => unreachable!("these choose no ring"),
    };
    result.and(output.finish().map_err(Error::from))
}

fn completions(shell: clap_complete::Shell) -> Result<()> {
    // The generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "bezout", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
