//! Finds the cells that hold the sequence, whatever the layout of the text.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::grammar::{Grammar, first_line};
use super::list::scan;
use super::plain;
use super::preamble::Preamble;
use super::survey::Layout;
use super::table::{Column, Table};
use super::tokens::Cell;
use crate::error::{Problem, Quoted};

/// Takes cells. The reader may find that it began with the wrong ones, and start again.
pub(super) trait Sink<'a> {
    fn push(&mut self, cell: Cell<'a>);
    fn restart(&mut self);
}

/// How much doubt about a list's layout is reason to stop.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caution {
    None,
    /// Bits are often set out in even rows and groups, which mean nothing.
    NarrowTables,
    Full,
}

enum Shape<'a> {
    List(&'a str, Option<usize>),
    Table(Table<'a>, usize),
}

pub(super) struct Cells<'a> {
    shape: Shape<'a>,
    grammar: Grammar,
    titles: Vec<&'a str>,
    /// What was chosen on the user's behalf.
    choice: Option<String>,
}

impl<'a> Cells<'a> {
    pub(super) fn find(
        text: &'a str,
        grammar: Grammar,
        column: Option<&Column>,
        as_is: bool,
    ) -> Result<Self, Problem<'a>> {
        let found = |shape, titles, choice| Ok(Self { shape, grammar, titles, choice });
        let (name, place) = match column {
            Some(Column::Name(name)) => (Some(name.as_str()), None),
            Some(Column::Number(number)) => (None, Some(number.get() - 1)),
            None => (None, None),
        };
        if text.trim_ascii_start().is_empty() {
            return found(Shape::List(text, None), Vec::new(), None);
        }
        if let Some((member, list)) = json_member(text, name)? {
            let choice = name.is_none().then(|| format!("reading the member {}", Quoted(&member)));
            return found(Shape::List(list, place), Vec::new(), choice);
        }
        if let Some((table, place)) = name.and_then(|name| Table::with_name(text, name)) {
            let titles = table.titles.clone();
            return found(Shape::Table(table, place), titles, None);
        }
        let is_row = |line: &str| place.is_some_and(|place| Table::has_term(line, place, grammar));
        let preamble = Preamble::split(text, grammar, is_row);
        let body = preamble.body.trim_ascii_start();
        let is_bracketed = body.starts_with(['[', '{', '(']) || body.starts_with("array(");
        if name.is_none()
            && (is_bracketed || (place.is_none() && (as_is || preamble.titles.is_empty())))
        {
            return found(Shape::List(preamble.body, place), preamble.titles, None);
        }
        let table = Table::below(&preamble, grammar);
        let (place, choice) = match (name, place) {
            (Some(name), _) => return Err(table.lacks(name)),
            (_, Some(place)) => (place, table.name(place).map(|name| column_note(place, name))),
            _ if table.is_headed() => {
                let place = table.place_of_values()?;
                (place, table.name(place).map(|name| column_note(place, name)))
            }
            _ => return found(Shape::List(preamble.body, None), preamble.titles, None),
        };
        let titles = table.titles.clone();
        found(Shape::Table(table, place), titles, choice)
    }

    /// The text of the cells, if it is not divided into columns.
    pub(super) fn list(&self) -> Option<&'a str> {
        match self.shape {
            Shape::List(body, None) => Some(body),
            _ => None,
        }
    }

    pub(super) fn body(&self) -> &'a str {
        match &self.shape {
            Shape::List(body, _) => body,
            Shape::Table(table, _) => table.body,
        }
    }

    /// Passes the cells to `sink`. Returns a first line that seems to count the others.
    pub(super) fn read(
        &mut self,
        caution: Caution,
        sink: &mut dyn Sink<'a>,
    ) -> Result<Option<&'a str>, Problem<'a>> {
        let (body, mut place) = match &self.shape {
            Shape::List(body, place) => (*body, *place),
            Shape::Table(table, place) => {
                table.read(*place, caution == Caution::None, &mut |cell| sink.push(cell))?;
                return Ok(None);
            }
        };
        if place.is_none() && plain::scan(body, sink) {
            return Ok(None);
        }
        loop {
            sink.restart();
            let survey = scan(body, self.grammar, |cell, at| {
                if place.is_none_or(|place| place == at) {
                    sink.push(cell);
                }
            })?;
            if let Some(place) = place {
                return survey.check_column(place).map(|()| None);
            }
            let is_doubted = match caution {
                Caution::None => false,
                Caution::NarrowTables => survey.is_narrow_table(),
                Caution::Full => true,
            };
            if !is_doubted || survey.layout()? == Layout::List {
                return Ok(survey.leading_count());
            }
            self.choice = Some("reading column 2, since column 1 counts up by one".into());
            place = Some(1);
        }
    }

    /// What the user should know of how the text was read.
    pub(super) fn notes(&self) -> impl Iterator<Item = String> {
        let is_headed = !self.titles.is_empty() || matches!(self.shape, Shape::Table(..));
        let blank = is_headed.then(|| blank_line_note(self.body())).flatten();
        title_note(&self.titles).into_iter().chain(self.choice.clone()).chain(blank)
    }
}

/// In a table of one column, an empty cell is a blank line.
fn blank_line_note(body: &str) -> Option<String> {
    let lines = body.trim_ascii().lines().map(str::trim_ascii);
    let is_column = !first_line(body.trim_ascii()).contains([',', ';', '\t', ' ']);
    let mut pairs = lines.clone().zip(lines.skip(1)).take_while(|_| is_column);
    let (before, _) = pairs.find(|(_, line)| line.is_empty())?;
    Some(format!(
        "skipped a blank line after {}; if it is an empty cell, supply the term",
        Quoted(before)
    ))
}

pub(super) fn title_note(titles: &[&str]) -> Option<String> {
    let (first, others) = titles.split_first()?;
    let others = match others {
        [] => String::new(),
        [second] => format!(" and {}", Quoted(second.trim())),
        _ => format!(" and {} more lines", others.len()),
    };
    Some(format!("skipped {}{others} as a title above the data", Quoted(first.trim())))
}

fn column_note(place: usize, name: &str) -> String {
    format!("reading column {}, headed {}", place + 1, Quoted(name))
}

/// If `text` is a JSON object, its array called `name`, or else its `terms` or only array.
fn json_member<'a>(
    text: &'a str,
    name: Option<&str>,
) -> Result<Option<(String, &'a str)>, Problem<'a>> {
    let text = text.trim_ascii_start();
    let first_member =
        text.strip_prefix('{').and_then(|inside| inside.trim_ascii_start().strip_prefix('"'));
    let after_name = first_member.and_then(|member| member.split_once('"'));
    if !after_name.is_some_and(|(_, after)| after.trim_ascii_start().starts_with(':')) {
        return Ok(None);
    }
    let mut members: BTreeMap<String, &RawValue> = serde_json::from_str(text)
        .map_err(|error| Problem::new(first_line(text), format!("begins faulty JSON: {error}")))?;
    members.retain(|_, value| value.get().starts_with('['));
    let member = match name {
        None if members.len() == 1 => members.pop_first(),
        _ => members.remove_entry(name.unwrap_or("terms")),
    };
    let cause = "is a JSON object; name one of its arrays with --column NAME";
    let (name, list) = member.ok_or_else(|| Problem::new(first_line(text), cause))?;
    Ok(Some((name, list.get())))
}
