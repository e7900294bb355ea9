//! The third stage: finds the values in a text, knowing nothing of their ring.
//!
//! Each file in `notations` recognises one form or declines, and this one decides among them.

mod count;
mod doubts;
mod index;
mod lists;
mod notations;
pub(super) mod packer;
pub(super) mod page;
mod preamble;
mod pulses;
mod tables;

use notations::{
    bit_text, braced_bytes, counted_bits, dieharder, dump, edges, hex, json, list, oeis, plain,
    python_bytes, rtl_433, signs, sigrok, table, typed_list, vcd,
};
use page::{Page, Read, Reading, Values, Verdict};

use super::options::Format;
use super::text::lines::first_line;
use crate::error::Problem;
use crate::syntax::number::Number;

/// A form that shows what it is.
struct Notation {
    name: &'static str,
    read: for<'a> fn(&Page<'a>) -> Verdict<'a>,
    claim: Claim,
}

#[derive(Clone, Copy, PartialEq)]
enum Claim {
    /// The text can be nothing else.
    Only,
    /// The text is a list too, but nobody means it so unless they say `--as-is`.
    Meant,
    /// The text may be meant as a list.
    Possible,
}

const fn notation(
    name: &'static str,
    read: for<'a> fn(&Page<'a>) -> Verdict<'a>,
    claim: Claim,
) -> Notation {
    Notation { name, read, claim }
}

const MARKED: [Notation; 14] = [
    notation("a JSON object", json::read, Claim::Only),
    notation("an entry of the OEIS", oeis::read, Claim::Only),
    notation("a list with its ring", typed_list::read, Claim::Only),
    notation("Python's bytes", python_bytes::read, Claim::Only),
    notation("sigrok's channels", sigrok::read, Claim::Only),
    notation("a value change dump", vcd::read, Claim::Only),
    notation("a string of signs", signs::read, Claim::Only),
    notation("dieharder's words", dieharder::read, Claim::Meant),
    notation("a dump with offsets", dump::read, Claim::Meant),
    notation("a code of rtl_433", rtl_433::read, Claim::Meant),
    notation("a list of edges", edges::read, Claim::Meant),
    notation("bits under their count", counted_bits::read, Claim::Meant),
    notation("a line of a dump, with its offset", dump::read_lone_line, Claim::Possible),
    notation("hex bytes in braces", braced_bytes::read, Claim::Possible),
];

/// The values on a page.
pub(super) fn read<'a>(page: &Page<'a>) -> Read<'a> {
    let is_literal = page.options.as_is || page.options.format == Format::Terms;
    let asked = MARKED.iter().filter(|notation| notation.claim == Claim::Only || !is_literal);
    let mut verdicts = asked.filter_map(|notation| Some((notation, (notation.read)(page)?)));
    let Some((notation, verdict)) = verdicts.next() else {
        return unmarked(page);
    };
    let reading = verdict?;
    let differs = |other: &Reading| other.doubt.is_none() && other.values != reading.values;
    let ask = |other: &str, remedy: &str| {
        let cause = format!("may be {} or {other}; {remedy}", notation.name);
        Err(Problem::new(first_line(page.preamble.body.trim_ascii_start()), cause))
    };
    if let Some((other, _)) = verdicts.find(|(_, other)| other.as_ref().is_ok_and(differs)) {
        return ask(other.name, "give the values alone");
    }
    if notation.claim == Claim::Possible
        && unmarked(page).is_ok_and(|other| differs(&other) && are_numbers(&other.values))
    {
        return ask("a plain list", "write the values alone, or --as-is takes it as a list");
    }
    Ok(reading)
}

/// Forms that only their shape tells apart. They overlap, so the narrowest comes first.
fn unmarked<'a>(page: &Page<'a>) -> Read<'a> {
    if let Some(word) = page.words_alone() {
        return Err(Problem::new(word, "is not a number, and no line of terms follows it"));
    }
    let narrower = [hex::read, table::read, bit_text::read, plain::read];
    let verdict = narrower.iter().find_map(|read| read(page));
    verdict.unwrap_or_else(|| Ok(list::read(page))).map(|reading| count::check(page, reading))
}

fn are_numbers(values: &Values) -> bool {
    values.texts().all(|text| Number::parse(text).is_ok())
}
