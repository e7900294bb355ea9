//! What `od`, `hexdump` and `xxd` print: rows of an offset, some fields, and perhaps their text.

use crate::error::Problem;
use crate::input::layout::page::{Page, Read, Reading, Values, Verdict};
use crate::input::options::Format;
use crate::input::text::lines::{head, is_comment, lines};
use crate::limits::BITS;

/// The radix of a field, its digits (0 for any number of them), and the bytes that it holds.
type Field = (u32, usize, usize);

/// Where several fit, the first is the likeliest.
const FIELDS: [Field; 13] = [
    (16, 2, 1),
    (16, 4, 2),
    (2, 8, 1),
    (16, 8, 4),
    (16, 16, 8),
    (8, 3, 1),
    (8, 6, 2),
    (8, 11, 4),
    (10, 5, 2),
    (10, 0, 1),
    (10, 0, 2),
    (10, 0, 4),
    (10, 0, 8),
];

struct Row<'a> {
    /// `*` stands for copies of the row above.
    offset: &'a str,
    fields: &'a str,
    /// xxd puts a colon after the offset, and keeps the bytes of a field in their order.
    has_colon: bool,
    text: Option<&'a str>,
}

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let mut rows = data_lines(page);
    let first = first_row(page, rows.next()?)?;
    let is_marked = first.has_colon || first.text.is_some() || rows.next().is_some();
    is_marked.then(|| dump(page, &first))?
}

/// A row that has nothing to confirm it.
pub(crate) fn read_lone_line<'a>(page: &Page<'a>) -> Verdict<'a> {
    let mut rows = data_lines(page);
    let first = first_row(page, rows.next()?)?;
    let is_lone = !first.has_colon && first.text.is_none() && rows.next().is_none();
    let is_hex = page.options.format == Format::Hex;
    (is_lone && is_hex && is_zero(first.offset)).then(|| dump(page, &first))?
}

fn data_lines<'a>(page: &Page<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    // A long line is no row, and is not worth searching.
    let is_short = lines(head(page.preamble.body)).next().is_some_and(|line| line.len() < 1024);
    lines(if is_short { page.preamble.body } else { "" }).filter(|line| !is_comment(line))
}

fn is_zero(offset: &str) -> bool {
    offset.bytes().all(|digit| digit == b'0')
}

fn row(line: &str) -> Row<'_> {
    let line = line.trim_ascii_start();
    let (offset, rest) = line.split_at(line.find([' ', '\t']).unwrap_or(line.len()));
    let has_colon = offset.ends_with(':');
    let start = rest.len() - rest.trim_ascii_start().len();
    // Decimal fields are padded, so only xxd's gap and a gap after hex bytes end the fields.
    let is_bytes = rest[start..].find(' ') == Some(2) && offset.len() < 6;
    let gap = if has_colon {
        "  "
    } else if is_bytes {
        "   "
    } else {
        "  |"
    };
    let end = [gap, "  >"].iter().filter_map(|mark| rest[start..].find(mark)).min();
    let (fields, text) = rest.split_at(end.map_or(rest.len(), |end| start + end));
    let offset = offset.trim_end_matches(':').trim_start_matches("0x");
    Row { offset, fields, has_colon, text: Some(text.trim_ascii()).filter(|text| !text.is_empty()) }
}

fn first_row<'a>(page: &Page<'a>, line: &'a str) -> Option<Row<'a>> {
    let row = row(line);
    let width = row.fields.split_ascii_whitespace().next()?.len();
    // Groups of digits are all alike, and an offset stands out from them.
    let stands_out =
        row.has_colon || width == 2 || (row.offset.len() >= 6 && width != row.offset.len());
    let is_offset = row.offset.len() >= 4
        && row.offset.starts_with('0')
        && row.offset.bytes().all(|digit| digit.is_ascii_hexdigit());
    // One field beside an offset is a b-file with a padded index.
    let is_b_file = row.fields.split_ascii_whitespace().nth(1).is_none()
        && !row.has_colon
        && row.text.is_none()
        && data_lines(page).nth(1).is_none_or(|line| !self::row(line).fields.is_empty());
    (is_offset && stands_out && !is_b_file && page.options.column.is_none()).then_some(row)
}

