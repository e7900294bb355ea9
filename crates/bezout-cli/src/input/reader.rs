//! Reads a sequence as its options ask.

use std::ops::Range;

use bezout_core::Sequence;
use bezout_fields::Bits;
use num_bigint::{BigInt, BigUint, Sign};

use super::bits::{has_only_binary_digits, hex_bytes};
use super::cells::{Caution, Cells, title_note};
use super::preamble::Preamble;
use super::sinks::{BitStrings, Terms};
use super::source::{Source, Text};
use super::{Cell, Format, Grammar, Input};
use crate::error::{Error, Problem, Result, note};
use crate::limits::{BITS, TERMS};
use crate::output::counted;
use crate::syntax::Number;

impl Input {
    /// Whether the options make sense only with some ring named.
    pub(crate) fn needs_ring(&self) -> bool {
        self.bit.is_some() || !matches!(self.format, Format::Auto | Format::Terms)
    }

    /// The sequence over any ring but GF(2).
    pub(crate) fn terms<T>(
        &self,
        grammar: Grammar,
        mut convert: impl FnMut(Cell<'_>) -> Result<T, Problem<'_>>,
    ) -> Result<Vec<T>> {
        if self.bit.is_some() {
            return Err(Error::input("--bit makes a sequence of bits, so it needs --over 2"));
        }
        let words: Vec<u8> = match self.format {
            Format::Auto | Format::Terms => {
                return self.text_terms(&self.text(grammar)?, grammar, convert);
            }
            Format::Bits => {
                let bits = self.bits()?;
                TERMS.check("the sequence", bits.len() as u64)?;
                bits.terms().map(|&bit| bit.into()).collect()
            }
            Format::Hex | Format::Raw => {
                note("each byte is one term; --over 2 reads bytes as bits");
                self.byte_terms()?
            }
        };
        let mut digits = itoa::Buffer::new();
        let mut term = |byte: u8| {
            let cell = Cell::new(digits.format(byte));
            convert(cell).map_err(|problem| Error::Input(format!("the byte {problem}")))
        };
        words.into_iter().map(&mut term).collect()
    }

    /// The sequence over GF(2).
    pub(crate) fn bits(&self) -> Result<Bits> {
        let bits = match (self.format, self.bit) {
            (Format::Bits, Some(_)) => {
                return Err(Error::input(
                    "--bit takes a bit of each integer, so it cannot go with --format bits",
                ));
            }
            (Format::Hex | Format::Raw, Some(8..)) => {
                return Err(Error::input("--bit is 0 to 7 here, since each term is a byte"));
            }
            (Format::Hex | Format::Raw, Some(bit)) => {
                return Ok(self.byte_terms()?.iter().map(|byte| byte >> bit & 1 == 1).collect());
            }
            (Format::Hex | Format::Raw, None) => self.bit_order.unpack(&self.bytes(8)?),
            _ => {
                let text = self.text(Grammar::Numbers)?;
                match self.text_bits(&text).map_err(|problem| text.locate(problem))? {
                    Some(bits) => bits,
                    None => return self.bits_of_numbers(&text),
                }
            }
        };
        let window = self.window_in(bits.len() as u64)?;
        Ok(if window.len() == bits.len() { bits } else { bits.slice(window) })
    }

    fn text(&self, grammar: Grammar) -> Result<Text> {
        let separator = if grammar == Grammar::Polynomials { "\n" } else { " " };
        Source::new(&self.arguments).text(separator)
    }

    fn cells<'a>(&self, text: &'a Text, grammar: Grammar) -> Result<Cells<'a>, Problem<'a>> {
        Cells::find(&text.content, grammar, self.column.as_ref(), self.as_is)
    }

    fn caution(&self, usual: Caution) -> Caution {
        if self.as_is { Caution::None } else { usual }
    }

    fn window(&self) -> Range<u64> {
        self.skip..self.skip.saturating_add(self.take.unwrap_or(u64::MAX))
    }

    /// The part that is used of `count` terms.
    fn window_in(&self, count: u64) -> Result<Range<usize>> {
        let Range { start, end } = self.window();
        if count == 0 {
            return Err(Error::input("the input has no terms"));
        }
        if start >= end.min(count) {
            return Err(Error::Input(format!("--skip and --take leave no terms of the {count}")));
        }
        if let Some(take) = self.take.filter(|_| end > count) {
            note(format!("--take asks for {take} terms, but there are only {}", count - start));
        }
        Ok(start as usize..end.min(count) as usize)
    }

