//! A fixed matrix times many vectors, at one carry-less product for every two entries.
//!
//! This is Winograd's inner product: a₀b₀ + a₁b₁ = (a₀ + b₁)(a₁ + b₀) + a₀a₁ + b₀b₁, and the last two
//! terms belong to the row or to the vector alone.

use alloc::{vec, vec::Vec};

use super::BinaryField;
use super::kernels::{Kernels, with_kernels};
use crate::arch::binary_field::Unit;
use crate::arch::compat::Arrays;

/// Its entries need not be canonical.
pub(super) struct Matrix {
    /// Even, and not zero.
    width: usize,
    entries: Vec<u64>,
    /// For each row, the reduced sum of its terms a₀a₁.
    corrections: Vec<u64>,
}

impl Matrix {
    /// The matrix whose rows are the runs of `width` entries.
    pub(super) fn new(field: &BinaryField, entries: Vec<u64>, width: usize) -> Self {
        let mut corrections = vec![0; entries.len() / width];
        with_kernels!(field, |kernels| {
            for (correction, row) in corrections.iter_mut().zip(entries.chunks_exact(width)) {
                *correction = own_terms(kernels, row);
            }
        });
        Self { width, entries, corrections }
    }

    /// Column i is x^(d + `first` + `step`·i) modulo a monic polynomial of degree d.
    pub(super) fn of_powers(
        field: &BinaryField,
        monic: &[u64],
        [first, step, count]: [usize; 3],
    ) -> Self {
        let (degree, width) = (monic.len() - 1, count.next_multiple_of(2));
        let mut entries = vec![0; degree * width];
        with_kernels!(field, |kernels| {
            // The product of two short elements fits in a word as it is.
            let (unit, is_short) = (kernels.unit, field.degree() <= 32);
            let shifts = first + step * (count - 1) + 1;
            // The power is a window that slides down the sums, and only its top is ever reduced.
            let (mut sums, mut top) = (vec![unit.load(0); degree + shifts], 1);
            for shift in 0..shifts {
                let power = &mut sums[shifts - shift..][..degree];
                let factor =
                    if is_short { unit.load(u128::from(top)) } else { kernels.raised(top) };
                for (sum, &coefficient) in power.iter_mut().zip(monic) {
                    *sum = unit.xor(*sum, kernels.times(factor, coefficient));
                }
                let last = power[degree - 1];
                top = if is_short {
                    kernels.reduce_product(unit.low(last).into())
                } else {
                    kernels.lowered(last)
                };
                if shift >= first && (shift - first) % step == 0 {
                    let column = entries[(shift - first) / step..].iter_mut().step_by(width);
                    for (entry, &sum) in column.zip(&*power) {
                        *entry = if is_short { unit.low(sum) } else { kernels.lowered(sum) };
                    }
                }
            }
        });
        Self::new(field, entries, width)
    }

    /// `target ← target + self·vector`, for canonical elements. `vector` is left as scratch.
    pub(super) fn add_product(
        &self,
        field: &BinaryField,
        target: &mut [u64],
        vector: &mut Vec<u64>,
    ) {
        let spare_bits = field.modulus.spare_bits();
        vector.resize(self.width, 0);
        for [even, odd] in vector.arrays_mut().0 {
            (*even, *odd) = (*odd << spare_bits, *even << spare_bits);
        }
        with_kernels!(field, |kernels| {
            let (unit, common) = (kernels.unit, own_terms(kernels, vector));
            let rows = self.entries.chunks_exact(self.width).zip(&self.corrections);
            for (target, (row, correction)) in target.iter_mut().zip(rows) {
                let mut sum = unit.load((common ^ correction).into());
                for (entries, elements) in row.arrays().0.iter().zip(vector.arrays().0) {
                    let both = unit.xor(unit.load_pair(entries), unit.load_pair(elements));
                    sum = unit.xor(sum, unit.high_times_low(both, both));
                }
                *target ^= kernels.lowered(sum);
            }
        });
    }
}

/// Σ a₀a₁ over the pairs of a row, reduced to a word.
#[inline(always)]
fn own_terms<U: Unit>(kernels: Kernels<U>, row: &[u64]) -> u64 {
    let (unit, mut sum) = (kernels.unit, kernels.unit.load(0));
    for pair in row.arrays().0 {
        sum = unit.xor(sum, unit.high_times_low(unit.load_pair(pair), unit.load_pair(pair)));
    }
    kernels.reduce(sum)
}
