//! Results, as JSON or as text for people. Nothing here depends on the ring's type.

mod json;
mod plot;
mod progress;
mod text;

use std::io::{self, BufWriter, StdoutLock, Write};

pub(crate) use json::Value;
pub(crate) use plot::profile_svg;
pub(crate) use progress::{showing_progress, showing_share};
pub(crate) use text::{Sum, counted};

const BUFFER_BYTES: usize = 1 << 16;

/// Values in a row, as programs get them: modulo p, from 0 to p − 1.
pub(crate) trait Listing {
    fn count(&self) -> usize;
    fn write_plain(&self, place: usize, text: &mut String);

    /// Over GF(2), the packed bits.
    fn words(&self) -> Option<&[u64]> {
        None
    }

    fn plain(&self, place: usize) -> String {
        let mut text = String::new();
        self.write_plain(place, &mut text);
        text
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Sign {
    Kept,
    Negated,
}

/// Elements of any ring, such as a polynomial's coefficients.
pub(crate) trait Elements: Listing {
    /// The places of those that are not zero.
    fn support(&self) -> Box<dyn DoubleEndedIterator<Item = usize> + '_>;
    /// How many are not zero.
    fn weight(&self) -> usize;
    /// An element as people get it: modulo p, perhaps negative.
    fn readable(&self, place: usize, sign: Sign) -> String;
}

/// What every result says about its ring.
pub(crate) struct RingLabel {
    pub(crate) name: String,
    /// The polynomial of GF(2^m).
    pub(crate) modulus: Option<u128>,
}

impl std::fmt::Display for RingLabel {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.name)?;
        self.modulus.map_or(Ok(()), |modulus| write!(f, " with modulus {modulus:#x}"))
    }
}

/// Standard output, and how it is to be filled.
pub(crate) struct Output {
    pub(crate) is_json: bool,
    pub(crate) ring: RingLabel,
    /// The length of the sequence that the result is made from.
    length: Option<usize>,
    is_full: bool,
    has_shortened: bool,
    writer: BufWriter<StdoutLock<'static>>,
}

impl Output {
    pub(crate) fn new(
        common: &crate::arguments::Common,
        ring: RingLabel,
        length: Option<usize>,
    ) -> Self {
        let writer = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
        Self {
            is_json: common.json,
            ring,
            length,
            is_full: common.full,
            has_shortened: false,
            writer,
        }
    }

    pub(crate) fn finish(mut self) -> io::Result<()> {
        if self.has_shortened {
            writeln!(self.writer, "\nShortened at each …; add --full or --json for all of it.")?;
        }
        self.writer.flush()
    }
}

/// Writes the values, and lets `separate` add to the text before each place but the first.
fn write_joined(
    listing: &dyn Listing,
    separate: impl Fn(&mut String, usize),
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut text = String::new();
    for place in 0..listing.count() {
        if place > 0 {
            separate(&mut text, place);
        }
        listing.write_plain(place, &mut text);
        if text.len() >= BUFFER_BYTES {
            out.write_all(text.as_bytes())?;
            text.clear();
        }
    }
    out.write_all(text.as_bytes())
}