fn dump<'a>(page: &Page<'a>, first: &Row<'a>) -> Verdict<'a> {
    let fields = || first.fields.split_ascii_whitespace();
    let fits = |&(radix, digits, _): &Field| {
        let is_even = fields().next().is_some_and(|field| field.len() == digits);
        (is_even || (digits == 0 && !first.has_colon))
            && fields().all(|field| field.chars().all(|digit| digit.is_digit(radix)))
    };
    let mut fault = None;
    for field in FIELDS.into_iter().filter(fits) {
        for radix in [16, 8, 10] {
            match bytes(page, field, radix) {
                Ok(bytes) => return Some(reading(page, bytes, field)),
                // The reading that got furthest names the true fault.
                Err(found)
                    if fault
                        .as_ref()
                        .is_none_or(|old: &Problem| old.text.as_ptr() < found.text.as_ptr()) =>
                {
                    fault = Some(found);
                }
                Err(_) => {}
            }
        }
    }
    let is_evident = first.has_colon
        || first.text.is_some()
        || (is_zero(first.offset) && first.offset.len() >= 6 && page.options.format == Format::Hex);
    fault.filter(|_| is_evident).map(Err)
}

/// The dumped bytes, if every offset agrees with them.
fn bytes<'a>(page: &Page<'a>, field: Field, offset_radix: u32) -> Result<Vec<u8>, Problem<'a>> {
    let (radix, digits, size) = field;
    let (mut bytes, mut start) = (Vec::new(), None);
    let (mut last_row, mut repeats) = (0..0, None);
    for row in data_lines(page).map(row) {
        if row.offset == "*" {
            repeats = Some(row.offset).filter(|_| !last_row.is_empty());
            continue;
        }
        let astray = || {
            let cause = "is not the offset that the rows above it lead to; supply the missing rows";
            Problem::new(row.offset, cause)
        };
        let offset = usize::from_str_radix(row.offset, offset_radix).map_err(|_| astray())?;
        let length = offset.checked_sub(*start.get_or_insert(offset)).ok_or_else(astray)?;
        if repeats.take().is_some() {
            if length as u64 > BITS.most / 8 {
                return Err(Problem::new(row.offset, BITS.exceeded()));
            }
            while bytes.len() < length {
                bytes.extend_from_within(last_row.clone());
            }
        }
        // The last offset shows how much of the last field is padding.
        let padding = if row.fields.trim_ascii().is_empty() { size } else { 1 };
        bytes.len().checked_sub(length).filter(|&extra| extra < padding).ok_or_else(astray)?;
        bytes.truncate(length);
        for text in row.fields.split_ascii_whitespace() {
            // xxd cuts its last field short.
            let is_cut = row.has_colon && radix == 16 && text.len() < digits && text.len() % 2 == 0;
            let size = if is_cut { text.len() / 2 } else { size };
            let value = u64::from_str_radix(text, radix).ok().filter(|value| {
                (digits == 0 || is_cut || text.len() == digits)
                    && (size == 8 || value >> (8 * size) == 0)
            });
            let stray = || Problem::new(text, "is not a field of this dump; correct it");
            let field = &mut value.ok_or_else(stray)?.to_le_bytes()[..size];
            if row.has_colon {
                field.reverse();
            }
            bytes.extend_from_slice(field);
        }
        last_row = length..bytes.len();
    }
    let endless = |star| Err(Problem::new(star, "repeats a row, but no offset says how often"));
    repeats.map_or(Ok(bytes), endless)
}

fn reading<'a>(page: &Page<'a>, bytes: Vec<u8>, (radix, _, size): Field) -> Read<'a> {
    let is_swapped = size > 1 && data_lines(page).next().is_some_and(|line| !row(line).has_colon);
    // Two bytes in hex or octal are what these programs print unasked. Other words were asked for.
    let wants_words = is_swapped && (size > 2 || radix == 10) && page.options.format != Format::Hex;
    let note = if is_swapped && !wants_words {
        format!(
            "reading a dump without its offsets, and each field as {size} bytes, the lowest first"
        )
    } else {
        "reading a dump without its offsets".into()
    };
    let word = |field: &[u8]| field.iter().rev().fold(0, |high, &byte| high << 8 | u64::from(byte));
    let values = match wants_words {
        true => Values::Units(bytes.chunks(size).map(word).collect(), size),
        false => Values::Bytes(bytes),
    };
    Ok(Reading::of(values).noting(note).below(&page.preamble.titles))
}
