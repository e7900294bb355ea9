//! Whole results: labelled fields, a sequence, or a table.

use std::io::{self, Write};

use super::sheet::{Output, write_joined};
use super::value::Value;
use crate::rings::listing::Listing;

impl Output {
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
                Value::Terms(_) | Value::Powers(_) | Value::Objects(_) => {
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
        self.heading_aside();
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
