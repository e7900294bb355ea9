//! Coefficients in brackets.

use crate::error::Problem;
use crate::input::layout;
use crate::input::layout::page::{Page, Read};
use crate::input::options::Options;
use crate::syntax::grammar::Grammar;
use crate::syntax::number::Number;

pub(super) fn read<'a>(text: &'a str, grammar: Grammar, options: &'a Options) -> Option<Read<'a>> {
    // `{03}x + {01}` begins with a byte, and `{10}` alone is a list.
    let begins_with_byte = Number::braced_byte(text).is_some()
        && (text.len() > 4 || text.contains(|c: char| c.is_ascii_alphabetic()));
    if !(text.starts_with(['[', '{']) || text.starts_with("GF([")) || begins_with_byte {
        return None;
    }
    if let Some(at) = text.find("..") {
        return Some(Err(Problem::new(&text[at..], "stands for coefficients that are left out")));
    }
    Some(layout::read(&Page::new(text, grammar, options, false)).map(|mut reading| {
        if let Some(doubt) = &mut reading.doubt {
            doubt.cause += "; a space after each comma also keeps coefficients apart";
        }
        reading
    }))
}

/// Adds to the fault of a text that is a list without its brackets.
pub(super) fn offer<'a>(text: &str, mut problem: Problem<'a>) -> Problem<'a> {
    let words = text.trim_matches(['(', ')']).split([' ', ',', '\t', '\n', '\r']);
    let words: Vec<_> = words.filter(|word| !word.is_empty()).take(7).collect();
    if words.len() > 1 && words.iter().all(|word| word.len() < 24 && Number::parse(word).is_ok()) {
        let more = if words.len() == 7 { ", …" } else { "" };
        problem.cause += &format!(
            "; coefficients go in brackets, constant term first and with no count before them, \
             as in '[{}{more}]'",
            words.join(", ")
        );
    }
    problem
}
