//! Short and medium products over GF(2): Karatsuba's method on words.

use alloc::{vec, vec::Vec};

use crate::arch::Carryless;
use bezout_core::cutoffs::GF2_SCHOOLBOOK_WORDS;

/// The `a.len() + b.len()` words of the product.
pub(super) fn multiply<C: Carryless>(kernel: C, a: &[u64], b: &[u64]) -> Vec<u64> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let mut product = vec![0; a.len() + b.len()];
    let is_schoolbook = short.len() <= GF2_SCHOOLBOOK_WORDS.get();
    let mut scratch = vec![0; if is_schoolbook { 0 } else { 8 * short.len() + 256 }];
    add_product(kernel, &mut product, long, short, &mut scratch);
    product
}

/// Adds a·b to `target`, which has at least `a.len() + b.len()` words.
fn add_product<C: Carryless>(
    kernel: C,
    target: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.len() <= GF2_SCHOOLBOOK_WORDS.get() {
        return add_schoolbook(kernel, target, long, short);
    }
    let half = long.len().div_ceil(2);
    if short.len() <= half {
        for (index, piece) in long.chunks(short.len()).enumerate() {
            add_product(kernel, &mut target[index * short.len()..], piece, short, scratch);
        }
        return;
    }
    let ((long_low, long_high), (short_low, short_high)) =
        (long.split_at(half), short.split_at(half));
    let (partial, scratch) = scratch.split_at_mut(2 * half);
    for (start, a, b) in [(0, long_low, short_low), (half, long_high, short_high)] {
        let partial = &mut partial[..a.len() + b.len()];
        partial.fill(0);
        add_product(kernel, partial, a, b, scratch);
        xor(kernel, &mut target[start..], partial);
        xor(kernel, &mut target[start + half..], partial);
    }
    let (long_sum, short_sum) = partial.split_at_mut(half);
    for (sum, low, high) in
        [(&mut *long_sum, long_low, long_high), (&mut *short_sum, short_low, short_high)]
    {
        sum.copy_from_slice(low);
        xor(kernel, sum, high);
    }
    add_product(kernel, &mut target[half..], long_sum, short_sum, scratch);
}

fn xor<C: Carryless>(kernel: C, target: &mut [u64], source: &[u64]) {
    kernel.run(
        #[inline(always)]
        move || target.iter_mut().zip(source).for_each(|(target, source)| *target ^= source),
    );
}

/// Adds `long`·`short` to `target`, in passes over four words of `long` at a time.
fn add_schoolbook<C: Carryless>(kernel: C, target: &mut [u64], long: &[u64], short: &[u64]) {
    /// Words of `long` that are copied between zeros at a time.
    const PIECE: usize = 64;
    kernel.run(
        #[inline(always)]
        move || {
            let mut padded = [0; 3 + PIECE + 4];
            for (index, piece) in long.chunks(PIECE).enumerate() {
                padded[3..][..piece.len()].copy_from_slice(piece);
                padded[3 + piece.len()..][..4].fill(0);
                let target = &mut target[index * PIECE..][..piece.len() + short.len()];
                let mut below = kernel.splat(0);
                for (quad, words) in target.chunks_mut(4).enumerate() {
                    // Word j of `short` meets the words of the piece from start − j on.
                    let start = 4 * quad;
                    let (first, end) =
                        ((start + 1).saturating_sub(piece.len()), short.len().min(start + 4));
                    let windows = padded[start + 4 - end..start + 7 - first].windows(4);
                    let mut sum = kernel.zero_products();
                    for (window, &factor) in windows.zip(short[first..end].iter().rev()) {
                        sum = kernel.add_products(
                            sum,
                            kernel.mul(
                                kernel.load(&[window[0], window[1], window[2], window[3]]),
                                kernel.splat(factor),
                            ),
                        );
                    }
                    let [low, high] = kernel.split(sum);
                    let sum = kernel.xor(low, kernel.carry(below, high));
                    match words.first_chunk_mut() {
                        Some(words) => *words = kernel.store(kernel.xor(kernel.load(words), sum)),
                        None => words
                            .iter_mut()
                            .zip(kernel.store(sum))
                            .for_each(|(word, sum)| *word ^= sum),
                    }
                    below = high;
                }
            }
        },
    );
}
