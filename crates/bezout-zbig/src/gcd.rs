//! Greatest common divisors in ℤ\[x\], without the cofactors, which are far longer than the gcd.
//!
//! Each method finds a primitive candidate whose degree is no less than the gcd's, so that dividing
//! both operands proves it.

use bezout_core::driver::{Transition, Wanted};
use bezout_core::scaling::{Primitive, Scaling};
use bezout_core::{Domain, Field, Polynomial, cutoffs};
use bezout_fields::PrimeField;
use rug::Integer;

use crate::Integers;
use crate::kronecker::{bits, carry_bits, height, pack, unpack};
use crate::modular::primes;

/// Lifted coefficients that are this much shorter than the modulus are probably the true ones.
const SETTLED_BITS: usize = 6;

/// Lifting is quadratic in the size of the coefficients, so it gives up after this many primes and
/// one more for each coefficient.
const LEAST_PRIMES: usize = 8;

/// The gcd of two polynomials of positive degree, with their common content and a positive lead.
pub(crate) fn gcd(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    // There is room for the proof if the factors' heights add up to little more than the operands'.
    let width = height(a).max(height(b)) + carry_bits(a.len()) + 6;
    let is_small = a.len() * width <= cutoffs::EVALUATED_GCD_BITS.get();
    let evaluated = is_small.then(|| by_evaluation(a, b, width)).flatten();
    let mut gcd = evaluated.or_else(|| by_primes(a, b, width)).unwrap_or_else(|| {
        let found = (0..).find_map(|doublings| by_evaluation(a, b, width << doublings));
        found.expect("a point far enough out tells the gcd")
    });

    let mut content = Integer::new();
    for coefficient in a.iter().chain(b) {
        content.gcd_mut(coefficient);
        if content == 1 {
            return gcd;
        }
    }
    Integers.scale(&mut gcd, &content);
    gcd
}

/// Reads the gcd from that of the values at 2^width, as Char, Geddes and Gonnet do. A common factor
/// that the candidate lacked would have a value above 2^width/2, and yet divide its content.
fn by_evaluation(a: &[Integer], b: &[Integer], width: usize) -> Option<Vec<Integer>> {
    let values = [a, b].map(|operand| pack(operand, width));
    let candidate = primitive(digits(values[0].gcd_ref(&values[1]).into(), width));
    if candidate.len() == 1 {
        return Some(candidate);
    }
    let divisor = pack(&candidate, width);
    let divides = |value| divides_at(&candidate, [value, &divisor], width) == Some(true);
    values.iter().all(divides).then_some(candidate)
}

/// Lifts the gcds modulo primes. A prime that divides neither lead can only raise the degree.
fn by_primes(a: &[Integer], b: &[Integer], width: usize) -> Option<Vec<Integer>> {
    // The gcd's lead divides this, so the multiple that leads with it is integral.
    let lead = Integer::from(a[a.len() - 1].gcd_ref(&b[b.len() - 1]));
    let (mut lifted, mut modulus) = (Vec::new(), Integer::from(1));
    for field in primes::for_steps(2 * a.len()).take(LEAST_PRIMES + a.len()) {
        let Some(mut image) = monic_gcd(&field, a, b) else { continue };
        if image.len() == 1 {
            return Some(vec![1.into()]);
        }
        if lifted.is_empty() || image.len() < lifted.len() {
            (lifted, modulus) = (vec![Integer::new(); image.len()], 1.into());
        } else if image.len() > lifted.len() {
            continue;
        }
        field.scale(&mut image, &primes::residue(&lead, &field));
        take_in(&mut lifted, &mut modulus, &field, &image);
        if height(&lifted) + SETTLED_BITS < bits(&modulus) {
            let candidate = primitive(lifted.clone());
            if divides_both(&candidate, [a, b], width) {
                return Some(candidate);
            }
        }
    }
    None
}

/// The gcd modulo a prime, or `None` if that lowers a degree. `b` is no longer than `a`.
fn monic_gcd(field: &PrimeField, a: &[Integer], b: &[Integer]) -> Option<Vec<u64>> {
    let reduce = |operand: &[Integer]| {
        let residues = operand.iter().map(|value| primes::residue(value, field)).collect();
        Some(Polynomial::new(field, residues))
            .filter(|image| image.coefficients().len() == operand.len())
    };
    let (a, u) = (reduce(a)?, reduce(b)?);
    // The minimal polynomial of v/u is u/gcd, and the top of that decides the quotient.
    let v = a.div_rem(&u).ok()?.1;
    let transition = Transition::of_fraction(&v, &u, Wanted::new([true, false], [true, false]));
    let length = b.len() - transition.linear_complexity();
    let reduced = Polynomial::new(field, transition.matrix().rows()[0][0].clone());
    let top = u.reversed(b.len()).truncated(length) * reduced.inverse_series(length).ok()?;
    Some(top.truncated(length).reversed(length).normalised().into_coefficients())
}

/// Garner's step: the integers nearest to zero that also have these residues.
fn take_in(lifted: &mut [Integer], modulus: &mut Integer, field: &PrimeField, residues: &[u64]) {
    let inverse = field.inverse(&primes::residue(modulus, field)).expect("the primes are distinct");
    let prime = field.modulus();
    for (value, residue) in lifted.iter_mut().zip(residues) {
        let digit = field.mul(&field.sub(residue, &primes::residue(value, field)), &inverse);
        if 2 * digit < prime {
            *value += &*modulus * digit as u32;
        } else {
            *value -= &*modulus * (prime - digit) as u32;
        }
    }
    *modulus *= prime;
}

/// A quotient may have longer coefficients than its dividend, so the width grows until it decides.
fn divides_both(divisor: &[Integer], operands: [&[Integer]; 2], width: usize) -> bool {
    let mut width = width.max(height(divisor) + 2);
    let mut value = pack(divisor, width);
    operands.into_iter().all(|operand| {
        loop {
            if let Some(answer) = divides_at(divisor, [&pack(operand, width), &value], width) {
                break answer;
            }
            width *= 2;
            value = pack(divisor, width);
        }
    })
}

/// Whether `divisor` divides a polynomial, from their values at 2^width, if those tell.
fn divides_at(divisor: &[Integer], [dividend, value]: [&Integer; 2], width: usize) -> Option<bool> {
    let (quotient, remainder) = <(Integer, Integer)>::from(dividend.div_rem_ref(value));
    if !remainder.is_zero() {
        return Some(false);
    }
    // Two polynomials whose coefficients fit in their slots are equal if their values are.
    let count = bits(&quotient) / width + 2;
    let quotient_height = unpack(quotient, width, 0..count).map(|digit| bits(&digit)).max()?;
    (quotient_height + height(divisor) + carry_bits(divisor.len()) < width).then_some(true)
}

/// The polynomial with this value at 2^width and the least coefficients.
fn digits(value: Integer, width: usize) -> Vec<Integer> {
    let count = bits(&value) / width + 2;
    Integers.polynomial(unpack(value, width, 0..count)).into_coefficients()
}

fn primitive(mut coefficients: Vec<Integer>) -> Vec<Integer> {
    let content = Primitive::normalising_factor(&Integers, &coefficients);
    if content != 1 {
        coefficients.iter_mut().for_each(|coefficient| coefficient.div_exact_mut(&content));
    }
    coefficients
}
