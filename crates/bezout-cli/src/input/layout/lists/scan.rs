//! One pass over a list: hands out its cells, checks its punctuation and surveys its layout.

use super::survey::Survey;
use super::tokens::{Token, Tokens};
use crate::error::Problem;
use crate::input::layout::doubts::empty_cell;
use crate::input::text::lines::{offset, span};
use crate::limits::BRACKET_DEPTH;
use crate::syntax::grammar::{Cell, Grammar};

/// Calls `visit` with each cell and its place in its row. A row is a line, or inside brackets the
/// innermost list.
pub(crate) fn scan<'a>(
    body: &'a str,
    grammar: Grammar,
    mut visit: impl FnMut(Cell<'a>, usize),
) -> Result<Survey<'a>, Problem<'a>> {
    let mut tokens = Tokens::new(body, grammar);
    let mut survey = Survey::new(body);
    let mut open: Vec<&str> = Vec::new();
    let mut ellipsis = None;
    // Accounts write −5 as (5).
    let mut lone_in_brackets = None;
    let mut last_cell = &body[..0];
    // A separator needs a value before it.
    let mut after_value = false;
    // Separators with no value before them are a fault only if a value follows on their line:
    // spreadsheets pad short rows with them.
    let mut missing_value = false;
    while let Some(token) = tokens.next()? {
        match token {
            Token::Cell(cell) => {
                if let Some(dots) = ellipsis {
                    let cause = "stands for terms that are left out; give the whole list";
                    return Err(Problem::new(dots, cause));
                }
                if missing_value || skips_a_tab_stop(body, last_cell, cell.text) {
                    return Err(empty_cell(span(body, last_cell, cell.text).trim_ascii()));
                }
                visit(cell, survey.cell(cell));
                (after_value, last_cell) = (true, cell.text);
            }
            Token::Separator(separator) => {
                missing_value |= !after_value;
                survey.separator(separator, missing_value);
                after_value = false;
            }
            Token::LineEnd if open.is_empty() => {
                survey.end_row();
                (after_value, missing_value) = (false, false);
                last_cell = tokens.here();
            }
            Token::LineEnd => {}
            Token::Open(bracket) => {
                if open.len() as u64 == BRACKET_DEPTH.most {
                    return Err(Problem::new(
                        span(body, open[0], bracket),
                        BRACKET_DEPTH.exceeded(),
                    ));
                }
                open.push(bracket);
                survey.bracket();
                after_value = false;
            }
            Token::Close(bracket) => {
                if open.last() == Some(&"(") {
                    let group = span(body, open[open.len() - 1], bracket);
                    if group[1..group.len() - bracket.len()].trim_ascii() == last_cell {
                        lone_in_brackets.get_or_insert(group);
                    }
                }
                let pair = open.pop().and_then(|o| o.bytes().last()).zip(bracket.bytes().next());
                if !matches!(pair, Some((b'(', b')') | (b'[', b']') | (b'{', b'}') | (b'<', b'>')))
                {
                    return Err(Problem::new(bracket, "closes no bracket of its kind"));
                }
                survey.bracket();
                after_value = true;
            }
            Token::Ellipsis(dots) => (after_value, ellipsis) = (true, Some(dots)),
        }
    }
    if let Some(bracket) = open.pop() {
        return Err(Problem::new(bracket, "is never closed, so the list may have been cut short"));
    }
    survey.end_row();
    match lone_in_brackets {
        Some(group) if survey.cell_count() > 1 => Err(Problem::new(
            group,
            "may be a negative number; write a minus sign, or remove the brackets",
        )),
        _ => Ok(survey),
    }
}

/// Whether two tabs follow `before`, as an empty cell leaves in a row copied from a spreadsheet.
#[inline]
fn skips_a_tab_stop(body: &str, before: &str, after: &str) -> bool {
    let gap = &body.as_bytes()[offset(body, before) + before.len()..offset(body, after)];
    gap.starts_with(b"\t\t") && !before.is_empty() && !gap.contains(&b'\n')
}
