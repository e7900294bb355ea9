//! The tokens of a list, typed or pasted from Python, NumPy, JSON, Mathematica or PARI.

use super::grammar::{Grammar, first_line, starts_comment};
use crate::error::Problem;
use crate::syntax::leading_word;

/// The text of one term, without quotes.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) text: &'a str,
    /// Its value, if that came for free: for decimal digits alone that fit in a word.
    pub(crate) word: Option<u64>,
}

impl<'a> Cell<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let (word, length) = leading_word(text.as_bytes());
        let word = (length > 0 && length == text.len()).then_some(word);
        Self { text, word }
    }
}

pub(super) enum Token<'a> {
    Cell(Cell<'a>),
    /// A comma or a semicolon.
    Separator(u8),
    LineEnd,
    Open(&'a str),
    Close(&'a str),
    Ellipsis(&'a str),
}

pub(super) struct Tokens<'a> {
    text: &'a str,
    at: usize,
    grammar: Grammar,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, grammar: Grammar) -> Self {
        Self { text, at: 0, grammar }
    }

    /// An empty slice at the place reached.
    #[inline]
    pub(super) fn here(&self) -> &'a str {
        &self.text[self.at..self.at]
    }

    #[inline]
    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    /// The next token. Plain decimals and their separators are settled here, and the rest apart.
    #[inline(always)]
    pub(super) fn next(&mut self) -> Result<Option<Token<'a>>, Problem<'a>> {
        loop {
            let rest = &self.text.as_bytes()[self.at..];
            match rest.first() {
                None => return Ok(None),
                Some(b'0'..=b'9') if self.grammar == Grammar::Numbers => {
                    let (word, length) = leading_word(rest);
                    if matches!(rest.get(length), None | Some(b' ' | b'\n' | b'\r' | b',')) {
                        let (text, word) = (self.take(length), Some(word));
                        return Ok(Some(Token::Cell(Cell { text, word })));
                    }
                }
                Some(b' ' | b'\t' | b'\x0c') => {
                    self.at += 1;
                    continue;
                }
                Some(b'\n' | b'\r') => {
                    self.at += 1;
                    return Ok(Some(Token::LineEnd));
                }
                Some(&separator @ (b',' | b';')) => {
                    self.at += 1;
                    return Ok(Some(Token::Separator(separator)));
                }
                Some(_) => {}
            }
            if let Some(token) = self.unusual()? {
                return Ok(Some(token));
            }
        }
    }

    /// Any other token, or nothing for text that is passed over.
    fn unusual(&mut self) -> Result<Option<Token<'a>>, Problem<'a>> {
        let rest = &self.text[self.at..];
        let round = self.grammar != Grammar::Polynomials;
        Ok(Some(match rest.as_bytes()[0] {
            b'#' if starts_comment(self.text, self.at) => {
                self.at += first_line(rest).len();
                return Ok(None);
            }
            b'[' | b'{' => Token::Open(self.take(1)),
            b'(' if round => Token::Open(self.take(1)),
            // PARI marks a column vector with a tilde.
            b']' if rest.starts_with("]~") => Token::Close(self.take(2)),
            b']' | b'}' => Token::Close(self.take(1)),
            b')' if round => Token::Close(self.take(1)),
            b'.' if rest.starts_with("..") => {
                Token::Ellipsis(self.take(rest.bytes().take_while(|&b| b == b'.').count()))
            }
            quote @ (b'"' | b'\'') => {
                let end = rest[1..].find([char::from(quote), '\n', '\r']);
                let Some(end) = end.filter(|&end| rest.as_bytes()[end + 1] == quote) else {
                    return Err(Problem::new(first_line(rest), "has no closing quote"));
                };
                let quoted = self.take(end + 2);
                match quoted[1..=end].trim_ascii() {
                    "" => return Err(empty_cell(quoted)),
                    dots @ "..." => Token::Ellipsis(dots),
                    inside => Token::Cell(Cell::new(inside)),
                }
            }
            _ => return Ok(self.word(rest)),
        }))
    }

    fn word(&mut self, rest: &'a str) -> Option<Token<'a>> {
        let bytes = rest.as_bytes();
        let ends_word = |at: usize| match bytes[at] {
            b',' | b';' | b'\n' | b'\r' | b'\t' | b']' | b'}' => true,
            b' ' | b'(' | b')' | b'\x0c' => self.grammar != Grammar::Polynomials,
            b'.' => bytes[at..].starts_with(b".."),
            b'#' => starts_comment(rest, at),
            _ => false,
        };
        let mut length = (1..bytes.len()).find(|&at| ends_word(at)).unwrap_or(bytes.len());
        if bytes.get(length) == Some(&b'(') {
            if is_wrapper(&rest[..length]) {
                return Some(Token::Open(self.take(length + 1)));
            }
            // `Fraction(1, 2)` is one term, and `Mod(1, 2)` is one fault.
            let close = rest.find([')', '\n', '\r']).filter(|&at| bytes[at] == b')');
            length = close.map_or(length + 1, |at| at + 1);
        }
        let word = self.take(length).trim_ascii_end();
        (!word.starts_with("dtype=")).then(|| Token::Cell(Cell::new(word)))
    }
}

/// Whether `name(…)` stands for just what is in its brackets, as `np.array` and `np.int64` do.
fn is_wrapper(name: &str) -> bool {
    const WRAPPERS: [&str; 12] = [
        "array", "tensor", "list", "vector", "vec", "vecsmall", "c", "int", "uint", "float",
        "integer", "mpz",
    ];
    let name = name.trim_start_matches("np.").trim_start_matches("numpy.");
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit());
    WRAPPERS.iter().any(|wrapper| name.eq_ignore_ascii_case(wrapper))
}

pub(super) fn empty_cell(text: &str) -> Problem<'_> {
    Problem::new(text, "has an empty cell; fill in the missing term, or remove its place")
}
