//! Most of the roots, where q − 1 is a short odd number times a power of two: the tangent Graeffe
//! method of Grenet, van der Hoeven and Lecerf.
//!
//! Squaring the roots again and again brings them into a subgroup that is small enough to search. A
//! derivative that is carried along says where each one came from, unless two have met.

use alloc::vec::Vec;
use core::iter::successors;

use bezout_core::{FiniteField, Polynomial, Sequence, Vector};
use num_bigint::BigUint;

use super::quotient::{Counted, degree};
use super::sampler::Sampler;

/// Below this degree the subgroup's set-up costs more than gcds do.
const LEAST_DEGREE: usize = 32;

/// Some simple roots of a monic polynomial: about two thirds of them, or none if the field does not suit.
pub(super) fn some_roots<F: FiniteField>(
    base: &Counted<'_, F>,
    monic: &Polynomial<F>,
    sampler: &mut Sampler,
) -> Option<Vec<F::Element>> {
    let (field, degree) = (base.field, degree(monic));
    let units = u64::try_from(&base.size).ok()? - 1;
    let squarings =
        units.trailing_zeros().min((units / 2).checked_div(degree as u64)?.checked_ilog2()?);
    let count = units >> squarings;
    if degree < LEAST_DEGREE
        || count / 16 > degree as u64
        || base.characteristic <= BigUint::from(degree)
    {
        return None;
    }

    // Roots that would always meet, such as roots of unity, do not once they are shifted.
    let shift = sampler.element(field);
    let mut value = shifted(field, monic, &shift);
    let mut tangent = value.derivative();
    for _ in 0..squarings {
        let ([even, odd], [tangent_even, tangent_odd]) = (halves(&value), halves(&tangent));
        tangent = &even * tangent_even - (&odd * tangent_odd).shifted(1);
        value = &even * &even - (&odd * &odd).shifted(1);
    }

    // Bluestein's ij = C(i + j, 2) − C(i, 2) − C(j, 2). The factor for i cancels in the quotient.
    let generator = sampler.of_order(base, count);
    let chirp = |ratio: &F::Element, length: usize| -> F::Vector {
        let next = |(term, step): &(_, _)| Some((field.mul(term, step), field.mul(step, ratio)));
        successors(Some((field.one(), field.one())), next)
            .map(|(term, _)| term)
            .take(length)
            .collect()
    };
    let (weights, kernel) = (
        chirp(&field.inverse(&generator)?, degree + 1),
        chirp(&generator, count as usize + degree),
    );
    let [slopes, values, tangents] =
        [value.derivative().shifted(1), value, tangent].map(|polynomial| {
            let weighted =
                (0..=degree).rev().map(|j| field.mul(&polynomial.coefficient(j), weights.term(j)));
            weighted.collect::<F::Vector>().product(field, &kernel)
        });
    let simple = (degree..degree + count as usize)
        .filter(|&i| field.is_zero(values.term(i)) && !field.is_zero(slopes.term(i)));
    simple
        .map(|i| {
            Some(field.add(&shift, &field.mul(slopes.term(i), &field.inverse(tangents.term(i))?)))
        })
        .collect()
}

/// The polynomials in x² that make up the even terms and the odd ones.
fn halves<F: FiniteField>(polynomial: &Polynomial<F>) -> [Polynomial<F>; 2] {
    let terms = |first| polynomial.coefficients().terms().skip(first).step_by(2).cloned().collect();
    [0, 1].map(|first| Polynomial::new(polynomial.domain(), terms(first)))
}

/// f(x + `shift`), by one product. The degree must be below the characteristic.
fn shifted<F: FiniteField>(field: &F, f: &Polynomial<F>, shift: &F::Element) -> Polynomial<F> {
    let degree = degree(f);
    let running = |start: F::Element, factors: &mut dyn Iterator<Item = F::Element>| -> Vec<_> {
        successors(Some(start), |product| Some(field.mul(product, &factors.next()?))).collect()
    };
    let integers = (1..=degree).map(|i| field.integer(i as i64));
    let factorials = running(field.one(), &mut integers.clone());
    let last = field.inverse(&factorials[degree]).expect("the degree is below the characteristic");
    let mut inverses = running(last, &mut integers.rev());
    inverses.reverse();
    let powers = running(field.one(), &mut core::iter::repeat_n(shift.clone(), degree));

    let scaled: F::Vector =
        f.coefficients().terms().zip(&factorials).map(|(a, b)| field.mul(a, b)).collect();
    let exponential = powers.iter().zip(&inverses).rev().map(|(a, b)| field.mul(a, b)).collect();
    let product = scaled.product(field, &exponential);
    Polynomial::new(
        field,
        product.terms().skip(degree).zip(&inverses).map(|(a, b)| field.mul(a, b)).collect(),
    )
}
