//! The `{25}fb2dd58` of rtl_433: a count of bits, and the bits in hex.

use crate::error::Problem;
use crate::input::layout::packer::Packer;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::text::lines::lines;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    if !page.is_binary || lines(page.head()).find_map(code).is_none() {
        return None;
    }
    let mut codes = lines(page.text).filter_map(code);
    let (count, digits) = codes.next()?;
    if let Some((_, other)) = codes.find(|&other| other != (count, digits)) {
        return Some(Err(Problem::new(other, "is a second code; give one at a time")));
    }
    let mut packer = Packer::default();
    for digit in digits.chars().filter_map(|digit| digit.to_digit(16)) {
        packer.push((digit.reverse_bits() >> 28).into(), 4);
    }
    let bits = packer.finish();
    Some(match bits.len().checked_sub(count) {
        Some(0..8) => Ok(Reading::of(Values::Bits(bits.slice(0..count)))
            .noting(format!("reading the {count} bits of a code of rtl_433"))),
        _ => Err(Problem::new(digits, format!("does not hold the {count} bits of its count"))),
    })
}

/// The count and digits in `codes : {12}abc` or `[00] {12} ab c0 : 10101011 1100`.
fn code(line: &str) -> Option<(usize, &str)> {
    let (count, rest) = line.split_once('{')?.1.split_once('}')?;
    let digits = rest.split(':').next()?.trim_ascii().trim_start_matches("0x");
    let is_hex = digits.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b' ');
    (is_hex && !digits.is_empty()).then_some((count.parse().ok()?, digits))
}
