//! Lines, comments and the places of slices.

use crate::syntax::grammar::is_spreadsheet_error;

/// The beginning of a text: enough to recognise its form by.
pub(crate) fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(4096)]
}

/// Where `piece`, a slice of `whole`, begins.
pub(crate) fn offset(whole: &str, piece: &str) -> usize {
    piece.as_ptr().addr() - whole.as_ptr().addr()
}

/// Whether a comment begins at byte `at`. Inside a word, as in `1.#INF`, none does.
pub(crate) fn starts_comment(text: &str, at: usize) -> bool {
    let bytes = text.as_bytes();
    let starts_word = || at == 0 || b" \t\r\n,;])}".contains(&bytes[at - 1]);
    bytes[at] == b'#'
        && (starts_word() || bytes.get(at + 1).is_none_or(u8::is_ascii_whitespace))
        && !is_spreadsheet_error(&text[at..])
}

pub(crate) fn first_line(text: &str) -> &str {
    let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
    &text[..end.unwrap_or(text.len())]
}

/// The lines that are not blank, comments included.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = text;
    let lines = std::iter::from_fn(move || {
        let line = first_line(rest);
        let is_left = !rest.is_empty();
        rest = rest.get(line.len() + 1..).unwrap_or("");
        is_left.then_some(line)
    });
    lines.filter(|line| !line.trim_ascii().is_empty())
}

pub(crate) fn is_comment(line: &str) -> bool {
    starts_comment(line.trim_ascii_start(), 0)
}

pub(crate) fn without_comment(line: &str) -> &str {
    let mut hashes = line.match_indices('#').map(|(at, _)| at);
    &line[..hashes.find(|&at| starts_comment(line, at)).unwrap_or(line.len())]
}

/// All of `whole` from where its slice `piece` begins.
pub(crate) fn from<'a>(whole: &'a str, piece: &str) -> &'a str {
    &whole[offset(whole, piece)..]
}

/// The stretch of `whole` from the start of `first` to the end of `last`.
pub(crate) fn span<'a>(whole: &'a str, first: &str, last: &str) -> &'a str {
    &whole[offset(whole, first)..offset(whole, last) + last.len()]
}

/// A spreadsheet's empty row.
pub(crate) fn is_padding(line: &str) -> bool {
    line.bytes().all(|byte| b",; \t".contains(&byte))
}
