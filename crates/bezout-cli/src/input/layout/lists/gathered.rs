//! A list's cells as they are scanned. While all are plain words only their values are kept, which
//! takes half the memory and spares parsing them again.

use crate::input::layout::page::Values;
use crate::input::text::lines::offset;
use crate::syntax::grammar::Cell;

pub(crate) struct Gathered<'a> {
    body: &'a str,
    words: Vec<u64>,
    /// Where the last word ends. The body has no other digits up to there.
    end: usize,
    /// Every cell, once the words cannot stand for them.
    cells: Vec<&'a str>,
}

impl<'a> Gathered<'a> {
    pub(crate) fn new(body: &'a str) -> Self {
        Self { body, words: Vec::new(), end: 0, cells: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len() + self.cells.len()
    }

    /// Adds a cell, which has this place in its row.
    #[inline(always)]
    pub(crate) fn push(&mut self, cell: Cell<'a>, place: usize) {
        if self.cells.is_empty() {
            let start = offset(self.body, cell.text);
            let gap = &self.body.as_bytes()[self.end..start];
            // One of two columns may be an index, which is taken out by its text.
            let is_plain = (cell.text.len() == 1 || !cell.text.starts_with('0'))
                && !gap.iter().any(u8::is_ascii_digit)
                && (place, self.words.len()) != (0, 2);
            match cell.word {
                Some(word) if is_plain => {
                    self.end = start + cell.text.len();
                    return self.words.push(word);
                }
                _ => self.spell_out(),
            }
        }
        self.cells.push(cell.text);
    }

    #[cold]
    fn spell_out(&mut self) {
        let words = Values::Words(std::mem::take(&mut self.words), &self.body[..self.end]);
        self.cells.extend(words.texts());
        self.end = 0;
    }

    pub(crate) fn cells(&mut self) -> &[&'a str] {
        self.spell_out();
        &self.cells
    }

    pub(crate) fn into_cells(mut self) -> Vec<&'a str> {
        self.spell_out();
        self.cells
    }

    pub(crate) fn into_values(self) -> Values<'a> {
        match self.words.is_empty() {
            true => Values::Cells(self.cells),
            false => Values::Words(self.words, &self.body[..self.end]),
        }
    }
}
