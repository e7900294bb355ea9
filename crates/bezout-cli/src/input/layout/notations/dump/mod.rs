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
            Ok(bytes) => {
                let order = doubtful_order(body, first, (fields, radix), &bytes);
                let reading = reading(page, bytes, fields);
                return Some(
                    reading.map(|reading| order.into_iter().fold(reading, Reading::noting)),
                );
            }
            Err(fault) => faults.push(fault),
        }
    }
    // The guess that got furthest names the true fault.
    faults.into_iter().rev().max_by_key(|fault| fault.text.as_ptr()).map(Err)
}

/// A note for wide fields of xxd whose text fits either order of their bytes.
fn doubtful_order(body: &str, first: &Row, guess: (Fields, u32), bytes: &[u8]) -> Option<String> {
    let size = first.fields().next()?.len() / 2;
    let reversed = || offsets::bytes(body, Fields::Reversed { size }, guess.1);
    let is_doubtful = guess.0 == Fields::Runs { radix: 16 }
        && size > 2
        && reversed().is_ok_and(|reversed| reversed != bytes);
    is_doubtful
        .then(|| "bytes are read as they stand; if `xxd -e` reversed them, leave out -e".into())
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
