//! One column of a table: CSV with any usual delimiter, or columns set apart by spaces.

use std::num::NonZeroUsize;
use std::str::FromStr;

use super::grammar::{Grammar, first_line, from, is_comment, lines};
use super::grouping::Grouping;
use super::index::Index;
use super::preamble::{Preamble, is_padding};
use super::rows::{DELIMITERS, rows, sniff, split_row, width};
use super::survey::AS_IS;
use super::tokens::{Cell, empty_cell};
use crate::error::{Problem, Quoted};

#[derive(Clone)]
pub(crate) enum Column {
    /// Counted from 1.
    Number(NonZeroUsize),
    Name(String),
}

impl FromStr for Column {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        match text.parse() {
            Ok(number) => NonZeroUsize::new(number).map(Self::Number).ok_or("columns count from 1"),
            Err(_) => Ok(Self::Name(text.into())),
        }
    }
}

pub(super) struct Table<'a> {
    pub(super) titles: Vec<&'a str>,
    /// The header's text and its names.
    header: Option<(&'a str, Vec<&'a str>)>,
    delimiter: u8,
    pub(super) body: &'a str,
}

impl<'a> Table<'a> {
    /// The table whose header holds `name`, even in a comment, and that column's place.
    pub(super) fn with_name(text: &'a str, name: &str) -> Option<(Self, usize)> {
        let mut names = Vec::new();
        let mut titles = Vec::new();
        for line in lines(text) {
            let start = from(
                text,
                if is_comment(line) {
                    line.trim_ascii_start().trim_start_matches('#')
                } else {
                    line
                },
            );
            for delimiter in DELIMITERS {
                let header = split_row(start, delimiter, &mut names);
                let exact = names.iter().position(|cell| *cell == name);
                let place =
                    exact.or_else(|| names.iter().position(|cell| cell.eq_ignore_ascii_case(name)));
                let Some(place) = place else { continue };
                let body = &start[header.len()..];
                let next = rows(body, delimiter).next().map_or(0, |(_, cells)| cells.len());
                // A title may hold the name too, but then the next row does not match it.
                let is_header =
                    next >= width(&names) && (delimiter != b' ' || next <= names.len() + 1);
                let is_whole = width(&names) > 1
                    || rows(body, delimiter)
                        .next()
                        .is_some_and(|(row, _)| width(&sniff(row).1) <= 1);
                if is_header && is_whole {
                    let header = Some((header, names));
                    return Some((Self { titles, header, delimiter, body }, place));
                }
            }
            if !is_comment(line) && !is_padding(line) {
                titles.push(line);
            }
            if titles.len() > MOST_TITLES {
                break;
            }
        }
        None
    }

    /// The table below a preamble, whose last line is the header if it has as many columns.
    pub(super) fn below(Preamble { titles, body }: &Preamble<'a>, grammar: Grammar) -> Self {
        let mut titles = titles.clone();
        let (mut delimiter, first_row) = sniff(body);
        if delimiter == b' '
            && grammar == Grammar::Polynomials
            && !first_row[0].bytes().all(|b| b.is_ascii_digit())
        {
            delimiter = b',';
        }
        let mut names = Vec::new();
        let header = titles.pop_if(|line| {
            split_row(line, delimiter, &mut names);
            width(&names) > 1
                && (names.len() == first_row.len() || width(&names) == width(&first_row))
        });
        let header = header.map(|line| (line, names));
        Self { titles, header, delimiter, body }
    }

    /// Whether `line` has a term in the column with this place.
    pub(super) fn has_term(line: &str, place: usize, grammar: Grammar) -> bool {
        let (_, cells) = sniff(line);
        cells
            .get(place)
            .is_some_and(|cell| grammar.resembles_term(cell) && !cell.contains(char::is_alphabetic))
    }

    /// Whether a header names several columns, with several rows below it.
    pub(super) fn is_headed(&self) -> bool {
        self.header.is_some() && rows(self.body, self.delimiter).nth(1).is_some()
    }

