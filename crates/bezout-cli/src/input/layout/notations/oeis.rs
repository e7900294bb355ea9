//! An entry of the OEIS: a line of its `stripped` file, its internal format, or its page.

use crate::error::Problem;
use crate::input::layout::page::{Page, Read, Reading, Values, Verdict};
use crate::input::text::lines::{is_comment, lines};

/// What follows the terms on a sequence's page.
const LINKS: &str = "(list;";

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let mut head = lines(page.head()).filter(|line| !is_comment(line)).map(str::trim_ascii);
    if head.clone().any(|line| field(line).is_some_and(|(letter, ..)| letter == "S")) {
        Some(internal(page.text))
    } else if page.head().contains(LINKS) {
        web_page(page.text)
    } else {
        // A b-file may have its name above it, as a title.
        let (_, terms) = numbered(head.next()?)?;
        (terms.contains(',') && are_terms(terms)).then(|| stripped(page.text))
    }
}

/// Splits `A000045 ,0,1,1` after its number.
fn numbered(line: &str) -> Option<(&str, &str)> {
    let (number, rest) = line.split_at_checked(7)?;
    let is_number = number.strip_prefix('A')?.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| (number, rest.trim_start_matches([' ', '\t', ':', '='])))
}

/// The letter, the sequence's number and the content of `%S A000045 0,1,1,`.
fn field(line: &str) -> Option<(&str, &str, &str)> {
    let (letter, rest) = line.trim_ascii().strip_prefix('%')?.split_once(' ')?;
    let (number, content) = numbered(rest).unwrap_or(("", rest));
    (letter.len() == 1).then_some((letter, number, content))
}

fn are_terms(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || b"-, ".contains(&byte))
}

fn terms<'a>(lines: impl IntoIterator<Item = &'a str>, first_index: Option<i128>) -> Reading<'a> {
    let cells = lines.into_iter().flat_map(|line| line.trim_matches([',', ' ']).split(','));
    Reading { first_index, ..Reading::of(Values::Cells(cells.map(str::trim_ascii).collect())) }
}

fn second_sequence(line: &str) -> Problem<'_> {
    Problem::new(line, "begins a second sequence; give one at a time")
}

/// The first number of an offset such as `0,4`.
fn offset(text: &str) -> Option<i128> {
    text.split(',').next()?.trim_ascii().parse().ok()
}

fn stripped(text: &str) -> Read<'_> {
    let rows: Vec<_> = lines(text).filter(|line| !is_comment(line)).map(str::trim_ascii).collect();
    if let Some(other) = rows[1..].iter().find(|row| numbered(row).is_some()) {
        return Err(second_sequence(other));
    }
    Ok(terms(rows.iter().map(|row| numbered(row).map_or(*row, |(_, terms)| terms)), None))
}

fn internal(text: &str) -> Read<'_> {
    let having = |letters: &'static str| {
        let fields = lines(text).filter_map(field);
        fields.filter(move |(letter, ..)| letters.contains(letter)).map(|(.., content)| content)
    };
    if let Some(other) = having("S").nth(1) {
        return Err(second_sequence(other));
    }
    // Old entries have the signed terms apart.
    let letters = if having("V").next().is_some() { "VWX" } else { "STU" };
    Ok(terms(having(letters), having("O").next().and_then(offset)))
}

fn web_page(text: &str) -> Verdict<'_> {
    let (before, after) = text.split_once(LINKS)?;
    let rows: Vec<_> = lines(before).map(str::trim_ascii).collect();
    let last = rows.len().checked_sub(1).filter(|&last| are_terms(rows[last]))?;
    let wrapped = rows[..last].iter().rev().take_while(|row| row.ends_with(',') && are_terms(row));
    let first_index = after.split_once("OFFSET").and_then(|(_, rest)| offset(rest));
    let reading = terms(rows[last - wrapped.count()..].iter().copied(), first_index);
    Some(Ok(reading.noting("reading the terms of a page of the OEIS")))
}
