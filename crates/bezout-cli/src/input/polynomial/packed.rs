//! Over GF(2), one number whose bit i is the coefficient of xⁱ.

use bezout_fields::Bits;
use num_bigint::BigUint;

use crate::error::{Notes, Quoted};
use crate::input::text::lines::{lines, without_comment};

/// A decimal polynomial is short, and a longer one would take quadratic time.
const MOST_DECIMAL_DIGITS: usize = 100_000;

/// The bits of `text`, which is one of the command's `operands`.
pub(super) fn read(text: &str, operands: &[&str], as_is: bool, notes: &mut Notes) -> Option<Bits> {
    let number = joined(text)?;
    let (radix, digits) = match number.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (16, digits),
        _ if as_is => return None,
        Some(("0b" | "0B", digits)) => (2, digits),
        Some(("0o", digits)) => (8, digits),
        _ => (bare_radix(&number, operands)?, number.as_str()),
    };
    let value = BigUint::parse_bytes(digits.as_bytes(), radix)?;
    if digits == number && value.bits() > 1 {
        notes.note(format!(
            "{} is read in {} as the polynomial whose bit i is the coefficient of x^i; \
             --as-is reads a constant",
            Quoted(digits),
            if radix == 2 { "binary" } else { "decimal" },
        ));
    }
    Some(Bits::from_words(value.to_u64_digits(), value.bits() as usize))
}

/// One number, wrapped or not.
fn joined(text: &str) -> Option<String> {
    let pieces = lines(text).map(|line| without_comment(line).trim_ascii().trim_matches('"'));
    let is_digits = |piece: &str| piece.bytes().all(|byte| byte.is_ascii_alphanumeric());
    pieces.map(|piece| is_digits(piece).then_some(piece)).collect()
}

/// The radix of a number with no prefix. The operands have one radix between them.
fn bare_radix(number: &str, operands: &[&str]) -> Option<u32> {
    let is_bare = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let numbers: Vec<_> = operands.iter().filter_map(|operand| joined(operand)).collect();
    let has_expression =
        operands.len() > numbers.iter().filter(|n| n.starts_with(char::is_numeric)).count();
    // Beside an expression, a script for any prime may well give a small constant.
    if !is_bare(number) || (number.len() == 1 && has_expression) {
        return None;
    }
    let is_binary = |text: &String| !is_bare(text) || text.bytes().all(|digit| digit <= b'1');
    if numbers.iter().all(is_binary) {
        Some(2)
    } else {
        (number.len() <= MOST_DECIMAL_DIGITS).then_some(10)
    }
}
