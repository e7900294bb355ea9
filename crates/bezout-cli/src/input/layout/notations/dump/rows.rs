//! A dump's row: an offset, some fields, and perhaps their text.

use crate::input::text::lines::{is_comment, lines};

pub(super) struct Row<'a> {
    /// `*` stands for copies of the row above.
    pub(super) offset: &'a str,
    fields: &'a str,
    /// xxd puts a colon after the offset, and keeps the bytes of a field in their order.
    pub(super) has_colon: bool,
    pub(super) text: Option<&'a str>,
}

pub(super) fn rows(body: &str) -> impl Iterator<Item = Row<'_>> {
    lines(body).filter(|line| !is_comment(line)).map(Row::new)
}

impl<'a> Row<'a> {
    fn new(line: &'a str) -> Self {
        let line = line.trim_ascii_start();
        let (offset, rest) = line.split_at(line.find([' ', '\t']).unwrap_or(line.len()));
        let (rest, has_colon) = (rest.trim_ascii_start(), offset.ends_with(':'));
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
        Self { offset, fields, has_colon, text }
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.fields.split_ascii_whitespace()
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
        let stands_out = self.has_colon || width == 2 || (digits >= 6 && width != digits);
        let is_hex = self.offset.bytes().all(|digit| digit.is_ascii_hexdigit());
        width > 0 && digits >= 4 && stands_out && is_hex && self.offset.starts_with('0')
    }
}
