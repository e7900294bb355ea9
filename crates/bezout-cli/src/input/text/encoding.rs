//! Tells text from other data, and decodes it.

use crate::error::{Error, Result};

pub(crate) const NOT_TEXT: &str = "the input is not text; --over 2 --format raw reads eight bits \
                                   from each byte, or with --bit K only bit K of each";

pub(crate) fn require_text(sample: &[u8]) -> Result<()> {
    let is_binary = |c: char| c.is_ascii_control() && !c.is_ascii_whitespace() && c != END_OF_FILE;
    if decode(sample.to_vec()).contains(is_binary) {
        return Err(Error::input(NOT_TEXT));
    }
    Ok(())
}

/// What DOS tools end a file with.
const END_OF_FILE: char = '\u{1a}';

/// UTF-16 if it is marked or looks so, UTF-8 if it is valid, and otherwise Latin-1.
pub(crate) fn decode(bytes: Vec<u8>) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, half) = bytes.as_chunks();
        char::decode_utf16(pairs.iter().map(|pair| unit(*pair)))
            .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
            .chain(half.iter().map(|_| char::REPLACEMENT_CHARACTER))
            .collect()
    };
    let mut text: String = match bytes[..] {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes)
            .unwrap_or_else(|error| error.as_bytes().iter().map(|&byte| latin1(byte)).collect()),
    };
    if text.ends_with(END_OF_FILE) {
        text.pop();
    }
    text
}

/// Latin-1, with the punctuation that Windows puts in its gaps.
fn latin1(byte: u8) -> char {
    match byte {
        0x85 => '…',
        0x91 | 0x92 => '\'',
        0x93 | 0x94 => '"',
        0x96 => '–',
        _ => char::from(byte),
    }
}
