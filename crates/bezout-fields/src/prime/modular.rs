//! Products modulo one polynomial, whose transform and whose reciprocal's are found once.

use alloc::{boxed::Box, vec::Vec};

use bezout_core::{Domain, ModularProduct};

use super::PrimeField;
use super::convolution::Spectrum;
use super::route::Wrap;
use super::words::Words;
use crate::arch::Lanes;

/// [`FiniteField::modular_product`](bezout_core::FiniteField::modular_product), in five transforms of
/// twice the degree, where three separate products take nine.
pub(super) fn prepare<'a, L: Lanes + 'a>(
    field: &'a PrimeField,
    words: Words<L>,
    wrap: &[u64],
    reciprocal: &[u64],
) -> Option<ModularProduct<'a, Vec<u64>>> {
    let degree = Some(reciprocal.len()).filter(|&degree| degree >= 2)?;
    let transform = words.boxed_transform(words.plan(2 * degree - 1, Wrap::Cyclic));
    let size = transform.size(degree, degree)?;
    let half = transform.size(degree.div_ceil(2), degree / 2 + 1)?;
    // A Montgomery product divides by R, so these two are multiplied by it first.
    let constant = |mut row: Vec<L::Word>, size| {
        words.scale(&mut row, &words.r_squared());
        transform.forward(row, size, false)
    };
    let reciprocal = constant(words.import(field, &reciprocal[1..]), size);
    // The remainder fits in half the size, so it can be found modulo x^half − 1.
    let mut minus_modulus = words.import(field, wrap);
    minus_modulus.resize(half.min(degree + 1), words.zero());
    let top = &mut minus_modulus[degree % half];
    *top = words.sub(top, &words.import(field, &[1])[0]);
    let minus_modulus = constant(minus_modulus, half);

    Some(Box::new(move |a, b| {
        let forward = |row, size| transform.forward(row, size, false);
        let times = |a: &Spectrum, b: &Spectrum, range| {
            transform.inverse(transform.multiply(&[[a, b]]), range, false)
        };
        let left = forward(words.import(field, a), size);
        let right = (!core::ptr::eq(a, b)).then(|| forward(words.import(field, b), size));
        let product = times(&left, right.as_ref().unwrap_or(&left), 0..2 * degree - 1);
        let top = forward(product[degree..].to_vec(), size);
        let quotient = times(&top, &reciprocal, degree - 2..2 * degree - 3);
        let mut remainder = times(&forward(quotient, half), &minus_modulus, 0..degree);
        for piece in product.chunks(half) {
            remainder.iter_mut().zip(piece).for_each(|(sum, word)| *sum = words.add(sum, word));
        }
        words.scale(&mut remainder, &words.r_squared());
        words.export(remainder)
    }))
}
