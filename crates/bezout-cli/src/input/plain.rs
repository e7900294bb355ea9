//! The fast path, for a list as a program writes it: decimal words with one separator throughout.
//! Such a list is one line or one column, so its layout needs no survey.

use super::cells::Sink;
use super::tokens::Cell;
use crate::syntax::leading_word;

/// Passes the cells to `sink`. Returns false, perhaps after some of them, if the list is not plain.
pub(super) fn scan<'a>(body: &'a str, sink: &mut dyn Sink<'a>) -> bool {
    let body = body.trim_ascii();
    let body = body.strip_prefix('[').and_then(|inside| inside.strip_suffix(']')).unwrap_or(body);
    match body.as_bytes()[leading_word(body.as_bytes()).1..] {
        [b'\r', b'\n', ..] => separated_by(*b"\r\n", body, sink),
        [b',', b' ', ..] => separated_by(*b", ", body, sink),
        [separator @ (b'\n' | b' ' | b',' | b'\t'), ..] => separated_by([separator], body, sink),
        _ => false,
    }
}

fn separated_by<'a, const N: usize>(
    separator: [u8; N],
    body: &'a str,
    sink: &mut dyn Sink<'a>,
) -> bool {
    let mut rest = body;
    loop {
        let (word, length) = leading_word(rest.as_bytes());
        // A leading zero may be a group of thousands.
        if length == 0 || (length > 1 && rest.starts_with('0')) {
            return false;
        }
        let (text, after) = rest.split_at(length);
        sink.push(Cell { text, word: Some(word) });
        if after.as_bytes().first_chunk() != Some(&separator) {
            return after.is_empty();
        }
        rest = &after[N..];
    }
}
