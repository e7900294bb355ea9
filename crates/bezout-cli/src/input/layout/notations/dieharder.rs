//! The words of a generator under dieharder's header, which has `numbit: 32`.

use super::{list, plain};
use crate::input::layout::page::{Page, Reading, Verdict};
use crate::input::text::lines::{from, is_comment, lines};

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let header = || {
        let lines = lines(page.head()).filter(|line| !is_comment(line));
        lines.map_while(|line| line.trim_ascii().split_once(':'))
    };
    let (_, bits) = header().find(|(name, _)| *name == "numbit")?;
    let word_bits = Some(bits.trim_ascii().parse().ok().filter(|&bits| bits > 0)?);
    let (_, last) = header().last()?;
    let words = page.narrowed(&from(page.text, last)[last.len()..]);
    let reading = plain::read(&words).unwrap_or_else(|| Ok(list::read(&words)));
    Some(reading.map(|reading| Reading { word_bits, is_binary_text: false, ..reading }))
}
