//! What the rows of the recursion's matrix say about two polynomials.
//!
//! For deg v < deg u = d, the first 2d terms of v/u have the minimal realisation (u, v)/gcd, up to a
//! scalar. So the first row gives the gcd by a division, and the second holds its cofactors.

use bezout_core::driver::{Transition, Wanted};
use bezout_core::scaling::Scaling;
use bezout_core::{Domain, Polynomial, Realisation, Sequence, Vector, cutoffs};

use super::{INEXACT, content, divided};

/// What a run tells of the multiple of the gcd that its cofactors give.
pub(super) struct Multiple<D: Domain> {
    /// How many coefficients it has.
    length: usize,
    found: Option<Polynomial<D>>,
}

impl<D: Domain> Multiple<D> {
    /// s·a + t·b. Only over a field is it ever known beforehand, so elsewhere s and t may be scaled.
    pub(super) fn of(
        self,
        cofactors: [&Polynomial<D>; 2],
        operands: [&Polynomial<D>; 2],
    ) -> Polynomial<D> {
        self.found.unwrap_or_else(|| scaled_gcd(cofactors, operands, self.length))
    }
}

/// Euclid's cofactors times one non-zero scalar.
pub(super) fn cofactors<D: Domain>(
    domain: &D,
    a: &Polynomial<D>,
    b: &Polynomial<D>,
) -> ([Polynomial<D>; 2], Multiple<D>) {
    if length(a) < length(b) {
        let ([t, s], multiple) = cofactors(domain, b, a);
        return ([s, t], multiple);
    }
    if b.is_zero() {
        let s = if a.is_zero() { a.clone() } else { Polynomial::one(domain) };
        return ([s, b.clone()], Multiple { length: length(a), found: None });
    }
    let Some(Division { multiplier, quotient, remainder }) = divide(domain, a, b) else {
        return cofactors_of_fraction(domain, a, b);
    };
    let ([t, s], multiple) = cofactors_of_fraction(domain, b, &remainder);
    if D::Scaling::IS_FIELD || length(a) == length(b) {
        return ([s.scaled(&multiplier), t - s * quotient], multiple);
    }
    // The quotient is huge, and mostly cancels. Dividing by b has only short numbers to multiply by.
    let gcd = scaled_gcd([&t, &s], [b, &remainder], multiple.length);
    let s = s.scaled(&multiplier);
    let (common, needed) = (content(domain, [&s, &gcd]), content(domain, [b, b]));
    let [s, gcd] = [s, gcd].map(|polynomial| divided(polynomial, &common).scaled(&needed));
    let (t, _) = (gcd - &s * a).div_rem(b).expect(INEXACT);
    ([s, t], multiple)
}

/// s·a + t·b, given that it has `length` coefficients.
pub(super) fn scaled_gcd<D: Domain>(
    [s, t]: [&Polynomial<D>; 2],
    [a, b]: [&Polynomial<D>; 2],
    length: usize,
) -> Polynomial<D> {
    if length == 1 {
        let domain = a.domain();
        let [left, right] =
            [[s, a], [t, b]].map(|[p, q]| domain.mul(&p.coefficient(0), &q.coefficient(0)));
        return Polynomial::constant(domain, domain.add(&left, &right));
    }
    let [left, right] = [[s, a], [t, b]].map(|[p, q]| p.truncated(length) * q.truncated(length));
    (left + right).truncated(length)
}

