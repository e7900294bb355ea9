//! The elements and rows that the laws are tried on.

use alloc::vec::Vec;

use super::plain::Plain;
use crate::domain::Domain;

/// How many elements are mixed to make the random ones.
const POOL_SIZE: usize = 64;

/// A repeatable stream of elements, made with the six required methods alone.
pub(super) struct Source<'a, D: Domain> {
    pub(super) domain: &'a D,
    pub(super) plain: Plain<D>,
    /// The caller's samples as they came, which need not be canonical.
    pub(super) samples: &'a [D::Element],
    /// 0, ±1, ±2, 3 and the samples, all canonical.
    pub(super) seeds: Vec<D::Element>,
    pub(super) is_finite: bool,
    pool: Vec<D::Element>,
    state: u64,
}

impl<'a, D: Domain> Source<'a, D> {
    pub(super) fn new(domain: &'a D, samples: &'a [D::Element], is_finite: bool) -> Self {
        let plain = Plain(domain.clone());
        let mut seeds = Vec::from([0, 1, -1, 2, -2, 3].map(|value| plain.integer(value)));
        seeds.extend(samples.iter().cloned().map(|mut sample| {
            domain.canonicalise(&mut sample);
            sample
        }));
        let pool = seeds.iter().cycle().take(POOL_SIZE.max(seeds.len())).cloned().collect();
        let mut source = Self { domain, plain, samples, seeds, is_finite, pool, state: 0 };
        // By then the pool's elements are of full size, even in a very large field.
        source.row(16 * POOL_SIZE);
        source
    }

    /// A number below `bound`, from Knuth's linear congruential generator.
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % bound
    }

    pub(super) fn element(&mut self) -> D::Element {
        let [a, b, c] = [(); 3].map(|()| self.below(self.pool.len()));
        let seed = self.below(self.seeds.len());
        let product = self.domain.mul(&self.pool[a], &self.pool[b]);
        let element = self.domain.add(&product, &self.seeds[seed]);
        if self.is_finite {
            self.pool[c] = element.clone();
        }
        element
    }

    /// An element that is not zero. It is 1 if the draw was.
    pub(super) fn nonzero(&mut self) -> D::Element {
        let element = self.element();
        if self.domain.is_zero(&element) { self.domain.one() } else { element }
    }

    pub(super) fn row(&mut self, length: usize) -> Vec<D::Element> {
        (0..length).map(|_| self.element()).collect()
    }

    /// A row of seeds, which are smaller than other elements and more often zero.
    pub(super) fn row_of_seeds(&mut self, length: usize) -> Vec<D::Element> {
        let seed = |_| {
            let index = self.below(self.seeds.len());
            self.seeds[index].clone()
        };
        (0..length).map(seed).collect()
    }
}
