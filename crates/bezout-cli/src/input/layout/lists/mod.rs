//! The tools that read a list: its tokens, its punctuation, and the shape of its rows.

pub(super) mod gathered;
pub(super) mod grouping;
pub(super) mod scan;
pub(super) mod survey;
pub(super) mod tokens;
