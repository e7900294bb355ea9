//! `bezout trace`.

use std::io;

use bezout_core::Terms;

use crate::answers::trace::trace;
use crate::error::Result;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::Elements;
use crate::rings::listing::Shown;
use crate::rings::written::Ring;

/// The state after one term, whatever its ring.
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
    let steps = trace(ring, terms, epsilon)?.into_iter().map(|step| Step {
        discrepancy: Box::new(Shown::element(ring, &step.discrepancy)),
        exponent: step.exponent,
        polynomials: step
            .polynomials
            .map(|p| Box::new(Shown::owned(ring, p.into_coefficients())) as _),
        nabla: Box::new(Shown::element(ring, &step.nabla)),
    });
    let steps: Vec<_> = steps.collect();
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
