//! The fields of xxd. Only the text beside them shows in which order their bytes stand.

use super::rows::{Row, faulty_field};
use crate::error::Problem;

pub(super) fn push_runs<'a>(
    row: &Row<'a>,
    radix: u32,
    bytes: &mut Vec<u8>,
) -> Result<(), Problem<'a>> {
    let start = bytes.len();
    for field in row.fields() {
        push_run(field, radix, bytes).ok_or_else(|| faulty_field(field))?;
    }
    let Some(text) = row.text.filter(|text| !shows(text, &bytes[start..])) else { return Ok(()) };
    // Other programs put other things there, so only a text that fits another reading is a fault.
    let fits_another = match radix {
        2 => text.chars().count() > bytes.len() - start,
        _ => reversed(row).is_some(),
    };
    if fits_another { Err(misfit(text)) } else { Ok(()) }
}

pub(super) fn push_reversed<'a>(row: &Row<'a>, bytes: &mut Vec<u8>) -> Result<(), Problem<'a>> {
    bytes.extend(reversed(row).ok_or_else(|| misfit(row.text.unwrap_or(row.offset)))?);
    Ok(())
}

/// The bytes of a row of `xxd -e`, if its text shows them.
fn reversed(row: &Row) -> Option<Vec<u8>> {
    let read = |last_field: Option<&str>, text: &str| {
        let mut bytes = Vec::new();
        for field in row.fields().chain(last_field) {
            let start = bytes.len();
            push_run(field, 16, &mut bytes)?;
            bytes[start..].reverse();
        }
        shows(text.trim_ascii(), &bytes).then_some(bytes)
    };
    let text = row.text.unwrap_or("");
    // A short last field stands to the right, past the gap that usually ends the fields.
    read(None, text).or_else(|| text.split_once("  ").and_then(|(f, text)| read(Some(f), text)))
}

fn push_run(field: &str, radix: u32, bytes: &mut Vec<u8>) -> Option<()> {
    let digits = if radix == 2 { 8 } else { 2 };
    for byte in field.as_bytes().chunks(digits) {
        let append = |high, &digit| Some(high * radix + char::from(digit).to_digit(radix)?);
        bytes.push(byte.iter().try_fold(0, append).filter(|_| byte.len() == digits)? as u8);
    }
    Some(())
}

fn shows(text: &str, bytes: &[u8]) -> bool {
    let shown = |&byte: &u8| if (b' '..=b'~').contains(&byte) { byte } else { b'.' };
    bytes.iter().map(shown).collect::<Vec<_>>().trim_ascii() == text.as_bytes()
}

fn misfit(text: &str) -> Problem<'_> {
    Problem::new(text, "does not show its row's bytes in the order of the other rows; correct it")
}
