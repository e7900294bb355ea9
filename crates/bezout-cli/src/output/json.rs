//! The one JSON object of a result.

use std::io::{self, Write};

use super::sheet::{Output, write_joined};
use super::value::{Value, hex};
use crate::rings::listing::Listing;

/// Writes an object. Its names and elements are the program's own, and need no escapes.
fn write_object(fields: &[(&str, Value)], out: &mut dyn Write) -> io::Result<()> {
    for (place, (name, value)) in fields.iter().enumerate() {
        write!(out, "{}\"{name}\":", if place == 0 { '{' } else { ',' })?;
        match *value {
            Value::Scalar(ref scalar) => serde_json::to_writer(&mut *out, scalar)?,
            Value::Pairs(pairs) => serde_json::to_writer(&mut *out, pairs)?,
            Value::Element(only) => write!(out, "\"{}\"", only.plain(0))?,
            Value::Terms(terms) => write_strings(terms, out)?,
            Value::Polynomial(coefficients) => write_polynomial(coefficients, out)?,
            Value::Powers(powers) => write_array(powers, out, |&(base, exponent), out| {
                out.write_all(b"[")?;
                write_polynomial(base, out)?;
                write!(out, ",{exponent}]")
            })?,
            Value::Objects(objects) => {
                write_array(objects, out, |object, out| write_object(object, out))?
            }
        }
    }
    out.write_all(b"}")
}

fn write_array<T>(
    items: &[T],
    out: &mut dyn Write,
    write_item: impl Fn(&T, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"[")?;
    for (place, item) in items.iter().enumerate() {
        out.write_all(if place == 0 { b"" } else { b"," })?;
        write_item(item, out)?;
    }
    out.write_all(b"]")
}

fn write_polynomial(coefficients: &dyn Listing, out: &mut dyn Write) -> io::Result<()> {
    match coefficients.words() {
        Some(words) => write!(out, "\"{}\"", hex(words)),
        None => write_strings(coefficients, out),
    }
}

fn write_strings(listing: &dyn Listing, out: &mut dyn Write) -> io::Result<()> {
    if listing.count() == 0 {
        return out.write_all(b"[]");
    }
    out.write_all(b"[\"")?;
    write_joined(listing, |text, _| text.push_str("\",\""), out)?;
    out.write_all(b"\"]")
}

impl Output {
    /// Prints the object with these fields, after those that every result has.
    pub(crate) fn json<'a>(
        &mut self,
        fields: impl IntoIterator<Item = (&'a str, Value<'a>)>,
    ) -> io::Result<()> {
        let mut all = vec![("ring", Value::of(self.ring.as_str()))];
        all.extend(self.modulus.as_deref().map(|modulus| ("modulus", Value::of(modulus))));
        all.extend(self.length.map(|length| ("length", Value::of(length))));
        all.extend(fields);
        write_object(&all, &mut self.writer)?;
        writeln!(self.writer)
    }
}
