//! A string of bits under a line that counts them.

use crate::input::layout::packer::Packer;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::text::lines::{first_line, head, lines};

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let body = page.preamble.body.trim_ascii_start();
    let header = first_line(head(body));
    let count: usize = header.trim_ascii().parse().ok().filter(|_| !header.starts_with('0'))?;
    let rest = &body[header.len()..];
    // Bits with spaces between them are terms, and a wrapped string has no short first line.
    let first_string = lines(head(rest)).next()?.split_ascii_whitespace().next()?;
    let is_string = first_string.len() > header.len() && (8..=rest.len()).contains(&count);
    let is_binary = header.trim_ascii().bytes().all(|digit| digit <= b'1');
    // Whoever skips what looks like bits has counted them.
    if !page.wants_bits() || !is_string || (is_binary && page.options.skip > 0) {
        return None;
    }
    let mut packer = Packer::default();
    let is_skipped = page.options.skip > 0;
    if is_skipped {
        packer.push(0, 1);
    }
    let bits = packer.push_text(rest).then(|| packer.finish())?;
    (bits.len() == count + usize::from(is_skipped)).then(|| {
        let note = format!("skipped the first line, {count}, which counts the bits");
        Ok(Reading::of(Values::Bits(bits)).noting(note).below(&page.preamble.titles))
    })
}
