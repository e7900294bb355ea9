//! What a term looks like, and the lines and comments around terms.

use super::source::offset;
use crate::syntax::Expression;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grammar {
    Numbers,
    /// Terms may hold spaces and round brackets.
    Polynomials,
    Hex,
}

impl Grammar {
    /// Whether `text` is meant as a term, even a bad or missing one, rather than as a word.
    pub(super) fn resembles_term(self, text: &str) -> bool {
        const NO_VALUE: [&str; 8] = ["nan", "na", "n/a", "null", "none", "inf", "-inf", "infinity"];
        let first = text.chars().find(|c| c.is_alphanumeric());
        first.is_some_and(|c| c.is_numeric())
            || NO_VALUE.iter().any(|word| text.eq_ignore_ascii_case(word))
            || is_spreadsheet_error(text)
            || match self {
                Self::Numbers => {
                    let is_digits =
                        |rest: &str| rest.len() > 2 && rest.bytes().all(|b| b.is_ascii_digit());
                    // These letters are typed for 0 and 1.
                    text.starts_with("Fraction(")
                        || text.strip_prefix(['O', 'o', 'l', 'I']).is_some_and(is_digits)
                }
                Self::Polynomials => {
                    Expression::parse(text).is_ok()
                        || !text.contains(|c: char| c.is_alphabetic() && !"xyXY".contains(c))
                }
                Self::Hex => {
                    let others = text.chars().filter(|&c| !c.is_ascii_hexdigit() && c != ':');
                    text.contains(|c: char| c.is_ascii_digit()) || others.count() <= text.len() / 8
                }
            }
    }
}

/// `#N/A` and its kin stand for a value, so they are no comments.
fn is_spreadsheet_error(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!"];
    errors.iter().any(|error| text.starts_with(error))
}

/// Whether a comment begins at byte `at`. Inside a word, as in `1.#INF`, none does.
pub(super) fn starts_comment(text: &str, at: usize) -> bool {
    let bytes = text.as_bytes();
    let starts_word = || at == 0 || b" \t\r\n,;])}".contains(&bytes[at - 1]);
    bytes[at] == b'#'
        && (starts_word() || bytes.get(at + 1).is_none_or(u8::is_ascii_whitespace))
        && !is_spreadsheet_error(&text[at..])
}

pub(super) fn first_line(text: &str) -> &str {
    let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
    &text[..end.unwrap_or(text.len())]
}

/// The lines that are not blank, comments included.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['\n', '\r']).filter(|line| !line.trim_ascii().is_empty())
}

pub(super) fn is_comment(line: &str) -> bool {
    starts_comment(line.trim_ascii_start(), 0)
}

pub(super) fn without_comment(line: &str) -> &str {
    let mut hashes = line.match_indices('#').map(|(at, _)| at);
    &line[..hashes.find(|&at| starts_comment(line, at)).unwrap_or(line.len())]
}

/// All of `whole` from where its slice `piece` begins.
pub(super) fn from<'a>(whole: &'a str, piece: &str) -> &'a str {
    &whole[offset(whole, piece)..]
}

/// The stretch of `whole` from the start of `first` to the end of `last`.
pub(super) fn span<'a>(whole: &'a str, first: &str, last: &str) -> &'a str {
    &whole[offset(whole, first)..offset(whole, last) + last.len()]
}
