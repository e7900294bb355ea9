//! Rational reconstruction: the fraction that a residue stands for.
//!
//! Euclid's algorithm on a modulus and the residue of n/d meets the remainder n just after a
//! quotient of about modulus/(n·d). Stopping at the first large quotient needs no bounds on n and d
//! apart, so an integer takes half the modulus that a balanced fraction does.

use std::array;

use rug::Integer;

use crate::kronecker::bits;

/// The bits in a large quotient. About one step in 2^GUARD_BITS has one by chance.
pub(super) const GUARD_BITS: usize = 32;
/// The top 2t + PAD_BITS bits of a pair decide the steps that shorten it by t bits.
const PAD_BITS: usize = 8;
/// The greatest such t for which those bits fit in an `i128`.
const WORD_STEP: usize = 59;

type Matrix = [[Integer; 2]; 2];

/// A likely n and d ≠ 0 with n ≡ d·residue, or `None` if the modulus is too small to tell. The
/// residue is smaller than the modulus in magnitude, and d is sought up to the modulus's root.
pub(super) fn reconstruct(residue: Integer, modulus: &Integer) -> Option<(Integer, Integer)> {
    if bits(&residue) + GUARD_BITS <= bits(modulus) {
        return Some((residue, 1.into()));
    }
    let mut pair = [modulus.clone(), residue.abs_ref().into()];
    let [_, [_, denominator]] = shorten(&mut pair, bits(modulus) / 2);
    let [larger, smaller] = pair;
    let numerator = if residue.is_negative() { -smaller } else { smaller };
    (bits(&numerator) + GUARD_BITS <= bits(&larger) && !denominator.is_zero())
        .then_some((numerator, denominator))
}

/// Takes Euclid's steps on a descending pair until the smaller has at most `floor` bits or the next
/// quotient is large, and returns their matrix. It finds them from the top bits, by halves.
fn shorten(pair: &mut [Integer; 2], floor: usize) -> Matrix {
    let limit = (bits(&pair[0]).saturating_sub(floor) / 2 + 1).max(WORD_STEP);
    let mut matrix: Option<Matrix> = None;
    loop {
        let [long, short] = pair.each_ref().map(bits);
        if short <= floor || long - short >= GUARD_BITS {
            return matrix.unwrap_or_else(|| shorten_words([0, 0], 0));
        }
        let step = limit.min(long - floor);
        let shift = long.saturating_sub(2 * step + PAD_BITS);
        let mut top = pair.each_ref().map(|value| Integer::from(value >> shift));
        let mut steps = if step <= WORD_STEP {
            shorten_words(top.map(|value| value.to_i128_wrapping()), long - shift - step)
        } else {
            shorten(&mut top, long - shift - step)
        };

        // The top bits can get the last quotient wrong by 1, which signs and order make up for.
        *pair = steps.each_ref().map(|row| row_times(row, pair.each_ref()));
        for (value, row) in pair.iter_mut().zip(&mut steps).filter(|(value, _)| value.is_negative())
        {
            value.abs_mut();
            row.iter_mut().for_each(|entry| *entry *= -1);
        }
        if pair[0] < pair[1] {
            pair.reverse();
            steps.reverse();
        }
        matrix = Some(match matrix {
            Some([upper, lower]) => steps.map(|row| {
                array::from_fn(|column| row_times(&row, [&upper[column], &lower[column]]))
            }),
            None => steps,
        });
    }
}

/// The base case of [`shorten`].
fn shorten_words([mut larger, mut smaller]: [i128; 2], floor: usize) -> Matrix {
    let [mut upper, mut lower] = [[1i128, 0], [0, 1]];
    while smaller >> floor != 0
        && ((smaller.leading_zeros() - larger.leading_zeros()) as usize) < GUARD_BITS
    {
        let quotient = larger / smaller;
        (larger, smaller) = (smaller, larger - quotient * smaller);
        (upper, lower) = (lower, array::from_fn(|index| upper[index] - quotient * lower[index]));
    }
    [upper, lower].map(|row| row.map(Integer::from))
}

fn row_times(row: &[Integer; 2], column: [&Integer; 2]) -> Integer {
    Integer::from(&row[0] * column[0]) + &row[1] * column[1]
}
