//! Any list, typed or pasted, wrapped or nested; or rows whose first or last cell counts up.

use crate::error::{Problem, Quoted};
use crate::input::layout::index::Index;
use crate::input::layout::lists::gathered::Gathered;
use crate::input::layout::lists::scan::scan;
use crate::input::layout::lists::survey::{Layout, Survey};
use crate::input::layout::packer::has_only_binary_digits;
use crate::input::layout::page::{Page, Reading, Values};
use crate::input::options::Format;
use crate::input::text::lines::{first_line, head};

/// Every text is a list, if a faulty one, so this notation never declines.
pub(crate) fn read<'a>(page: &Page<'a>) -> Reading<'a> {
    let (body, place) = (page.preamble.body, page.options.column_place());
    // Half of them may be an index.
    let most = page.most_values().saturating_mul(2);
    let mut cells = Gathered::new(body);
    let survey = scan(body, page.grammar, |cell, at| {
        if place.is_none_or(|place| place == at) && cells.len() < most {
            cells.push(cell, at);
        }
    });
    let layout = survey.and_then(|survey| match place {
        Some(place) => survey.check_column(place).map(|()| Layout::List),
        None if is_doubted(page, &survey) => survey.layout(),
        None => Ok(Layout::List),
    });
    let reading = match layout {
        Ok(Layout::Indexed) => beside_index(cells.into_cells(), 0),
        Err(_) if is_indexed_last(page, cells.cells()) => beside_index(cells.into_cells(), 1),
        layout => Reading {
            doubt: layout.err(),
            is_binary_text: has_only_binary_digits(body),
            ..Reading::of(cells.into_values())
        },
    };
    with_titles(page, reading)
}

/// Whether doubt about the layout is reason to stop.
fn is_doubted(page: &Page, survey: &Survey) -> bool {
    match page.options.format {
        _ if page.options.as_is => false,
        Format::Bits | Format::Digits => false,
        // Bits are often set out in even rows and groups, which mean nothing.
        _ => !page.holds_bits() || survey.is_narrow_table(),
    }
}

/// Whether the cells are lines of two, of which only the second counts up.
fn is_indexed_last<'a>(page: &Page<'a>, cells: &[&'a str]) -> bool {
    let column = |place: usize| Index::of(cells.iter().copied().skip(place).step_by(2));
    let has_two_columns = |survey: Survey<'a>| -> Result<bool, Problem<'a>> {
        survey.check_column(1).map(|()| survey.check_column(2).is_err())
    };
    page.options.column.is_none()
        && cells.len() >= 8
        && column(1).is_exact()
        && !column(0).is_likely()
        && scan(page.preamble.body, page.grammar, |_, _| {})
            .and_then(has_two_columns)
            .is_ok_and(|is| is)
}

/// The values of two columns, of which the one at `index` counts up.
fn beside_index(mut cells: Vec<&str>, index: usize) -> Reading<'_> {
    let first_index = Index::of(cells.get(index).copied()).first();
    let mut is_value = index == 0;
    cells.retain(|_| {
        is_value = !is_value;
        is_value
    });
    let note = format!("reading column {}, since column {} counts up by one", 2 - index, 1 + index);
    Reading { first_index, ..Reading::of(Values::Cells(cells)) }.noting(note)
}

/// Tells of the titles above a list, and of a hole in a column that has one.
pub(super) fn with_titles<'a>(page: &Page<'a>, mut reading: Reading<'a>) -> Reading<'a> {
    if !page.preamble.titles.is_empty() {
        reading.notes.extend(blank_line_note(page.preamble.body));
    }
    reading.below(&page.preamble.titles)
}

/// In a table of one column, an empty cell is a blank line.
pub(super) fn blank_line_note(body: &str) -> Option<String> {
    let lines = body.trim_ascii().lines().map(str::trim_ascii);
    let is_column = !first_line(head(body.trim_ascii())).contains([',', ';', '\t', ' ']);
    let mut pairs = lines.clone().zip(lines.skip(1)).take_while(|_| is_column);
    let (before, _) = pairs.find(|(_, line)| line.is_empty())?;
    Some(format!(
        "skipped a blank line after {}; if it is an empty cell, supply the term",
        Quoted(before)
    ))
}
