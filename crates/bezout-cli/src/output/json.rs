//! The one JSON object of a result.

use std::fmt::{self, Write as _};
use std::io::{self, Write};

use super::{Elements, Listing, Output, write_joined};

#[derive(Clone)]
pub(crate) enum Value<'a> {
    Scalar(serde_json::Value),
    Element(&'a dyn Elements),
    Polynomial(&'a dyn Elements),
    Terms(&'a dyn Listing),
    Pairs(&'a [(usize, usize)]),
    Objects(&'a [Vec<(&'a str, Value<'a>)>]),
}

impl Value<'_> {
    pub(crate) fn of(value: impl Into<serde_json::Value>) -> Self {
        Self::Scalar(value.into())
    }
}

/// Writes an object. Its names and elements are the program's own, and need no escapes.
fn write_object(fields: &[(&str, Value)], out: &mut dyn Write) -> io::Result<()> {
    for (place, (name, value)) in fields.iter().enumerate() {
        write!(out, "{}\"{name}\":", if place == 0 { '{' } else { ',' })?;
        match *value {
            Value::Scalar(ref scalar) => serde_json::to_writer(&mut *out, scalar)?,
            Value::Pairs(pairs) => serde_json::to_writer(&mut *out, pairs)?,
            Value::Element(only) => write!(out, "\"{}\"", only.plain(0))?,
            Value::Terms(terms) => write_strings(terms, out)?,
            Value::Polynomial(coefficients) => match coefficients.words() {
                Some(words) => write!(out, "\"{}\"", hex(words))?,
                None => write_strings(coefficients, out)?,
            },
            Value::Objects(objects) => {
                out.write_all(b"[")?;
                for (place, object) in objects.iter().enumerate() {
                    out.write_all(if place == 0 { b"" } else { b"," })?;
                    write_object(object, out)?;
                }
                out.write_all(b"]")?;
            }
        }
    }
    out.write_all(b"}")
}

fn write_strings(listing: &dyn Listing, out: &mut dyn Write) -> io::Result<()> {
    if listing.count() == 0 {
        return out.write_all(b"[]");
    }
    out.write_all(b"[\"")?;
    write_joined(listing, |text, _| text.push_str("\",\""), out)?;
    out.write_all(b"\"]")
}

/// The number whose bit i is the coefficient of xⁱ. The top word is not zero.
pub(super) fn hex(words: &[u64]) -> String {
    let (top, lower) = words.split_last().unwrap_or((&0, &[]));
    let mut text = format!("{top:#x}");
    let written: fmt::Result = lower.iter().rev().try_for_each(|word| write!(text, "{word:016x}"));
    written.expect("a string takes any text");
    text
}

impl Output {
    /// Prints the object with these fields, after those that every result has.
    pub(crate) fn json<'a>(
        &mut self,
        fields: impl IntoIterator<Item = (&'a str, Value<'a>)>,
    ) -> io::Result<()> {
        let mut all = vec![("ring", Value::of(self.ring.name.as_str()))];
        all.extend(
            self.ring.modulus.map(|modulus| ("modulus", Value::of(format!("{modulus:#x}")))),
        );
        all.extend(self.length.map(|length| ("length", Value::of(length))));
        all.extend(fields);
        write_object(&all, &mut self.writer)?;
        writeln!(self.writer)
    }
}
