//! Reads sequences and polynomials, in stages that run one way.
//!
//! | stage | from | to |
//! |---|---|---|
//! | `bytes` | a file, a pipe or the arguments | bytes, within the limits |
//! | `text` | bytes | plain text, without its encoding and markup |
//! | `layout` | text | the values in it, by whichever notation recognises it |
//! | `terms` | values | elements of a ring |
//!
//! `sequence` and `polynomial` run them in order.

pub(crate) mod bytes;
mod layout;
pub(crate) mod options;
pub mod polynomial;
pub mod sequence;
mod terms;
#[cfg(test)]
mod tests;
pub(crate) mod text;
