//! What `od`, `hexdump` and `xxd` print. The offsets tell how the fields are written.

mod fields;
mod rows;

use self::fields::Fields;
use self::rows::{Row, rows};
use crate::error::Problem;
use crate::input::layout::page::{Page, Read, Reading, Values, Verdict};
use crate::input::options::Format;
use crate::input::text::lines::head;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let (first, second) = first_rows(page)?;
    let goes_on = |second: &Row| second.offset == "*" || second.offset.len() == first.offset.len();
    // One field beside each offset is a b-file with a padded index.
    let is_b_file = first.fields().count() == 1
        && second.as_ref().is_some_and(|second| second.fields().count() == 1);
    if !first.is_marked() && (second.is_none() || is_b_file) {
        return None;
    }
    let begins =
        first.is_at_zero() && first.offset.len() >= 6 && second.as_ref().is_some_and(goes_on);
    match dump(page, &first)? {
        Err(_) if !(first.is_marked() || begins) => None,
        verdict => Some(verdict),
    }
}

/// A row that has nothing to confirm it.
pub(crate) fn read_lone_line<'a>(page: &Page<'a>) -> Verdict<'a> {
    let (first, second) = first_rows(page).filter(|_| page.options.format == Format::Hex)?;
    let is_lone = second.is_none() && !first.is_marked() && first.is_at_zero();
    is_lone.then(|| dump(page, &first))?.filter(Result::is_ok)
}

fn first_rows<'a>(page: &Page<'a>) -> Option<(Row<'a>, Option<Row<'a>>)> {
    let mut rows = rows(head(page.preamble.body));
    let first = rows.next().filter(|row| row.has_offset() && page.options.column.is_none())?;
    Some((first, rows.next()))
}

fn dump<'a>(page: &Page<'a>, first: &Row<'a>) -> Verdict<'a> {
    let mut faults = Vec::new();
    for (fields, radix) in
        Fields::of(first).flat_map(|fields| [16, 8, 10].map(|radix| (fields, radix)))
    {
        match fields.bytes(page.preamble.body, radix) {
            Ok(bytes) => return Some(reading(page, bytes, fields, first.has_colon)),
            Err(fault) => faults.push(fault),
        }
    }
    // The guess that got furthest names the true fault.
    faults.into_iter().rev().max_by_key(|fault| fault.text.as_ptr()).map(Err)
}

fn reading<'a>(page: &Page<'a>, bytes: Vec<u8>, fields: Fields, is_xxd: bool) -> Read<'a> {
    let Fields { radix, size, .. } = fields;
    let signed =
        || rows(page.preamble.body).flat_map(|row| row.fields()).find(|f| f.starts_with('-'));
    if !page.is_binary
        && let Some(negative) = signed()
    {
        return Err(Problem::new(
            negative,
            "is signed; give a dump of unsigned words, or `od -An -v`",
        ));
    }
    let is_swapped = size > 1 && !is_xxd;
    // Two bytes in hex or octal are what these programs print unasked. Other words were asked for.
    let are_words = is_swapped && (size > 2 || radix == 10) && page.options.format != Format::Hex;
    let mut note = "reading a dump without its offsets".to_owned();
    if is_swapped && (!are_words || page.wants_bits()) {
        note += &format!(", and each field as {size} bytes, the lowest first");
    }
    let values = if are_words { Values::Units(bytes, size) } else { Values::Bytes(bytes) };
    Ok(Reading::of(values).noting(note).below(&page.preamble.titles))
}
