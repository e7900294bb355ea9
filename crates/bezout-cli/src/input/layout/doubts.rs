//! The faults and the remedy that lists and tables share.

use crate::error::Problem;

pub(super) const AS_IS: &str = "--as-is takes the values as they stand";

pub(super) fn empty_cell(text: &str) -> Problem<'_> {
    Problem::new(text, "has an empty cell; fill in the missing term, or remove its place")
}

pub(super) fn no_column(row: &str, columns: usize, place: usize) -> Problem<'_> {
    Problem::new(row, format!("has {columns} columns, so there is no column {}", place + 1))
}

pub(super) fn which_channel(first: &str, channels: usize) -> Problem<'_> {
    let cause = format!("is the first of {channels} channels; choose one with --column NAME");
    Problem::new(first, cause)
}
