//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::version::version;
use crate::input::options::Input;
use crate::syntax::integer::{count, integer, positive_count};

const EXAMPLES: &str = "\
Examples:
  bezout minpoly 3 0 2 3 2 5 5 7 10 12
  bezout minpoly --over 2 --identity 1101011110001
  bezout trace --over 2 01100101
  bezout xgcd --over 7 'x^2+1' '2x'
  bezout profile --over 2 1101011110001
  bezout plcp --over 7 --length 20 --seed 1
  bezout annihilator --over 2 01100101
  bezout predict --index 100 0 1 1 2 3 5
  bezout nist --block 13 1101011110001
  bezout completions bash

Exit codes: 0 for a result, 2 for bad usage or bad input, 1 for any other failure.";

const RINGS: &str = "\
Where the values live: Z, Q, a prime (2, 998244353, 2^61-1, GF(7)),
goldilocks, babybear, bn254, bls12-381, GF(2^m), Z[y] or GF(p)[y]
[default: Z, or Q if a value is a fraction]";

/// The lines of [`EXAMPLES`] for one command.
fn examples(command: &str) -> String {
    let lines = EXAMPLES.lines().filter(|line| line.split_whitespace().nth(1) == Some(command));
    lines.fold("Example:".into(), |text, line| text + "\n" + line)
}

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

    /// The polynomial of GF(2^m), as in 0x11d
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
    Minpoly {
        /// Also find the Bézout identity, and check it and the certificate of minimality
        #[arg(long)]
        identity: bool,
        #[command(flatten)]
        input: Input,
    },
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
        /// Over GF(2), take a bare number for a constant
        #[arg(long)]
        as_is: bool,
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
    /// Further terms, by the sequence's own recurrence
    Predict {
        #[command(flatten)]
        wanted: Wanted,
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
#[group(required = true, multiple = false)]
pub(crate) struct Wanted {
    /// The next K terms
    #[arg(long, value_name = "K", value_parser = count)]
    pub(crate) next: Option<u64>,
    /// The term at index K, counted from 0, as in 100 or 10^18
    #[arg(long, value_name = "K", value_parser = index)]
    pub(crate) index: Option<u128>,
}

fn index(text: &str) -> Result<u128, String> {
    integer(text)?.try_into().map_err(|_| "it is over the limit of 2^128 - 1".into())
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
            Self::Minpoly { input, .. }
            | Self::Trace { input, .. }
            | Self::Profile { input, .. }
            | Self::Annihilator { input }
            | Self::Predict { input, .. }
            | Self::Nist { input, .. } => Some(input),
            Self::Xgcd { .. } | Self::Plcp { .. } | Self::Completions { .. } => None,
        }
    }
}
