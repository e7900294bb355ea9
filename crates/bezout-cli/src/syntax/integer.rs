//! Whole numbers in options: `2^61-1`, `1e9+7`, `1_000_000`, `(1<<31)-1`.

use num_bigint::{BigInt, BigUint};

use super::characters::normalise;
use super::expression::{Expression, Node};
use super::lexer::{literal_length, run};
use crate::error::Problem;
use crate::limits::MODULUS_BITS;

/// The value of an expression that may be negative.
pub fn signed_integer(text: &str) -> Result<BigInt, String> {
    let plain = with_powers(&ungrouped(&normalise(text.trim().into())));
    let value = Expression::parse(&plain).and_then(|expression| value_of(&expression));
    value.map_err(|problem| problem.to_string())
}

pub fn integer(text: &str) -> Result<BigUint, String> {
    let negative = || Problem::new(text.trim(), "is negative").to_string();
    signed_integer(text)?.to_biguint().ok_or_else(negative)
}

/// A count too large for a word is past every limit, and is left for that limit to refuse.
pub fn count(text: &str) -> Result<u64, String> {
    integer(text).map(|count| count.try_into().unwrap_or(u64::MAX))
}

pub fn positive_count(text: &str) -> Result<u64, String> {
    count(text)
        .and_then(|count| if count > 0 { Ok(count) } else { Err("it must be at least 1".into()) })
}

/// The value of a constant expression.
pub fn value_of<'a>(expression: &Expression<'a>) -> Result<BigInt, Problem<'a>> {
    let too_large = || Problem::new(expression.text, MODULUS_BITS.exceeded());
    // The bound is not tight, so it only keeps the evaluation small.
    if expression.height() > 4.0 * MODULUS_BITS.most as f64 {
        return Err(too_large());
    }
    Some(evaluate(expression)?).filter(|v| v.bits() <= MODULUS_BITS.most).ok_or_else(too_large)
}

fn evaluate<'a>(expression: &Expression<'a>) -> Result<BigInt, Problem<'a>> {
    let value = match &expression.node {
        Node::Number(number) if number.denominator.is_none() => {
            Some(BigUint::from(&number.numerator).into())
        }
        Node::Number(_) | Node::Name | Node::Residue(_) => None,
        Node::Negative(inner) => Some(-evaluate(inner)?),
        Node::Sum(terms) => Some(terms.iter().map(evaluate).sum::<Result<_, _>>()?),
        Node::Product(factors) => Some(factors.iter().map(evaluate).product::<Result<_, _>>()?),
        Node::Power(base, exponent) => Some(evaluate(base)?.pow(*exponent as u32)),
    };
    value.ok_or_else(|| Problem::new(expression.text, "is not an integer"))
}

/// Drops the marks that group digits. Here a number stands alone, so they can mean nothing else.
fn ungrouped(text: &str) -> String {
    let mut plain = String::new();
    for (at, character) in text.char_indices() {
        let after = &text.as_bytes()[at + character.len_utf8()..];
        let groups = match character {
            '_' | '\'' => after.first().is_some_and(u8::is_ascii_hexdigit),
            ',' | ' ' | '\u{a0}' => run(after, 0, u8::is_ascii_digit) == 3,
            _ => false,
        };
        if !(groups && plain.ends_with(|c: char| c.is_ascii_hexdigit())) {
            plain.push(character);
        }
    }
    plain
}

/// Writes `1.5e6` and `1<<20` with powers.
fn with_powers(mut rest: &str) -> String {
    let mut plain = String::new();
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (literal, after) = rest[start..].split_at(literal_length(&rest.as_bytes()[start..]));
        plain.push_str(&rest[..start]);
        let opens = plain.trim_end().is_empty() || plain.trim_end().ends_with('(');
        plain.push_str(scientific(literal).as_deref().unwrap_or(literal));
        rest = after;
        if let Some(shift) = after.trim_start().strip_prefix("<<").map(str::trim_start) {
            // Languages disagree on `1<<31-1`, so a shift must fill its brackets.
            let end = shift.trim_start_matches(|c: char| c.is_ascii_digit()).trim_start();
            if opens && (end.is_empty() || end.starts_with(')')) {
                plain.push_str("*2^");
                rest = shift;
            }
        }
    }
    plain + rest
}

fn scientific(literal: &str) -> Option<String> {
    let (mantissa, exponent) = literal.split_once(['e', 'E'])?;
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let places = places.trim_end_matches('0');
    let exponent = exponent.parse::<usize>().ok()?.checked_sub(places.len())?;
    (!mantissa.contains(['x', 'X'])).then(|| format!("({whole}{places}*10^{exponent})"))
}
