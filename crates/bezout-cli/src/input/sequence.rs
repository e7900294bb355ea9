//! Runs the stages over a sequence.

use super::bytes::{Source, Stream};
use super::layout;
use super::layout::page::{Page, Reading, Values};
use super::options::{Format, Input, Options};
use super::terms::bits::bits;
use super::terms::bytes::{LONGEST_SAMPLE, Samples, warn_of_text};
use super::terms::elements::terms;
use super::terms::unpacked::Unpacked;
use super::text::encoding::NOT_TEXT;
use super::text::{Origin, Text};
use crate::error::{Error, Notes, Result};
use crate::limits::{BITS, INPUT_BYTES, TERMS};
use crate::rings::written::Written;
use crate::syntax::grammar::Grammar;

/// What an input says of its terms, beyond their values.
#[derive(Clone, Copy, Default)]
pub struct Provenance {
    /// The input's own index of the first term that is used.
    pub first_index: Option<i128>,
    /// The terms are the bits of words this wide, whose order was a matter of choice.
    pub word_bits: Option<usize>,
    /// The terms are bits only because integers were reduced modulo 2.
    pub is_reduced: bool,
}

/// What to take from integers over GF(2), where the input says how many bits they have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sized {
    LowBit,
    EveryBit,
}

/// An input that has been through the stages that need no layout.
pub(crate) enum Content {
    Text(Text),
    Bytes(Vec<u8>),
    /// Bytes that spend a sample on each bit.
    Samples(Vec<u8>),
}

impl Content {
    pub(crate) fn read<R: Written>(input: &Input, notes: &mut Notes) -> Result<Self> {
        let (options, is_binary) = (&input.options, R::FROM_BITS.is_some());
        options.check(is_binary)?;
        let source = Source::new(&input.arguments);
        if options.format == Format::Raw {
            return raw(source.open()?, options, is_binary, notes).map(Self::Bytes);
        }
        if matches!(source, Source::Arguments(_)) {
            let separator = if R::GRAMMAR == Grammar::Polynomials { "\n" } else { " " };
            return Text::read(&source, separator, notes).map(Self::Text);
        }
        let stream = source.open()?;
        let wants_bits = matches!(options.format, Format::Auto | Format::Bits) && is_binary;
        if wants_bits && Samples::of(&stream.sample, false).is_some() {
            return stream.read(u64::MAX, &INPUT_BYTES, 1).map(Self::Samples);
        }
        Text::of_stream(stream, notes).map(Self::Text)
    }

    /// The terms in a ring. A text can be asked again, in another.
    pub(crate) fn terms<R: Written>(
        &mut self,
        ring: &R,
        options: &Options,
        sized: Sized,
        notes: &mut Notes,
    ) -> Result<(R::Vector, Provenance)> {
        let no_text = Text::new(String::new(), Origin::Given, notes);
        let (text, values) = match self {
            Self::Text(text) => (&*text, None),
            Self::Samples(bytes) if !options.takes_integers_apart() => {
                let samples = Samples::of(bytes, false).ok_or_else(|| Error::input(NOT_TEXT))?;
                (&no_text, Some(Values::Bits(samples.bits(bytes, notes))))
            }
            Self::Bytes(bytes) | Self::Samples(bytes) => {
                (&no_text, Some(Values::Bytes(std::mem::take(bytes))))
            }
        };
        let mut reading = match values {
            Some(values) => Reading::of(values),
            None => {
                let page = Page::new(&text.content, R::GRAMMAR, options, R::FROM_BITS.is_some());
                layout::read(&page).map_err(|problem| text.locate(problem))?
            }
        };
        let (choices, mut assumed) = (std::mem::take(&mut reading.notes), Notes::default());
        let first_index = reading.first_index.filter(|_| options.word.is_none());
        let first_index = first_index.map(|first| first + i128::from(options.skip));
        let mut provenance = Provenance { first_index, ..Provenance::default() };
        let terms = match R::FROM_BITS {
            None => terms(ring, reading, text, options, &mut assumed)?.into_iter().collect(),
            Some(from_bits) => {
                let mut options = options.clone();
                if let Some(width) = reading.word_bits
                    && sized == Sized::EveryBit
                    && !options.takes_integers_apart()
                {
                    assumed.note(format!("each integer is {width} bits, as the header says; --bit 0 reads the lowest alone"));
                    options.word = Some(width);
                }
                let Unpacked { bits, width, is_reduced } =
                    bits(reading, text, &options, &mut assumed)?;
                (provenance.word_bits, provenance.is_reduced) = (width, is_reduced);
                from_bits(bits)
            }
        };
        // A reading that failed leaves no notes, which could only mislead.
        choices.into_iter().for_each(|choice| notes.note(choice));
        notes.append(assumed);
        Ok((terms, provenance))
    }
}

/// A sequence in any form that the program takes without options.
pub fn parse<R: Written>(ring: &R, text: &str, notes: &mut Notes) -> Result<R::Vector> {
    let mut content = Content::Text(Text::new(text.into(), Origin::Given, notes));
    Ok(content.terms(ring, &Options::default(), Sized::LowBit, notes)?.0)
}

/// Bytes enough for the window.
fn raw(stream: Stream, options: &Options, is_binary: bool, notes: &mut Notes) -> Result<Vec<u8>> {
    if !options.as_is {
        warn_of_text(&stream.sample, notes);
    }
    let end = options.window().end;
    match options.word {
        _ if !is_binary || options.bit.is_some() => stream.read(end, &TERMS, 1),
        None if Samples::of(&stream.sample, true).is_some() => {
            stream.read(end.saturating_mul(LONGEST_SAMPLE), &INPUT_BYTES, 1)
        }
        width => {
            let width = width.unwrap_or(8).min(8);
            stream.read(end.div_ceil(width), &BITS, width)
        }
    }
}
