//! Products by ark-poly's FFT.

use alloc::vec::Vec;

use ark_ff::Field;
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};

/// The product of two non-empty polynomials over a field of degree 1, or `None` if it lacks the
/// roots of unity.
pub(super) fn product<F: Field>(a: &[F], b: &[F]) -> Option<Vec<F>> {
    let length = a.len() + b.len() - 1;
    let points = Radix2EvaluationDomain::<F::BasePrimeField>::new(length)?;
    let [mut product, other] = [a, b].map(|factor| {
        let mut values = factor.iter().flat_map(F::to_base_prime_field_elements).collect();
        points.fft_in_place(&mut values);
        values
    });
    product.iter_mut().zip(other).for_each(|(value, other)| *value *= other);
    points.ifft_in_place(&mut product);
    Some(product.into_iter().take(length).map(F::from_base_prime_field).collect())
}
