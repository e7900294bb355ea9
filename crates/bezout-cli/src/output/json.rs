//! The one JSON object of a result.

use std::fmt::{self, Write as _};
use std::io::{self, Write};

use serde::ser::{Serialize, SerializeSeq, Serializer};

use super::{Elements, Listing, Output};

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

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Scalar(value) => value.serialize(serializer),
            Self::Element(only) => serializer.serialize_str(&only.plain(0)),
            Self::Polynomial(bits) if let Some(words) = bits.words() => {
                serializer.serialize_str(&hex(words))
            }
            Self::Polynomial(coefficients) => Value::Terms(*coefficients).serialize(serializer),
            Self::Terms(elements) => {
                let mut array = serializer.serialize_seq(Some(elements.count()))?;
                let mut text = String::new();
                for place in 0..elements.count() {
                    text.clear();
                    elements.write_plain(place, &mut text);
                    array.serialize_element(&text)?;
                }
                array.end()
            }
            Self::Pairs(pairs) => pairs.serialize(serializer),
            Self::Objects(objects) => {
                serializer.collect_seq(objects.iter().map(|fields| Object(fields)))
            }
        }
    }
}

struct Object<'a>(&'a [(&'a str, Value<'a>)]);

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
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
        serde_json::to_writer(&mut self.writer, &Object(&all))?;
        writeln!(self.writer)
    }
}
