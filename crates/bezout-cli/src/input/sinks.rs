//! What becomes of the cells: terms of a ring, or bits.

use std::ops::Range;

use super::bits::Packer;
use super::cells::Sink;
use super::grammar::Grammar;
use super::tokens::Cell;
use crate::error::Problem;
use crate::limits::TERMS;

/// Converts the cells in a window, and keeps the first fault.
pub(super) struct Terms<'a, T, F> {
    pub(super) terms: Vec<T>,
    pub(super) count: u64,
    pub(super) fault: Option<Problem<'a>>,
    window: Range<u64>,
    grammar: Grammar,
    convert: F,
}

impl<T, F> Terms<'_, T, F> {
    pub(super) fn new(window: Range<u64>, grammar: Grammar, convert: F) -> Self {
        Self { terms: Vec::new(), count: 0, fault: None, window, grammar, convert }
    }
}

impl<'a, T, F: FnMut(Cell<'a>) -> Result<T, Problem<'a>>> Sink<'a> for Terms<'a, T, F> {
    fn push(&mut self, cell: Cell<'a>) {
        let place = self.count;
        self.count += 1;
        if self.fault.is_some() || place >= self.window.end {
            return;
        }
        if place < self.window.start {
            // A word that counted as a term would shift the window.
            if !self.grammar.resembles_term(cell.text) {
                self.fault = (self.convert)(cell).err();
            }
        } else if self.terms.len() as u64 == TERMS.most {
            self.fault = Some(Problem::new(cell.text, TERMS.exceeded()));
        } else {
            match (self.convert)(cell) {
                Ok(term) => self.terms.push(term),
                Err(fault) => self.fault = Some(fault),
            }
        }
    }

    fn restart(&mut self) {
        self.terms.clear();
        (self.count, self.fault) = (0, None);
    }
}

/// Strings the digits of the cells together.
#[derive(Default)]
pub(super) struct BitStrings<'a> {
    pub(super) bits: Packer,
    /// The first cell that is not a string of bits.
    pub(super) other: Option<&'a str>,
    cells: usize,
    first: &'a str,
    last_length: usize,
    /// A cell before the last has another length than the first.
    is_ragged: bool,
    leading_zero: Option<&'a str>,
}

impl<'a> BitStrings<'a> {
    /// A cell that suggests bits rather than decimal numbers such as 1, 11, 111.
    pub(super) fn telltale(&self) -> Option<&'a str> {
        let shortest = if self.cells == 1 { 4 } else { 8 };
        let is_stream =
            self.first.len() >= shortest && !self.is_ragged && self.last_length <= self.first.len();
        self.leading_zero.or(is_stream.then_some(self.first)).filter(|_| self.other.is_none())
    }
}

impl<'a> Sink<'a> for BitStrings<'a> {
    fn push(&mut self, Cell { text, .. }: Cell<'a>) {
        if !self.bits.push_text(text) {
            self.other.get_or_insert(text);
        }
        if text.len() > 1 && text.starts_with('0') {
            self.leading_zero.get_or_insert(text);
        }
        match self.cells {
            0 => self.first = text,
            _ => self.is_ragged |= self.last_length != self.first.len(),
        }
        self.last_length = text.len();
        self.cells += 1;
    }

    fn restart(&mut self) {
        *self = Self::default();
    }
}
