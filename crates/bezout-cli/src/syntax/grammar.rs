//! The text of one term, and what such a text looks like in each kind of ring.

use super::decimal::leading_word;
use super::expression::{Expression, Node};
use super::lexer::generator_length;

/// The text of one term, without quotes.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub text: &'a str,
    /// Its value, if that came for free: for decimal digits alone that fit in a word.
    pub word: Option<u64>,
}

impl<'a> Cell<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        let (word, length) = leading_word(text.as_bytes());
        let word = (length > 0 && length == text.len()).then_some(word);
        Self { text, word }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Grammar {
    Numbers,
    /// Numbers, or sums in a field's generator, with a space on both sides of a sign or on neither.
    Elements,
    /// Terms may hold spaces and round brackets.
    Polynomials,
    Hex,
}

impl Grammar {
    /// Whether `text` is meant as a term, even a bad or missing one, rather than as a word.
    pub fn resembles_term(self, text: &str) -> bool {
        const NO_VALUE: [&str; 8] = ["nan", "na", "n/a", "null", "none", "inf", "-inf", "infinity"];
        let first = text.chars().find(|c| c.is_alphanumeric());
        first.is_some_and(|c| c.is_numeric())
            || NO_VALUE.iter().any(|word| text.eq_ignore_ascii_case(word))
            || is_spreadsheet_error(text)
            || match self {
                Self::Numbers => resembles_number(text),
                // A lone name is as likely to head a column.
                Self::Elements => {
                    let name = generator_length(text);
                    resembles_number(text)
                        || (name > 0
                            && text[name..].trim_ascii_start().starts_with(['^', '+', '-', '*'])
                            && Expression::parse(text).is_ok())
                }
                Self::Polynomials => {
                    !text.contains(|c: char| c.is_alphabetic() && !"xyXY".contains(c))
                        || resembles_number(text)
                }
                Self::Hex => {
                    let others = text.chars().filter(|&c| !c.is_ascii_hexdigit() && c != ':');
                    text.contains(|c: char| c.is_ascii_digit()) || others.count() <= text.len() / 8
                }
            }
    }

    /// Whether `text` is a name that a field's generator may have, and no more.
    pub fn is_generator(self, text: &str) -> bool {
        self == Self::Elements && !text.is_empty() && generator_length(text) == text.len()
    }
}

fn resembles_number(text: &str) -> bool {
    let is_digits = |rest: &str| rest.len() > 2 && rest.bytes().all(|b| b.is_ascii_digit());
    let names_its_ring = |found: Expression| matches!(found.node, Node::Residue(_));
    text.starts_with("Fraction(")
        // These letters are typed for 0 and 1.
        || text.strip_prefix(['O', 'o', 'l', 'I']).is_some_and(is_digits)
        || (text.contains('(') && Expression::parse(text).is_ok_and(names_its_ring))
}

/// `#N/A` and its kin stand for a value, so they are no comments.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!"];
    errors.iter().any(|error| text.starts_with(error))
}
