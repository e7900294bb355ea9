//! The kinds of value that a result has.

use std::fmt::{self, Write};

use crate::rings::listing::{Elements, Listing};

#[derive(Clone)]
pub(crate) enum Value<'a> {
    Scalar(serde_json::Value),
    Element(&'a dyn Elements),
    Polynomial(&'a dyn Elements),
    Terms(&'a dyn Listing),
    /// Polynomials with their multiplicities.
    Powers(&'a [(&'a dyn Elements, usize)]),
    Pairs(&'a [(usize, usize)]),
    Objects(&'a [Vec<(&'a str, Value<'a>)>]),
}

impl Value<'_> {
    pub(crate) fn of(value: impl Into<serde_json::Value>) -> Self {
        Self::Scalar(value.into())
    }
}

/// The number whose bit i is the coefficient of xⁱ. The top word is not zero.
pub(super) fn hex(words: &[u64]) -> String {
    let (top, lower) = words.split_last().unwrap_or((&0, &[]));
    let mut text = format!("{top:#x}");
    let written: fmt::Result = lower.iter().rev().try_for_each(|word| write!(text, "{word:016x}"));
    written.expect("a string takes any text");
    text
}
