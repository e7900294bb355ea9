//! `bezout factor`.

use std::io;

use bezout_apps::OrderError;
use bezout_core::{FiniteField, Polynomial};

use crate::answers::factor::{factor, roots};
use crate::error::Result;
use crate::output::progress::showing_progress;
use crate::output::sheet::Output;
use crate::output::value::Value;
use crate::rings::listing::{Elements, Shown};
use crate::rings::written::Ring;

struct Found<'a> {
    unit: &'a dyn Elements,
    factors: &'a [(&'a dyn Elements, usize)],
    roots: &'a dyn Elements,
    order: Result<String, OrderError>,
    is_primitive: Option<bool>,
}

pub(super) fn run<F: Ring + FiniteField>(
    polynomial: &Polynomial<F>,
    out: &mut Output,
) -> Result<()> {
    let field = polynomial.domain();
    let found = showing_progress("factoring", || factor(polynomial))?;
    let (order, is_primitive) =
        showing_progress("finding the order", || (found.order(), found.is_primitive()));
    let shown: Vec<_> =
        found.factors().iter().map(|(f, power)| (Shown::polynomial(f), *power)).collect();
    let factors: Vec<_> = shown.iter().map(|(f, power)| (f as &dyn Elements, *power)).collect();
    out.echo_polynomial("polynomial", &Shown::polynomial(polynomial));
    let found = Found {
        unit: &Shown::element(field, &found.unit()),
        factors: &factors,
        roots: &Shown::owned(field, roots(field, &found)),
        order: order.map(|order| order.to_string()),
        is_primitive,
    };
    Ok(print(found, out)?)
}

fn print(found: Found, out: &mut Output) -> io::Result<()> {
    if out.is_json {
        return out.json([
            ("leading_coefficient", Value::Element(found.unit)),
            ("factors", Value::Powers(found.factors)),
            ("roots", Value::Terms(found.roots)),
            ("order", Value::of(found.order.ok())),
            ("primitive", Value::of(found.is_primitive)),
        ]);
    }
    out.heading()?;
    let unit = out.element(found.unit);
    let mut parts: Vec<_> =
        (unit != "1" || found.factors.is_empty()).then_some(unit).into_iter().collect();
    for factor in out.abridged(found.factors.len(), found.factors.iter()) {
        parts.push(match factor {
            Some(&(factor, 1)) => format!("({})", out.polynomial(factor)),
            Some(&(factor, power)) => format!("({})^{power}", out.polynomial(factor)),
            None => "…".into(),
        });
    }
    out.line("factors", parts.join(" * "))?;
    out.line("irreducible", if matches!(found.factors, [(_, 1)]) { "yes" } else { "no" })?;
    let count = found.roots.count();
    let roots = out.list(count, (0..count).map(|place| found.roots.plain(place)));
    out.line("roots", roots)?;
    let order = match found.order {
        Ok(order) => out.clipped(order),
        Err(OrderError::DivisibleByX) => "none, since x divides it".into(),
        Err(_) => "unknown".into(),
    };
    out.line("order", order)?;
    out.line("primitive", found.is_primitive.map_or("unknown", |is| if is { "yes" } else { "no" }))
}