    fn text_terms<T>(
        &self,
        text: &Text,
        grammar: Grammar,
        convert: impl FnMut(Cell<'_>) -> Result<T, Problem<'_>>,
    ) -> Result<Vec<T>> {
        let locate = |problem| text.locate(problem);
        let mut cells = self.cells(text, grammar).map_err(locate)?;
        if self.format == Format::Auto && self.bit.is_none() && !self.as_is {
            refuse_bit_string(&mut cells).map_err(locate)?;
        }
        let mut sink = Terms::new(self.window(), grammar, convert);
        let read = cells.read(self.caution(Caution::Full), &mut sink);
        let leading_count = sink.fault.map_or(read, Err).map_err(locate)?;
        cells.notes().for_each(note);
        if let Some(count) = leading_count.filter(|_| self.skip == 0) {
            note(format!(
                "the first line, {count}, is read as a term; if it counts the others, add --skip 1"
            ));
        }
        self.window_in(sink.count)?;
        Ok(sink.terms)
    }

    /// The bits of a text, or nothing if it is to be read as numbers.
    fn text_bits<'a>(&self, text: &'a Text) -> Result<Option<Bits>, Problem<'a>> {
        if self.format == Format::Terms || self.bit.is_some() {
            return Ok(None);
        }
        let mut cells = self.cells(text, Grammar::Numbers)?;
        let mut sink = BitStrings::default();
        if !cells.list().is_some_and(|list| sink.bits.push_text(list)) {
            let is_asked = self.format == Format::Bits;
            if !is_asked && !has_only_binary_digits(cells.body()) {
                return Ok(None);
            }
            sink = BitStrings::default();
            let caution = if is_asked { Caution::None } else { Caution::NarrowTables };
            cells.read(self.caution(caution), &mut sink)?;
            match sink.other {
                Some(other) if !is_asked && Number::parse(other).is_ok() => return Ok(None),
                Some(other) => {
                    let fault = other.trim_start_matches(['0', '1']);
                    return Err(Problem::new(
                        fault,
                        "is not a string of bits; correct or remove it",
                    ));
                }
                None => {}
            }
        }
        cells.notes().for_each(note);
        Ok(Some(sink.bits.finish()))
    }

    fn bits_of_numbers(&self, text: &Text) -> Result<Bits> {
        let mut is_reduced = false;
        let bits = self.text_terms(text, Grammar::Numbers, |cell| {
            is_reduced |= cell
                .word
                .map_or(cell.text.starts_with('-') || cell.text.len() > 3, |word| word > 1);
            bit_of(cell, self.bit)
        })?;
        if is_reduced && self.format == Format::Auto && self.bit.is_none() {
            note(format!(
                "not every digit is a bit, so the input is read as {} modulo 2; for bytes add \
                 --format hex, and to find a stray digit --format bits",
                counted(bits.len(), "integer")
            ));
        }
        Ok(bits.into_iter().collect())
    }

    /// Bytes enough for the window, if each holds this many terms.
    fn bytes(&self, terms_per_byte: u64) -> Result<Vec<u8>> {
        if self.column.is_some() {
            return Err(Error::input(
                "--column needs a table, so it cannot go with --format hex or raw",
            ));
        }
        let limit = if terms_per_byte == 1 { TERMS } else { BITS };
        if self.format == Format::Raw {
            let wanted = self.window().end.div_ceil(terms_per_byte);
            return Source::new(&self.arguments).bytes(wanted, &limit, terms_per_byte, |_| Ok(()));
        }
        let text = self.text(Grammar::Hex)?;
        let preamble = Preamble::split(&text.content, Grammar::Hex, |_| false);
        let bytes = hex_bytes(preamble.body).map_err(|problem| text.locate(problem))?;
        limit.check("the input", (bytes.len() as u64 * terms_per_byte).min(self.window().end))?;
        title_note(&preamble.titles).into_iter().for_each(note);
        Ok(bytes)
    }

    fn byte_terms(&self) -> Result<Vec<u8>> {
        let bytes = self.bytes(1)?;
        Ok(bytes[self.window_in(bytes.len() as u64)?].to_vec())
    }
}

fn refuse_bit_string<'a>(cells: &mut Cells<'a>) -> Result<(), Problem<'a>> {
    let mut strings = BitStrings::default();
    if cells.list().is_some_and(has_only_binary_digits) {
        cells.read(Caution::None, &mut strings)?;
    }
    let Some(cell) = strings.telltale() else {
        return Ok(());
    };
    // In `1,000` the likelier cause is the comma.
    if cell.len() == 3 && cells.body().contains(',') {
        cells.read(Caution::Full, &mut strings)?;
    }
    let cause = "looks like a string of bits; add --over 2 to read bits, \
                 or --format terms to read decimal numbers";
    Err(Problem::new(cell, cause))
}

/// Bit K of an integer in two's complement, or a number modulo 2.
fn bit_of(cell: Cell<'_>, bit: Option<u64>) -> Result<bool, Problem<'_>> {
    let place = bit.unwrap_or(0);
    if let Some(word) = cell.word {
        return Ok(place < 64 && word >> place & 1 == 1);
    }
    let number = Number::parse(cell.text)?;
    match (&number.denominator, bit) {
        (Some(_), Some(_)) => Err(Problem::new(cell.text, "is not an integer, which --bit needs")),
        (Some(below), None) if !BigUint::from(below).bit(0) => {
            Err(Problem::new(cell.text, crate::rings::NO_RESIDUE))
        }
        _ => {
            let sign = if number.negative { Sign::Minus } else { Sign::Plus };
            Ok(BigInt::from_biguint(sign, BigUint::from(&number.numerator)).bit(place))
        }
    }
}
