//! The map a ↦ a^(q^e) modulo a polynomial, which is also a ↦ a(x^(q^e)).

use alloc::{vec, vec::Vec};

use bezout_core::{FiniteField, Polynomial, Sequence, Vector};

use super::quotient::Quotient;

/// The map for one e, by powers or by composition, whichever takes fewer products.
pub(super) struct Frobenius<'a, F: FiniteField> {
    ring: &'a Quotient<'a, F>,
    steps: usize,
    table: Option<Table<F>>,
}

/// Brent and Kung's table of the first `width` powers of x^(q^e).
struct Table<F: FiniteField> {
    width: usize,
    /// For each j, their coefficients of x^j.
    columns: Vec<F::Vector>,
    /// The next power.
    stride: Polynomial<F>,
}

impl<'a, F: FiniteField> Frobenius<'a, F> {
    /// The map for e = `steps`, given the `image` of x, prepared for about this many `uses`.
    pub(super) fn new(
        ring: &'a Quotient<'a, F>,
        image: &Polynomial<F>,
        steps: usize,
        uses: usize,
    ) -> Self {
        let (size, degree) = (&ring.base.size, ring.degree());
        // The cap keeps the table to a few times √degree polynomials.
        let width = (degree.isqrt() * uses.isqrt().clamp(1, 4)).min(degree);
        // The dot products of one composition take about as long as degree/32 products.
        let by_table = width / uses.max(1) + degree / width + degree / 32;
        let by_powers = (steps as u64).saturating_mul(size.bits() + size.count_ones() - 2);
        let table = (by_powers > by_table as u64).then(|| {
            let mut columns = vec![F::Vector::default(); degree];
            let mut power = Polynomial::one(ring.base.field);
            for _ in 0..width {
                for (index, column) in columns.iter_mut().enumerate() {
                    column.push(power.coefficient(index));
                }
                power = ring.mul(&power, image);
            }
            Table { width, columns, stride: power }
        });
        Self { ring, steps, table }
    }

    pub(super) fn apply(&self, a: &Polynomial<F>) -> Polynomial<F> {
        self.apply_in(self.ring, a)
    }

    /// The image modulo a divisor of the modulus, by which `a` is reduced.
    pub(super) fn apply_in(&self, divisor: &Quotient<'_, F>, a: &Polynomial<F>) -> Polynomial<F> {
        let Some(Table { width, columns, stride }) = &self.table else {
            return (0..self.steps).fold(a.clone(), |a, _| divisor.pow(&a, &divisor.base.size));
        };
        let (field, a) = (self.ring.base.field, a.coefficients());
        let mut blocks = vec![F::Vector::default(); a.len().div_ceil(*width)];
        for column in columns {
            for (index, block) in blocks.iter_mut().enumerate() {
                block.push(column.dot(field, a, index * width));
            }
        }
        let horner = |sum, block| self.ring.mul(&sum, stride) + Polynomial::new(field, block);
        divisor.reduce(blocks.into_iter().rev().fold(Polynomial::zero(field), horner))
    }
}

/// x^(q^`count`), and the sum of a^(q^i) for i below `count`, by doubling. `first` is x^q.
pub(super) fn iterate<F: FiniteField>(
    ring: &Quotient<'_, F>,
    first: &Polynomial<F>,
    a: &Polynomial<F>,
    count: usize,
) -> [Polynomial<F>; 2] {
    let uses = if a.is_zero() { 1 } else { 2 };
    let once = Frobenius::new(ring, first, 1, uses * count.count_ones() as usize);
    let (mut image, mut sum) = (first.clone(), a.clone());
    for bit in (0..count.ilog2()).rev() {
        let double = Frobenius::new(ring, &image, count >> bit >> 1, uses);
        (image, sum) = (double.apply(&image), double.apply(&sum) + sum);
        if count >> bit & 1 == 1 {
            (image, sum) = (once.apply(&image), once.apply(&sum) + a);
        }
    }
    [image, sum]
}
