//! Karatsuba's product, for any domain.

use alloc::{vec, vec::Vec};

use crate::cutoffs;
use crate::domain::{Domain, Vector};

/// What [`Domain::product`] does by default, for an override to fall back on.
pub fn default_product<D: Domain>(
    domain: &D,
    a: &[D::Element],
    b: &[D::Element],
) -> Vec<D::Element> {
    karatsuba(domain, a, b, cutoffs::KARATSUBA_LENGTH.get(), &|long, short| {
        let reversed: Vec<_> = short.iter().rev().cloned().collect();
        let last = short.len() - 1;
        let mut product = vec![domain.zero(); long.len() + last];
        for (k, coefficient) in product.iter_mut().enumerate() {
            *coefficient =
                domain.dot(&long[k.saturating_sub(last)..], &reversed[last.saturating_sub(k)..]);
        }
        product
    })
}

/// Multiplies two polynomials by Karatsuba's method, for use in a [`Domain::product`].
///
/// Once the shorter factor has at most `cutoff` coefficients, `base(longer, shorter)` takes over.
/// It never gets an empty factor, and returns all `longer.len() + shorter.len() − 1` coefficients.
pub fn karatsuba<D: Domain>(
    domain: &D,
    a: &[D::Element],
    b: &[D::Element],
    cutoff: usize,
    base: &impl Fn(&[D::Element], &[D::Element]) -> Vec<D::Element>,
) -> Vec<D::Element> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.is_empty() {
        return Vec::new();
    }
    if short.len() <= cutoff.max(1) {
        return base(long, short);
    }
    let multiply = |a: &[D::Element], b: &[D::Element]| karatsuba(domain, a, b, cutoff, base);
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        let mut product = multiply(long_low, short);
        product.add_shifted(domain, &multiply(long_high, short), half);
        return product;
    }

    let (short_low, short_high) = short.split_at(half);
    let fold = |low: &[D::Element], high: &[D::Element]| -> Vec<D::Element> {
        let sums = low.iter().zip(high).map(|(low, high)| domain.add(low, high));
        sums.chain(low[high.len()..].iter().cloned()).collect()
    };
    let mut product = multiply(long_low, short_low);
    let high = multiply(long_high, short_high);
    let mut middle = multiply(&fold(long_low, long_high), &fold(short_low, short_high));
    for outer in [&product, &high] {
        for (middle, outer) in middle.iter_mut().zip(outer) {
            *middle = domain.sub(middle, outer);
        }
    }
    product.push(domain.zero());
    product.extend(high);
    product.add_shifted(domain, &middle, half);
    product
}
