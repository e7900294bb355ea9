//! Karatsuba's method for a matrix of polynomials times a vector of them, in borrowed memory.

use super::arithmetic::{Pair, Products};

/// Adds as much of `matrix`·`input` as fits to `target`. The matrix is given by columns. `scratch`
/// has three times their length, rounded up to a power of two.
pub(super) fn add_product<A: Products>(
    arithmetic: &A,
    target: &mut [Pair<A>],
    matrix: [&[Pair<A>]; 2],
    input: &[Pair<A>],
    scratch: &mut [Pair<A>],
) {
    let (length, input) = (matrix[0].len(), &input[..input.len().min(target.len())]);
    if input.is_empty() {
        return;
    }
    if length <= A::SCHOOLBOOK_WORDS {
        return arithmetic.add_product(target, matrix, input);
    }
    if input.len() > length {
        let mut start = 0;
        while start < input.len() {
            let piece = &input[start..input.len().min(start + length)];
            add_product(arithmetic, &mut target[start..], matrix, piece, scratch);
            start += length;
        }
        return;
    }
    let half = length.div_ceil(2);
    let (low, high) = (matrix.map(|column| &column[..half]), matrix.map(|column| &column[half..]));
    if input.len() <= half {
        add_product(arithmetic, target, low, input, scratch);
        let upper = target.get_mut(half..).unwrap_or_default();
        return add_product(arithmetic, upper, high, input, scratch);
    }

    let (input_low, input_high) = input.split_at(half);
    let (partial, scratch) = scratch.split_at_mut(2 * half);
    for (start, matrix, input) in [(0, low, input_low), (half, high, input_high)] {
        partial.fill([arithmetic.zero(); 2]);
        add_product(arithmetic, partial, matrix, input, scratch);
        update::<A, true>(arithmetic, target.get_mut(2 * start..).unwrap_or_default(), partial);
        update::<A, false>(arithmetic, &mut target[half..], partial);
    }
    let (first, second) = partial.split_at_mut(half);
    let (input, scratch) = scratch.split_at_mut(half);
    for (sum, low, high) in
        [(&mut *first, low[0], high[0]), (second, low[1], high[1]), (input, input_low, input_high)]
    {
        sum.copy_from_slice(low);
        update::<A, true>(arithmetic, sum, high);
    }
    add_product(arithmetic, &mut target[half..], [first, second], input, scratch);
}

/// Adds `source` to `target`, or with `ADD` off subtracts it.
fn update<A: Products, const ADD: bool>(
    arithmetic: &A,
    target: &mut [Pair<A>],
    source: &[Pair<A>],
) {
    arithmetic.run(
        #[inline(always)]
        move || {
            for (a, &b) in target.as_flattened_mut().iter_mut().zip(source.as_flattened()) {
                *a = if ADD { arithmetic.add(*a, b) } else { arithmetic.sub(*a, b) };
            }
        },
    );
}
