//! The fast path, for a list as a program writes it: decimal words with one separator throughout.
//! Such a list is one run or one column, so its layout needs no survey.

use super::list::with_titles;
use crate::input::layout::packer::has_only_binary_digits;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::syntax::decimal::leading_word;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    if page.options.column.is_some() {
        return None;
    }
    let body = page.preamble.body.trim_ascii();
    let body = body.strip_prefix('[').and_then(|inside| inside.strip_suffix(']')).unwrap_or(body);
    let (bytes, most) = (body.as_bytes(), page.most_values());
    let words = match bytes[leading_word(bytes).1..] {
        [b'\r', b'\n', ..] => separated_by(*b"\r\n", bytes, most),
        [b',', b' ', ..] => separated_by(*b", ", bytes, most),
        [separator @ (b'\n' | b' ' | b',' | b'\t'), ..] => separated_by([separator], bytes, most),
        _ => None,
    }?;
    let is_binary_text = has_only_binary_digits(body);
    Some(Ok(with_titles(
        page,
        Reading { is_binary_text, ..Reading::of(Values::Words(words, body)) },
    )))
}

fn separated_by<const N: usize>(
    separator: [u8; N],
    mut rest: &[u8],
    most: usize,
) -> Option<Vec<u64>> {
    let mut words = Vec::new();
    loop {
        let (word, length) = leading_word(rest);
        // A leading zero may be a group of thousands.
        if length == 0 || (length > 1 && rest[0] == b'0') {
            return None;
        }
        if words.len() < most {
            words.push(word);
        }
        rest = &rest[length..];
        rest = match rest {
            _ if rest.first_chunk() == Some(&separator) => &rest[N..],
            // A line that a formatter has wrapped. One of two values may hold an index.
            [b',', b'\n', ..] if separator[..] == *b", " && words.len() > 2 => {
                rest[2..].trim_ascii_start()
            }
            _ => return rest.is_empty().then_some(words),
        };
    }
}
