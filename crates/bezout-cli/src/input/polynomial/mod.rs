//! Runs the stages over polynomials. Each file recognises one form or declines.

mod constructor;
mod listed;
mod packed;
mod series;

use bezout_core::{Polynomial, Sequence, Vector};

use self::constructor::Unwrapped;
use super::options::Options;
use super::terms::elements::{elements, note_reduction};
use super::text::lines::{from, is_comment, lines};
use super::text::{Origin, Text};
use crate::error::{Error, Notes, Problem, Result};
use crate::rings::reader::Reader;
use crate::rings::written::Written;

/// A polynomial in any form that the program takes.
pub fn parse<R: Written>(ring: &R, text: &str, notes: &mut Notes) -> Result<Polynomial<R>> {
    let text = Text::new(text.into(), Origin::Given, notes);
    Ok(Polynomial::new(ring, operands(ring, &[text], false, notes)?.remove(0)))
}

/// The coefficients of the polynomials of one command, which share their conventions.
pub(crate) fn operands<R: Written>(
    ring: &R,
    texts: &[Text],
    as_is: bool,
    notes: &mut Notes,
) -> Result<Vec<R::Vector>> {
    let parts: Vec<_> = texts.iter().map(|text| constructor::unwrap(body(text))).collect();
    rows(ring, texts, &parts, as_is, notes)
}

/// The coefficients of a series that is written as a polynomial: as many as it says are known, or
/// else at least `needed`. Declines a text that lists them.
pub(crate) fn series<R: Written>(
    ring: &R,
    text: &Text,
    needed: usize,
    notes: &mut Notes,
) -> Option<Result<R::Vector>> {
    let mut part = constructor::unwrap(body(text));
    let known = match series::read(part.inside, R::GRAMMAR, R::FROM_BITS.is_some()) {
        Some((polynomial, known)) => {
            part.inside = polynomial;
            known
        }
        None if part.is_constructed => None,
        None => return None,
    };
    let row = rows(ring, std::slice::from_ref(text), &[part], false, notes)
        .map(|mut rows| rows.remove(0));
    Some(row.map(|mut row| {
        let length = row.len().max(needed);
        row.set_length(ring, known.map_or(length, |known| known.min(length)));
        row
    }))
}

fn rows<R: Written>(
    ring: &R,
    texts: &[Text],
    parts: &[Unwrapped],
    as_is: bool,
    notes: &mut Notes,
) -> Result<Vec<R::Vector>> {
    if parts.iter().any(|part| part.inside.is_empty()) {
        return Err(Error::input("a polynomial is empty; zero is written 0"));
    }
    let insides: Vec<_> = parts.iter().map(|part| part.inside).collect();
    let (mut reader, mut rows) = (Reader::new(ring), Vec::new());
    for (text, part) in texts.iter().zip(parts) {
        let bits = R::FROM_BITS
            .and_then(|from_bits| packed::read(part.inside, &insides, as_is, notes).map(from_bits));
        rows.push(bits.map_or_else(|| coefficients(&mut reader, text, part, as_is, notes), Ok)?);
    }
    if !as_is {
        note_reduction(&reader, "--as-is", notes);
    }
    reader.note_names(notes);
    Ok(rows)
}

/// The text from its first line that is no comment.
fn body(text: &Text) -> &str {
    let text = text.content.as_str();
    let first = lines(text).find(|line| !is_comment(line));
    first.map_or(text, |line| from(text, line)).trim_ascii()
}

fn coefficients<R: Written>(
    reader: &mut Reader<R>,
    text: &Text,
    part: &Unwrapped,
    as_is: bool,
    notes: &mut Notes,
) -> Result<R::Vector> {
    let locate = |problem: Problem| text.locate(problem);
    if let Some((name, size)) = &part.ring {
        reader.check_ring(name, size).map_err(locate)?;
    }
    let options = Options { as_is, ..Options::default() };
    let Some(listed) = listed::read(part.inside, R::GRAMMAR, &options) else {
        let found = reader.polynomial(part.inside);
        let found = found.map_err(|problem| locate(listed::offer(part.inside, problem)));
        return Ok(found?.into_coefficients());
    };
    let reading = listed.map_err(locate)?;
    let all = 0..reading.values.len();
    let mut row: R::Vector = elements(reader, reading, text, all)?.into_iter().collect();
    if let Some(name) = part.leading_first {
        notes.note(format!("the list in {name} has its leading coefficient first"));
        row.reverse_terms();
    }
    Ok(row)
}
