//! Chooses the ring, reads the values in it, and runs the command.

use std::io::{self, Write};

use bezout_core::{FiniteField, Polynomial, Sequence, Vector};
use bezout_fields::Gf2;
use clap::CommandFactory;

use super::arguments::{Arguments, Command};
use super::values::Values;
use super::{
    annihilator, factor, identify, inverse, minpoly, nist, pade, predict, profile, trace, xgcd,
};
use crate::answers;
use crate::answers::factor::needs_finite_field;
use crate::answers::inverse::inverse_modulo;
use crate::answers::remarks::period;
use crate::error::{Error, Result};
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::rings::choice::{Job, choose, refuse_modulus};
use crate::rings::listing::{Fractions, Shown};
use crate::rings::residues::Residues;
use crate::rings::written::{Ring, Written};
use crate::syntax::ring_name::RingName;

pub(super) fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { command, common } = arguments;
    let ring = common.over.as_deref().map(RingName::parse).transpose()?;
    let modulus = common.modulus.as_deref();
    if ring.is_none() || matches!(command, Command::Nist { .. } | Command::Identify { .. }) {
        refuse_modulus(modulus)?;
    }
    if let Command::Predict { request, .. } = command {
        request.wanted().check()?;
    }
    match (command, ring) {
        (Command::Completions { shell }, _) => completions(*shell),
        (Command::Identify { input }, ring) => identify::run(input, ring.as_ref(), common),
        (Command::Nist { block, sts_compatible, .. }, ring) => {
            if ring.is_some_and(|ring| ring.size() != Some(&2u8.into())) {
                return Err(Error::input("the NIST test is always over GF(2); leave out --over"));
            }
            arguments.reading(&Gf2::new(), |values, out| {
                nist::run(&values.terms, *block, *sts_compatible, out)
            })
        }
        (_, Some(ring)) => choose(&ring, modulus, arguments),
        (Command::Factor { .. }, None) => Err(needs_finite_field()),
        // Over Z few polynomials have an inverse.
        (Command::Inverse { .. }, None) => choose(&RingName::Rationals, None, arguments),
        _ if command.input().is_some_and(|input| input.options.needs_ring()) => Err(Error::input(
            "--bit, --word and --format bits, hex or raw need a ring: \
             add --over 2 for a sequence of bits",
        )),
        _ => over_default_ring(arguments),
    }
}

/// Z, or Q if some value is a fraction.
#[cfg(feature = "gmp")]
fn over_default_ring(arguments: &Arguments) -> Result<()> {
    use bezout_zbig::{Integers, Rationals};

    let (rationals, command) = (Rationals::default(), &arguments.command);
    let values = Values::read(&rationals, command)?;
    match values.converted(|row| crate::rings::gmp::as_integers(row)) {
        Some(integers) => {
            drop(values);
            arguments.printing(&Integers, integers, |values, out| {
                over_any_ring(&Integers, values, command, out)
            })
        }
        None => arguments.printing(&rationals, values, |values, out| {
            over_any_ring(&rationals, values, command, out)
        }),
    }
}

#[cfg(not(feature = "gmp"))]
fn over_default_ring(arguments: &Arguments) -> Result<()> {
    choose(&RingName::Integers, None, arguments)
}

impl Job for &Arguments {
    type Output = ();

    fn over_domain<R: Ring>(self, ring: &R) -> Result<()> {
        if matches!(self.command, Command::Factor { .. }) {
            return Err(needs_finite_field());
        }
        self.reading(ring, |values, out| over_any_ring(ring, values, &self.command, out))
    }

    fn over_finite_field<F: Ring + FiniteField>(self, field: &F) -> Result<()> {
        self.reading(field, |values, out| match &self.command {
            Command::Minpoly(request) => minpoly::run(field, &values, request, period, out),
            Command::Factor { .. } => factor::run(&Polynomial::new(field, values.a), out),
            Command::Predict { request, .. } => {
                let (wanted, terms) = (request.wanted(), values.terms.as_terms());
                predict::run(wanted, values.provenance, out, |notes| {
                    let terms = answers::predict::over_field(field, terms, wanted, notes)?;
                    Ok(Shown::owned(field, terms))
                })
            }
            command => alike_in_every_ring(field, values, command, out),
        })
    }

