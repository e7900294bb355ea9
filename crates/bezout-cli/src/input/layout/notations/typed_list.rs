//! A list with its ring: galois's `GF([1, 2], order=2^8)`, Sage's `vector(GF(7), [1, 2])` and
//! `GF(7)([1, 2])`, Magma's `[GF(7) | 1, 2]`, and PARI's `Mod([1, 2], 7)` and `[1, 2]*Mod(1, 7)`;
//! Maple's `[1, 2] mod 7`.

use super::list;
use crate::input::layout::page::{Page, Verdict};
use crate::input::text::lines::{head, span};
use crate::syntax::integer::integer;
use crate::syntax::ring_name::RingName;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let (before, inside, after) = split(page.text.trim_ascii().trim_end_matches([';', ':']))?;
    // What is left of a label such as `v =` or `Out[1]:`.
    let before = before.rsplit(['=', ':']).next()?.trim_ascii();
    let named =
        |ring: &'a str| RingName::parse(ring).ok()?.size().cloned().map(|size| (ring, size));
    let sized = |size: &'a str| {
        let size = size.strip_suffix(')')?.trim_ascii();
        integer(size).ok().map(|value| (span(page.text, inside, size), value))
    };
    let ring = match (before, after) {
        (_, "|") if let Some(ring) = before.strip_prefix('[') => named(ring.trim_ascii()),
        ("", _) if after.starts_with("mod ") => Some(named(after)?),
        ("GF(" | "GF2(" | "galois.GF2(", ")") => None,
        ("GF(", _) => Some(sized(after.split_once("order=")?.1)?),
        ("Mod(", _) => Some(sized(after.strip_prefix(',')?)?),
        ("", _) => Some(sized(
            after.replace(' ', "").starts_with("*Mod(1,").then(|| after.split_once(','))??.1,
        )?),
        (_, ")") if let Some(ring) = before.strip_prefix("vector(") => {
            named(ring.strip_suffix(',')?)
        }
        (_, ")") => Some(named(before.trim_start_matches("galois.").strip_suffix('(')?)?),
        _ => return None,
    };
    let mut reading = list::read(&page.narrowed(inside));
    reading.ring = ring;
    Some(Ok(reading))
}

/// What stands before the values, the values, and what follows them.
fn split(text: &str) -> Option<(&str, &str, &str)> {
    // All of these forms show their mark within a line, and a long plain list is not searched.
    let start = head(text).split(['\n', '\r']).next()?;
    let open = start.rfind("]:").map_or(0, |label| label + 2);
    let open = open + start[open..].find('[')?;
    if let Some(bar) = start.find('|').filter(|&bar| bar > open) {
        return Some((&text[..bar], text[bar + 1..].strip_suffix(']')?, "|"));
    }
    let close = text.rfind(']').filter(|&close| close > open)?;
    Some((&text[..open], &text[open..=close], text[close + 1..].trim_ascii()))
}
