//! `bezout identify`.

use std::io;

use bezout_apps::identify::{FoundCongruence, FoundRegister, Reading, congruential, register};
use bezout_fields::{Bits, Gf2};

use super::arguments::Common;
use super::recurrence::print_recurrence;
use crate::error::{Error, Notes, Result};
use crate::input::options::{BitOrder, Input};
use crate::input::sequence::{Content, Sized};
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Shown;
use crate::rings::residues::Residues;
use crate::syntax::ring_name::RingName;

pub(super) fn run(input: &Input, ring: Option<&RingName>, common: &Common) -> Result<()> {
    let (options, mut notes) = (&input.options, Notes::default());
    let is_integers = ring == Some(&RingName::Integers);
    if !is_integers && ring.is_some_and(|ring| ring.size() != Some(&2u8.into())) {
        return Err(Error::input(
            "identify takes bits, or integers whose modulus is unknown; leave out --over, \
             or use minpoly if the ring is known",
        ));
    }
    options.check(!is_integers)?;
    let mut content = Content::read::<Gf2>(input, &mut notes)?;
    if !is_integers {
        let mut assumed = Notes::default();
        let (bits, provenance) =
            content.terms(&Gf2::new(), options, Sized::EveryBit, &mut assumed)?;
        if ring.is_some() || !provenance.is_reduced {
            notes.append(assumed);
            notes.tell();
            let mut out = common.output(&Gf2::new());
            print_register(&bits, options.bit_order, &mut out)?;
            return Ok(out.finish()?);
        }
    }
    let (terms, _) = content.terms(&Residues::WORDS, options, Sized::LowBit, &mut notes)?;
    notes.tell();
    let mut out = common.output(&Residues::WORDS);
    out.echo_terms(&Shown::row(&Residues::WORDS, &terms));
    match showing_progress("seeking a modulus", || congruential(&terms)) {
        Some(found) => print_congruence(&found, &mut out)?,
        None => print_nothing(
            "minpoly finds a recurrence that needs no modulus, and --bit K or --word W seeks a register",
            &mut out,
        )?,
    }
    Ok(out.finish()?)
}

fn print_nothing(advice: &str, out: &mut Output) -> io::Result<()> {
    out.report(&[("found", Value::of(false))])?;
    out.remark("to try", advice)
}

fn print_register(bits: &Bits, order: Option<BitOrder>, out: &mut Output) -> io::Result<()> {
    let field = Gf2::new();
    out.echo_terms(&Shown::row(&field, bits));
    let Some(found) = showing_progress("seeking a register", || register(bits)) else {
        return print_nothing("a longer capture, or a part with fewer errors", out);
    };
    let polynomial = Shown::polynomial(&found.polynomial);
    let name = found.name.map(|name| name.to_string());
    if out.is_json {
        let plane = match found.reading {
            Reading::BitPlane { width, offset } => Some(vec![offset, width]),
            _ => None,
        };
        return out.json([
            ("found", Value::of(true)),
            ("linear_complexity", Value::of(found.initial_state.len())),
            ("minimal_polynomial", Value::Polynomial(&polynomial)),
            ("errors", Value::of(found.errors.as_slice())),
            ("initial_state", Value::of(found.initial_state.to_string())),
            ("name", Value::of(name)),
            ("inverted", Value::of(found.is_inverted)),
            ("other_bit_order", Value::of(found.reading == Reading::OtherBitOrder)),
            ("bit_plane", Value::of(plane)),
            ("evidence", Value::of(found.evidence.floor() as u64)),
        ]);
    }
    out.heading()?;
    out.line("found", name.as_deref().unwrap_or("a shift register"))?;
    if let Some(reading) = reading(&found, order) {
        out.line("read", reading)?;
    }
    print_recurrence(&polynomial, out)?;
    let state = out.clipped(found.initial_state.to_string());
    out.line("initial state", state)?;
    let places = out.list(found.errors.len(), found.errors.iter());
    match found.errors.len() {
        0 => out.line("errors", places)?,
        count => {
            out.line("errors", format!("{count} of {} bits, at {places} (from 0)", found.length))?
        }
    }
    print_evidence(found.evidence, out)
}

/// What had to be done to the capture.
fn reading(found: &FoundRegister, order: Option<BitOrder>) -> Option<String> {
    let selection = match found.reading {
        Reading::OtherBitOrder => Some(format!(
            "with the bits of each byte reversed, as by --bit-order {}",
            BitOrder::other(order)
        )),
        Reading::BitPlane { width, offset } => {
            Some(format!("one bit in every {width}, from index {offset}"))
        }
        _ => None,
    };
    let steps = selection.into_iter().chain(found.is_inverted.then(|| "inverted".into()));
    steps.reduce(|first, second| format!("{first}, and {second}"))
}

fn print_congruence(found: &FoundCongruence, out: &mut Output) -> io::Result<()> {
    let modulus = found.ring.modulus();
    let ring = Residues::new(&modulus.into()).expect("the library has the same range");
    let polynomial = Shown::row(&ring, &found.polynomial);
    let others: Vec<_> = found.other_moduli.iter().map(u128::to_string).collect();
    let next = found.next_terms(1)[0];
    if out.is_json {
        return out.json([
            ("found", Value::of(true)),
            ("modulus", Value::of(modulus.to_string())),
            ("linear_complexity", Value::of(found.polynomial.len() - 1)),
            ("minimal_polynomial", Value::Polynomial(&polynomial)),
            ("multipliers", Value::Terms(&Shown::row(&ring, &found.multipliers))),
            ("increment", Value::of(found.increment.to_string())),
            ("next", Value::of(next.to_string())),
            ("other_moduli", Value::of(others)),
            ("evidence", Value::of(found.evidence.floor() as u64)),
        ]);
    }
    out.heading()?;
    out.line("found", "a congruential generator")?;
    out.line("modulus", modulus)?;
    if !others.is_empty() {
        let others = out.list(others.len(), others.iter());
        out.line("  or, less likely", others)?;
    }
    let products = (1..).zip(&found.multipliers).map(|(delay, by)| format!("{by}*a(n-{delay})"));
    let sum: Vec<_> =
        products.chain((found.increment > 0).then(|| found.increment.to_string())).collect();
    out.line("generator", format!("a(n) = {} mod {modulus}", sum.join(" + ")))?;
    out.line("linear complexity", found.polynomial.len() - 1)?;
    out.polynomial_line("minimal polynomial", &polynomial)?;
    out.line("next term", next)?;
    print_evidence(found.evidence, out)
}

fn print_evidence(bits: f64, out: &mut Output) -> io::Result<()> {
    let bits = bits.floor();
    out.line(
        "evidence",
        format!("{bits} bits: noise would fit as well about once in 2^{bits} tries"),
    )
}
