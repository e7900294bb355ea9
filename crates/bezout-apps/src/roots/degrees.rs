//! The factors of a square-free polynomial: first by degree, and then one by one.

use alloc::{vec, vec::Vec};
use core::ops::ControlFlow;

use bezout_core::{FiniteField, Polynomial};

use super::frobenius::{Frobenius, iterate};
use super::quotient::{Counted, Quotient, cofactor, degree};
use super::sampler::Sampler;
use super::zeros::search;
use crate::factors_of_integers::prime_factors;
use crate::gcd::gcd;

/// Calls `visit` with each degree of a factor, lowest first, and the product of those factors.
///
/// These are Kaltofen and Shoup's baby steps and giant steps: x^(q^j) − x^(q^i) is a multiple of
/// the irreducibles whose degree divides j − i.
pub(super) fn by_degree<F: FiniteField, B>(
    base: &Counted<'_, F>,
    monic: Polynomial<F>,
    visit: &mut impl FnMut(usize, Polynomial<F>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let (field, whole) = (base.field, Quotient::new(base, monic));
    let stride = (whole.degree() / 2).isqrt().max(1);
    let first = whole.pow(&whole.x(), &base.size);
    let (mut babies, mut giant) = (vec![whole.x()], first.clone());
    let baby_step = Frobenius::new(&whole, &first, 1, stride);
    while babies.len() < stride {
        let next = baby_step.apply(&giant);
        babies.push(core::mem::replace(&mut giant, next));
    }
    drop(baby_step);

    let (mut giant_step, mut smaller) = (None, None);
    let (mut rest, mut done) = (whole.modulus.clone(), 0);
    while 2 * (done + 1) <= degree(&rest) {
        let is_untouched = done == stride && degree(&rest) == whole.degree();
        if is_untouched && is_prime_and_irreducible(&whole, &first) {
            break;
        }
        if smaller.as_ref().unwrap_or(&whole).degree() > degree(&rest) {
            let ring = smaller.insert(Quotient::new(base, rest.clone()));
            babies = babies.into_iter().map(|baby| ring.reduce(baby)).collect();
        }
        let ring = smaller.as_ref().unwrap_or(&whole);
        if done > 0 {
            let step =
                giant_step.get_or_insert_with(|| Frobenius::new(&whole, &giant, stride, stride));
            giant = step.apply_in(ring, &ring.reduce(giant));
        }
        let differences =
            babies.iter().rev().take(degree(&rest) / 2 - done).map(|baby| &giant - baby);
        let product = differences.clone().reduce(|product, next| ring.mul(&product, &next));
        let found = gcd(field, &rest, &product.expect("at least one degree is left"));
        if degree(&found) > 0 {
            rest = cofactor(&rest, &found);
            separate(base, found, (done + 1..).zip(differences), ring.degree(), visit)?;
        }
        done += stride;
    }
    if degree(&rest) > 0 { visit(degree(&rest), rest) } else { ControlFlow::Continue(()) }
}

/// Parts the factors of one interval, given its differences of up to `length` coefficients.
fn separate<F: FiniteField, B>(
    base: &Counted<'_, F>,
    mut found: Polynomial<F>,
    differences: impl Iterator<Item = (usize, Polynomial<F>)>,
    length: usize,
    visit: &mut impl FnMut(usize, Polynomial<F>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut ring = None;
    for (each, difference) in differences {
        if degree(&found) < 2 * each {
            break;
        }
        let ring =
            ring.get_or_insert_with(|| Quotient::for_remainders(base, found.clone(), length));
        let part = gcd(base.field, &found, &ring.reduce(difference));
        if degree(&part) > 0 {
            found = cofactor(&found, &part);
            visit(each, part)?;
        }
    }
    if degree(&found) > 0 { visit(degree(&found), found) } else { ControlFlow::Continue(()) }
}

/// Rabin's test, for a modulus with no root. At a prime degree it beats the search for factors.
fn is_prime_and_irreducible<F: FiniteField>(ring: &Quotient<'_, F>, first: &Polynomial<F>) -> bool {
    let (degree, zero) = (ring.degree(), Polynomial::zero(ring.base.field));
    prime_factors(degree as u128).is_some_and(|primes| primes == [(degree as u128, 1)])
        && iterate(ring, first, &zero, degree)[0] == ring.x()
}

/// The factors of a product of distinct irreducibles of degree `each`, after Cantor and Zassenhaus.
pub(super) fn of_equal_degree<F: FiniteField>(
    base: &Counted<'_, F>,
    product: Polynomial<F>,
    each: usize,
) -> Vec<Polynomial<F>> {
    let field = base.field;
    if each == 1 {
        return search(base, product).iter().map(|root| base.linear(field.neg(root))).collect();
    }
    let (mut factors, mut parts, mut sampler) =
        (Vec::new(), vec![(product, None)], Sampler::default());
    while let Some((part, first)) = parts.pop() {
        if degree(&part) <= each {
            factors.extend((degree(&part) == each).then_some(part));
            continue;
        }
        let ring = Quotient::new(base, part);
        let first = first.map_or_else(|| ring.pow(&ring.x(), &base.size), |x| ring.reduce(x));
        let random = (0..ring.degree()).map(|_| sampler.element(field)).collect();
        // Modulo each factor this is a random constant, and so the next is 0 about half of the time.
        let [_, trace] = iterate(&ring, &first, &Polynomial::new(field, random), each);
        let sieve = if base.is_binary() {
            (1..base.extension_degree).fold(trace.clone(), |sum, _| ring.mul(&sum, &sum) + &trace)
        } else {
            ring.pow(&trace, &(&base.size >> 1)) - Polynomial::one(field)
        };
        let half = gcd(field, &ring.modulus, &sieve);
        parts.push((cofactor(&ring.modulus, &half), Some(first.clone())));
        parts.push((half, Some(first)));
    }
    factors
}