    pub(super) fn name(&self, place: usize) -> Option<&'a str> {
        self.header.as_ref().and_then(|(_, names)| names.get(place).copied())
    }

    /// The place of the values, if the only other column is an index.
    pub(super) fn place_of_values(&self) -> Result<usize, Problem<'a>> {
        let (header, names) = self.header.clone().unwrap_or_default();
        let mut index = Index::default();
        rows(self.body, self.delimiter).for_each(|(_, cells)| index.push(Cell::new(cells[0])));
        if width(&names) == 2 && index.is_likely() {
            return index.check().map(|()| 1);
        }
        let cause = format!(
            "heads a table of {} columns; choose one with --column NAME or --column N, \
             or, if it is a title, {AS_IS}",
            width(&names)
        );
        Err(Problem::new(header, cause))
    }

    /// Calls `visit` with the cell at `place` of each row.
    pub(super) fn read(
        &self,
        place: usize,
        as_is: bool,
        visit: &mut dyn FnMut(Cell<'a>),
    ) -> Result<(), Problem<'a>> {
        let mut columns = self.header.as_ref().map(|(_, names)| width(names));
        let (mut index, mut grouping, mut total) = (Index::default(), Grouping::default(), None);
        for (row, cells) in rows(self.body, self.delimiter) {
            if cells[..width(&cells)] == ["..."]
                && is_padding_to_the_end(&from(self.body, row)[row.len()..])
            {
                break;
            }
            let is_spaced = self.delimiter == b' ';
            let columns =
                *columns.get_or_insert(if is_spaced { width(&cells) } else { cells.len() });
            if place >= columns {
                return Err(no_column(row, columns, place));
            }
            // Between spaces, a missing cell would shift the ones after it.
            if !as_is && (width(&cells) > columns || (is_spaced && width(&cells) < columns)) {
                let cause = format!(
                    "has {} cells where the table has {columns}, so a cell is empty, or a number \
                     has thousands separators; correct the row, or {AS_IS}",
                    width(&cells)
                );
                return Err(Problem::new(row, cause));
            }
            match cells.get(place) {
                None | Some(&"") => return Err(empty_cell(row)),
                Some(cell) => {
                    let cell = Cell::new(cell);
                    grouping.cell(cell);
                    visit(cell);
                }
            }
            total = cells.iter().any(|cell| names_a_total(cell)).then_some(row);
            index.push(Cell::new(cells[0]));
        }
        if as_is {
            return Ok(());
        }
        if let Some(row) = self.commented_row(columns.unwrap_or(0)) {
            let cause = format!(
                "may be a row or a comment; remove its #, or put a space after it, or {AS_IS}"
            );
            return Err(Problem::new(row, cause));
        }
        if let Some(row) = total {
            return Err(Problem::new(
                row,
                format!("looks like a summary of the rows above; remove it, or {AS_IS}"),
            ));
        }
        if place > 0 && index.is_evident() {
            index.check()?;
        }
        grouping.check_cells()
    }

    /// A line such as `#1,5`, which has the table's width and begins with a numbered label.
    fn commented_row(&self, columns: usize) -> Option<&'a str> {
        let mut cells = Vec::new();
        lines(self.body).find(|line| {
            line.strip_prefix('#').is_some_and(|row| {
                split_row(row, self.delimiter, &mut cells);
                row.starts_with(|c: char| c.is_ascii_digit()) && cells.len() == columns
            })
        })
    }

    /// The fault of asking for a column that no header names.
    pub(super) fn lacks(&self, name: &str) -> Problem<'a> {
        let header = self.header.as_ref().map(|(line, _)| *line).or(self.titles.last().copied());
        let cause =
            format!("names no column {}; give one of its names, or --column N", Quoted(name));
        Problem::new(header.unwrap_or(first_line(self.body)), cause)
    }
}

pub(super) fn no_column(row: &str, columns: usize, place: usize) -> Problem<'_> {
    Problem::new(row, format!("has {columns} columns, so there is no column {}", place + 1))
}

fn names_a_total(cell: &str) -> bool {
    let names = ["total", "totals", "grand total", "sum", "mean", "average"];
    names.iter().any(|name| cell.trim_end_matches(':').eq_ignore_ascii_case(name))
}

/// How far down a named header is looked for.
const MOST_TITLES: usize = 100;

fn is_padding_to_the_end(text: &str) -> bool {
    lines(text).all(|line| is_padding(line) || is_comment(line))
}
