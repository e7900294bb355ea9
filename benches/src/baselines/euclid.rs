//! The classical extended Euclidean algorithm, on the same slice kernels as everything else.

use bezout_core::{Field, Polynomial, Sequence, Vector};

/// `[gcd, s, t]` with s·a + t·b = gcd, which is monic or zero.
///
/// It works in place, with one inversion for each remainder. No quotient is stored: each of its
/// terms is applied to the remainder and to both cofactors as soon as it is known.
pub fn euclid<F: Field>(field: &F, a: &Polynomial<F>, b: &Polynomial<F>) -> [Polynomial<F>; 3] {
    let one = || Polynomial::one(field).into_coefficients();
    // Each row is [r, s, t] with r = s·a + t·b.
    let mut dividend = &mut [a.coefficients().clone(), one(), F::Vector::default()];
    let mut divisor = &mut [b.coefficients().clone(), F::Vector::default(), one()];
    let mut last_inverse = None;

    while let Some(inverse) = reduce(field, dividend, divisor) {
        (dividend, divisor, last_inverse) = (divisor, dividend, Some(inverse));
    }

    let scale = last_inverse.or_else(|| field.inverse(top(&dividend[0])?));
    let scale = scale.unwrap_or_else(|| field.zero());
    std::mem::take(dividend).map(|mut entry| {
        entry.scale(field, &scale);
        Polynomial::new(field, entry)
    })
}

/// Subtracts multiples of one row from another until its first entry is a remainder. It returns the
/// inverse of the divisor's leading coefficient, or `None` for zero.
pub(super) fn reduce<F: Field, const N: usize>(
    field: &F,
    dividend: &mut [F::Vector; N],
    divisor: &[F::Vector; N],
) -> Option<F::Element> {
    let inverse = field.inverse(top(&divisor[0])?)?;
    let minus_inverse = field.neg(&inverse);
    while let Some(shift) = dividend[0].len().checked_sub(divisor[0].len()) {
        let factor = field.mul(dividend[0].term(dividend[0].len() - 1), &minus_inverse);
        for (target, source) in dividend.iter_mut().zip(divisor) {
            target.add_multiple(field, &factor, source, shift);
        }
        dividend[0].trim(field);
    }
    Some(inverse)
}

fn top<V: Sequence>(coefficients: &V) -> Option<&V::Element> {
    coefficients.terms().next_back()
}
