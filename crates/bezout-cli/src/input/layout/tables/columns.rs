//! Which column of a table holds the sequence, when none is asked for.

use super::rows::{rows, width};
use crate::error::Problem;
use crate::input::layout::doubts::AS_IS;
use crate::input::layout::index::Index;
use crate::syntax::grammar::Grammar;
use crate::syntax::number::Number;

/// How many rows show what a column holds.
const SAMPLE: usize = 1024;

/// Where a table has its values, and the index beside them.
#[derive(Clone, Copy)]
pub(crate) struct Places {
    pub(crate) values: usize,
    pub(crate) index: Option<usize>,
}

/// The place of the values, if every other column is an index, a date or words.
pub(crate) fn place_of_values<'a>(
    (header, names): &(&'a str, Vec<&'a str>),
    body: &'a str,
    delimiter: u8,
    grammar: Grammar,
) -> Result<Places, Problem<'a>> {
    let column = |place: usize| {
        rows(body, delimiter)
            .take(SAMPLE)
            .map(move |(row, cells)| cells.get(place).copied().unwrap_or(&row[row.len()..]))
    };
    let is_term = |cell: &str| {
        (grammar.resembles_term(cell) || grammar.is_generator(cell) || Number::parse(cell).is_ok())
            && !is_date(cell)
    };
    let has_terms = |&place: &usize| {
        column(place).any(is_term) || (width(names) == 2 && column(place).all(str::is_empty))
    };
    let places: Vec<_> = (0..width(names)).filter(has_terms).take(3).collect();
    match places[..] {
        // A lone index is no sequence, whatever became of its values.
        [only] if !Index::of(column(only)).is_likely() => {
            return Ok(Places { values: only, index: None });
        }
        [left, right] => {
            let [first, second] = [left, right].map(|place| Index::of(column(place)));
            let is_index_last = match (names_an_index(names[left]), names_an_index(names[right])) {
                (true, _) => false,
                (false, true) => second.is_likely() || !first.is_likely(),
                (false, false) => second.is_exact() && !first.is_likely(),
            };
            let (counts, index, values) =
                if is_index_last { (second, right, left) } else { (first, left, right) };
            if counts.is_likely() {
                return counts.check().map(|()| Places { values, index: Some(index) });
            }
        }
        _ => {}
    }
    let cause = format!(
        "heads a table of {} columns; choose one with --column NAME or --column N, \
         or, if it is a title, {AS_IS}",
        width(names)
    );
    Err(Problem::new(header, cause))
}

fn names_an_index(name: &str) -> bool {
    let known = ["n", "i", "j", "k", "t", "#", "id", "idx", "index"];
    known.iter().any(|known| name.eq_ignore_ascii_case(known))
}

/// `2026-01-31`, `31/01/2026` or `12:00`.
fn is_date(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit())
        && !cell.contains(['^', 'y'])
        && (cell.contains(':') || ['-', '/'].iter().any(|&mark| cell.matches(mark).count() == 2))
}
