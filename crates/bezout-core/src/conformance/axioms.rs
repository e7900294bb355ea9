//! The laws of single elements.

use alloc::vec::Vec;
use core::{fmt, iter};

use super::plain::pack;
use super::{Source, Violation, require};
use crate::domain::scaling::Scaling;
use crate::domain::{Domain, written};

const RANDOM_TRIPLES: usize = 200;
/// Zero divisors are looked for among the integers up to this.
const SMALL_INTEGERS: i64 = 40;

pub(super) fn check<D: Domain>(source: &mut Source<'_, D>) -> Result<(), Violation> {
    let domain = source.domain;
    require(domain.one() != domain.zero(), "one is not zero", "this domain")?;

    // 2, 4, 16, …, 2¹²⁸ show up arithmetic that wraps or rounds.
    let two = source.plain.integer(2);
    let squares = iter::successors(Some(two), |power| Some(domain.mul(power, power))).take(8);
    let mut elements = source.seeds.clone();
    elements.extend(squares);
    elements.extend(source.row(8));
    let mut triples = Vec::new();
    for a in &elements {
        triples.extend(elements.iter().map(|b| [a.clone(), b.clone(), source.element()]));
    }
    triples.extend((0..RANDOM_TRIPLES).map(|_| [(); 3].map(|()| source.element())));

    triples.iter().try_for_each(|triple| ring(domain, triple))?;
    elements.extend((4..=SMALL_INTEGERS).map(|value| source.plain.integer(value)));
    no_zero_divisors(domain, &elements)?;
    triples.iter().try_for_each(|triple| division(domain, triple))
}

fn describe<E: fmt::Debug>([a, b, c]: &[E; 3]) -> impl fmt::Display {
    written(move |out| write!(out, "a = {a:?}, b = {b:?}, c = {c:?}"))
}

fn ring<D: Domain>(domain: &D, triple: &[D::Element; 3]) -> Result<(), Violation> {
    let law = |holds, name| require(holds, name, describe(triple));
    let [a, b, c] = triple;
    let (sum, difference, product) = (domain.add(a, b), domain.sub(a, b), domain.mul(a, b));
    for result in [a, &sum, &difference, &product] {
        let mut canonical = result.clone();
        domain.canonicalise(&mut canonical);
        law(canonical == *result, "results are canonical")?;
        law(domain.is_zero(result) == (*result == domain.zero()), "`is_zero` agrees with `==`")?;
    }
    law(domain.add(a, &domain.zero()) == *a, "zero is the additive identity")?;
    law(sum == domain.add(b, a), "addition is commutative")?;
    law(domain.add(&sum, c) == domain.add(a, &domain.add(b, c)), "addition is associative")?;
    law(domain.add(&difference, b) == *a, "subtraction undoes addition")?;
    law(domain.mul(a, &domain.one()) == *a, "one is the multiplicative identity")?;
    law(product == domain.mul(b, a), "multiplication is commutative")?;
    law(
        domain.mul(&product, c) == domain.mul(a, &domain.mul(b, c)),
        "multiplication is associative",
    )?;
    law(
        domain.mul(&sum, c) == domain.add(&domain.mul(a, c), &domain.mul(b, c)),
        "multiplication distributes over addition",
    )
}

fn no_zero_divisors<D: Domain>(domain: &D, elements: &[D::Element]) -> Result<(), Violation> {
    let nonzero = || elements.iter().filter(|element| !domain.is_zero(element));
    for (index, a) in nonzero().enumerate() {
        for b in nonzero().skip(index) {
            let holds = !domain.is_zero(&domain.mul(a, b));
            require(holds, "there are no zero divisors", format_args!("a = {a:?}, b = {b:?}"))?;
        }
    }
    Ok(())
}

/// What the domain's scaling promises of inverses, exact quotients and gcds.
fn division<D: Domain>(domain: &D, triple: &[D::Element; 3]) -> Result<(), Violation> {
    let law = |holds, name| require(holds, name, describe(triple));
    let divide = |a: &D::Element, b: &D::Element| D::Scaling::divide(domain, a, b);
    let [a, b, c] = triple;
    if domain.is_zero(b) {
        return law(divide(a, b).is_none(), "nothing divides by zero");
    }
    if D::Scaling::IS_FIELD {
        let product = divide(&domain.one(), b).map(|inverse| domain.mul(b, &inverse));
        return law(product == Some(domain.one()), "an element times its inverse is one");
    }
    let product = domain.mul(a, b);
    if D::Scaling::IS_FRACTION_FREE_BY_DEFAULT {
        law(divide(&product, b).as_ref() == Some(a), "exact division undoes multiplication")?;
        let is_exact = divide(a, b).is_none_or(|quotient| domain.mul(&quotient, b) == *a);
        law(is_exact, "an inexact division has no quotient")?;
    }
    let other = domain.mul(c, b);
    let Some(gcd) = D::Scaling::gcd(domain, &product, &other) else { return Ok(()) };
    let divides = |element| domain.is_zero(element) || divide(element, &gcd).is_some();
    law(divides(&product) && divides(&other), "the gcd is a common divisor")?;
    law(divide(&gcd, b).is_some(), "every common divisor divides the gcd")?;

    let normalised = |coefficients: &[D::Element]| {
        let coefficients = pack::<D>(coefficients);
        let factor = D::Scaling::normalising_factor(domain, &coefficients);
        D::Scaling::divide_all(domain, coefficients, &factor)
    };
    let normal = normalised(&[a.clone(), c.clone()]);
    law(
        normal.is_some() && normal == normalised(&[product, other]),
        "scalar multiples have one normal form",
    )
}
