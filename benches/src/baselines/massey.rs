//! Berlekamp and Massey's algorithm as textbooks print it, on a field's single operations.

use bezout_core::{DenseField, Polynomial};

/// A monic minimal polynomial. It inverts once for each change of length.
pub fn berlekamp_massey<F: DenseField>(field: &F, terms: &[F::Element]) -> Polynomial<F> {
    let (mut connection, mut previous) = (vec![field.one()], vec![field.one()]);
    let (mut length, mut shift, mut inverse) = (0, 0, field.one());
    for index in 0..terms.len() {
        shift += 1;
        let products = connection.iter().zip(terms[..=index].iter().rev());
        let discrepancy =
            products.fold(field.zero(), |sum, (a, b)| field.add(&sum, &field.mul(a, b)));
        if field.is_zero(&discrepancy) {
            continue;
        }
        let old = (2 * length <= index).then(|| connection.clone());
        let factor = field.mul(&discrepancy, &inverse);
        connection.resize(connection.len().max(previous.len() + shift), field.zero());
        for (target, source) in connection[shift..].iter_mut().zip(&previous) {
            *target = field.sub(target, &field.mul(&factor, source));
        }
        if let Some(old) = old {
            inverse = field.inverse(&discrepancy).unwrap_or(discrepancy);
            (length, previous, shift) = (index + 1 - length, old, 0);
        }
    }
    Polynomial::new(field, connection).reversed(length + 1)
}
