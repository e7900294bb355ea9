//! The cells of `od -c` and `hexdump -c`: a character, an escape or an octal byte in four columns.

use super::rows::{Row, rows};
use crate::error::Problem;
use crate::syntax::characters::escaped;

/// How many bytes a full row has.
pub(super) fn row_length(body: &str) -> usize {
    rows(body).map(|row| row.cells.len() / 4).fold(4, usize::max).next_power_of_two()
}

pub(super) fn push<'a>(row: &Row<'a>, bytes: &mut Vec<u8>) -> Result<(), Problem<'a>> {
    let mut rest = row.cells;
    while !rest.is_empty() {
        let cell = rest.get(..4).and_then(|cell| Some((byte(cell)?, &rest[4..])));
        let cause = "is not a character of a dump, in its column; correct it";
        let fault = || Problem::new(rest.split_ascii_whitespace().next().unwrap_or(rest), cause);
        let (byte, after) = cell.ok_or_else(fault)?;
        bytes.push(byte);
        rest = after;
    }
    Ok(())
}

fn byte(cell: &str) -> Option<u8> {
    match cell.as_bytes() {
        [b' ', b' ', b' ', character] => Some(*character),
        [b' ', b' ', b'\\', b'0'] => Some(0),
        [b' ', b' ', b'\\', letter] => escaped(*letter),
        [b' ', b'0'..=b'3', ..] => u8::from_str_radix(&cell[1..], 8).ok(),
        _ => None,
    }
}
