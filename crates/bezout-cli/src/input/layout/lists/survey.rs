//! Whether cells are a plain list, an index with its values, or something not to be guessed at.

use super::grouping::Grouping;
use crate::error::{Problem, counted};
use crate::input::layout::doubts::{AS_IS, empty_cell, no_column};
use crate::input::layout::index::Index;
use crate::input::text::lines::{offset, span};
use crate::syntax::grammar::Cell;

#[derive(PartialEq)]
pub(crate) enum Layout {
    List,
    /// Two columns, the first of which counts up by one.
    Indexed,
}

#[derive(Clone, Copy, Default)]
struct Row<'a> {
    text: &'a str,
    width: usize,
    ends_with_separator: bool,
}

pub(crate) struct Survey<'a> {
    body: &'a str,
    grouping: Grouping<'a>,
    index: Index<'a>,
    has_brackets: bool,

    // The row being read.
    width: usize,
    first_cell: &'a str,
    last_cell: &'a str,
    separator: Option<u8>,
    padded: bool,

    // The rows before it.
    rows: usize,
    cells: usize,
    first: Row<'a>,
    last: Row<'a>,
    /// The first row with another width than the first, and its number.
    deviant: Option<(Row<'a>, usize)>,
    /// The first row that separators pad out.
    first_padded: Option<&'a str>,
    rows_like_first: usize,
    rows_continued: usize,
    longest_line: usize,
    /// The shortest that any line would be with the next term added to it.
    shortest_overflow: usize,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(body: &'a str) -> Self {
        Self {
            body,
            grouping: Grouping::default(),
            index: Index::default(),
            has_brackets: false,
            width: 0,
            first_cell: "",
            last_cell: "",
            separator: None,
            padded: false,
            rows: 0,
            cells: 0,
            first: Row::default(),
            last: Row::default(),
            deviant: None,
            first_padded: None,
            rows_like_first: 0,
            rows_continued: 0,
            longest_line: 0,
            shortest_overflow: usize::MAX,
        }
    }

    /// Records a cell, and returns its place in its row.
    #[inline(always)]
    pub(crate) fn cell(&mut self, cell: Cell<'a>) -> usize {
        if self.width == 0 {
            self.index.push(cell);
            self.first_cell = cell.text;
            if self.rows > 0 {
                let overflow = self.last.text.len() + 1 + cell.text.len();
                self.shortest_overflow = self.shortest_overflow.min(overflow);
            }
        } else {
            let gap = offset(self.last_cell, cell.text) - self.last_cell.len();
            self.grouping.gap(self.last_cell, self.separator, gap, cell.text);
        }
        self.grouping.cell(cell);
        (self.last_cell, self.separator) = (cell.text, None);
        self.width += 1;
        self.width - 1
    }

    #[inline]
    pub(crate) fn separator(&mut self, separator: u8, follows_no_value: bool) {
        self.separator = Some(separator);
        self.padded |= follows_no_value;
    }

    pub(crate) fn bracket(&mut self) {
        self.has_brackets = true;
        self.end_row();
    }

    #[inline(always)]
    pub(crate) fn end_row(&mut self) {
        if self.width > 0 {
            let row = Row {
                text: span(self.body, self.first_cell, self.last_cell),
                width: self.width,
                ends_with_separator: self.separator.is_some(),
            };
            if self.rows == 0 {
                self.first = row;
            }
            if row.width == self.first.width {
                self.rows_like_first += 1;
            } else {
                self.deviant.get_or_insert((row, self.rows));
            }
            if self.padded {
                self.first_padded.get_or_insert(row.text);
            }
            self.rows_continued += usize::from(self.last.ends_with_separator);
            self.longest_line = self.longest_line.max(row.text.len());
            self.cells += row.width;
            self.rows += 1;
            self.last = row;
        }
        (self.width, self.padded) = (0, false);
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.cells
    }

    /// Whether the first row is one number that counts the terms after it.
    fn has_leading_count(&self) -> bool {
        self.first.text.parse() == Ok(self.cells.saturating_sub(1)) && self.cells > self.rows
    }

    /// Whether there are several even rows of a few cells, set apart by more than spaces.
    pub(crate) fn is_narrow_table(&self) -> bool {
        let is_delimited = self.first.text.contains([',', ';', '\t']);
        self.rows > 1 && self.deviant.is_none() && self.first.width < 8 && is_delimited
    }

    /// Checks that every row has a cell at `place`.
    pub(crate) fn check_column(&self, place: usize) -> Result<(), Problem<'a>> {
        let columns = self.common_width()?;
        if self.rows > 0 && place >= columns {
            return Err(no_column(self.first.text, columns, place));
        }
        Ok(())
    }

    /// The width that all rows share.
    fn common_width(&self) -> Result<usize, Problem<'a>> {
        let Some((row, _)) = self.deviant else {
            return Ok(self.first.width);
        };
        let cause = format!(
            "has {} where the first row has {}, so a cell is empty or there is one too many; \
             correct the row, or {AS_IS}",
            counted(row.width, "value"),
            self.first.width
        );
        Err(Problem::new(row.text, cause))
    }

    pub(crate) fn layout(&self) -> Result<Layout, Problem<'a>> {
        self.grouping.check_cells()?;
        let breaks = self.rows.saturating_sub(1);
        let is_one_column = self.cells == self.rows;
        let is_uniform = self.deviant.is_none();
        if is_uniform && breaks > 0 && self.first.width == 2 && self.index.is_likely() {
            self.grouping.check_zero_groups(self.body)?;
            self.grouping.check_spaced_zero_group(self.body)?;
            self.index.check()?;
            return Ok(Layout::Indexed);
        }
        if let Some(row) = self.first_padded.filter(|_| !is_uniform || breaks == 0) {
            return Err(empty_cell(row));
        }
        // Spreadsheets end every row with a separator, or none.
        let is_continued = self.rows_continued == breaks
            && !self.has_brackets
            && !(is_uniform && self.last.ends_with_separator && self.grouping.is_tight());
        let is_filled = self.shortest_overflow > self.longest_line;
        let is_one_run = is_continued || self.has_leading_count() || (is_filled && !is_uniform);
        self.grouping.check_gaps(self.body, !is_one_run, is_continued || breaks == 0)?;
        if is_one_column || breaks == 0 || is_continued {
            return self.grouping.check_decimal_commas(self.body, false).map(|()| Layout::List);
        }
        if is_uniform {
            let cause = format!(
                "begins a table of {} columns; choose one with --column N, or, if these are \
                 wrapped lines, {AS_IS}",
                self.first.width
            );
            return Err(Problem::new(self.first.text, cause));
        }
        let only_last_is_short = self
            .deviant
            .is_some_and(|(row, number)| number == breaks && row.width < self.first.width);
        let is_mostly_uniform = 3 * self.rows_like_first >= 2 * self.rows && self.first.width > 1;
        let is_damaged_table = self.has_brackets
            || (self.rows > 2 && self.index.is_likely())
            || (is_mostly_uniform && !only_last_is_short && !is_filled);
        if is_damaged_table {
            self.common_width()?;
        }
        self.grouping.check_decimal_commas(self.body, true).map(|()| Layout::List)
    }
}
