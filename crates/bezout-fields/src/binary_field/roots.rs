//! The roots of a short polynomial, by Berlekamp's traces, with every long step a [`Matrix`].
//!
//! Tr(βx) = Σ (βx)^(2^i) is 0 or 1 at each root, so a gcd with it halves the roots. The β are a basis
//! of the field, so m of them tell any two roots apart.

use alloc::{borrow::ToOwned, vec, vec::Vec};
use core::{mem, slice::ChunksExact};

use bezout_core::{Domain, Field, Vector};

use super::BinaryField;
use super::kernels::{Kernels, with_kernels};
use super::matrix::{Columns, Matrix};
use crate::arch::binary_field::Unit;

/// The first β. It is dense, since a sparse modulus gives most small integers the trace 0.
const FIRST_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// How many traces are made beyond log₂ of the degree. A factor that uses them up makes more.
const SPARE_TRACES: usize = 1;

struct Search<'a> {
    field: &'a BinaryField,
    /// α^(2^i).
    alpha: Vec<u64>,
    /// β^(2^i), for β = the first multiplier times 1, α, α², ….
    conjugates: Vec<Vec<u64>>,
    scratch: Vec<u64>,
    found: Vec<u64>,
}

/// The distinct roots of a monic polynomial with canonical coefficients.
pub(super) fn roots(field: &BinaryField, monic: &[u64]) -> Vec<u64> {
    if monic.len() <= 2 {
        return monic[..monic.len() - 1].to_vec();
    }
    let conjugates_of = |element: u64| -> Vec<u64> {
        let squares = core::iter::successors(Some(element), |a| Some(field.mul(a, a)));
        squares.take(field.degree() as usize).collect()
    };
    let mut search = Search {
        field,
        alpha: conjugates_of(field.canonical(0b10)),
        conjugates: vec![conjugates_of(FIRST_MULTIPLIER & field.modulus.mask())],
        scratch: Vec::new(),
        found: Vec::with_capacity(monic.len()),
    };
    search.split(monic.to_vec(), no_traces(), 0);
    search.found
}

fn no_traces() -> ChunksExact<'static, u64> {
    [].chunks_exact(1)
}

impl Search<'_> {
    /// `traces` are those from β number `index` on, modulo a multiple of `monic` that splits.
    fn split(&mut self, monic: Vec<u64>, traces: ChunksExact<'_, u64>, index: usize) {
        let (field, degree) = (self.field, monic.len() - 1);
        if degree < 2 {
            return self.found.extend(&monic[..degree]);
        }
        let count = traces.len();
        if let [constant, linear, _] = monic[..] {
            if let Some(root) =
                traces.clone().find_map(|trace| root_of_pair(field, constant, linear, trace))
            {
                return self.found.extend([root, root ^ linear]);
            }
            if count > 0 {
                return self.split(monic, no_traces(), index + count);
            }
        }
        let reduced = match traces.clone().next().map(<[u64]>::len) {
            None => match self.fresh_traces(&monic, index) {
                Ok(traces) => traces,
                Err(vanishing) => {
                    return self.split(gcd(field, monic, vanishing), no_traces(), index);
                }
            },
            Some(length) if length == degree => traces.flatten().copied().collect(),
            Some(length) => {
                let matrix = Matrix::of_powers(field, &monic, [0, 1, length - degree]);
                let mut reduced = Vec::with_capacity(count * degree);
                for (row, trace) in traces.enumerate() {
                    reduced.extend_from_slice(&trace[..degree]);
                    trace[degree..].clone_into(&mut self.scratch);
                    matrix.add_product(field, &mut reduced[row * degree..], &mut self.scratch);
                }
                reduced
            }
        };
        let (first, rest) = reduced.split_at(degree);
        let zeros = gcd(field, monic.clone(), first.to_vec());
        let ones = cofactor(field, monic, &zeros);
        self.split(zeros, rest.chunks_exact(degree), index + 1);
        self.split(ones, rest.chunks_exact(degree), index + 1);
    }

    /// Traces from β number `index` on, end to end, or else x^q − x modulo `monic`, if that is not zero.
    fn fresh_traces(&mut self, monic: &[u64], index: usize) -> Result<Vec<u64>, Vec<u64>> {
        let (field, degree, bits) = (self.field, monic.len() - 1, self.alpha.len());
        let low = degree.div_ceil(2);
        let squares = Matrix::of_powers(field, monic, [degree % 2, 2, degree / 2]);
        let (mut powers, mut power) = (Columns::zeros(degree, bits), vec![0; degree]);
        power[1] = 1;
        for column in 0..bits {
            powers.set(column, &power, |coefficient| coefficient);
            power.clone_into(&mut self.scratch);
            multiply(field, &mut self.scratch, &power);
            power.fill(0);
            power.iter_mut().step_by(2).zip(self.scratch.drain(..low)).for_each(|(a, b)| *a = b);
            if self.scratch.iter().any(|&coefficient| coefficient != 0) {
                squares.add_product(field, &mut power, &mut self.scratch);
            }
        }
        power[1] ^= 1;
        if power.iter().any(|&coefficient| coefficient != 0) {
            return Err(power);
        }

        let end = bits.min(index + degree.ilog2() as usize + 1 + SPARE_TRACES);
        while self.conjugates.len() < end {
            let mut next = self.conjugates[self.conjugates.len() - 1].clone();
            multiply(field, &mut next, &self.alpha);
            self.conjugates.push(next);
        }
        let powers = Matrix::new(field, powers);
        let mut traces = vec![0; (end - index) * degree];
        for (trace, conjugates) in traces.chunks_exact_mut(degree).zip(&self.conjugates[index..]) {
            conjugates.clone_into(&mut self.scratch);
            powers.add_product(field, trace, &mut self.scratch);
        }
        Ok(traces)
    }
}

