//! Values as elements of any ring but GF(2).

use std::ops::Range;

use super::digits;
use super::window::{check_window, window};
use crate::error::{Error, Notes, Problem, Quoted, Result};
use crate::input::layout::page::{Reading, Values, units};
use crate::input::options::{Format, Options};
use crate::input::text::Text;
use crate::limits::TERMS;
use crate::rings::reader::Reader;
use crate::rings::written::Written;
use crate::syntax::grammar::Cell;

/// The terms of a sequence. `text` holds whatever text the reading has.
pub(crate) fn terms<R: Written>(
    ring: &R,
    mut reading: Reading,
    text: &Text,
    options: &Options,
    notes: &mut Notes,
) -> Result<Vec<R::Element>> {
    let size = ring.cardinality().and_then(|size| u64::try_from(size).ok());
    digits::settle(&mut reading, options, size, notes).map_err(|problem| text.locate(problem))?;
    if matches!(reading.values, Values::Bytes(_)) {
        notes.note("each byte is one term; --over 2 reads bytes as bits");
    }
    if options.bit_order.is_some() {
        notes.note("--bit-order has no effect, since only --over 2 takes values apart into bits");
    }
    if ring.generator().is_some_and(|generator| generator.prime == 2) {
        refuse_hex_digits(&reading.values).map_err(|problem| text.locate(problem))?;
    }
    let count = reading.values.len();
    TERMS.check("the sequence", window(options, count).len() as u64)?;
    let mut reader = Reader::new(ring);
    let terms = elements(&mut reader, reading, text, window(options, count))?;
    check_window(options, count, notes)?;
    if options.format != Format::Terms && !options.as_is {
        note_reduction(&reader, "--format terms", notes);
    }
    reader.note_names(notes);
    Ok(terms)
}

/// Beside 2 to 9, a lone `c` is as likely to be twelve as the field's generator.
fn refuse_hex_digits<'a>(values: &Values<'a>) -> Result<(), Problem<'a>> {
    let Values::Cells(cells) = values else { return Ok(()) };
    let is_hex = cells.iter().all(|cell| cell.bytes().all(|byte| byte.is_ascii_hexdigit()));
    let has_number = || cells.iter().any(|cell| cell.parse().is_ok_and(|number: u64| number > 1));
    let is_letter = |cell: &&&str| cell.len() == 1 && cell.starts_with(char::is_alphabetic);
    let cause = "may be a hex digit or the field's generator; write 0x before it, or ^1 after it";
    match is_hex.then(|| cells.iter().find(is_letter)).flatten() {
        Some(letter) if has_number() => Err(Problem::new(letter, cause)),
        _ => Ok(()),
    }
}

/// Tells of a number so far out of range that it may be meant otherwise.
pub(crate) fn note_reduction<R: Written>(reader: &Reader<R>, option: &str, notes: &mut Notes) {
    if let Some((number, size)) = reader.far_number().zip(reader.ring().cardinality()) {
        let number = Quoted(number);
        notes.note(format!("{number} is far out of range, and is reduced modulo {size}; {option} says that this is meant"));
    }
}

/// The elements in a window of the values, or else the first fault in them or in their layout.
pub(crate) fn elements<R: Written>(
    reader: &mut Reader<R>,
    reading: Reading,
    text: &Text,
    window: Range<usize>,
) -> Result<Vec<R::Element>> {
    let locate = |problem| text.locate(problem);
    if let Some((name, size)) = &reading.ring {
        reader.check_ring(name, size).map_err(locate)?;
    }
    let unwritten = |(place, word, cause): (usize, u64, String)| {
        Error::Input(format!("the value at index {place}, {word}, {cause}"))
    };
    let elements = match reading.values {
        Values::Cells(cells) => of_cells(reader, &cells, window).map_err(locate)?,
        Values::Words(words, source) => {
            of_words(reader, words, window).map_err(|(place, _, cause)| {
                let written = Values::Words(Vec::new(), source).texts().nth(place);
                locate(Problem::new(written.unwrap_or(source), cause))
            })?
        }
        Values::Units(bytes, size) => {
            of_words(reader, units(&bytes, size), window).map_err(unwritten)?
        }
        Values::Bytes(bytes) => {
            of_words(reader, units(&bytes[..window.end], 1), window).map_err(unwritten)?
        }
        Values::Bits(bits) => {
            let words = (0..window.end).map(|place| (bits.get(place) == Some(true)).into());
            of_words(reader, words.collect(), window).map_err(unwritten)?
        }
    };
    reading.doubt.map_or(Ok(elements), |doubt| Err(locate(doubt)))
}

/// Where elements are words too, they take the words' place in memory.
fn of_words<R: Written>(
    reader: &mut Reader<R>,
    mut words: Vec<u64>,
    window: Range<usize>,
) -> Result<Vec<R::Element>, (usize, u64, String)> {
    words.truncate(window.end);
    words.drain(..window.start);
    let element =
        |(place, word)| reader.word(word).map_err(|cause| (window.start + place, word, cause));
    words.into_iter().enumerate().map(element).collect()
}

fn of_cells<'a, R: Written>(
    reader: &mut Reader<R>,
    cells: &[&'a str],
    window: Range<usize>,
) -> Result<Vec<R::Element>, Problem<'a>> {
    // A word that counted as a term would shift the window.
    for word in cells[..window.start].iter().filter(|cell| !R::GRAMMAR.resembles_term(cell)) {
        reader.element(Cell::new(word))?;
    }
    let mut elements = Vec::with_capacity(window.len());
    for cell in &cells[window] {
        elements.push(reader.element(Cell::new(cell))?);
    }
    Ok(elements)
}
