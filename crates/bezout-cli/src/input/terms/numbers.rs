//! Written numbers as bits: strings of them, one long literal, ±1, or one bit of each.

use bezout_fields::{Bits, Gf2};

use super::bytes::packed;
use super::unpacked::Unpacked;
use super::window::window;
use super::words::{integer, push_word};
use crate::error::{Notes, Problem, Quoted, counted};
use crate::input::layout::packer::Packer;
use crate::input::layout::page::{Reading, Values};
use crate::input::options::{Format, Options};
use crate::rings::reader::Reader;
use crate::syntax::grammar::{Cell, Grammar};
use crate::syntax::number::{Natural, Number};

pub(super) fn of_numbers<'a>(
    values: &Values<'a>,
    reading: &Reading<'a>,
    options: &Options,
    notes: &mut Notes,
) -> Result<Unpacked, Problem<'a>> {
    if let Some(width) = options.word {
        let mut packer = Packer::default();
        for text in values.texts() {
            let pushed = push_word(&mut packer, &number(text)?, width, options);
            pushed.map_err(|cause| Problem::new(text, cause))?;
        }
        return Ok(Unpacked::of_words(packer.finish(), width as usize));
    }
    if options.bit.is_none() {
        if let Some(bits) = strings(values, reading.is_binary_text, options)? {
            return Ok(bits.into());
        }
        if options.may_interpret()
            && let Some(found) =
                lone_literal(values, options, notes).or_else(|| signs(values, notes))
        {
            return Ok(found);
        }
    }
    let (bits, is_reduced) = one_of_each(values, options)?;
    if is_reduced && options.format == Format::Auto && options.bit.is_none() {
        notes.note(format!(
            "not every digit is a bit, so the input is read as {} modulo 2; for all their bits add \
             --word {}, for bytes --format hex, and to find a stray digit --format bits",
            counted(bits.len(), "integer"),
            reading.word_bits.map_or("W".into(), |bits| bits.to_string()),
        ));
    }
    if let Some(bit) = options.bit.filter(|_| bits.count_ones() == 0 && !bits.is_empty()) {
        notes.note(format!("bit {bit} is 0 in every term; --bit counts from 0, at the lowest"));
    }
    Ok(Unpacked { is_reduced: is_reduced && options.bit.is_none(), ..bits.into() })
}

/// The cells strung together, if they are strings of bits.
fn strings<'a>(
    values: &Values<'a>,
    is_binary_text: bool,
    options: &Options,
) -> Result<Option<Bits>, Problem<'a>> {
    let is_asked = matches!(options.format, Format::Bits | Format::Digits);
    let has_leading_zero = || values.texts().any(|text| text.len() > 1 && text.starts_with('0'));
    if !(is_asked || options.format == Format::Auto) {
        return Ok(None);
    }
    let mut packer = Packer::default();
    match values.texts().find(|text| !packer.push_text(text)) {
        // Beside an index, 10 and 11 are numbers, but 01 is not.
        None if is_asked || is_binary_text || (!options.as_is && has_leading_zero()) => {
            Ok(Some(packer.finish()))
        }
        Some(other) if is_asked || (is_binary_text && !is_element(other)) => {
            let fault = other.trim_start_matches(['0', '1']);
            Err(Problem::new(fault, "is not a string of bits; correct or remove it"))
        }
        _ => Ok(None),
    }
}

fn is_element(text: &str) -> bool {
    Number::parse(text).is_ok() || text.contains(['(', '!'])
}

/// The bits that one number in hex or binary spells out.
fn lone_literal(values: &Values, options: &Options, notes: &mut Notes) -> Option<Unpacked> {
    let text = values.texts().next().filter(|_| values.len() == 1)?;
    let (prefix, digits) = text.split_at_checked(2).filter(|(_, digits)| digits.len() > 1)?;
    let mut packer = Packer::default();
    let found: Unpacked = match prefix {
        "0b" | "0B" => packer.push_text(digits).then(|| packer.finish().into())?,
        "0x" | "0X" => {
            let digits = digits.chars().map(|digit| Some(digit.to_digit(16)? as u8));
            let digits: Vec<_> = digits.collect::<Option<_>>()?;
            if let (pairs, []) = digits.as_chunks() {
                let bytes: Vec<_> = pairs.iter().map(|[high, low]| high << 4 | low).collect();
                Unpacked::of_words(packed(&bytes, options.bit_order), 8)
            } else {
                digits.iter().for_each(|digit| packer.push((digit.reverse_bits() >> 4).into(), 4));
                packer.finish().into()
            }
        }
        _ => return None,
    };
    let (text, count) = (Quoted(text), found.bits.len());
    notes.note(format!("{text} is read as {count} bits; --format terms reads it as one term"));
    Some(found)
}

/// Values that are all +1 or −1, and so would all be 1 modulo 2.
fn signs(values: &Values, notes: &mut Notes) -> Option<Unpacked> {
    let is_negative = |text| match Number::parse(text).ok()? {
        Number { negative, numerator: Natural::Word(1), denominator: None } => Some(negative),
        _ => None,
    };
    let bits = values.texts().map(is_negative).collect::<Option<Bits>>()?;
    (1..bits.len()).contains(&bits.count_ones()).then(|| {
        notes.note("+1 is read as 0, and -1 as 1; --format terms reads both as 1, modulo 2");
        bits.into()
    })
}

/// Bit K of each integer in two's complement, or each number modulo 2; and whether any is no bit.
fn one_of_each<'a>(values: &Values<'a>, options: &Options) -> Result<(Bits, bool), Problem<'a>> {
    let place = options.bit.unwrap_or(0);
    let of_word = |word: u64| place < 64 && word >> place & 1 == 1;
    if let Values::Words(words, _) = values {
        return Ok((
            words.iter().map(|&word| of_word(word)).collect(),
            words.iter().any(|&w| w > 1),
        ));
    }
    let (field, window) = (Gf2::new(), window(options, values.len()));
    let (mut reader, mut bits, mut is_reduced) = (Reader::new(&field), Bits::new(), false);
    for (at, cell) in values.texts().map(Cell::new).enumerate() {
        // Outside the window only a word matters, which would shift it.
        let is_unused =
            at >= window.end || (at < window.start && Grammar::Numbers.resembles_term(cell.text));
        is_reduced |= cell.word.is_some_and(|word| word > 1) || cell.text.starts_with('-');
        bits.push(match (cell.word, options.bit) {
            (Some(word), _) => of_word(word),
            _ if is_unused => false,
            (None, None) => reader.element(cell)?,
            (None, Some(_)) => integer(&Number::parse(cell.text)?)
                .ok_or_else(|| Problem::new(cell.text, "is not an integer, which --bit needs"))?
                .bit(place),
        });
    }
    Ok((bits, is_reduced || reader.far_number().is_some()))
}

fn number(text: &str) -> Result<Number, Problem<'_>> {
    Cell::new(text).word.map_or_else(|| Number::parse(text), |word| Ok(word.into()))
}
