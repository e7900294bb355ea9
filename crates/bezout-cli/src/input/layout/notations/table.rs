//! A table under a header, or one whose column is asked for.

use super::list::blank_line_note;
use crate::error::Quoted;
use crate::input::layout::packer::has_only_binary_digits;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::layout::tables::columns::Places;
use crate::input::layout::tables::table::Table;
use crate::input::options::Format;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let Page { text, preamble, options, .. } = page;
    let body = preamble.body.trim_ascii_start();
    if body.is_empty() {
        return None;
    }
    if let Some(name) = options.column_name() {
        return Some(match Table::with_name(text, name) {
            Some((table, place)) => Ok(column(page, &table, asked(place))),
            None => Err(Table::below(preamble, page.grammar).lacks(name)),
        });
    }
    let place = options.column_place();
    let is_bracketed = body.starts_with(['[', '{', '(']) || body.starts_with("array(");
    if is_bracketed || (place.is_none() && (options.as_is || preamble.titles.is_empty())) {
        return None;
    }
    let table = Table::below(preamble, page.grammar);
    let places = place.map(asked).map(Ok).or_else(|| table.place_of_values(page.grammar))?;
    Some(places.map(|places| chosen_column(page, &table, places)))
}

fn asked(values: usize) -> Places {
    Places { values, index: None }
}

fn chosen_column<'a>(page: &Page<'a>, table: &Table<'a>, places: Places) -> Reading<'a> {
    let (mut reading, place) = (column(page, table, places), places.values);
    let note = |name| format!("reading column {}, headed {}", place + 1, Quoted(name));
    reading.notes.extend(table.name(place).map(note));
    reading
}

fn column<'a>(page: &Page<'a>, table: &Table<'a>, places: Places) -> Reading<'a> {
    let as_is = page.options.as_is || page.options.format == Format::Bits;
    let (mut cells, most) = (Vec::new(), page.most_values());
    let read = table.read(places, as_is, |cell| cells.extend((cells.len() < most).then_some(cell)));
    let reading = Reading {
        notes: blank_line_note(table.body).into_iter().collect(),
        first_index: read.as_ref().ok().copied().flatten(),
        doubt: read.err(),
        is_binary_text: page.is_binary && has_only_binary_digits(table.body),
        ..Reading::of(Values::Cells(cells))
    };
    reading.below(&table.titles)
}
