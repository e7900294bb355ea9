//! A value change dump (IEEE 1364), as logic analysers and simulators export it.

use std::str::SplitAsciiWhitespace;

use crate::error::{Problem, Quoted};
use crate::input::layout::doubts::which_channel;
use crate::input::layout::page::{Page, Read, Verdict};
use crate::input::layout::pulses::{self, Edge};

struct Wire<'a> {
    code: &'a str,
    name: &'a str,
}

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let mut words = page.head().split_ascii_whitespace();
    let openings = ["$date", "$version", "$comment", "$timescale", "$scope", "$var"];
    (openings.contains(&words.next()?) && words.any(|word| word == "$end")).then(|| bits(page))
}

fn bits<'a>(page: &Page<'a>) -> Read<'a> {
    let mut words = page.text.split_ascii_whitespace();
    let wires = declarations(&mut words);
    let wire = chosen(page, &wires)?;
    let changes = changes(words, wire.code)?;
    // The first is the level that the capture begins with, within a pulse of no known length.
    match changes.get(1..) {
        Some(edges @ [_, _, ..]) => pulses::read(edges, "ticks", ""),
        _ => Err(Problem::new(wire.name, "has no whole pulse; choose a channel that changes")),
    }
}

/// Reads the header, and returns its variables of one bit.
fn declarations<'a>(words: &mut SplitAsciiWhitespace<'a>) -> Vec<Wire<'a>> {
    let mut wires = Vec::new();
    while let Some(keyword) = words.next() {
        let section: Vec<_> = words.by_ref().take_while(|word| *word != "$end").collect();
        match (keyword, &section[..]) {
            ("$var", &[_, "1", code, name, ..]) => wires.push(Wire { code, name }),
            ("$enddefinitions", _) => break,
            _ => {}
        }
    }
    wires
}

fn chosen<'a, 'w>(page: &Page<'a>, wires: &'w [Wire<'a>]) -> Result<&'w Wire<'a>, Problem<'a>> {
    let Some(first) = wires.first() else {
        let opening = page.text.split_ascii_whitespace().next().unwrap_or(page.text);
        return Err(Problem::new(opening, "begins a value change dump with no channel of one bit"));
    };
    let wire = match (page.options.column_name(), page.options.column_place()) {
        (Some(name), _) => wires.iter().find(|wire| wire.name.eq_ignore_ascii_case(name)),
        (None, Some(place)) => wires.get(place),
        (None, None) => Some(first).filter(|_| wires.len() == 1),
    };
    wire.ok_or_else(|| which_channel(first.name, wires.len()))
}

/// The levels of the wire with this code, from the first that is known.
fn changes<'a>(
    mut words: SplitAsciiWhitespace<'a>,
    code: &str,
) -> Result<Vec<Edge<'a>>, Problem<'a>> {
    let (mut changes, mut time) = (Vec::<Edge>::new(), 0);
    while let Some(text) = words.next() {
        let stray = || Problem::new(text, "is neither a later time nor a change of value");
        let (value, target) = match text.split_at_checked(1).ok_or_else(stray)? {
            ("#", ticks) => {
                time = ticks.parse::<u64>().ok().filter(|now| *now >= time).ok_or_else(stray)?;
                continue;
            }
            ("$", keyword) => {
                if keyword == "comment" {
                    words.find(|word| *word == "$end");
                }
                continue;
            }
            ("b" | "B" | "r" | "R", value) => (value, words.next().ok_or_else(stray)?),
            change @ ("0" | "1" | "x" | "X" | "z" | "Z", _) => change,
            _ => return Err(stray()),
        };
        let level = match value {
            _ if target != code => continue,
            "0" | "1" => value == "1",
            _ if changes.is_empty() => continue,
            _ => {
                let cause = format!("sets the channel to {}, which is no bit", Quoted(value));
                return Err(Problem::new(text, cause));
            }
        };
        // Of several changes at one time, the last holds.
        changes.pop_if(|last| last.time == time as f64);
        if changes.last().is_none_or(|last| last.level != level) {
            changes.push(Edge { text, time: time as f64, level });
        }
    }
    Ok(changes)
}
