//! What every notation is given, and what it gives back.

use bezout_fields::Bits;
use num_bigint::BigUint;

use super::packer::has_only_binary_digits;
use super::preamble::Preamble;
use super::tables::rows::has_term;
use crate::error::{Problem, Quoted};
use crate::input::options::{Format, Options};
use crate::input::text::lines::{head, is_comment, lines};
use crate::limits::TERMS;
use crate::syntax::grammar::Grammar;
use crate::syntax::number::Number;

/// A text, and what is wanted of it.
#[derive(Clone)]
pub(crate) struct Page<'a> {
    pub(super) text: &'a str,
    pub(super) preamble: Preamble<'a>,
    pub(super) grammar: Grammar,
    pub(super) options: &'a Options,
    /// Whether the ring is GF(2).
    pub(super) is_binary: bool,
}

impl<'a> Page<'a> {
    pub(crate) fn new(
        text: &'a str,
        grammar: Grammar,
        options: &'a Options,
        is_binary: bool,
    ) -> Self {
        let grammar = if options.format == Format::Hex { Grammar::Hex } else { grammar };
        let place = options.column_place();
        let is_row = |line: &str| place.is_some_and(|place| has_term(line, place, grammar));
        Self { text, preamble: Preamble::split(text, grammar, is_row), grammar, options, is_binary }
    }

    /// The same request of a slice that holds data alone.
    pub(super) fn narrowed(&self, body: &'a str) -> Self {
        Self { text: body, preamble: Preamble { titles: Vec::new(), body }, ..*self }
    }

    /// As much as a notation should look at before it declines.
    pub(super) fn head(&self) -> &'a str {
        head(self.text)
    }

    /// The first word of a short text that has nothing like a number.
    pub(super) fn words_alone(&self) -> Option<&'a str> {
        let lines = lines(self.text).filter(|line| !is_comment(line));
        let mut words = lines
            .flat_map(|line| line.split([',', ';', ' ', '\t']))
            .filter(|word| !word.is_empty());
        let is_word = |word: &str| {
            word.bytes().all(|byte| byte.is_ascii_alphabetic() || b"()_\"".contains(&byte))
                && !self.grammar.resembles_term(word)
                && Number::parse(word).is_err()
                && !word.bytes().all(|byte| byte.is_ascii_hexdigit())
        };
        let is_short = self.grammar == Grammar::Numbers && self.text.len() == self.head().len();
        (is_short && words.clone().all(is_word)).then(|| words.next())?
    }

    /// Whether the characters 0 and 1 are bits.
    pub(super) fn wants_bits(&self) -> bool {
        match self.options.format {
            Format::Auto => self.is_binary && !self.options.takes_integers_apart(),
            format => format == Format::Bits,
        }
    }

    /// Whether the data is to be strung together as bits, however it is grouped.
    pub(super) fn holds_bits(&self) -> bool {
        self.wants_bits()
            && (self.options.format == Format::Bits || has_only_binary_digits(self.preamble.body))
    }

    /// How many values are worth keeping: one more than the limit lets through.
    pub(super) fn most_values(&self) -> usize {
        let most = self.options.skip.saturating_add(TERMS.most + 1);
        usize::try_from(most).ok().filter(|_| !self.is_binary).unwrap_or(usize::MAX)
    }
}

/// Values that are not yet in any ring.
#[derive(PartialEq)]
pub(crate) enum Values<'a> {
    /// Decimal words without leading zeros, and a text that holds them and no other digits.
    Words(Vec<u64>, &'a str),
    Cells(Vec<&'a str>),
    /// The bytes of a dump of words, lowest first, and how many each word has.
    Units(Vec<u8>, usize),
    Bytes(Vec<u8>),
    Bits(Bits),
}

impl<'a> Values<'a> {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Words(words, _) => words.len(),
            Self::Units(bytes, size) => bytes.len().div_ceil(*size),
            Self::Cells(cells) => cells.len(),
            Self::Bytes(bytes) => bytes.len(),
            Self::Bits(bits) => bits.len(),
        }
    }

    /// The text of each value, if they were written as numbers.
    pub(crate) fn texts(&self) -> Box<dyn Iterator<Item = &'a str> + '_> {
        match self {
            Self::Words(_, text) => {
                Box::new(text.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty()))
            }
            Self::Cells(cells) => Box::new(cells.iter().copied()),
            _ => Box::new(std::iter::empty()),
        }
    }
}

/// The words of [`Values::Units`].
pub(crate) fn units(bytes: &[u8], size: usize) -> Vec<u64> {
    let word = |field: &[u8]| field.iter().rev().fold(0, |high, &byte| high << 8 | u64::from(byte));
    bytes.chunks(size).map(word).collect()
}

/// The values on a page, and what the page says about them.
pub(crate) struct Reading<'a> {
    pub(crate) values: Values<'a>,
    /// What was skipped or chosen.
    pub(crate) notes: Vec<String>,
    /// A fault of the layout. It waits for the values to be read, since a bad one may be its cause.
    pub(crate) doubt: Option<Problem<'a>>,
    /// The values are all that the text holds, and it has no digits but 0 and 1.
    pub(crate) is_binary_text: bool,
    /// The index that the text gives to its first value.
    pub(crate) first_index: Option<i128>,
    /// The bits that the text says each value has.
    pub(crate) word_bits: Option<u64>,
    /// The size of the ring that the text names, and where it does so.
    pub(crate) ring: Option<(&'a str, BigUint)>,
}

impl<'a> Reading<'a> {
    pub(crate) fn of(values: Values<'a>) -> Self {
        Self {
            values,
            notes: Vec::new(),
            doubt: None,
            is_binary_text: false,
            first_index: None,
            word_bits: None,
            ring: None,
        }
    }

    pub(super) fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Tells that these lines were passed over.
    pub(super) fn below(mut self, titles: &[&str]) -> Self {
        let Some((first, others)) = titles.split_first() else { return self };
        let others = match others {
            [] => String::new(),
            [second] => format!(" and {}", Quoted(second.trim())),
            _ => format!(" and {} more lines", others.len()),
        };
        let note = format!("skipped {}{others} as a title above the data", Quoted(first.trim()));
        self.notes.insert(0, note);
        self
    }
}

pub(crate) type Read<'a> = Result<Reading<'a>, Problem<'a>>;

/// What a notation makes of a page: nothing if it declines, and otherwise its values or its fault.
pub(crate) type Verdict<'a> = Option<Read<'a>>;
