//! Text for people: labelled lines, tables, and sums that are shortened when they are long.

use std::fmt::Display;
use std::io::{self, Write};

use super::json::hex;
use super::{Elements, Listing, Output, Sign, Value, write_joined};

/// A list with more items is cut down to its first and last few.
const MOST_ITEMS: usize = 32;
const FIRST_ITEMS: usize = 4;
const LAST_ITEMS: usize = 2;
/// A longer number loses its middle.
const MOST_CHARACTERS: usize = 160;
const KEPT_CHARACTERS: usize = 24;

/// Builds `3x^2 - x + 1/2` or `(y + 1)*a(n-1)`, term by term.
#[derive(Default)]
pub(crate) struct Sum(String);

impl Sum {
    /// Adds a coefficient times a symbol, which is empty for a constant.
    pub(crate) fn push(&mut self, coefficient: &str, symbol: &str) {
        let needs_brackets = !symbol.is_empty() && coefficient.contains(' ');
        let magnitude = coefficient.strip_prefix('-').filter(|_| !needs_brackets);
        self.0 += match (self.0.is_empty(), magnitude.is_some()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let factor = magnitude.unwrap_or(coefficient);
        let is_plain = symbol.starts_with(['x', 'y']) && factor.bytes().all(|b| b.is_ascii_digit());
        let parts = match factor {
            _ if symbol.is_empty() || (is_plain && factor != "1") => ["", factor, "", symbol],
            "1" => ["", "", "", symbol],
            _ if needs_brackets => ["(", factor, ")*", symbol],
            _ => ["", factor, "*", symbol],
        };
        self.0.extend(parts);
    }

    pub(crate) fn power(variable: char, power: usize) -> String {
        match power {
            0 => String::new(),
            1 => variable.into(),
            _ => format!("{variable}^{power}"),
        }
    }

    pub(crate) fn finish(self) -> String {
        if self.0.is_empty() { "0".into() } else { self.0 }
    }
}

/// `1 term`, `2 terms`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn scalar_text(scalar: &serde_json::Value) -> String {
    use serde_json::Value::{Array, Bool};
    match (scalar, scalar.as_f64().filter(|_| scalar.is_f64())) {
        (_, Some(real)) => format!("{real:.6}"),
        (Bool(flag), _) => if *flag { "yes" } else { "no" }.into(),
        (Array(items), _) => items.iter().map(scalar_text).collect::<Vec<_>>().join(" "),
        _ => scalar.to_string(),
    }
}

impl Output {
    pub(crate) fn line(&mut self, label: &str, value: impl Display) -> io::Result<()> {
        writeln!(self.writer, "{label:<23}{value}")
    }

    /// The ring, and the length of the sequence if there is one.
    pub(crate) fn heading(&mut self) -> io::Result<()> {
        let ring = self.ring.to_string();
        match self.length {
            Some(length) => {
                self.line("sequence", format!("{} over {ring}", counted(length, "term")))
            }
            None => self.line("ring", ring),
        }
    }

    /// A line that only the text has.
    pub(crate) fn remark(&mut self, label: &str, value: impl Display) -> io::Result<()> {
        if self.is_json { Ok(()) } else { self.line(label, value) }
    }

    /// A result as JSON, or as a line for each field.
    pub(crate) fn report(&mut self, fields: &[(&str, Value)]) -> io::Result<()> {
        if self.is_json {
            return self.json(fields.iter().cloned());
        }
        self.heading()?;
        for (name, value) in fields {
            let text = match *value {
                Value::Scalar(ref scalar) => scalar_text(scalar),
                Value::Element(only) => self.element(only),
                Value::Polynomial(coefficients) => self.polynomial(coefficients),
                Value::Pairs(pairs) => {
                    let pairs = pairs
                        .iter()
                        .map(|(j, l)| std::fmt::from_fn(move |f| write!(f, "L({j}) = {l}")));
                    self.list(pairs.len(), pairs)
                }
                Value::Terms(_) | Value::Objects(_) => {
                    unreachable!("these have layouts of their own")
                }
            };
            self.line(&name.replace('_', " "), text)?;
        }
        Ok(())
    }

