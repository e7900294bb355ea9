//! Chooses the ring, reads the values in it, and runs the command.

use std::io::{self, Write};

use bezout_core::{FiniteField, Polynomial, Sequence, Vector};
use bezout_fields::Gf2;
use clap::CommandFactory;

use super::arguments::{Arguments, Command};
use super::values::Values;
use super::{annihilator, minpoly, nist, plcp, predict, profile, trace, xgcd};
use crate::error::{Error, Result};
use crate::limits::GENERATED_TERMS;
use crate::output::sheet::Output;
use crate::rings::choice::{Job, choose, refuse_modulus};
use crate::rings::residues::Residues;
use crate::rings::written::{Ring, Written};
use crate::syntax::ring_name::RingName;

pub(super) fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { command, common } = arguments;
    let ring = common.over.as_deref().map(RingName::parse).transpose()?;
    let modulus = common.modulus.as_deref();
    match command {
        Command::Completions { shell } => return completions(*shell),
        Command::Nist { block, sts_compatible, .. } => {
            if ring.is_some_and(|ring| ring.size() != Some(&2u8.into())) {
                return Err(Error::input("the NIST test is always over GF(2); leave out --over"));
            }
            refuse_modulus(modulus)?;
            let values = Values::read(&Gf2::new(), command)?;
            let test = |values: Values<_>, out: &mut _| {
                nist::run(&values.terms, *block, *sts_compatible, out)
            };
            return printing(&Gf2::new(), values, arguments, test);
        }
        Command::Plcp { length, .. } => GENERATED_TERMS.check("--length", *length)?,
        Command::Predict { wanted, .. } => {
            GENERATED_TERMS.check("--next", wanted.next.unwrap_or(0))?
        }
        _ => {}
    }
    match ring {
        Some(ring) => choose(&ring, modulus, arguments),
        None if command.input().is_some_and(|input| input.options.needs_ring()) => {
            Err(Error::input(
                "--bit, --word and --format bits, hex or raw need a ring: add --over 2 for a sequence of bits",
            ))
        }
        None => refuse_modulus(modulus).and_then(|()| over_default_ring(arguments)),
    }
}

/// Z, or Q if some value is a fraction.
#[cfg(feature = "gmp")]
fn over_default_ring(arguments: &Arguments) -> Result<()> {
    use bezout_zbig::{Integers, Rationals};

    let rationals = Rationals::default();
    let values = Values::read(&rationals, &arguments.command)?;
    match values.converted(|row| crate::rings::gmp::as_integers(row)) {
        Some(integers) => {
            drop(values);
            execute(&Integers, integers, arguments)
        }
        None => execute(&rationals, values, arguments),
    }
}

#[cfg(not(feature = "gmp"))]
fn over_default_ring(arguments: &Arguments) -> Result<()> {
    choose(&RingName::Integers, None, arguments)
}

impl Job for &Arguments {
    type Output = ();

    fn over_domain<R: Ring>(self, ring: &R) -> Result<()> {
        execute(ring, Values::read(ring, &self.command)?, self)
    }

    fn over_finite_field<F: Ring + FiniteField>(self, field: &F) -> Result<()> {
        printing(field, Values::read(field, &self.command)?, self, |values, out| {
            match &self.command {
                Command::Predict { wanted, .. } => predict::over_field(field, &values, wanted, out),
                command => over_any_ring(field, values, command, out),
            }
        })
    }

    fn over_residues(self, ring: &Residues) -> Result<()> {
        Err(Error::Input(format!("--over: {} has zero divisors", ring.name())))
    }
}

/// Runs a command over a ring that is not a finite field.
fn execute<R: Ring>(ring: &R, values: Values<R::Vector>, arguments: &Arguments) -> Result<()> {
    printing(ring, values, arguments, |values, out| match &arguments.command {
        Command::Predict { wanted, .. } => predict::over_domain(ring, &values, wanted, out),
        command => over_any_ring(ring, values, command, out),
    })
}

fn over_any_ring<R: Ring>(
    ring: &R,
    values: Values<R::Vector>,
    command: &Command,
    out: &mut Output,
) -> Result<()> {
    let terms = values.terms.as_terms();
    match command {
        Command::Minpoly { identity, .. } => minpoly::run(ring, terms, *identity, out),
        Command::Trace { .. } => trace::run(ring, terms, values.epsilon.term(0).clone(), out),
        Command::Xgcd { .. } => {
            xgcd::run(ring, &Polynomial::new(ring, values.a), &Polynomial::new(ring, values.b), out)
        }
        Command::Profile { plot, .. } => profile::run(ring, terms, plot.as_deref(), out),
        Command::Plcp { length, seed } => plcp::run(ring, *length, *seed, out),
        Command::Annihilator { .. } => annihilator::run(ring, terms, out),
        _ => unreachable!("the other commands depend on the kind of ring"),
    }
}

/// Opens the output, and lets `command` fill it.
fn printing<R: Written>(
    ring: &R,
    values: Values<R::Vector>,
    arguments: &Arguments,
    command: impl FnOnce(Values<R::Vector>, &mut Output) -> Result<()>,
) -> Result<()> {
    let mut out = values.output(ring, arguments);
    let result = command(values, &mut out);
    result.and(out.finish().map_err(Error::from))
}

fn completions(shell: clap_complete::Shell) -> Result<()> {
    // The generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "bezout", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
