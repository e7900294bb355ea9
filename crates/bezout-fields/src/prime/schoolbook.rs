//! The Montgomery product of short polynomials, a vector of coefficients at a time.

use alloc::{vec, vec::Vec};

use crate::arch::Lanes;
use crate::arch::compat::Arrays;

pub(super) fn product<L: Lanes>(lanes: L, long: &[L::Word], short: &[L::Word]) -> Vec<L::Word> {
    let Some(degree) = short.len().checked_sub(1) else { return Vec::new() };
    let (zero, length) = (L::Word::default(), long.len() + degree);
    // Factors are taken three at a time, and every load stays within the padding.
    let margin = short.len().next_multiple_of(3) - 1;
    let mut factors = vec![zero; margin - degree];
    factors.extend(short.iter().rev());
    let mut product = vec![zero; length.next_multiple_of(L::WIDTH)];
    let mut padded = vec![zero; product.len() + margin];
    padded[margin..][..long.len()].copy_from_slice(long);
    lanes.run(
        #[inline(always)]
        || {
            for (index, words) in product.chunks_exact_mut(L::WIDTH).enumerate() {
                let start = index * L::WIDTH;
                let first = (margin + 1).saturating_sub(start + L::WIDTH) / 3;
                let last = (margin + long.len() - start).div_ceil(3).min(factors.len() / 3);
                let mut sum = lanes.splat(zero);
                for (triple, &[a, b, c]) in
                    factors.arrays().0[..last].iter().enumerate().skip(first)
                {
                    let window = &padded[start + 3 * triple..][..L::WIDTH + 2];
                    let products = lanes.sum_of_products([
                        [lanes.splat(a), lanes.load(window)],
                        [lanes.splat(b), lanes.load(&window[1..])],
                        [lanes.splat(c), lanes.load(&window[2..])],
                    ]);
                    sum = lanes.add(sum, products);
                }
                lanes.store(words, sum);
            }
        },
    );
    product.truncate(length);
    product
}