    /// A sequence as JSON, or as lines that are ready to be read again. Bits are strung together.
    pub(crate) fn terms(&mut self, terms: &dyn Listing) -> io::Result<()> {
        if self.is_json {
            return self.json([("terms", Value::Terms(terms))]);
        }
        let is_bits = terms.words().is_some();
        let end_line = |text: &mut String, place: usize| {
            if !is_bits || place.is_multiple_of(64) {
                text.push('\n');
            }
        };
        write_joined(terms, end_line, &mut self.writer)?;
        if terms.count() > 0 { writeln!(self.writer) } else { Ok(()) }
    }

    pub(crate) fn table<const COLUMNS: usize>(
        &mut self,
        rows: &[[String; COLUMNS]],
    ) -> io::Result<()> {
        let widest = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
        let widths: [usize; COLUMNS] = std::array::from_fn(|column| widest(column).unwrap_or(0));
        writeln!(self.writer)?;
        for row in rows {
            let mut line = String::new();
            for (cell, width) in row.iter().zip(widths) {
                line.extend([cell.as_str(), &" ".repeat(width - cell.chars().count() + 2)]);
            }
            writeln!(self.writer, "{}", line.trim_end())?;
        }
        Ok(())
    }

    /// The `count` items, or the first and last few with `None` between them.
    pub(crate) fn abridged<T>(
        &mut self,
        count: usize,
        mut items: impl DoubleEndedIterator<Item = T>,
    ) -> Vec<Option<T>> {
        if self.is_full || count <= MOST_ITEMS {
            return items.map(Some).collect();
        }
        self.has_shortened = true;
        let mut kept: Vec<_> = items.by_ref().take(FIRST_ITEMS).map(Some).chain([None]).collect();
        kept.extend(items.rev().take(LAST_ITEMS).map(Some));
        kept[FIRST_ITEMS + 1..].reverse();
        kept
    }

    /// The `count` items between commas.
    pub(crate) fn list(
        &mut self,
        count: usize,
        items: impl DoubleEndedIterator<Item: Display>,
    ) -> String {
        let items = self.abridged(count, items).into_iter();
        let items: Vec<_> =
            items.map(|item| item.map_or("…".into(), |item| item.to_string())).collect();
        if items.is_empty() { "none".into() } else { items.join(", ") }
    }

    fn clipped(&mut self, text: String) -> String {
        if self.is_full || text.len() <= MOST_CHARACTERS {
            return text;
        }
        self.has_shortened = true;
        format!("{}…{}", &text[..KEPT_CHARACTERS], &text[text.len() - KEPT_CHARACTERS..])
    }

    pub(crate) fn element(&mut self, only: &dyn Elements) -> String {
        self.clipped(only.readable(0, Sign::Kept))
    }

    /// The sum over `count` places of the coefficient there times its symbol.
    pub(crate) fn sum(
        &mut self,
        coefficients: &dyn Elements,
        sign: Sign,
        (count, places): (usize, impl DoubleEndedIterator<Item = usize>),
        symbol: impl Fn(usize) -> String,
    ) -> String {
        let mut sum = Sum::default();
        for place in self.abridged(count, places) {
            match place {
                Some(place) => {
                    sum.push(&self.clipped(coefficients.readable(place, sign)), &symbol(place))
                }
                None => sum.push("…", ""),
            }
        }
        sum.finish()
    }

    pub(crate) fn polynomial(&mut self, coefficients: &dyn Elements) -> String {
        let weight = coefficients.weight();
        let places = (weight, coefficients.support().rev());
        let text = self.sum(coefficients, Sign::Kept, places, |power| Sum::power('x', power));
        if self.is_full || weight <= MOST_ITEMS { text } else { format!("{text} ({weight} terms)") }
    }

    pub(crate) fn polynomial_line(
        &mut self,
        label: &str,
        coefficients: &dyn Elements,
    ) -> io::Result<()> {
        let text = self.polynomial(coefficients);
        self.line(label, text)
    }

    pub(crate) fn hex(&mut self, words: &[u64]) -> String {
        self.clipped(hex(words))
    }
}
