//! A JSON object: the array that `--column` names, or else its `terms` or only array.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::{list, plain};
use crate::error::{Problem, Quoted};
use crate::input::layout::page::{Page, Read, Verdict};
use crate::input::text::lines::first_line;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let text = page.text.trim_ascii_start();
    // The OEIS answers a search with an array of objects.
    let only = text.strip_prefix('[').and_then(|list| list.trim_ascii_end().strip_suffix(']'));
    let text = only.unwrap_or(text).trim_ascii_start();
    let first_member = text.strip_prefix('{')?.trim_ascii_start().strip_prefix('"')?;
    let (_, after_name) = first_member.split_once('"')?;
    after_name.trim_ascii_start().starts_with(':').then(|| member(page, text))
}

fn member<'a>(page: &Page<'a>, text: &'a str) -> Read<'a> {
    let mut members: BTreeMap<String, &RawValue> =
        serde_json::from_str(text).map_err(|error| fault(text, &error))?;
    let name = page.options.column_name();
    // The OEIS has the terms in one string.
    let is_oeis =
        name.is_none() && members.contains_key("number") && members.contains_key("offset");
    members.retain(|key, value| if is_oeis { key == "data" } else { value.get().starts_with('[') });
    let member = match name {
        None if members.len() == 1 => members.pop_first(),
        _ => members.remove_entry(name.unwrap_or("terms")),
    };
    let cause = "is a JSON object; name one of its arrays with --column NAME";
    let (key, list) = member.ok_or_else(|| Problem::new(first_line(text), cause))?;
    let page = page.narrowed(list.get().trim_matches('"'));
    let reading = plain::read(&page).unwrap_or_else(|| Ok(list::read(&page)))?;
    Ok(match name {
        Some(_) => reading,
        None => reading.noting(format!("reading the member {}", Quoted(&key))),
    })
}

/// Quotes the text from where the parser stopped.
fn fault<'a>(text: &'a str, error: &serde_json::Error) -> Problem<'a> {
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(text);
    let rest = line[line.floor_char_boundary(error.column().saturating_sub(1))..].trim_ascii();
    let token = rest.split([',', ']']).next().filter(|token| !token.is_empty());
    let shown = token.or(Some(rest).filter(|rest| !rest.is_empty())).unwrap_or(first_line(text));
    Problem::new(shown, format!("is faulty JSON: {error}"))
}
