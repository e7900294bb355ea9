//! The one reader of sequences. It knows layouts and leaves the meaning of a term to the ring.

mod bits;
mod cells;
mod grammar;
mod grouping;
mod index;
mod list;
mod operand;
mod plain;
mod preamble;
mod reader;
mod rows;
mod sinks;
mod source;
mod survey;
mod table;
#[cfg(test)]
mod tests;
mod tokens;

use std::ffi::OsString;

pub(crate) use grammar::Grammar;
pub(crate) use operand::Operand;
pub(crate) use tokens::Cell;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Over GF(2), bits if the only digits are 0 and 1; otherwise terms
    Auto,
    /// Numbers, or polynomials in y
    Terms,
    /// The characters 0 and 1
    Bits,
    /// Bytes as hex digits
    Hex,
    /// The file's own bytes
    Raw,
}

/// A sequence, as the command line describes it.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading the sequence")]
pub(crate) struct Input {
    /// The terms, or one file; standard input if absent or `-`
    #[arg(value_name = "TERMS|FILE", help_heading = "Arguments")]
    arguments: Vec<OsString>,

    /// How the sequence is written
    #[arg(long, value_enum, ignore_case = true, default_value = "auto")]
    format: Format,

    /// Which bit of a byte comes first
    #[arg(long, value_enum, ignore_case = true, default_value = "msb")]
    bit_order: bits::BitOrder,

    /// Over GF(2): the terms are integers, and the sequence is bit K of each, from 0
    #[arg(long, value_name = "K")]
    bit: Option<u64>,

    /// One column of a table, by its header or counted from 1
    #[arg(long, value_name = "NAME|N")]
    column: Option<table::Column>,

    /// Take the values in the order written, even if they look like a table or like thousands
    #[arg(long)]
    as_is: bool,

    /// Leave out the first N terms
    #[arg(long, value_name = "N", default_value = "0", value_parser = crate::arguments::count)]
    skip: u64,

    /// Use at most N terms
    #[arg(long, value_name = "N", value_parser = crate::arguments::count)]
    take: Option<u64>,
}
