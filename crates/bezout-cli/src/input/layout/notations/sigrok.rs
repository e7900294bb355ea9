//! What `sigrok-cli` prints: a line such as `D0:11111111 01001000` for each channel, in turns.

use crate::error::Problem;
use crate::input::layout::doubts::which_channel;
use crate::input::layout::packer::Packer;
use crate::input::layout::page::{Page, Read, Reading, Values, Verdict};
use crate::input::text::lines::lines;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let (_, bits) = lines(page.head()).find(|line| !is_banner(line)).and_then(channel)?;
    let is_grouped = bits.split(' ').next()?.len() == 8 || lines(page.head()).any(is_banner);
    is_grouped.then(|| samples(page))
}

/// A line about the capture, or the mark of its trigger.
fn is_banner(line: &str) -> bool {
    ["libsigrok", "Acquisition with", "META ", "FRAME-"].iter().any(|word| line.starts_with(word))
        || (line.starts_with("T:") && line.contains('^'))
}

fn channel(line: &str) -> Option<(&str, &str)> {
    let (name, bits) = line.trim_ascii().split_once(':')?;
    let is_bits = bits.starts_with(['0', '1']) && bits.bytes().all(|byte| b"01 ".contains(&byte));
    (is_bits && name.len() <= 32).then_some((name, bits))
}

fn samples<'a>(page: &Page<'a>) -> Read<'a> {
    let (mut names, mut packer, mut is_found) = (Vec::new(), Packer::default(), false);
    for line in lines(page.text).filter(|line| !is_banner(line)) {
        let stray = || Problem::new(line, "is not a channel's bits; remove it");
        let (name, bits) = channel(line).ok_or_else(stray)?;
        let place = names.iter().take(1024).position(|known| *known == name).unwrap_or(names.len());
        names.extend((place == names.len()).then_some(name));
        let is_wanted = match page.options.column_name() {
            Some(wanted) => name.eq_ignore_ascii_case(wanted),
            None => place == page.options.column_place().unwrap_or(0),
        };
        is_found |= is_wanted && packer.push_text(bits);
    }
    if !is_found || (names.len() > 1 && page.options.column.is_none()) {
        return Err(which_channel(names.first().unwrap_or(&page.text), names.len()));
    }
    Ok(Reading::of(Values::Bits(packer.finish())))
}
