//! The tokens of a list, typed or pasted from Python, JSON or a computer algebra system.

use crate::error::Problem;
use crate::input::layout::doubts::empty_cell;
use crate::input::text::lines::{first_line, starts_comment};
use crate::syntax::decimal::leading_word;
use crate::syntax::grammar::{Cell, Grammar};

/// Maple's vectors, and Rust's.
const OPENINGS: [&str; 3] = ["Vector[row](", "Vector[column](", "vec!["];

pub(crate) enum Token<'a> {
    Cell(Cell<'a>),
    /// A comma or a semicolon.
    Separator(u8),
    LineEnd,
    Open(&'a str),
    Close(&'a str),
    Ellipsis(&'a str),
}

pub(crate) struct Tokens<'a> {
    text: &'a str,
    at: usize,
    grammar: Grammar,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, grammar: Grammar) -> Self {
        Self { text, at: 0, grammar }
    }

    /// An empty slice at the place reached.
    #[inline]
    pub(crate) fn here(&self) -> &'a str {
        &self.text[self.at..self.at]
    }

    #[inline]
    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    /// The next token. Plain decimals and their separators are settled here, and the rest apart.
    #[inline(always)]
    pub(crate) fn next(&mut self) -> Result<Option<Token<'a>>, Problem<'a>> {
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
                Some(b'0'..=b'9') if self.grammar == Grammar::Elements => {
                    let (word, length) = leading_word(rest);
                    if let [] | [b'\n' | b'\r' | b',', ..] | [b' ', b'0'..=b'9', ..] =
                        rest[length..]
                    {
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
            // Maple's vectors and Magma's tuples.
            b'<' if self.text.trim_ascii_start().len() == rest.len() => Token::Open(self.take(1)),
            b'>' if self.is_angled() => Token::Close(self.take(1)),
            // Maple's colon ends a statement.
            b':' if rest.trim_ascii_end() == ":"
                && self.text[..self.at].ends_with([']', ')', '>']) =>
            {
                self.at += 1;
                return Ok(None);
            }
            // Magma's lists.
            b'[' if rest.starts_with("[* ") => {
                self.at += 2;
                Token::Open(&rest[..1])
            }
            b'*' if rest.starts_with("*]") => {
                self.at += 1;
                return Ok(None);
            }
            b'V' | b'v'
                if let Some(opening) =
                    OPENINGS.iter().find(|opening| rest.starts_with(**opening)) =>
            {
                Token::Open(self.take(opening.len()))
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

    fn is_angled(&self) -> bool {
        self.text.trim_ascii_start().starts_with('<')
    }

    fn word(&mut self, rest: &'a str) -> Option<Token<'a>> {
        let bytes = rest.as_bytes();
        let ends_word = |at: usize| match bytes[at] {
            b',' | b';' | b'\n' | b'\r' | b'\t' | b']' | b'}' => true,
            b'>' => self.is_angled(),
            b' ' if self.grammar == Grammar::Elements => !is_beside_operator(bytes, at),
            b' ' | b'(' | b')' | b'\x0c' => self.grammar != Grammar::Polynomials,
            b'.' => bytes[at..].starts_with(b".."),
            b'#' => starts_comment(rest, at),
            _ => false,
        };
        let end =
            |from: usize| (from..bytes.len()).find(|&at| ends_word(at)).unwrap_or(bytes.len());
        let mut length = end(1);
        if bytes.get(length) == Some(&b'(') && is_wrapper(&rest[..length]) {
            return Some(Token::Open(self.take(length + 1)));
        }
        // `Fraction(1, 2)`, `Mod(1, 2)` and `GF(2)(1)` are one term each.
        while bytes.get(length) == Some(&b'(') {
            let Some(close) = closing_bracket(&bytes[length..]) else {
                length += 1;
                break;
            };
            length = end(length + close + 1);
        }
        let word = self.take(length).trim_ascii_end();
        (!word.starts_with("dtype=")).then(|| Token::Cell(Cell::new(word)))
    }
}

/// Whether the space at `at` is one of the two around a sign, as in `a + 1`.
fn is_beside_operator(bytes: &[u8], at: usize) -> bool {
    let is_spaced = |from: usize| matches!(bytes[from..], [b' ', b'+' | b'-' | b'*', b' ', ..]);
    is_spaced(at) || (at >= 2 && is_spaced(at - 2))
}

/// Where the bracket that `bytes` begins with is closed, if that is on its line and within reach.
fn closing_bracket(bytes: &[u8]) -> Option<usize> {
    let mut depth = 0;
    bytes.iter().take(1 << 14).take_while(|byte| !b"\r\n".contains(byte)).position(|&byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    })
}

/// Whether `name(…)` stands for just what is in its brackets, as `np.array` and `np.int64` do.
fn is_wrapper(name: &str) -> bool {
    const WRAPPERS: [&str; 15] = [
        "array",
        "tensor",
        "list",
        "vector",
        "vec",
        "vecsmall",
        "c",
        "int",
        "uint",
        "float",
        "integer",
        "mpz",
        "bytes",
        "bytearray",
        "tuple",
    ];
    let name = name.trim_start_matches("np.").trim_start_matches("numpy.");
    let name = name.trim_end_matches(|c: char| c.is_ascii_digit());
    WRAPPERS.iter().any(|wrapper| name.eq_ignore_ascii_case(wrapper))
}
