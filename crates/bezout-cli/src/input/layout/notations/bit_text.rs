//! The fast path for bits: the characters 0 and 1 with any spaces and line ends, or one line of them
//! between commas.

use bezout_fields::Bits;

use super::list::with_titles;
use crate::input::layout::packer::Packer;
use crate::input::layout::page::{Page, Reading, Values, Verdict};

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    if !page.wants_bits() || page.options.column.is_some() {
        return None;
    }
    let body = page.preamble.body;
    let mut packer = Packer::default();
    let bits = if packer.push_text(body) { packer.finish() } else { between_commas(body)? };
    Some(Ok(with_titles(page, Reading::of(Values::Bits(bits)))))
}

fn between_commas(body: &str) -> Option<Bits> {
    let body = body.trim_ascii();
    let body = body.strip_prefix('[').and_then(|inside| inside.strip_suffix(']')).unwrap_or(body);
    let stride = if body.get(1..3) == Some(", ") { 3 } else { 2 };
    let mut packer = Packer::default();
    for cell in body.as_bytes().chunks(stride) {
        let ([bit @ (b'0' | b'1')]
        | [bit @ (b'0' | b'1'), b',']
        | [bit @ (b'0' | b'1'), b',', b' ']) = *cell
        else {
            return None;
        };
        packer.push((bit & 1).into(), 1);
    }
    Some(packer.finish())
}
