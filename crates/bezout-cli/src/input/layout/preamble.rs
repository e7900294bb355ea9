//! What stands above the data: titles, a header, a label such as `a =`.

use super::lists::tokens::{Token, Tokens};
use crate::input::text::lines::{from, head, is_comment, is_padding, lines};
use crate::syntax::grammar::Grammar;
use crate::syntax::number::Number;

#[derive(Clone)]
pub(crate) struct Preamble<'a> {
    /// The lines above the data that are neither blank nor comments.
    pub(crate) titles: Vec<&'a str>,
    /// The data, and all that follows it.
    pub(crate) body: &'a str,
}

impl<'a> Preamble<'a> {
    /// Splits `text` at its first line of data, which `is_row` may recognise too. With no such
    /// line all of it is the body, so that reading it names the first fault.
    pub(crate) fn split(text: &'a str, grammar: Grammar, is_row: impl Fn(&str) -> bool) -> Self {
        let mut titles = Vec::new();
        // Spares a search for the end of a line that may be the whole input.
        if text
            .trim_ascii_start()
            .trim_start_matches(['[', '-'])
            .starts_with(|c: char| c.is_ascii_digit())
        {
            return Self { titles, body: text };
        }
        // An empty cell is part of the data, unless a title follows it.
        let mut empty_cell = None;
        for line in lines(text).filter(|line| !is_comment(line) && !is_padding(line)) {
            if let Some((label, list)) = split_label(line, from(text, line), grammar) {
                titles.push(label);
                return Self { titles, body: from(text, list) };
            }
            if line == "\"\"" {
                empty_cell.get_or_insert(line);
                continue;
            }
            let is_value = is_data(line, grammar)
                || names_generator(line, &from(text, line)[line.len()..], grammar)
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

/// Splits `a = [1, 2]`, `%1 = [1, 2]`, `Out[1]= {1, 2}` or `s := 1, 2, 3` before its list. `rest` is
/// the text from that line on.
fn split_label<'a>(line: &'a str, rest: &str, grammar: Grammar) -> Option<(&'a str, &'a str)> {
    let at = line.find(['=', ':', ',', '#']).filter(|&at| b"=:".contains(&line.as_bytes()[at]))?;
    let list = line[at..].trim_start_matches(['=', ':']);
    let is_name =
        line.trim_ascii_start().starts_with(|c: char| c.is_alphabetic() || "%_".contains(c));
    let opens = matches!(Tokens::new(list, grammar).next(), Ok(Some(Token::Open(_))));
    let is_long = grammar != Grammar::Hex && list.trim_matches([',', ' ', '\t']).len() >= 4;
    // With more lines below it, a line of numbers is likelier to give parameters.
    let is_whole = || lines(rest).nth(1).is_none() || line.trim_ascii_end().ends_with(',');
    let is_list = is_name && (opens || (is_long && is_whole()));
    let is_list = is_list && (is_data(list, grammar) || names_generator(list, "", grammar));
    is_list.then(|| (&line[..line.len() - list.len()], list))
}

/// Whether a line holds elements of which the first is a bare generator, as in `a, a + 1`. That
/// name alone is a header, unless it comes again in the lines `below`.
fn names_generator(line: &str, below: &str, grammar: Grammar) -> bool {
    let cells = |text| {
        let mut tokens = Tokens::new(text, grammar);
        std::iter::from_fn(move || tokens.next().ok()?)
            .filter_map(|token| if let Token::Cell(cell) = token { Some(cell.text) } else { None })
    };
    let Some(name) = cells(line).next().filter(|name| grammar.is_generator(name)) else {
        return false;
    };
    let is_term = |cell: &str| cell == name || grammar.resembles_term(cell);
    cells(line).all(is_term)
        && (cells(line).nth(1).is_some()
            || cells(head(below))
                .any(|cell| is_term(cell) && Number::parse(cell).is_err() && cell.contains(name)))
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
