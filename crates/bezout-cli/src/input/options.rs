//! What the command line says about a sequence.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::syntax::integer::{count, positive_count};

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub(crate) enum Format {
    /// Whatever the input shows itself to be
    #[default]
    Auto,
    /// Numbers as they are written, or polynomials in y
    Terms,
    /// The characters 0 and 1
    Bits,
    /// One decimal digit for each term
    Digits,
    /// Bytes as hex digits
    Hex,
    /// The file's own bytes
    Raw,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(crate) enum BitOrder {
    Msb,
    Lsb,
}

impl BitOrder {
    /// The name of the order that was not chosen.
    pub(crate) fn other(chosen: Option<Self>) -> &'static str {
        if chosen == Some(Self::Lsb) { "msb" } else { "lsb" }
    }
}

#[derive(Clone, PartialEq)]
pub(crate) enum Column {
    /// Counted from 1.
    Number(NonZeroUsize),
    Name(String),
}

impl FromStr for Column {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        match text.parse() {
            Ok(number) => NonZeroUsize::new(number).map(Self::Number).ok_or("columns count from 1"),
            Err(_) => Ok(Self::Name(text.into())),
        }
    }
}

/// A sequence, as the command line describes it.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading the sequence")]
pub(crate) struct Input {
    /// The terms, or one file; standard input if absent or `-`
    #[arg(value_name = "TERMS|FILE", help_heading = "Arguments")]
    pub(crate) arguments: Vec<OsString>,

    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Clone, Default, PartialEq, clap::Args)]
pub(crate) struct Options {
    /// How the sequence is written
    #[arg(long, value_enum, ignore_case = true, default_value = "auto")]
    pub(crate) format: Format,

    /// Which bit of a byte or word comes first [default: msb]
    #[arg(long, value_enum, ignore_case = true)]
    pub(crate) bit_order: Option<BitOrder>,

    /// Over GF(2): the terms are integers, and the sequence is bit K of each, from 0
    #[arg(long, value_name = "K")]
    pub(crate) bit: Option<u64>,

    /// Over GF(2): the terms are integers, and each stands for W bits
    #[arg(long, value_name = "W", value_parser = positive_count, conflicts_with = "bit")]
    pub(crate) word: Option<u64>,

    /// One column of a table, by its header or counted from 1
    #[arg(long, value_name = "NAME|N")]
    pub(crate) column: Option<Column>,

    /// Take the values as they stand, even if they look like a table, thousands, ±1 or a dump
    #[arg(long)]
    pub(crate) as_is: bool,

    /// Leave out the first N terms
    #[arg(long, value_name = "N", default_value = "0", value_parser = count)]
    pub(crate) skip: u64,

    /// Use at most N terms
    #[arg(long, value_name = "N", value_parser = count)]
    pub(crate) take: Option<u64>,
}

impl Options {
    pub(crate) fn are_default(&self) -> bool {
        *self == Self::default()
    }

    /// Whether they make sense only with some ring named.
    pub(crate) fn needs_ring(&self) -> bool {
        self.takes_integers_apart()
            || matches!(self.format, Format::Bits | Format::Hex | Format::Raw)
    }

    /// Whether the bits come out of integers.
    pub(crate) fn takes_integers_apart(&self) -> bool {
        self.bit.is_some() || self.word.is_some()
    }

    /// Whether a value may be read as something other than the number it spells.
    pub(crate) fn may_interpret(&self) -> bool {
        !self.as_is && self.format == Format::Auto
    }

    pub(crate) fn window(&self) -> Range<u64> {
        self.skip..self.skip.saturating_add(self.take.unwrap_or(u64::MAX))
    }

    pub(crate) fn column_name(&self) -> Option<&str> {
        if let Some(Column::Name(name)) = &self.column { Some(name) } else { None }
    }

    /// The place, from 0, of a column that is given by number.
    pub(crate) fn column_place(&self) -> Option<usize> {
        if let Some(Column::Number(number)) = self.column { Some(number.get() - 1) } else { None }
    }

    /// Refuses options that contradict each other or the ring.
    pub(crate) fn check(&self, is_binary: bool) -> Result<()> {
        let option = if self.bit.is_some() { "--bit" } else { "--word" };
        Err(Error::Input(match self.format {
            _ if self.takes_integers_apart() && !is_binary => {
                format!("{option} makes a sequence of bits, so it needs --over 2")
            }
            Format::Bits if self.takes_integers_apart() => {
                format!("{option} takes bits of each integer, so it cannot go with --format bits")
            }
            Format::Hex | Format::Raw if self.column.is_some() => {
                "--column needs a table, so it cannot go with --format hex or raw".into()
            }
            _ => return Ok(()),
        }))
    }
}
