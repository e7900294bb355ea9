//! `bezout minpoly`.

use std::io;

use bezout_core::{Polynomial, Sequence, Vector, minimal_polynomial, minimal_realisation};
use bezout_fields::Bits;

use super::arguments::Minpoly;
use super::recurrence::print_recurrence;
use super::values::Values;
use super::version::kernels;
use crate::answers::recurrence::{evidence, jump, jump_modulo, modular_ring};
use crate::answers::remarks::{note_bit_order, note_prefix};
use crate::error::{Error, Notes, Result};
use crate::input::options::BitOrder;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::{Elements, Shown};
use crate::rings::residues::Residues;
use crate::rings::written::Ring;

const FINDING: &str = "finding the minimal polynomial";

/// A period, and the index at which it sets in.
type Period = Option<(String, usize)>;

struct Found<'a> {
    length: usize,
    polynomial: &'a dyn Elements,
    is_unique: bool,
    period: Period,
    jump: Option<&'a dyn Elements>,
    identity: Option<Identity<'a>>,
}

struct Identity<'a> {
    numerator: &'a dyn Elements,
    previous_polynomial: &'a dyn Elements,
    previous_numerator: &'a dyn Elements,
    nabla: &'a dyn Elements,
    last_jump: usize,
}

pub(super) fn run<R: Ring>(
    ring: &R,
    values: &Values<R::Vector>,
    request: &Minpoly,
    period: fn(&Polynomial<R>) -> Period,
    out: &mut Output,
) -> Result<()> {
    let terms = values.terms.as_terms();
    let mut finish = |minimal: &Polynomial<R>, identity: Option<Identity>| {
        let (length, complexity) = (terms.len(), minimal.coefficients().len() - 1);
        let jumped = |steps| showing_progress("jumping", || jump(minimal, terms, steps));
        let jumped = request.jump.as_ref().map(jumped).transpose()?;
        let mut notes = Notes::default();
        note_prefix(ring, terms, complexity, &mut notes);
        if let Some((words, width)) = R::words(&values.terms).zip(values.provenance.word_bits) {
            let other = BitOrder::other(request.input.options.bit_order);
            note_bit_order(
                &Bits::from_words(words.into(), length),
                width,
                other,
                complexity,
                &mut notes,
            );
        }
        notes.tell();
        let jumped = jumped.as_ref().map(Shown::polynomial);
        let found = Found {
            length,
            polynomial: &Shown::polynomial(minimal),
            is_unique: 2 * complexity <= length,
            period: (!out.is_json && 2 * complexity <= length).then(|| period(minimal)).flatten(),
            jump: jumped.as_ref().map(|jumped| jumped as _),
            identity: None,
        };
        Ok(print(Found { identity, ..found }, out)?)
    };
    if !request.identity {
        return finish(&showing_progress(FINDING, || minimal_polynomial(ring, terms)), None);
    }
    let found = showing_progress(FINDING, || minimal_realisation(ring, terms));
    showing_progress("checking the result", || found.check(terms))
        .map_err(|error| Error::Failure(format!("the result failed its check: {error}")))?;
    let identity = Identity {
        numerator: &Shown::polynomial(found.numerator()),
        previous_polynomial: &Shown::polynomial(found.previous().polynomial()),
        previous_numerator: &Shown::polynomial(found.previous().numerator()),
        nabla: &Shown::element(ring, found.nabla()),
        last_jump: found.last_jump(),
    };
    finish(found.polynomial(), Some(identity))
}

pub(super) fn over_residues(
    ring: &Residues,
    terms: &[u64],
    request: &Minpoly,
    out: &mut Output,
) -> Result<()> {
    if request.identity {
        return Err(Error::Input(format!(
            "{} has zero divisors, so there is no identity or certificate; leave out --identity",
            out.ring
        )));
    }
    let integers = modular_ring(ring, terms)?;
    let (minimal, is_unique) = showing_progress(FINDING, || {
        (Polynomial::new(ring, integers.minimal_polynomial(terms)), integers.is_unique(terms))
    });
    let jumped = request.jump.as_ref().map(|steps| jump_modulo(&minimal, steps));
    let jumped = jumped.as_ref().map(Shown::polynomial);
    let found = Found {
        length: terms.len(),
        polynomial: &Shown::polynomial(&minimal),
        is_unique,
        period: None,
        jump: jumped.as_ref().map(|jumped| jumped as _),
        identity: None,
    };
    Ok(print(found, out)?)
}

fn print(found: Found, out: &mut Output) -> io::Result<()> {
    let Found { length, polynomial, is_unique, period, jump, identity } = found;
    let complexity = polynomial.count() - 1;
    if out.is_json {
        let mut fields = vec![
            ("linear_complexity", Value::of(complexity)),
            ("minimal_polynomial", Value::Polynomial(polynomial)),
            ("unique", Value::of(is_unique)),
        ];
        fields.extend(jump.map(|jump| ("jump_polynomial", Value::Polynomial(jump))));
        fields.extend(identity.into_iter().flat_map(|identity| {
            [
                ("numerator", Value::Polynomial(identity.numerator)),
                ("previous_polynomial", Value::Polynomial(identity.previous_polynomial)),
                ("previous_numerator", Value::Polynomial(identity.previous_numerator)),
                ("nabla", Value::Element(identity.nabla)),
                ("last_jump", Value::of(identity.last_jump)),
            ]
        }));
        return out.json(fields);
    }
    out.heading()?;
    print_recurrence(polynomial, out)?;
    match period {
        Some((period, 0)) => {
            let period = out.clipped(period);
            out.line("period", period)?;
        }
        Some((period, start)) => out.line("period", format!("{period}, from index {start}"))?,
        None => {}
    }
    out.line("evidence", evidence(length, complexity))?;
    if !is_unique && 2 * complexity <= length {
        out.line("unique", "no: this ring has other recurrences as short")?;
    }
    if let Some(jump) = jump {
        out.polynomial_lines("jump polynomial", jump)?;
    }
    identity.map_or(Ok(()), |identity| print_identity(&identity, out))
}

fn print_identity(identity: &Identity, out: &mut Output) -> io::Result<()> {
    out.polynomial_line("numerator μ₂", identity.numerator)?;
    out.polynomial_line("previous μ′", identity.previous_polynomial)?;
    out.polynomial_line("previous numerator μ₂′", identity.previous_numerator)?;
    let nabla = out.element(identity.nabla);
    out.line("nabla ∇", nabla)?;
    out.line(
        "last jump",
        if identity.last_jump == 0 {
            "none".into()
        } else {
            format!("at term {}", identity.last_jump)
        },
    )?;
    out.line("identity", "−μ₂′·μ + μ′·μ₂ = ∇, checked by multiplying out")?;
    out.line(
        "certificate",
        "checked: μ annihilates the sequence, and nothing of lower degree does",
    )?;
    out.line("kernels", kernels())
}
