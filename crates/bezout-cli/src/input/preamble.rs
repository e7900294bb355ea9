//! What stands above the data: titles, a header, a label such as `a =`.

use super::grammar::{Grammar, from, is_comment, lines};
use super::tokens::{Token, Tokens};
use crate::syntax::Number;

pub(super) struct Preamble<'a> {
    /// The lines above the data that are neither blank nor comments.
    pub(super) titles: Vec<&'a str>,
    /// The data, and all that follows it.
    pub(super) body: &'a str,
}

impl<'a> Preamble<'a> {
    /// Splits `text` at its first line of data, which `is_row` may recognise too. With no such
    /// line all of it is the body, so that reading it names the first fault.
    pub(super) fn split(text: &'a str, grammar: Grammar, is_row: impl Fn(&str) -> bool) -> Self {
        let mut titles = Vec::new();
        // Spares a search for the end of a line that may be the whole input.
        if text.trim_ascii_start().starts_with(|c: char| c.is_ascii_digit()) {
            return Self { titles, body: text };
        }
        // An empty cell is part of the data, unless a title follows it.
        let mut empty_cell = None;
        for line in lines(text).filter(|line| !is_comment(line) && !is_padding(line)) {
            if let Some((label, list)) = split_label(line, grammar) {
                titles.push(label);
                return Self { titles, body: from(text, list) };
            }
            if line == "\"\"" {
                empty_cell.get_or_insert(line);
                continue;
            }
            let is_value = is_data(line, grammar)
                || is_row(line)
                || (!titles.is_empty() && is_marked_value(line));
            if is_value && !is_numbered_header(line, from(text, line)) {
                return Self { titles, body: from(text, empty_cell.unwrap_or(line)) };
            }
            empty_cell = None;
            titles.push(line);
        }
        Self { titles: Vec::new(), body: text }
    }
}

/// The `,0,1` that pandas writes above unnamed columns. `rest` is the text from that line on.
fn is_numbered_header(line: &str, rest: &str) -> bool {
    let is_numbered =
        |names: &str| names.split(',').zip(0..).all(|(name, n)| name.parse() == Ok(n));
    line.strip_prefix(',').is_some_and(is_numbered)
        && lines(rest).nth(1).is_some_and(|row| row.starts_with("0,"))
}

/// A spreadsheet's empty row.
pub(super) fn is_padding(line: &str) -> bool {
    line.bytes().all(|byte| b",; \t".contains(&byte))
}

/// Splits `a = [1, 2]`, `%1 = [1, 2]` or `Out[1]= {1, 2}` before its bracket.
fn split_label(line: &str, grammar: Grammar) -> Option<(&str, &str)> {
    let at = line.find(['=', ':', ',', '#']).filter(|&at| b"=:".contains(&line.as_bytes()[at]))?;
    let list = line[at..].trim_start_matches(['=', ':']);
    let is_name =
        line.trim_ascii_start().starts_with(|c: char| c.is_alphabetic() || "%_".contains(c));
    let opens = matches!(Tokens::new(list, grammar).next(), Ok(Some(Token::Open(_))));
    (is_name && opens && is_data(list, grammar)).then(|| (&line[..line.len() - list.len()], list))
}

/// A word and then a number, as in `about 5`. Below a header it is a faulty value.
fn is_marked_value(line: &str) -> bool {
    line.trim_ascii().split_once(' ').is_some_and(|(word, value)| {
        !word.ends_with([':', '=', ',']) && Number::parse(value).is_ok()
    })
}

/// A title begins with a word, and is not mostly numbers. Anything else is data, if faulty.
fn is_data(line: &str, grammar: Grammar) -> bool {
    let mut tokens = Tokens::new(line, grammar);
    let (mut numbers, mut words) = (0, 0);
    loop {
        match tokens.next() {
            Ok(Some(Token::Cell(cell))) if words == 0 && grammar.resembles_term(cell.text) => {
                return true;
            }
            Ok(Some(Token::Cell(cell))) if Number::parse(cell.text).is_ok() => numbers += 1,
            Ok(Some(Token::Cell(_))) => words += 1,
            Ok(Some(_)) => {}
            Ok(None) => break,
            // R heads its row names with an empty cell, and a title may hold a lone quote.
            Err(_) if line.contains(char::is_alphabetic) => return false,
            Err(_) => return true,
        }
    }
    words == 0 || numbers > words
}
