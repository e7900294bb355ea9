//! Bits from the times at which a signal changes. Its shortest pulses are taken for one bit each.

use bezout_fields::Bits;

use super::page::{Read, Reading, Values};
use crate::error::Problem;

/// How far a pulse may be from a whole number of bits, in bits.
const JITTER: f64 = 0.3;
/// A longer pulse is a pause, or else the shortest one is a glitch.
const LONGEST_PULSE: f64 = 1024.0;

#[derive(Clone, Copy)]
pub(super) struct Edge<'a> {
    pub(super) text: &'a str,
    pub(super) time: f64,
    /// The level from then on.
    pub(super) level: bool,
}

/// The bits from the first edge to the last. `unit` names the unit of time, and `remedy` says
/// what else can be done about an uneven pulse.
pub(super) fn read<'a>(edges: &[Edge<'a>], unit: &str, remedy: &str) -> Read<'a> {
    let pulses = || edges.windows(2).map(|pair| (pair[0], pair[1].time - pair[0].time));
    let shortest = pulses().map(|(_, length)| length).fold(f64::INFINITY, f64::min);
    let single = || pulses().map(|(_, length)| length).filter(|length| *length < 1.5 * shortest);
    let bit = single().sum::<f64>() / single().count() as f64;
    let mut bits = Bits::new();
    for (edge, length) in pulses() {
        let count = (length / bit).round();
        if !((1.0..=LONGEST_PULSE).contains(&count) && (length / bit - count).abs() <= JITTER) {
            let cause = "begins a pulse that is no whole number of bits; export one burst without \
                         glitches";
            return Err(Problem::new(edge.text, format!("{cause}{remedy}")));
        }
        bits.extend(std::iter::repeat_n(edge.level, count as usize));
    }
    let note = format!("the edges are read from the first to the last, at {bit:.3e} {unit} a bit");
    Ok(Reading::of(Values::Bits(bits)).noting(note))
}
