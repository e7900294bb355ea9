//! What `od`, `hexdump` and `xxd` print. The offsets tell how the fields are written.

mod characters;
mod fields;
mod offsets;
mod rows;
mod xxd;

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
    let (body, mut faults) = (page.preamble.body, Vec::new());
    for (fields, radix) in Fields::of(first, body)
        .flat_map(|fields| fields.offset_radixes().map(|radix| (fields, radix)))
    {
        match offsets::bytes(body, fields, radix) {
            Ok(bytes) if may_be_reversed(body, first, fields, radix, &bytes) => {
                let note = "bytes are read as they stand; if `xxd -e` reversed them, leave out -e";
                return Some(reading(page, bytes, fields).map(|reading| reading.noting(note)));
            }
            Ok(bytes) => return Some(reading(page, bytes, fields)),
            Err(fault) => faults.push(fault),
        }
    }
    // The guess that got furthest names the true fault.
    faults.into_iter().rev().max_by_key(|fault| fault.text.as_ptr()).map(Err)
}

/// Whether these are wide fields of xxd whose text fits either order of their bytes.
fn may_be_reversed(body: &str, first: &Row, fields: Fields, radix: u32, bytes: &[u8]) -> bool {
    let size = first.fields().next().map_or(0, str::len) / 2;
    fields == (Fields::Runs { radix: 16 })
        && size > 2
        && offsets::bytes(body, Fields::Reversed { size }, radix).is_ok_and(|other| other != bytes)
}

fn reading<'a>(page: &Page<'a>, bytes: Vec<u8>, fields: Fields) -> Read<'a> {
    let size = fields.word_size();
    let signed =
        || rows(page.preamble.body).flat_map(|row| row.fields()).find(|f| f.starts_with('-'));
    if !page.is_binary
        && fields.is_decimal()
        && let Some(negative) = signed()
    {
        return Err(Problem::new(
            negative,
            "is signed; give a dump of unsigned words, or `od -An -v`",
        ));
    }
    // Two bytes in hex or octal are what these programs print unasked. Other words were asked for.
    let are_words =
        (size > 2 || (size == 2 && fields.is_decimal())) && page.options.format != Format::Hex;
    let mut note = "reading a dump without its offsets".to_owned();
    if size > 1 && (!are_words || page.wants_bits()) {
        note += &format!(", and each field as {size} bytes, the lowest first");
    } else if size == 1 && fields.is_decimal() {
        note += ", and each field as a byte in decimal";
    }
    let values = if are_words { Values::Units(bytes, size) } else { Values::Bytes(bytes) };
    Ok(Reading::of(values).noting(note).below(&page.preamble.titles))
}
