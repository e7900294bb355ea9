//! The tools that read a table: its rows, its header and its columns.

mod columns;
pub(super) mod rows;
pub(super) mod table;
