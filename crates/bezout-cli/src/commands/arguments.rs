//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{ArgAction, Args, Parser, Subcommand};
use num_bigint::BigUint;

use super::help::{EXAMPLES, RINGS, examples};
use super::version::version;
use crate::answers::predict::Wanted;
use crate::input::options::Input;
use crate::output::sheet::Output;
use crate::rings::written::Written;
use crate::syntax::integer::{count, integer, positive_count};

/// Finds the linear recurrence of a sequence, and extended gcds of polynomials
#[derive(Parser)]
#[command(name = "bezout", version = version(), propagate_version = true)]
#[command(after_help = EXAMPLES)]
#[command(mut_subcommands = |command: clap::Command| {
    let examples = examples(command.get_name());
    command.after_help(examples)
})]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Common {
    #[arg(long, global = true, value_name = "RING", help = RINGS)]
    pub(crate) over: Option<String>,

    /// The polynomial of GF(p^k), as in 0x11d or 'a^2+2a+2'
    #[arg(long, global = true, value_name = "POLYNOMIAL")]
    pub(crate) modulus: Option<String>,

    /// Print one JSON object
    #[arg(long, global = true)]
    pub(crate) json: bool,

    /// Print long polynomials and lists in full
    #[arg(long, global = true)]
    pub(crate) full: bool,

    /// How many threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = positive_count)]
    pub(crate) threads: Option<u64>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The minimal polynomial of a sequence, and the recurrence it means
    Minpoly(Minpoly),
    /// Every step of the division-free recursion, with unscaled values
    Trace {
        /// The first previous polynomial, ε
        #[arg(long, value_name = "E", default_value = "0")]
        epsilon: String,
        #[command(flatten)]
        input: Input,
    },
    /// The gcd of two polynomials, with s·A + t·B = scale·gcd
    Xgcd {
        /// A file, an expression (3x^2 - x + 1/2), coefficients in brackets with the constant term
        /// first, or over GF(2) a hex string
        a: OsString,
        /// The second polynomial, in any of those forms
        b: OsString,
        #[command(flatten)]
        constants: Constants,
    },
    /// The inverse of a polynomial modulo another
    Inverse {
        /// A polynomial, in any form that xgcd takes
        a: OsString,
        /// The polynomial to reduce by
        #[arg(value_name = "MODULUS")]
        b: OsString,
        #[command(flatten)]
        constants: Constants,
    },
    /// The Padé approximant of a series, given as its coefficients or as an expression
    Pade {
        /// The highest degrees of the numerator and of the denominator
        #[arg(long, required = true, num_args = 2, action = ArgAction::Set)]
        #[arg(value_names = ["M", "N"], value_parser = count)]
        degrees: Vec<u64>,
        #[command(flatten)]
        input: Input,
    },
    /// The factors, roots and order of a polynomial over a finite field
    Factor {
        /// A polynomial, in any form that xgcd takes
        polynomial: OsString,
        #[command(flatten)]
        constants: Constants,
    },
    /// The shift register behind bits with errors, or the congruential generator behind integers
    Identify {
        #[command(flatten)]
        input: Input,
    },
    /// How the linear complexity grows, term by term
    Profile {
        /// Draw the profile against the line n/2
        #[arg(long, value_name = "FILE.svg")]
        plot: Option<PathBuf>,
        #[command(flatten)]
        input: Input,
    },
    /// A random sequence with a perfect linear-complexity profile
    Plcp {
        /// How many terms
        #[arg(long, value_name = "N", value_parser = count)]
        length: u64,
        /// The same seed gives the same sequence [default: a random one]
        #[arg(long, value_name = "S")]
        seed: Option<u64>,
    },
    /// The annihilator of least degree with a non-zero constant term
    Annihilator {
        #[command(flatten)]
        input: Input,
    },
    /// Later or earlier terms, by the sequence's own recurrence
    Predict {
        #[command(flatten)]
        request: Prediction,
        #[command(flatten)]
        input: Input,
    },
    /// The linear complexity test of NIST SP 800-22, on bits
    Nist {
        /// Bits in a block
        #[arg(long, value_name = "M", default_value = "500", value_parser = positive_count)]
        block: u64,
        /// Use the class probabilities of NIST's own program, with its misprint
        #[arg(long)]
        sts_compatible: bool,
        #[command(flatten)]
        input: Input,
    },
    /// A completion script for a shell
    Completions {
        #[arg(value_enum, ignore_case = true)]
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub(crate) struct Minpoly {
    /// Also find the Bézout identity, and check it and the certificate of minimality
    #[arg(long)]
    pub(crate) identity: bool,
    /// Also find the polynomial that jumps K terms ahead, as in 2^64
    #[arg(long, value_name = "K", value_parser = integer)]
    pub(crate) jump: Option<BigUint>,
    #[command(flatten)]
    pub(crate) input: Input,
}

#[derive(Args)]
pub(crate) struct Constants {
    /// Take numbers as they stand: over GF(2), a bare one is then a constant
    #[arg(long)]
    pub(crate) as_is: bool,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub(crate) struct Prediction {
    /// The next K terms
    #[arg(long, value_name = "K", value_parser = count)]
    next: Option<u64>,
    /// The K terms before the first
    #[arg(long, value_name = "K", value_parser = count)]
    previous: Option<u64>,
    /// The term at index K, counted from 0, as in 100, 10^18 or -1
    #[arg(long, value_name = "K", value_parser = Wanted::index)]
    index: Option<Wanted>,
}

impl Prediction {
    pub(crate) fn wanted(&self) -> Wanted {
        let others = self.index.or(self.previous.map(Wanted::Previous));
        others.unwrap_or(Wanted::Next(self.next.unwrap_or(0)))
    }
}

impl Common {
    pub(crate) fn output(&self, ring: &impl Written) -> Output {
        Output::new(ring.name(), ring.modulus_name(), self.json, self.full)
    }
}

impl Arguments {
    /// Parses the command line, on which `-1/2` and `-x+1` are values. A space before each hides
    /// it from the search for options, and every reader of values ignores spaces.
    pub(crate) fn from_command_line() -> Result<Self, clap::Error> {
        Self::try_parse_from(std::env::args_os().map(|argument| {
            let is_negative = matches!(
                argument.as_encoded_bytes(),
                [
                    b'-',
                    b'0'..=b'9'
                        | b'.'
                        | b'('
                        | b' '
                        | b'x'
                        | b'X'
                        | b'y'
                        | b'Y'
                        | b'a'
                        | b'z'
                        | b't'
                        | 0xce,
                    ..
                ]
            );
            if is_negative { [" ".into(), argument].into_iter().collect() } else { argument }
        }))
    }
}

impl Command {
    /// The sequence, for a command that reads one.
    pub(crate) fn input(&self) -> Option<&Input> {
        match self {
            Self::Minpoly(Minpoly { input, .. })
            | Self::Pade { input, .. }
            | Self::Identify { input }
            | Self::Trace { input, .. }
            | Self::Profile { input, .. }
            | Self::Annihilator { input }
            | Self::Predict { input, .. }
            | Self::Nist { input, .. } => Some(input),
            Self::Xgcd { .. }
            | Self::Inverse { .. }
            | Self::Factor { .. }
            | Self::Plcp { .. }
            | Self::Completions { .. } => None,
        }
    }
}
