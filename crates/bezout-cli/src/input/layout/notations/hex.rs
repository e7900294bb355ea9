//! Bytes as hex digits, which `--format hex` asks for.

use std::sync::LazyLock;

use crate::error::Problem;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::text::lines::{head, lines, without_comment};
use crate::syntax::grammar::Grammar;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    (page.grammar == Grammar::Hex).then(|| {
        // An array in C, as `xxd -i` prints it, has a declaration before it and a length after it.
        let array = head(page.text).contains("] = {").then(|| page.text.split_once('{')).flatten();
        let array = array.and_then(|(_, rest)| Some(rest.split_once("};")?.0));
        let reading = Reading::of(Values::Bytes(hex_bytes(array.unwrap_or(page.preamble.body))?));
        Ok(if array.is_some() { reading } else { reading.below(&page.preamble.titles) })
    })
}

/// The bytes of a text such as `deadbeef`, `DE:AD`, `{0xde, 0xad}` or `\xde\xad`.
pub(super) fn hex_bytes(text: &str) -> Result<Vec<u8>, Problem<'_>> {
    let mut bytes = Vec::with_capacity(text.len() / 2);
    // The first half of a byte that a line end cut in two, and its line.
    let mut half: Option<(u8, &str)> = None;
    for line in lines(text).map(without_comment).map(str::trim_ascii) {
        if line.find(": ").is_some_and(|at| at >= 4 && !line[..at].contains([' ', ':'])) {
            let cause = "begins with an offset, but is no row of a whole dump; \
                         give the digits alone, as `xxd -p` prints them";
            return Err(Problem::new(line, cause));
        }
        let is_separator = |c: char| c.is_ascii() && b" \t,;:-[]{}()\"'\\".contains(&(c as u8));
        for group in line.split(is_separator).filter(|group| !group.is_empty()) {
            let prefixed = ["0x", "0X", "x"].iter().find_map(|prefix| group.strip_prefix(prefix));
            let digits = prefixed.unwrap_or(group);
            if digits.len() % 2 == 1 || half.is_some() {
                match (prefixed, half) {
                    (Some(_), None) if digits.len() == 1 => half = Some((0, group)),
                    _ if group.len() == line.len() => {}
                    _ => return Err(half_byte(half.map_or(group, |(_, line)| line))),
                }
            }
            let digits = if half.is_none() { push_pairs(digits, &mut bytes) } else { digits };
            for (at, character) in digits.char_indices() {
                let Some(digit) = character.to_digit(16) else {
                    return Err(Problem::new(
                        &digits[at..],
                        "is not hex digits; correct or remove it",
                    ));
                };
                match half.take() {
                    Some((high, _)) => bytes.push(high << 4 | digit as u8),
                    None => half = Some((digit as u8, group)),
                }
            }
        }
    }
    half.map_or(Ok(bytes), |(_, group)| Err(half_byte(group)))
}

/// Appends the whole bytes that `digits` begins with, and returns the rest.
fn push_pairs<'a>(digits: &'a str, bytes: &mut Vec<u8>) -> &'a str {
    // Letters and numerals come at random, so a branch between them would be mispredicted.
    static VALUES: LazyLock<[u8; 256]> = LazyLock::new(|| {
        std::array::from_fn(|byte| char::from(byte as u8).to_digit(16).unwrap_or(16) as u8)
    });
    let (values, before) = (&*VALUES, bytes.len());
    bytes.extend(digits.as_bytes().as_chunks().0.iter().map_while(|pair: &[u8; 2]| {
        let [high, low] = pair.map(|digit| values[usize::from(digit)]);
        (high | low < 16).then_some(high << 4 | low)
    }));
    &digits[2 * (bytes.len() - before)..]
}

fn half_byte(group: &str) -> Problem<'_> {
    Problem::new(group, "ends with half a byte; write two hex digits for each")
}
