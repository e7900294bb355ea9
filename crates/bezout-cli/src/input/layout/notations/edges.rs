//! A logic analyser's export of one channel: times, with a row for each sample or each change.

use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::layout::pulses::{self, Edge};
use crate::input::text::lines::lines;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let (time, channel) = page.preamble.titles.last()?.split_once(',')?;
    let is_wanted = page.options.column_name().is_none_or(|name| name == channel.trim_ascii())
        && page.options.column_place().is_none_or(|place| place == 1);
    if !(page.wants_bits() && is_wanted && time.starts_with("Time") && time.ends_with("[s]")) {
        return None;
    }
    let rows = lines(page.preamble.body).map(|row| {
        let (time, level) = row.split_once(',')?;
        let level = ["0", "1"].iter().position(|bit| *bit == level.trim_ascii())? == 1;
        Some(Edge { text: row, time: time.trim_ascii().parse().ok()?, level })
    });
    let rows: Vec<_> = rows.collect::<Option<_>>()?;
    // The last row marks the end of the capture.
    let is_level = |pair: &[Edge]| pair[0].level == pair[1].level;
    if rows.len() < 4 || rows[..rows.len() - 1].windows(2).any(is_level) {
        let reading = Reading::of(Values::Bits(rows.iter().map(|row| row.level).collect()));
        return Some(Ok(reading.noting("each row is read as one bit, whatever its time")));
    }
    // The capture begins and ends within a pulse, so those two have no known length.
    let ends_within = is_level(&rows[rows.len() - 2..]);
    let edges = &rows[1..rows.len() - usize::from(ends_within)];
    Some(pulses::read(edges, "s", ", or --column 2 --as-is reads a bit from each row"))
}
