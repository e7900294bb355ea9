//! A logic analyser's export of one channel: times, with a row for each sample or each change.

use crate::error::Problem;
use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::input::text::lines::lines;

/// How far a pulse may be from a whole number of bits, in bits.
const JITTER: f64 = 0.3;
/// A longer pulse is a pause, or else the shortest one is a glitch.
const LONGEST_PULSE: f64 = 1024.0;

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
        Some((row, time.trim_ascii().parse::<f64>().ok()?, level))
    });
    let rows: Vec<_> = rows.collect::<Option<_>>()?;
    // The last row marks the end of the capture.
    if rows.len() < 4 || rows[..rows.len() - 1].windows(2).any(|pair| pair[0].2 == pair[1].2) {
        let reading = Reading::of(Values::Bits(rows.iter().map(|row| row.2).collect()));
        return Some(Ok(reading.noting("each row is read as one bit, whatever its time")));
    }
    // The capture begins and ends within a pulse, so those two have no known length.
    let ends_within = rows[rows.len() - 1].2 == rows[rows.len() - 2].2;
    let edges = &rows[1..rows.len() - usize::from(ends_within)];
    let pulses = || edges.windows(2).map(|pair| (pair[0].0, pair[1].1 - pair[0].1, pair[0].2));
    let shortest = pulses().map(|(_, length, _)| length).fold(f64::INFINITY, f64::min);
    let single = || pulses().map(|(_, length, _)| length).filter(|length| *length < 1.5 * shortest);
    let unit = single().sum::<f64>() / single().count() as f64;
    let mut bits = bezout_fields::Bits::new();
    for (row, length, level) in pulses() {
        let count = (length / unit).round();
        if !((1.0..=LONGEST_PULSE).contains(&count) && (length / unit - count).abs() <= JITTER) {
            let cause = "begins a pulse that is no whole number of bits; export one burst without \
                         glitches, or --column 2 --as-is reads a bit from each row";
            return Some(Err(Problem::new(row, cause)));
        }
        bits.extend(std::iter::repeat_n(level, count as usize));
    }
    let note = format!("the rows are edges, read from the first to the last at {unit:.3e} s a bit");
    Some(Ok(Reading::of(Values::Bits(bits)).noting(note)))
}
