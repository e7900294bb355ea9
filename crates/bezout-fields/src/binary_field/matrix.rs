//! A fixed matrix times many vectors, at one carry-less product for every two entries.
//!
//! This is Winograd's inner product: a₀b₀ + a₁b₁ = (a₀ + b₁)(a₁ + b₀) + a₀a₁ + b₀b₁, and the last two
//! terms belong to the row or to the vector alone.

use alloc::{vec, vec::Vec};

use super::kernels::{Kernels, with_kernels};
use super::{BinaryField, Modulus};
use crate::arch::binary_field::Unit;
use crate::arch::compat::Arrays;
use crate::arch::{self, Quad, with_carryless};

/// The entries of a matrix, which need not be canonical. Four rows go side by side.
pub(super) struct Columns {
    /// Even, and not zero.
    width: usize,
    quads: Vec<Quad>,
}

impl Columns {
    pub(super) fn zeros(rows: usize, count: usize) -> Self {
        let width = count.next_multiple_of(2);
        Self { width, quads: vec![[0; 4]; rows.div_ceil(4) * width] }
    }

    #[inline(always)]
    pub(super) fn set<T: Copy>(&mut self, column: usize, values: &[T], entry: impl Fn(T) -> u64) {
        let (whole, rest) = values.arrays::<4>();
        for (index, &[a, b, c, d]) in whole.iter().enumerate() {
            self.quads[index * self.width + column] = [entry(a), entry(b), entry(c), entry(d)];
        }
        for (lane, &value) in rest.iter().enumerate() {
            self.quads[whole.len() * self.width + column][lane] = entry(value);
        }
    }
}

pub(super) struct Matrix {
    columns: Columns,
    /// For each row, the reduced sum of its terms a₀a₁.
    corrections: Vec<Quad>,
}

impl Matrix {
    pub(super) fn new(field: &BinaryField, columns: Columns) -> Self {
        let mut corrections = vec![[0; 4]; columns.quads.len() / columns.width];
        with_carryless!(field.instructions, |simd| own_terms(
            simd,
            &field.modulus,
            &columns,
            &mut corrections
        ));
        Self { columns, corrections }
    }

    /// Column i is x^(d + `first` + `step`·i) modulo a monic polynomial of degree d.
    pub(super) fn of_powers(
        field: &BinaryField,
        monic: &[u64],
        [first, step, count]: [usize; 3],
    ) -> Self {
        let degree = monic.len() - 1;
        let mut columns = Columns::zeros(degree, count);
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
                    columns.set(
                        (shift - first) / step,
                        power,
                        #[inline(always)]
                        |sum| if is_short { unit.low(sum) } else { kernels.lowered(sum) },
                    );
                }
            }
        });
        Self::new(field, columns)
    }

    /// `target ← target + self·vector`, for canonical elements. `vector` is left as scratch.
    pub(super) fn add_product(
        &self,
        field: &BinaryField,
        target: &mut [u64],
        vector: &mut Vec<u64>,
    ) {
        let spare_bits = field.modulus.spare_bits();
        vector.resize(self.columns.width, 0);
        vector.iter_mut().for_each(|element| *element <<= spare_bits);
        let pairs = vector.arrays().0;
        let common = with_kernels!(field, |kernels| {
            let (unit, mut sum) = (kernels.unit, kernels.unit.load(0));
            for pair in pairs {
                sum =
                    unit.xor(sum, unit.high_times_low(unit.load_pair(pair), unit.load_pair(pair)));
            }
            kernels.reduce(sum)
        });
        with_carryless!(field.instructions, |simd| self.add_rows(
            simd,
            &field.modulus,
            target,
            pairs,
            common
        ));
    }

    /// Adds each row times the raised vector, whose own terms come to `common`.
    fn add_rows(
        &self,
        simd: impl arch::Carryless,
        modulus: &Modulus,
        target: &mut [u64],
        pairs: &[[u64; 2]],
        common: u64,
    ) {
        let rows = self.columns.quads.chunks_exact(self.columns.width).zip(&self.corrections);
        simd.run(
            #[inline(always)]
            move || {
                for (target, (rows, corrections)) in target.chunks_mut(4).zip(rows) {
                    let mut sums = simd.zero_products();
                    for ([a, b], &[even, odd]) in rows.arrays().0.iter().zip(pairs) {
                        let a = simd.xor(simd.load(a), simd.splat(odd));
                        let b = simd.xor(simd.load(b), simd.splat(even));
                        sums = simd.add_products(sums, simd.mul(a, b));
                    }
                    let own_terms = simd.xor(simd.load(corrections), simd.splat(common));
                    let raised = simd.xor(remainders(simd, modulus, sums), own_terms);
                    let products = simd.store(simd.shift_right(raised, modulus.spare_bits()));
                    target.iter_mut().zip(products).for_each(|(sum, product)| *sum ^= product);
                }
            },
        );
    }
}

/// `target` ← Σ a₀a₁ over the pairs of each row, reduced to a word.
fn own_terms(
    simd: impl arch::Carryless,
    modulus: &Modulus,
    columns: &Columns,
    target: &mut [Quad],
) {
    simd.run(
        #[inline(always)]
        move || {
            for (target, rows) in target.iter_mut().zip(columns.quads.chunks_exact(columns.width)) {
                let mut sums = simd.zero_products();
                for [even, odd] in rows.arrays().0 {
                    sums = simd.add_products(sums, simd.mul(simd.load(even), simd.load(odd)));
                }
                *target = simd.store(remainders(simd, modulus, sums));
            }
        },
    );
}

/// [`Kernels::reduce`] in each lane.
#[inline(always)]
fn remainders<C: arch::Carryless>(simd: C, modulus: &Modulus, sums: C::Products) -> C::Vector {
    let [low, high] = simd.split(sums);
    let quotient = simd.xor(high, simd.split(simd.mul(high, simd.splat(modulus.reciprocal)))[1]);
    simd.xor(low, simd.split(simd.mul(quotient, simd.splat(modulus.tail)))[0])
}
