//! `bezout trace`.

use std::io;

use bezout_core::{Polynomial, Recursion, Sequence, Terms};

use crate::error::{Error, Result};
use crate::limits::{GENERATED_BITS, TRACE_BITS, TRACE_TERMS};
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Elements;
use crate::rings::listing::Shown;
use crate::rings::written::Ring;

/// The state after one term.
struct Step<'a> {
    discrepancy: Box<dyn Elements + 'a>,
    exponent: isize,
    /// μ, μ₂, μ′ and μ₂′.
    polynomials: [Box<dyn Elements + 'a>; 4],
    nabla: Box<dyn Elements + 'a>,
}

pub(super) fn run<R: Ring>(
    ring: &R,
    terms: &Terms<R>,
    epsilon: R::Element,
    out: &mut Output,
) -> Result<()> {
    TRACE_TERMS.check("the sequence to trace", terms.len() as u64)?;
    let mut recursion = Recursion::unscaled(ring, epsilon);
    let (mut steps, mut total_bits) = (Vec::new(), 0);
    for term in terms.terms() {
        let discrepancy = recursion.push(term.clone()).discrepancy;
        let (current, previous) = (recursion.current(), recursion.previous());
        let polynomials = [
            current.polynomial(),
            current.numerator(),
            previous.polynomial(),
            previous.numerator(),
        ];
        let values = polynomials.iter().flat_map(|p| p.coefficients().terms());
        let sizes: Vec<_> =
            values.chain([recursion.nabla()]).map(|value| ring.size(value)).collect();
        total_bits += sizes.iter().sum::<u64>();
        GENERATED_BITS.check("the trace", total_bits)?;
        if sizes.iter().any(|&bits| bits > TRACE_BITS.most) {
            return Err(Error::Input(format!(
                "at term {} an unscaled value {}; they grow exponentially over {}, so trace fewer \
                 terms with --take, or use minpoly, which keeps them small",
                steps.len() + 1,
                TRACE_BITS.exceeded(),
                out.ring,
            )));
        }
        let kept = |p: &Polynomial<R>| {
            Box::new(Shown::owned(ring, p.coefficients().clone())) as Box<dyn Elements>
        };
        steps.push(Step {
            discrepancy: Box::new(Shown::element(ring, &discrepancy)),
            exponent: recursion.exponent(),
            polynomials: polynomials.map(kept),
            nabla: Box::new(Shown::element(ring, recursion.nabla())),
        });
    }
    Ok(if out.is_json { print_json(&steps, out) } else { print_table(&steps, out) }?)
}

fn print_json(steps: &[Step], out: &mut Output) -> io::Result<()> {
    let objects: Vec<_> = steps.iter().map(fields).collect();
    out.json([("steps", Value::Objects(&objects))])
}

fn fields<'a>(step: &'a Step) -> Vec<(&'a str, Value<'a>)> {
    let names = ["polynomial", "numerator", "previous_polynomial", "previous_numerator"];
    let polynomials = step.polynomials.iter().map(|polynomial| Value::Polynomial(&**polynomial));
    [("discrepancy", Value::Element(&*step.discrepancy)), ("exponent", Value::of(step.exponent))]
        .into_iter()
        .chain(names.into_iter().zip(polynomials))
        .chain([("nabla", Value::Element(&*step.nabla))])
        .collect()
}

fn print_table(steps: &[Step], out: &mut Output) -> io::Result<()> {
    let mut rows = vec![["j", "Δ", "e", "μ", "μ₂", "μ′", "μ₂′", "∇"].map(String::from)];
    for (j, step) in (1..).zip(steps) {
        let [a, b, c, d] =
            step.polynomials.each_ref().map(|polynomial| out.polynomial(&**polynomial));
        let (discrepancy, nabla) = (out.element(&*step.discrepancy), out.element(&*step.nabla));
        rows.push([format!("{j}"), discrepancy, step.exponent.to_string(), a, b, c, d, nabla]);
    }
    out.heading()?;
    out.line("row j", "the discrepancy Δ of term j, and the values after it")?;
    out.table(&rows)
}
