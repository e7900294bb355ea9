//! What is checked over ℤ before a lifted row is believed.

use bezout_core::{Domain, Vector};
use rug::Integer;

use super::image::Degrees;
use super::lift::Lift;
use super::{Row, Task};
use crate::Integers;
use crate::kronecker::{bits, carry_bits, height};

impl Task {
    /// The bits by which a modulus must exceed a row of this degree for [`annihilator`] to need no
    /// product.
    ///
    /// [`annihilator`]: Self::annihilator
    pub(super) fn spare_bits(&self, degree: usize, steps: usize) -> usize {
        let heights = self.start(steps).map(height);
        heights[0].max(heights[1]) + carry_bits(2 * degree + 1) + 1
    }

    /// The lifted row, if its polynomial has this degree and annihilates the first `steps` terms.
    /// It does so modulo each of its primes. For a sequence, the second entry is left empty.
    pub(super) fn annihilator(&self, lift: Lift, degree: usize, steps: usize) -> Option<Row> {
        // Each discrepancy is a multiple of the modulus, so one that is smaller must be zero.
        let is_forced =
            height(&lift.coefficients) + self.spare_bits(degree, steps) <= bits(&lift.modulus);
        let mut first = lift.coefficients;
        let second = first.split_off(degree + 1);
        let vanishes = || {
            let [g, f] = self.start(steps);
            let mut sums = Integers.product(&first, g);
            sums.add_shifted(&Integers, &Integers.product(&second, f), 0);
            let start = if self.is_sequence() { degree } else { 0 };
            sums.iter().take(steps).skip(start).all(Integer::is_zero)
        };
        (!first[0].is_zero() && (is_forced || vanishes())).then_some([first, second])
    }

    /// When 2L > n, whether `current` is the minimal polynomial that the recursion reaches: the one
    /// whose quotient by μ′ has a term only for each step since the last jump.
    pub(super) fn is_the_recursions(
        &self,
        degrees: Degrees,
        current: &Row,
        previous: &Row,
    ) -> bool {
        let gap = degrees.current - degrees.previous;
        let terms = self.steps + 1 - degrees.current - degrees.previous;
        let lead = &previous[0][0];
        let mut remainder = current[0][..=gap].to_vec();
        Integers.scale(&mut remainder, &Integers.pow(lead, terms as u64));
        for start in 0..terms {
            let digit = -Integer::from(remainder[start].div_exact_ref(lead));
            Integers.add_multiple(&mut remainder[start..], &digit, &previous[0]);
        }
        remainder.iter().all(Integer::is_zero)
    }

    /// Hadamard's bound, in bits, on the determinants that decide the first 2·`order` steps: the
    /// Hankel determinant of that order, and the coefficients of a row of that degree.
    pub(super) fn hadamard_bits(&self, order: usize) -> f64 {
        let norm_bits = |series: &[Integer]| {
            let top = height(series) as f64;
            let squares = series.iter().map(|term| {
                let (mantissa, exponent) = term.to_f64_exp();
                (mantissa * (f64::from(exponent) - top).exp2()).powi(2)
            });
            // The last term is far more than the rounding errors.
            (top + squares.sum::<f64>().log2() / 2.0).max(0.0) + 1e-3
        };
        order as f64 * self.start(2 * order).map(norm_bits).iter().sum::<f64>()
    }

    /// The coefficients of g and f that the first `steps` steps depend on.
    pub(super) fn start(&self, steps: usize) -> [&[Integer]; 2] {
        self.series.each_ref().map(|series| &series[..steps.min(series.len())])
    }
}