    fn over_residues(self, ring: &Residues) -> Result<()> {
        match &self.command {
            Command::Minpoly(request) => self.reading(ring, |values, out| {
                minpoly::over_residues(ring, &values.terms, request, out)
            }),
            Command::Inverse { .. } => self.reading(ring, |values, out| {
                inverse::run(&values.operands(ring), inverse_modulo, out)
            }),
            Command::Predict { request, .. } => self.reading(ring, |values, out| {
                let (wanted, terms) = (request.wanted(), &values.terms);
                predict::run(wanted, values.provenance, out, |notes| {
                    let terms = answers::predict::over_residues(ring, terms, wanted, notes)?;
                    Ok(Shown::owned(ring, terms))
                })
            }),
            _ => Err(Error::Input(format!(
                "{} has zero divisors, so only minpoly, predict and inverse work over it",
                ring.name()
            ))),
        }
    }
}

/// Runs a command without the help of a finite field.
fn over_any_ring<R: Ring>(
    ring: &R,
    values: Values<R::Vector>,
    command: &Command,
    out: &mut Output,
) -> Result<()> {
    match command {
        Command::Minpoly(request) => minpoly::run(ring, &values, request, |_| None, out),
        Command::Predict { request, .. } => {
            let (wanted, terms) = (request.wanted(), values.terms.as_terms());
            predict::run(wanted, values.provenance, out, |notes| {
                let fractions = answers::predict::over_domain(ring, terms, wanted, notes)?;
                Ok(Fractions { ring, fractions })
            })
        }
        _ => alike_in_every_ring(ring, values, command, out),
    }
}

fn alike_in_every_ring<R: Ring>(
    ring: &R,
    values: Values<R::Vector>,
    command: &Command,
    out: &mut Output,
) -> Result<()> {
    let terms = values.terms.as_terms();
    match command {
        Command::Trace { .. } => trace::run(ring, terms, values.epsilon.term(0).clone(), out),
        Command::Xgcd { .. } => xgcd::run(ring, &values.operands(ring), out),
        Command::Inverse { .. } => {
            inverse::run(&values.operands(ring), answers::inverse::inverse, out)
        }
        Command::Pade { degrees, .. } => pade::run(ring, terms, [degrees[0], degrees[1]], out),
        Command::Profile { plot, .. } => profile::run(ring, terms, plot.as_deref(), out),
        Command::Annihilator { .. } => annihilator::run(ring, terms, out),
        Command::Plcp { length, seed } => {
            let build = || answers::plcp::plcp(ring, *length, *seed);
            Ok(out.terms(&Shown::owned(ring, showing_progress("building the sequence", build)?))?)
        }
        _ => unreachable!("the other commands depend on the kind of ring"),
    }
}

impl Arguments {
    /// Reads the command's values, and lets `command` print its result.
    fn reading<R: Written>(
        &self,
        ring: &R,
        command: impl FnOnce(Values<R::Vector>, &mut Output) -> Result<()>,
    ) -> Result<()> {
        self.printing(ring, Values::read(ring, &self.command)?, command)
    }

    fn printing<R: Written>(
        &self,
        ring: &R,
        values: Values<R::Vector>,
        command: impl FnOnce(Values<R::Vector>, &mut Output) -> Result<()>,
    ) -> Result<()> {
        let mut out = self.common.output(ring);
        if self.command.input().is_some() {
            out.echo_terms(&Shown::row(ring, &values.terms));
        }
        let result = command(values, &mut out);
        result.and(out.finish().map_err(Error::from))
    }
}

fn completions(shell: clap_complete::Shell) -> Result<()> {
    // The generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "bezout", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
