//! One column of a table: CSV with any usual delimiter, or columns set apart by spaces.

use super::columns::{Places, place_of_values};
use super::rows::{DELIMITERS, rows, sniff, split_row, width};
use crate::error::{Problem, Quoted};
use crate::input::layout::doubts::{AS_IS, empty_cell, no_column};
use crate::input::layout::index::Index;
use crate::input::layout::lists::grouping::Grouping;
use crate::input::layout::preamble::Preamble;
use crate::input::text::lines::{first_line, from, is_comment, is_padding, lines};
use crate::syntax::grammar::{Cell, Grammar};

pub(crate) struct Table<'a> {
    pub(crate) titles: Vec<&'a str>,
    /// The header's text and its names.
    header: Option<(&'a str, Vec<&'a str>)>,
    delimiter: u8,
    pub(crate) body: &'a str,
}

impl<'a> Table<'a> {
    /// The table whose header holds `name`, even in a comment, and that column's place.
    pub(crate) fn with_name(text: &'a str, name: &str) -> Option<(Self, usize)> {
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
                if (is_header && is_whole) || next == 0 {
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
    pub(crate) fn below(Preamble { titles, body }: &Preamble<'a>, grammar: Grammar) -> Self {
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

    pub(crate) fn name(&self, place: usize) -> Option<&'a str> {
        self.header.as_ref().and_then(|(_, names)| names.get(place).copied())
    }

    /// The place of the values, if the table has a header with several rows below it.
    pub(crate) fn place_of_values(&self, grammar: Grammar) -> Option<Result<Places, Problem<'a>>> {
        let header =
            self.header.as_ref().filter(|_| rows(self.body, self.delimiter).nth(1).is_some())?;
        Some(place_of_values(header, self.body, self.delimiter, grammar))
    }

    /// Calls `visit` with the value in each row. Returns the first index, if another
    /// column counts the rows.
    pub(crate) fn read(
        &self,
        Places { values: place, index: known_index }: Places,
        as_is: bool,
        mut visit: impl FnMut(&'a str),
    ) -> Result<Option<i128>, Problem<'a>> {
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
                    visit(cell.text);
                }
            }
            total = cells.iter().any(|cell| names_a_total(cell)).then_some(row);
            index.push(Cell::new(
                cells
                    .get(known_index.unwrap_or(usize::from(place == 0)))
                    .unwrap_or(&&row[row.len()..]),
            ));
        }
        let first_index = index.first().filter(|_| index.is_exact());
        if as_is {
            return Ok(first_index);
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
        if known_index.is_some() || (place > 0 && index.is_evident()) {
            index.check()?;
        }
        grouping.check_cells().map(|()| first_index)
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
    pub(crate) fn lacks(&self, name: &str) -> Problem<'a> {
        let header = self.header.as_ref().map(|(line, _)| *line).or(self.titles.last().copied());
        let cause =
            format!("names no column {}; give one of its names, or --column N", Quoted(name));
        Problem::new(header.unwrap_or(first_line(self.body)), cause)
    }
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