/// The root of x² + `linear`·x + `constant` at which a trace is 0, if it is 1 at the other.
fn root_of_pair(field: &BinaryField, constant: u64, linear: u64, trace: &[u64]) -> Option<u64> {
    let (mut high, mut low) = (0, 0);
    with_kernels!(field, |kernels| {
        for &term in trace.iter().rev() {
            (high, low) =
                (low ^ kernels.multiply(linear, high), term ^ kernels.multiply(constant, high));
        }
    });
    // The trace is high·x + low. It differs by 1 between roots that differ by `linear`, its 1/high.
    (high != 0).then(|| field.mul(&low, &linear))
}

/// `target[i] ← target[i]·factors[i]`.
fn multiply(field: &BinaryField, target: &mut [u64], factors: &[u64]) {
    with_kernels!(field, |kernels| {
        for (element, &factor) in target.iter_mut().zip(factors) {
            *element = kernels.multiply(factor, *element);
        }
    });
}

/// The monic gcd, where `b` is shorter than `a`. At these lengths Euclid's remainders, which need no
/// cofactors, take half the products of the driver's rows.
fn gcd(field: &BinaryField, mut a: Vec<u64>, mut b: Vec<u64>) -> Vec<u64> {
    b.trim(field);
    with_kernels!(field, |kernels| {
        while let [.., second, lead] = b[..] {
            let (top, gap) = (a[a.len() - 1], a.len() - b.len());
            if gap == 1 {
                // Both terms of the quotient in one pass, and with no inversion.
                let constant =
                    kernels.multiply(lead, a[a.len() - 2]) ^ kernels.multiply(top, second);
                let scale = kernels.raised(kernels.multiply(lead, lead));
                let (linear, constant) =
                    (kernels.raised(kernels.multiply(lead, top)), kernels.raised(constant));
                a.truncate(b.len() - 1);
                let mut below = 0;
                for (element, &other) in a.iter_mut().zip(&b) {
                    let sum = kernels
                        .unit
                        .xor(kernels.times(scale, *element), kernels.times(constant, other));
                    *element = kernels.lowered(kernels.unit.xor(sum, kernels.times(linear, below)));
                    below = other;
                }
            } else {
                kernels.scale(&mut a[..gap], lead);
                kernels.combine(&mut a[gap..], [lead, top], &b);
            }
            while a.last() == Some(&0) {
                a.pop();
            }
            if a.len() < b.len() {
                mem::swap(&mut a, &mut b);
            }
        }
    });
    let mut gcd = if b.is_empty() { a } else { vec![1] };
    if let Some(inverse) = gcd.last().and_then(|lead| field.inverse(lead)) {
        field.scale(&mut gcd, &inverse);
    }
    gcd
}

/// `multiple / divisor`, for a monic divisor that leaves no remainder.
fn cofactor(field: &BinaryField, mut multiple: Vec<u64>, divisor: &[u64]) -> Vec<u64> {
    let degree = divisor.len() - 1;
    multiple.drain(..degree);
    with_kernels!(field, |kernels| {
        for index in (0..multiple.len()).rev() {
            let (rest, known) = multiple.split_at_mut(index + 1);
            rest[index] ^= kernels.dot(known.iter().zip(divisor[..degree].iter().rev()));
        }
    });
    multiple
}
