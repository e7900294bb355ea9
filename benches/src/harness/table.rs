//! Tables that read well in a terminal and paste as Markdown.

use std::fmt::{self, Display};

/// Makes a row from values that can be displayed, and verdicts.
#[macro_export]
macro_rules! cells {
    ($($value:expr),* $(,)?) => { vec![$($crate::harness::Cell::from($value)),*] };
}

/// One entry of a table.
pub struct Cell {
    text: String,
    /// Whether a target was met, if this entry judges one.
    met: Option<bool>,
}

impl Cell {
    /// The value, or a dash for one that was not measured.
    pub fn optional(value: Option<impl Into<Cell>>) -> Self {
        value.map_or_else(|| "–".into(), Into::into)
    }
}

impl<T: Display> From<T> for Cell {
    fn from(value: T) -> Self {
        Self { text: value.to_string(), met: None }
    }
}

/// One measurement divided by another.
#[derive(Clone, Copy)]
pub struct Ratio(pub f64);

impl Display for Ratio {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}×", three_digits(self.0))
    }
}

/// A bound that a measurement should keep to.
#[derive(Clone, Copy)]
pub enum Target {
    /// The measurement is shown for interest.
    None,
    /// It should be this or more.
    AtLeast(f64),
    /// It should be this or less.
    AtMost(f64),
}

impl Target {
    /// The target for a ratio, marked as met or missed.
    pub fn judge(self, ratio: Ratio) -> Cell {
        self.judge_in("×", ratio.0)
    }

    /// The target for a value in some unit, marked as met or missed.
    pub fn judge_in(self, unit: &str, value: f64) -> Cell {
        let (sign, bound, met) = match self {
            Self::None => return "".into(),
            Self::AtLeast(bound) => ('≥', bound, value >= bound),
            Self::AtMost(bound) => ('≤', bound, value <= bound),
        };
        let verdict = if met { "met" } else { "**missed**" };
        Cell { text: format!("{sign} {bound}{unit}: {verdict}"), met: Some(met) }
    }
}

/// A size as row names and tables spell it: `500`, or `1e6` for a large power of ten.
pub fn count(size: usize) -> String {
    match size.checked_ilog10() {
        Some(exponent @ 3..) if size == 10usize.pow(exponent) => format!("1e{exponent}"),
        _ => size.to_string(),
    }
}

pub(super) fn three_digits(value: f64) -> String {
    let decimals = (2.0 - value.log10().floor()).clamp(0.0, 4.0) as usize;
    format!("{value:.decimals$}")
}

pub(super) struct Table {
    title: String,
    note: String,
    /// The first row holds the columns' names.
    rows: Vec<Vec<Cell>>,
}

impl Table {
    pub(super) fn new(title: &str, note: &str, columns: &[&str]) -> Self {
        let names = columns.iter().map(Cell::from).collect();
        Self { title: title.into(), note: note.into(), rows: vec![names] }
    }

    pub(super) fn push(&mut self, row: Vec<Cell>) {
        self.rows.push(row);
    }

    pub(super) fn is_empty(&self) -> bool {
        self.rows.len() == 1
    }

    pub(super) fn verdicts(&self) -> impl Iterator<Item = bool> {
        self.rows.iter().flatten().filter_map(|cell| cell.met)
    }
}

impl Display for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        writeln!(formatter, "### {}\n\n{}\n", self.title, self.note)?;
        let width = |column: usize| {
            self.rows.iter().map(|row| row[column].text.chars().count()).fold(1, usize::max)
        };
        let widths: Vec<usize> = (0..self.rows[0].len()).map(width).collect();
        for (index, row) in self.rows.iter().enumerate() {
            write!(formatter, "| {:<1$} |", row[0].text, widths[0])?;
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                write!(formatter, " {:>width$} |", cell.text)?;
            }
            if index == 0 {
                write!(formatter, "\n|:{}-|", "-".repeat(widths[0]))?;
                for &width in &widths[1..] {
                    write!(formatter, "-{}:|", "-".repeat(width))?;
                }
            }
            writeln!(formatter)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::harness::Seconds;

    #[test]
    fn a_table_is_aligned_markdown_with_its_verdicts() {
        let mut table = Table::new("Title", "Note.", &["n", "time", "target"]);
        table.push(cells![count(1000), Seconds(2.5e-6), Target::AtLeast(2.0).judge(Ratio(2.0))]);
        table.push(cells![count(2000), Seconds(0.1234), Target::AtMost(2.0).judge(Ratio(2.001))]);
        let expected = "\
### Title

Note.

| n    |    time |           target |
|:-----|--------:|-----------------:|
| 1e3  | 2.50 µs |        ≥ 2×: met |
| 2000 |  123 ms | ≤ 2×: **missed** |
";
        assert_eq!(table.to_string(), expected);
        assert!(table.verdicts().eq([true, false]));
    }
}
