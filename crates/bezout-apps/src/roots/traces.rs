//! Roots in characteristic 2, told apart by Berlekamp's traces.
//!
//! Tr(βx) = Σ (βx)^(2^i) is 0 or 1 at each root. The powers x^(2^i) are found once. A factor gets a
//! trace from its parent by one remainder, and only when it asks for it.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use bezout_core::{FiniteField, Polynomial, Vector};

use super::quotient::{Counted, Quotient, cofactor, degree};
use super::sampler::Sampler;
use crate::gcd::gcd;

/// A factor, and the traces that are known modulo it.
struct Node<'a, F: FiniteField> {
    ring: Quotient<'a, F>,
    traces: BTreeMap<usize, Polynomial<F>>,
}

struct Search<'a, F: FiniteField> {
    base: &'a Counted<'a, F>,
    /// x^(2^i) modulo the whole polynomial.
    powers: Vec<Polynomial<F>>,
    /// The whole polynomial, and its factors down to the one at hand.
    path: Vec<Node<'a, F>>,
    sampler: Sampler,
    found: Vec<F::Element>,
}

/// The distinct roots of a monic polynomial whose degree is at least 2.
pub(super) fn roots<F: FiniteField>(
    base: &Counted<'_, F>,
    monic: Polynomial<F>,
) -> Vec<F::Element> {
    let ring = Quotient::new(base, monic);
    let (mut powers, mut power) = (Vec::new(), ring.x());
    for _ in 0..base.extension_degree {
        let square = ring.mul(&power, &power);
        powers.push(core::mem::replace(&mut power, square));
    }
    let split = gcd(base.field, &ring.modulus, &(power - ring.x()));
    let path = vec![Node { ring, traces: BTreeMap::new() }];
    let mut search = Search { base, powers, path, sampler: Sampler::default(), found: Vec::new() };
    search.split(split, 0);
    search.found
}

impl<F: FiniteField> Search<'_, F> {
    /// Finds the roots of a factor that has nothing else, with the traces from `index` on.
    fn split(&mut self, factor: Polynomial<F>, index: usize) {
        let field = self.base.field;
        if degree(&factor) < 2 {
            return self.found.extend((degree(&factor) == 1).then(|| factor.coefficient(0)));
        }
        if let Some(roots) = field.short_roots(factor.coefficients()) {
            return self.found.extend(roots);
        }
        let depth = self.path.len();
        let length = self.path[depth - 1].ring.degree();
        let ring = Quotient::for_remainders(self.base, factor.clone(), length);
        self.path.push(Node { ring, traces: BTreeMap::new() });
        let zeros = gcd(field, &factor, &self.trace(depth, index));
        let ones = cofactor(&factor, &zeros);
        self.split(zeros, index + 1);
        self.split(ones, index + 1);
        self.path.pop();
    }

    /// The trace at `index`, modulo the factor at `depth`.
    fn trace(&mut self, depth: usize, index: usize) -> Polynomial<F> {
        if let Some(known) = self.path[depth].traces.get(&index) {
            return known.clone();
        }
        let trace = if depth == 0 {
            let field = self.base.field;
            let (mut sum, mut conjugate) = (F::Vector::default(), self.sampler.element(field));
            for power in &self.powers {
                sum.add_multiple(field, &conjugate, power.coefficients(), 0);
                conjugate = field.mul(&conjugate, &conjugate);
            }
            Polynomial::new(field, sum)
        } else {
            let above = self.trace(depth - 1, index);
            self.path[depth].ring.reduce(above)
        };
        self.path[depth].traces.insert(index, trace.clone());
        trace
    }
}
