//! Products modulo one short polynomial over GF(2). Barrett's reduction needs only half of each of
//! its two products, and a square needs one product for each word.

use alloc::{boxed::Box, vec};

use bezout_core::{ModularProduct, Vector, cutoffs};

use super::bits::funnel;
use super::{Bits, Gf2};
use crate::arch::binary_field::{Unit, with_unit};

/// [`FiniteField::modular_product`](bezout_core::FiniteField::modular_product).
pub(super) fn prepare<'a>(
    gf2: Gf2,
    wrap: &Bits,
    reciprocal: &Bits,
) -> Option<ModularProduct<'a, Bits>> {
    let (degree, width) = (reciprocal.len(), reciprocal.words().len());
    // Karatsuba's method has to save half before it catches up.
    if width > 2 * cutoffs::GF2_SCHOOLBOOK_WORDS.get() {
        return None;
    }
    // The reciprocal as a fraction, with its leading 1 just above the last word.
    let mut fraction = Bits::new();
    fraction.add_shifted(&gf2, reciprocal, 64 * width + 1 - degree);
    let (fraction, wrap) = (fraction.words()[..width].to_vec(), wrap.words().to_vec());

    Some(Box::new(move |a, b| {
        let mut words = vec![0; 4 * width + 1];
        let (product, rest) = words.split_at_mut(2 * width + 1);
        let (top, quotient) = rest.split_at_mut(width);
        with_unit!(gf2.instructions, |unit| {
            if core::ptr::eq(a, b) {
                for (pair, &word) in product.chunks_exact_mut(2).zip(a.words()) {
                    let square = unit.low_times_low(unit.load(word.into()), unit.load(word.into()));
                    (pair[0], pair[1]) = (unit.low(square), unit.high(square));
                }
            } else {
                add_words(unit, product, 0, a.words(), b.words());
            }
            for (word, pair) in top.iter_mut().zip(product[degree / 64..].windows(2)) {
                *word = funnel(pair[0], pair[1], degree % 64);
            }
            quotient.copy_from_slice(top);
            add_words(unit, quotient, width, top, &fraction);
            add_words(unit, &mut product[..width], 0, quotient, &wrap);
        });
        Bits::from_words(words, degree)
    }))
}

/// Adds to `target` the words of a·b from word `first` on.
#[inline(always)]
fn add_words<U: Unit>(unit: U, target: &mut [u64], first: usize, a: &[u64], b: &[u64]) {
    let mut carry = 0;
    for column in first.saturating_sub(1)..first + target.len() {
        let (start, end) = ((column + 1).saturating_sub(b.len()), a.len().min(column + 1));
        let mut sum = unit.load(0);
        if start < end {
            for (&a, &b) in
                a[start..end].iter().zip(b[column + 1 - end..=column - start].iter().rev())
            {
                sum = unit.xor(sum, unit.low_times_low(unit.load(a.into()), unit.load(b.into())));
            }
        }
        if column >= first {
            target[column - first] ^= unit.low(sum) ^ carry;
        }
        carry = unit.high(sum);
    }
}
