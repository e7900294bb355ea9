//! The tools that read a table: its rows, its header and its columns.

pub(super) mod columns;
pub(super) mod rows;
pub(super) mod table;
