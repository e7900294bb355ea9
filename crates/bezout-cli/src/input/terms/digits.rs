//! Digits without spaces between them, over a ring other than GF(2).

use crate::error::{Notes, Problem, Quoted};
use crate::input::layout::page::{Reading, Values};
use crate::input::options::{Format, Options};

/// Splits strings of digits where they are meant as terms, and refuses what looks like bits.
pub(super) fn settle<'a>(
    reading: &mut Reading<'a>,
    options: &Options,
    ring_size: Option<u64>,
    notes: &mut Notes,
) -> Result<(), Problem<'a>> {
    let small = ring_size.filter(|&size| size <= 10 && options.may_interpret());
    let strings = small.and_then(|size| Strings::of(&reading.values, size as u8));
    let first = reading.values.texts().next().unwrap_or("");
    if options.format == Format::Digits || strings.is_some_and(|strings| strings.is_sure()) {
        if options.format == Format::Auto {
            let quoted = Quoted(first);
            notes.note(format!("each digit of {quoted} is a term; --format terms reads it as one"));
            reading.doubt = None;
        }
        return split(reading);
    }
    if strings.is_some_and(|strings| strings.is_even && first.len() >= 4) {
        notes.note(format!("{} is one term; --format digits reads each digit", Quoted(first)));
        return Ok(());
    }
    let bits = (reading.is_binary_text && options.may_interpret() && !first.is_empty())
        .then(|| Strings::of(&reading.values, 2)?.telltale(first));
    match bits.flatten() {
        // In `1,000` the likelier cause is the comma.
        Some(cell) if cell.len() != 3 || reading.doubt.is_none() => Err(Problem::new(
            cell,
            "looks like a string of bits; add --over 2 to read bits, \
             or --format terms to read decimal numbers",
        )),
        _ => Ok(()),
    }
}

fn split<'a>(reading: &mut Reading<'a>) -> Result<(), Problem<'a>> {
    let mut digits = Vec::new();
    for text in reading.values.texts() {
        if !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Problem::new(text, "is not a string of digits; correct or remove it"));
        }
        digits.extend((0..text.len()).map(|at| &text[at..=at]));
    }
    if !digits.is_empty() {
        reading.values = Values::Cells(digits);
    }
    Ok(())
}

/// The shape of cells that all have digits below some radix.
#[derive(Clone, Copy)]
struct Strings<'a> {
    count: usize,
    width: usize,
    /// All have one width, but for a shorter last one.
    is_even: bool,
    leading_zero: Option<&'a str>,
}

impl<'a> Strings<'a> {
    fn of(values: &Values<'a>, radix: u8) -> Option<Self> {
        let (count, width) = (values.len(), values.texts().next()?.len());
        // Plain words have no leading zeros, so this spares a long list of single digits a pass.
        if width == 1 && matches!(values, Values::Words(..)) {
            return None;
        }
        let mut strings = Self { count, width, is_even: true, leading_zero: None };
        for (place, text) in (1..).zip(values.texts()) {
            if !text.bytes().all(|byte| (b'0'..b'0' + radix).contains(&byte)) {
                return None;
            }
            strings.is_even &= text.len() == width || (place == count && text.len() < width);
            if text.len() > 1 && text.starts_with('0') {
                strings.leading_zero.get_or_insert(text);
            }
        }
        Some(strings)
    }

    /// Whether nobody would mean them as numbers.
    fn is_sure(&self) -> bool {
        self.is_even
            && self.width >= 3
            && (self.count == 1 || self.width >= 20 || self.leading_zero.is_some())
    }

    /// A cell that suggests bits rather than decimal numbers such as 1, 11, 111.
    fn telltale(&self, first: &'a str) -> Option<&'a str> {
        let is_stream = self.is_even && self.width >= if self.count == 1 { 4 } else { 8 };
        self.leading_zero.or(is_stream.then_some(first))
    }
}
