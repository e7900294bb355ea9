//! A power series as an expression, with or without its `+ O(x^6)`.

use crate::input::text::lines::{first_line, head};
use crate::syntax::expression::Expression;
use crate::syntax::grammar::Grammar;

/// The polynomial part of a series, and how many coefficients are known if it says so. Declines a
/// list of coefficients.
pub(super) fn read(text: &str, grammar: Grammar, is_binary: bool) -> Option<(&str, Option<usize>)> {
    if let Some((polynomial, known)) = with_order(text) {
        return Some((polynomial, Some(known)));
    }
    let is_variable = |name: &str| match grammar {
        Grammar::Elements => name.eq_ignore_ascii_case("x"),
        _ => !name.eq_ignore_ascii_case("y"),
    };
    // A long list of signed numbers would parse as a sum, slowly.
    if !head(text).contains(|c: char| c.is_alphabetic() || c == '$')
        && head(text).contains([' ', ',', '\n'])
    {
        return None;
    }
    let is_polynomial = match Expression::parse(text) {
        Ok(_) if is_binary && text.starts_with("0x") => true,
        Ok(expression) => expression.has_name(&is_variable),
        // A faulty expression is better told as one.
        Err(_) => !text.starts_with(['[', '{']) && first_line(head(text)).contains("x^"),
    };
    is_polynomial.then_some((text, None))
}

/// Splits off `+ O(x^6)`, or Mathematica's `+ O[x]^6`.
fn with_order(text: &str) -> Option<(&str, usize)> {
    let (polynomial, order) = text.rsplit_once('O')?;
    let polynomial = polynomial.trim_ascii_end().strip_suffix('+')?;
    let order = order.strip_prefix(['(', '['])?.trim_end_matches([')', ']']);
    let known = order.rsplit_once(['^', '*']).map_or(Some(1), |(_, power)| power.parse().ok())?;
    Some((polynomial.trim_ascii_end(), known))
}
