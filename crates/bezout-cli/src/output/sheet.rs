//! Standard output, and what every result says before its own fields.

use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};

use crate::rings::listing::Listing;

const BUFFER_BYTES: usize = 1 << 16;

pub(crate) struct Output {
    pub(crate) is_json: bool,
    pub(crate) ring: String,
    /// The polynomial of an extension field.
    pub(super) modulus: Option<String>,
    /// The length of the sequence that the result is made from.
    pub(super) length: Option<usize>,
    /// Labelled lines that show what was read.
    pub(super) echoes: Vec<(&'static str, String)>,
    pub(super) is_full: bool,
    pub(super) has_shortened: bool,
    pub(super) writer: BufWriter<StdoutLock<'static>>,
}

impl Output {
    pub(crate) fn new(ring: String, modulus: Option<String>, is_json: bool, is_full: bool) -> Self {
        let writer = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
        let (length, echoes) = (None, Vec::new());
        Self { is_json, ring, modulus, length, echoes, is_full, has_shortened: false, writer }
    }

    pub(crate) fn line(&mut self, label: &str, value: impl Display) -> io::Result<()> {
        writeln!(self.writer, "{label:<23}{value}")
    }

    /// A line that only the text has.
    pub(crate) fn remark(&mut self, label: &str, value: impl Display) -> io::Result<()> {
        if self.is_json { Ok(()) } else { self.line(label, value) }
    }

    pub(crate) fn finish(mut self) -> io::Result<()> {
        if self.has_shortened {
            writeln!(self.writer, "\nShortened at each …; add --full or --json for all of it.")?;
        }
        self.writer.flush()
    }
}

/// Writes the values, and lets `separate` add to the text before each place but the first.
pub(super) fn write_joined(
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
