//! One far coefficient of a rational series, by the method of Bostan and Mori.
//!
//! P(z)/Q(z) = P(z)·Q(−z)/(Q(z)·Q(−z)), and the new denominator is even. So only the even or the odd
//! half of the new numerator reaches the wanted power, and z² can be renamed z. Nothing is divided.

use bezout_core::{Domain, Lfsr, Polynomial, Sequence};

/// Once the roots have this size, the 2 or so that rounding adds to it hardly matters.
const SETTLED_GROWTH: u128 = 32;

/// The output of `register` at `index`, as a numerator and a non-zero denominator.
pub(super) fn coefficient<D: Domain>(register: &Lfsr<D>, mut index: u128) -> [D::Element; 2] {
    let mut numerator = register.series_numerator();
    let mut denominator = register.connection_polynomial().clone();
    let domain = register.connection_polynomial().domain();
    let fraction = [&numerator, &denominator].map(Polynomial::coefficients);
    if let Some((fraction, lower)) = domain.lower_index(fraction, index) {
        [numerator, denominator] = fraction.map(|part| Polynomial::new(domain, part));
        index = lower;
    }
    while index > 0 && !numerator.is_zero() {
        let [p_even, p_odd] = halves(&numerator, index);
        let [q_even, q_odd] = halves(&denominator, index);
        numerator = if index % 2 == 0 {
            p_even * &q_even - (p_odd * &q_odd).shifted(1)
        } else {
            p_odd * &q_even - p_even * &q_odd
        };
        index /= 2;
        denominator = with_squared_roots([q_even, q_odd], index);
    }
    [numerator, denominator].map(|polynomial| polynomial.coefficient(0))
}

/// A bound on the sizes of what [`coefficient`] returns, in lowest terms, at any index up to this.
///
/// It follows the denominator while that is cheap, which is while its roots stay small. When they no
/// longer do, its coefficients tell their size closely.
pub(super) fn size_bound<D: Domain>(
    register: &Lfsr<D>,
    mut index: u128,
    size: impl Fn(&D::Element) -> u128 + Copy,
) -> u128 {
    let largest = |p: &Polynomial<D>| p.coefficients().terms().map(size).max().unwrap_or(0);
    let mut denominator = register.connection_polynomial().clone();
    let mut numerator_size = largest(&register.series_numerator());
    let carries = u128::from(register.length().next_power_of_two().ilog2());
    while index > 0 && growth(&denominator, size) < SETTLED_GROWTH {
        numerator_size += largest(&denominator) + carries;
        denominator = with_squared_roots(halves(&denominator, index), index / 2);
        index /= 2;
    }
    // Times q₀^(m+1), coefficient m is at most max|pᵢ|·(2·2^growth)^m, by induction on m.
    let rise = index.saturating_mul(growth(&denominator, size) + 1);
    rise.saturating_add(numerator_size.max(size(&denominator.coefficient(0))))
}

/// The least g with size(q₀) ≤ g and size(q_j·q₀^(j−1)) ≤ j·g for every j.
fn growth<D: Domain>(denominator: &Polynomial<D>, size: impl Fn(&D::Element) -> u128) -> u128 {
    let constant = size(&denominator.coefficient(0));
    let others = (1..).zip(denominator.coefficients().terms().skip(1));
    others.map(|(j, q)| (size(q) + (j - 1) * constant).div_ceil(j)).fold(constant, u128::max)
}

/// Q(z)·Q(−z) as a polynomial in z², right as far as the power `index`.
fn with_squared_roots<D: Domain>([even, odd]: [Polynomial<D>; 2], index: u128) -> Polynomial<D> {
    if index == 0 { &even * &even } else { &even * &even - (&odd * &odd).shifted(1) }
}

/// The even and the odd part, as polynomials in z². Powers above `index` are left out: they cannot
/// reach it, and over ℤ theirs are the largest coefficients.
fn halves<D: Domain>(polynomial: &Polynomial<D>, index: u128) -> [Polynomial<D>; 2] {
    let coefficients = polynomial.coefficients();
    let length = index.saturating_add(1).min(coefficients.len() as u128) as usize;
    [0, 1].map(|parity| {
        let half = (parity..length).step_by(2).map(|power| coefficients.term(power).clone());
        Polynomial::new(polynomial.domain(), half.collect())
    })
}
