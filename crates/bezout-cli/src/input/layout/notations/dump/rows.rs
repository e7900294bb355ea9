//! A dump's row: an offset, some fields, and perhaps their text.

use crate::error::Problem;
use crate::input::text::lines::{is_comment, lines, offset};

/// The widths of od's decimal columns.
const DECIMAL_PITCHES: [usize; 7] = [4, 5, 6, 7, 11, 12, 21];

pub(super) struct Row<'a> {
    /// `*` stands for copies of the row above.
    pub(super) offset: &'a str,
    /// All that follows the offset, in its columns.
    pub(super) cells: &'a str,
    fields: &'a str,
    /// xxd puts a colon after the offset.
    pub(super) has_colon: bool,
    pub(super) text: Option<&'a str>,
}

pub(super) fn rows(body: &str) -> impl Iterator<Item = Row<'_>> {
    lines_of(body).filter(|(_, is_repeat)| !is_repeat).map(|(line, _)| Row::new(line))
}

/// Whether od was asked for several types. It then repeats each row, without the offset.
pub(super) fn has_repeats(body: &str) -> bool {
    lines_of(body).nth(1).is_some_and(|(_, is_repeat)| is_repeat)
}

fn lines_of(body: &str) -> impl Iterator<Item = (&str, bool)> {
    let indent = |line: &str| line.len() - line.trim_ascii_start().len();
    let lines = lines(body).filter(|line| !is_comment(line));
    let past_offset = lines.clone().next().map_or(0, |first| indent(first) + 6);
    lines.map(move |line| (line, indent(line) >= past_offset))
}

pub(super) fn faulty_field(text: &str) -> Problem<'_> {
    Problem::new(text, "is not a field of a dump in hex, octal or decimal; correct it")
}

impl<'a> Row<'a> {
    fn new(line: &'a str) -> Self {
        let line = line.trim_ascii();
        let (offset, cells) = line.split_at(line.find([' ', '\t']).unwrap_or(line.len()));
        let (rest, has_colon) = (cells.trim_ascii_start(), offset.ends_with(':'));
        // Decimal fields are padded, so a gap ends the fields only for xxd and for Wireshark.
        let gap = match rest.find(' ') {
            _ if has_colon => "  ",
            Some(2) if offset.len() < 6 => "   ",
            _ => "  |",
        };
        let end = [gap, "  >"].iter().filter_map(|mark| rest.find(mark)).min();
        let (fields, text) = rest.split_at(end.unwrap_or(rest.len()));
        let offset = offset.trim_end_matches(':').trim_start_matches("0x");
        let text = Some(text.trim_ascii()).filter(|text| !text.is_empty());
        Self { offset, cells, fields, has_colon, text }
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.fields.split_ascii_whitespace()
    }

    /// Only its padding tells the decimal `  59` from the hex byte ` 59`.
    pub(super) fn is_padded_like_decimal(&self) -> bool {
        let end = |field: &str| offset(self.cells, field) + field.len();
        let mut fields = self.fields();
        let Some(first) = fields.next() else { return false };
        let pitch = fields.next().map_or(end(first), |second| end(second) - end(first));
        pitch > first.len() + 1 && DECIMAL_PITCHES.contains(&pitch)
    }

    /// Whether it has more than numbers.
    pub(super) fn is_marked(&self) -> bool {
        self.has_colon || self.text.is_some()
    }

    pub(super) fn is_at_zero(&self) -> bool {
        self.offset.bytes().all(|digit| digit == b'0')
    }

    /// Whether it begins with what could be an offset. Mere groups of digits are all alike.
    pub(super) fn has_offset(&self) -> bool {
        let (digits, width) = (self.offset.len(), self.fields().next().map_or(0, str::len));
        let stands_out = self.has_colon
            || width == 2
            || (digits >= 6 && (width != digits || self.is_padded_like_decimal()));
        let is_hex = self.offset.bytes().all(|digit| digit.is_ascii_hexdigit());
        width > 0 && digits >= 4 && stands_out && is_hex && self.offset.starts_with('0')
    }
}
