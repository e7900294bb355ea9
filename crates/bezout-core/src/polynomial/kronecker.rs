//! Products in D\[y\]\[x\].

use alloc::{vec, vec::Vec};

use crate::domain::{Domain, Sequence, Vector};
use crate::polynomial::Polynomial;

/// Substitutes a power of y for x, so that one product over D does all the work, unless the padding
/// would cost more than multiplying coefficient by coefficient.
pub(super) fn product<D: Domain>(
    base: &D,
    a: &[Polynomial<D>],
    b: &[Polynomial<D>],
) -> Vec<Polynomial<D>> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let count = a.len() + b.len() - 1;
    let stride = (lengths(a).max().unwrap_or(0) + lengths(b).max().unwrap_or(0)).max(2) - 1;
    let pairwise_length = (lengths(a).sum::<usize>().saturating_mul(b.len()))
        .saturating_add(lengths(b).sum::<usize>().saturating_mul(a.len()));
    if count.saturating_mul(stride) < pairwise_length / 3 {
        let packed = pack(base, a, stride).product(base, &pack(base, b, stride));
        let slot = |index: usize| packed.window(index * stride..(index + 1) * stride);
        return (0..count).map(|index| Polynomial::from_canonical(base, slot(index))).collect();
    }

    let mut product = vec![Polynomial::zero(base); count];
    for (shift, factor) in a.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
        for (sum, other) in product[shift..].iter_mut().zip(b) {
            *sum += &(factor * other);
        }
    }
    product
}

fn lengths<D: Domain>(coefficients: &[Polynomial<D>]) -> impl Iterator<Item = usize> {
    coefficients.iter().map(|coefficient| coefficient.coefficients().len())
}

fn pack<D: Domain>(base: &D, coefficients: &[Polynomial<D>], stride: usize) -> D::Vector {
    let mut packed = D::Vector::default();
    for (index, coefficient) in coefficients.iter().enumerate() {
        packed.add_shifted(base, coefficient.coefficients(), index * stride);
    }
    packed
}
