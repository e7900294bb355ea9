//! Python's `b'\xffH\x0e'`, `bytearray(b'…')` and `bytes.fromhex('ff48')`.

use super::hex::hex_bytes;
use crate::error::Problem;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::text::lines::first_line;
use crate::syntax::characters::escaped;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let text = page.text.trim_ascii();
    let name = text.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_');
    let name = name.trim_start_matches(|c: char| c.is_ascii_digit() && name.len() < text.len());
    let text = name.trim_ascii_start().strip_prefix('=').unwrap_or(text).trim_ascii_start();
    let called = |names: [&str; 2]| {
        names
            .iter()
            .find_map(|name| text.strip_prefix(name)?.strip_suffix(')'))
            .map(str::trim_ascii)
    };
    let bytes = match called(["bytes.fromhex(", "bytearray.fromhex("]) {
        Some(digits) => hex_bytes(digits.trim_matches(['\'', '"'])),
        None => literals(Some(called(["bytearray(", "("]).unwrap_or(text)).filter(is_literal)?),
    };
    Some(bytes.map(|bytes| {
        let is_bit = |byte: &u8| matches!(byte, b'0' | b'1');
        Reading::of(match page.wants_bits() && bytes.iter().all(is_bit) {
            true => Values::Bits(bytes.iter().map(|&byte| byte == b'1').collect()),
            false => Values::Bytes(bytes),
        })
    }))
}

fn is_literal(text: &&str) -> bool {
    text.starts_with("b'") || text.starts_with("b\"")
}

/// The bytes of literals that stand side by side.
fn literals(mut rest: &str) -> Result<Vec<u8>, Problem<'_>> {
    let mut bytes = Vec::new();
    while !rest.is_empty() {
        if !is_literal(&rest) {
            return Err(Problem::new(first_line(rest), "follows the bytes; give them alone"));
        }
        let (text, mut at) = (rest.as_bytes(), 2);
        loop {
            let (byte, length) = match text[at..] {
                [quote, ..] if quote == text[1] => break,
                [] | [b'\n' | b'\r', ..] => {
                    return Err(Problem::new(first_line(rest), "has no closing quote"));
                }
                [byte, ..] if byte.is_ascii() && byte != b'\\' => (byte, 1),
                _ => escape(&text[at..]).ok_or_else(|| {
                    Problem::new(first_line(&rest[at..]), "is no byte; write it as in \\xff")
                })?,
            };
            bytes.push(byte);
            at += length;
        }
        rest = rest[at + 1..].trim_ascii_start();
    }
    Ok(bytes)
}

/// The byte that an escape stands for, and the escape's length.
fn escape(text: &[u8]) -> Option<(u8, usize)> {
    let number =
        |digits: &[u8], radix| u8::from_str_radix(str::from_utf8(digits).ok()?, radix).ok();
    match *text {
        [b'\\', b'x', high, low, ..] if high != b'+' => Some((number(&[high, low], 16)?, 4)),
        [b'\\', b'0'..=b'7', ..] => {
            let digits = text[1..].iter().take(3).take_while(|byte| matches!(byte, b'0'..=b'7'));
            let end = 1 + digits.count();
            Some((number(&text[1..end], 8)?, end))
        }
        [b'\\', quoted @ (b'\\' | b'\'' | b'"'), ..] => Some((quoted, 2)),
        [b'\\', letter, ..] => Some((escaped(letter)?, 2)),
        _ => None,
    }
}
