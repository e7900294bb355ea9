//! The rows of a table, split into cells that stay slices of the input.

use crate::input::text::lines::{first_line, from, is_comment, is_padding, lines, starts_comment};
use crate::syntax::grammar::Grammar;

/// In order of precedence: a comma may be a decimal comma where one of the others occurs.
pub(crate) const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b' '];

/// Fills `cells` from the row that `text` begins with, and returns the row.
pub(crate) fn split_row<'a>(text: &'a str, delimiter: u8, cells: &mut Vec<&'a str>) -> &'a str {
    let bytes = text.as_bytes();
    let is_blank = |byte: u8| byte == b' ' || (byte == b'\t' && delimiter != b'\t');
    let ends_row = |at: usize| matches!(bytes.get(at), None | Some(b'\n' | b'\r'));
    let ends_cell = |at: usize| {
        ends_row(at)
            || bytes[at] == delimiter
            || (delimiter == b' ' && bytes[at] == b'\t')
            || (at > 0
                && is_blank(bytes[at - 1])
                && bytes.get(at + 1) == Some(&b' ')
                && starts_comment(text, at))
    };
    cells.clear();
    let mut at = 0;
    loop {
        at += bytes[at..].iter().take_while(|&&byte| is_blank(byte)).count();
        let start = at;
        let close = closing_quote(bytes, start);
        at = close.unwrap_or(start);
        while !ends_cell(at) {
            at += 1;
        }
        let cell = text[start..at].trim_ascii_end();
        let is_quoted = close.is_some_and(|close| close + 1 == start + cell.len());
        cells.push(if is_quoted { cell[1..cell.len() - 1].trim_ascii() } else { cell });
        if ends_row(at) || bytes[at] == b'#' {
            return &text[..at + first_line(&text[at..]).len()];
        }
        at += 1;
    }
}

/// The end of a quoted cell that begins at `start`. It may hold line ends and doubled quotes.
fn closing_quote(bytes: &[u8], start: usize) -> Option<usize> {
    let quote = *bytes.get(start).filter(|byte| b"\"'".contains(byte))?;
    let ends = |byte: u8| byte == quote || (quote == b'\'' && matches!(byte, b'\n' | b'\r'));
    let mut at = start + 1;
    loop {
        at += bytes[at..].iter().position(|&byte| ends(byte))?;
        if bytes[at] != quote || bytes.get(at + 1) != Some(&quote) {
            return (bytes[at] == quote).then_some(at);
        }
        at += 2;
    }
}

/// The delimiter of the row that `text` begins with, and its cells.
pub(crate) fn sniff(text: &str) -> (u8, Vec<&str>) {
    let mut cells = Vec::new();
    let delimiter = DELIMITERS.into_iter().find(|&delimiter| {
        split_row(text, delimiter, &mut cells);
        cells.len() > 1
            && (delimiter != b'\t' || width(&cells) > 1 || !first_line(text).contains([',', ';']))
    });
    (delimiter.unwrap_or(b','), cells)
}

/// The number of cells up to the last that is not empty.
pub(crate) fn width(cells: &[&str]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// The rows that hold something, with their cells.
pub(crate) fn rows(mut rest: &str, delimiter: u8) -> impl Iterator<Item = (&str, Vec<&str>)> {
    std::iter::from_fn(move || {
        let line = lines(rest).find(|line| !is_comment(line) && !is_padding(line))?;
        let (start, mut cells) = (from(rest, line), Vec::new());
        let row = split_row(start, delimiter, &mut cells);
        rest = &start[row.len()..];
        Some((row, cells))
    })
}

/// Whether `line` has a term in the column with this place.
pub(crate) fn has_term(line: &str, place: usize, grammar: Grammar) -> bool {
    let is_term = |cell: &&str| grammar.resembles_term(cell) && !cell.contains(char::is_alphabetic);
    sniff(line).1.get(place).is_some_and(is_term)
}
