//! Lists and sums for people, which are shortened when they are long.

use std::fmt::Display;
use std::io;

use super::sheet::Output;
use super::value::hex;
use crate::rings::listing::{Elements, Sign};
use crate::syntax::sum::Sum;

/// A list with more items is cut down to its first and last few.
const MOST_ITEMS: usize = 32;
const FIRST_ITEMS: usize = 4;
const LAST_ITEMS: usize = 2;
/// A longer number loses its middle.
const MOST_CHARACTERS: usize = 160;
const KEPT_CHARACTERS: usize = 24;

impl Output {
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

    pub(crate) fn clipped(&mut self, text: String) -> String {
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

    /// A polynomial, and over GF(2) a second line with it in hex.
    pub(crate) fn polynomial_lines(
        &mut self,
        label: &str,
        coefficients: &dyn Elements,
    ) -> io::Result<()> {
        self.polynomial_line(label, coefficients)?;
        let Some(words) = coefficients.words() else { return Ok(()) };
        let hex = self.clipped(hex(words));
        self.line("  in hex", format!("{hex} (bit i is the coefficient of x^i)"))
    }
}