/// The gcd times a non-zero scalar, over a domain that has gcds.
pub(super) fn gcd_multiple<D: Domain>(
    domain: &D,
    a: &Polynomial<D>,
    b: &Polynomial<D>,
) -> Polynomial<D> {
    if length(a) < length(b) {
        return gcd_multiple(domain, b, a);
    }
    match length(b) {
        0 => return a.clone(),
        1 => return b.clone(),
        _ => {}
    }
    // Outside a field a long quotient would be far larger than u/gcd.
    let may_divide = D::Scaling::IS_FIELD || length(a) == length(b);
    let division = may_divide.then(|| divide(domain, a, b)).flatten();
    let remainder = division.map(|division| division.remainder);
    let (u, v) = remainder.as_ref().map_or((a, b), |remainder| (b, remainder));

    let ([reduced, _], Multiple { length: gcd_length, found }) =
        run(domain, u, v, Wanted::new([true, false], [true, false]));
    if let Some(gcd) = found {
        return gcd;
    }
    if gcd_length == 1 {
        return Polynomial::one(domain);
    }
    // A quotient with k coefficients depends only on the top k of the divisor's.
    let reduced = reduced.into_parts().0.normalised();
    let unused = length(&reduced).saturating_sub(gcd_length);
    let [dividend, divisor] = [u, &reduced].map(|polynomial| {
        Polynomial::new(domain, polynomial.coefficients().window(unused..length(polynomial)))
    });
    dividend.div_rem(&divisor).expect(INEXACT).0
}

fn cofactors_of_fraction<D: Domain>(
    domain: &D,
    u: &Polynomial<D>,
    v: &Polynomial<D>,
) -> ([Polynomial<D>; 2], Multiple<D>) {
    let ([_, previous], multiple) = run(domain, u, v, Wanted::new([false, true], [true; 2]));
    let (polynomial, numerator) = previous.into_parts();
    ([-numerator, polynomial], multiple)
}

/// μ̄ and μ̄′ for v/u, where deg v < deg u.
fn run<D: Domain>(
    domain: &D,
    u: &Polynomial<D>,
    v: &Polynomial<D>,
    wanted: Wanted,
) -> ([Realisation<D>; 2], Multiple<D>) {
    let mut transition = Transition::of_fraction(v, u, wanted);
    let length = length(u) - transition.linear_complexity();
    let found = transition.take_gcd(domain);
    (transition.into_realisations(domain), Multiple { length, found })
}

/// multiplier·a = quotient·b + remainder.
pub(super) struct Division<D: Domain> {
    pub(super) multiplier: D::Element,
    pub(super) quotient: Polynomial<D>,
    pub(super) remainder: Polynomial<D>,
}

/// Divides a by b, whose degree is no greater, if the degrees are equal or far apart.
pub(super) fn divide<D: Domain>(
    domain: &D,
    a: &Polynomial<D>,
    b: &Polynomial<D>,
) -> Option<Division<D>> {
    let (gap, lead) = (length(a) - length(b), b.leading_coefficient()?);
    if gap == 0 {
        let top = a.leading_coefficient()?.clone();
        let remainder = a.scaled(lead) - b.scaled(&top);
        let quotient = Polynomial::constant(domain, top);
        return Some(Division { multiplier: lead.clone(), quotient, remainder });
    }
    // The recursion crosses a gap of half a block for less than a division costs. Outside a field
    // the quotient is large, so it pays only when it is most of the answer.
    let longest_gap = match domain.block_length() {
        _ if !D::Scaling::IS_FIELD => 2 * length(b),
        // The default block is long only because the default kernels are slow.
        block if block == cutoffs::DEFAULT_BLOCK_STEPS.get() => 1,
        block => block / 2 + length(b) / 8,
    };
    if gap <= longest_gap {
        return None;
    }
    let (multiplier, division) = if D::Scaling::IS_FIELD {
        (domain.one(), a.div_rem(b))
    } else {
        let multiplier = domain.pow(lead, gap as u64 + 1);
        let division = a.scaled(&multiplier).div_rem(b);
        (multiplier, division)
    };
    // A domain that cannot divide leaves the gap to the recursion.
    division.ok().map(|(quotient, remainder)| Division { multiplier, quotient, remainder })
}

pub(super) fn length<D: Domain>(polynomial: &Polynomial<D>) -> usize {
    polynomial.coefficients().len()
}
