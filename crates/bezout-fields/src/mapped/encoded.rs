//! Long computations in another crate's prime field.
//!
//! Such a field reduces after every product, and its elements are opaque. So they are copied out as
//! integers, the work is done on arithmetic of our own, and the result is copied back. A modulus of
//! one word goes to [`PrimeField`], and a wider one to [`Montgomery`].

use alloc::{vec, vec::Vec};

use bezout_core::driver::{Problem, Transition};
use bezout_core::{Domain, cutoffs};

use super::mapping::{PrimeMapping, word_count};
use crate::arch::Instructions;
use crate::prime::PrimeField;
use crate::wide_prime::{Montgomery, at_width};

/// A prime field together with its mapping.
pub struct Encoded<'a, D, M> {
    field: &'a D,
    mapping: &'a M,
    /// The same field of our own, if it has one word and is at hand.
    pub(super) word_field: Option<&'a PrimeField>,
}

impl<'a, D, M> Encoded<'a, D, M>
where
    M: PrimeMapping,
    D: Domain<Element = M::Element, Vector = Vec<M::Element>>,
{
    /// Pairs them.
    pub fn new(field: &'a D, mapping: &'a M) -> Self {
        Self { field, mapping, word_field: None }
    }

    /// [`Domain::solve`], or `None` if the run is too short to gain or the modulus too wide.
    pub fn solve(&self, problem: &Problem<'_, D>) -> Option<Transition<D>> {
        if const { M::BITS <= 64 } {
            let field = self.word_field(problem.steps())?;
            let [g, f] = self.series::<1>(problem).map(Vec::into_flattened);
            let problem =
                Problem::fraction(&field, &g, &f, problem.steps(), problem.wanted()).ok()?;
            Some(field.solve(&problem).map(|entry| self.decode_words(entry)))
        } else {
            at_width!(M::BITS, self.solve_at(problem))
        }
    }

    /// [`Domain::product`], or `None` if a factor is too short to gain or the modulus too wide.
    pub fn product(&self, a: &[M::Element], b: &[M::Element]) -> Option<Vec<M::Element>> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if const { M::BITS <= 64 } {
            let field = self.word_field(short.len())?;
            Some(self.word_product(&field, long, short))
        } else if short.len() < cutoffs::ADAPTER_WIDE_LENGTH.get() {
            None
        } else {
            at_width!(M::BITS, self.product_at(long, short))
        }
    }

    /// a·b on our own arithmetic, or `None` if the modulus is not one that it serves.
    pub(super) fn times(&self, a: &M::Element, b: &M::Element) -> Option<M::Element> {
        let (a, b) = (core::slice::from_ref(a), core::slice::from_ref(b));
        if const { M::BITS <= 64 } {
            self.word_product(self.word_field?, a, b).pop()
        } else {
            at_width!(M::BITS, self.product_at(a, b))?.pop()
        }
    }

    /// The prime, with no zeros at the top.
    pub(crate) fn modulus(&self) -> Vec<u64> {
        let mut words = vec![0; word_count(M::BITS)];
        self.mapping.encode(&self.field.neg(&self.field.one()), &mut words);
        // p − 1 is even or 1, so there is no carry.
        words[0] = words[0].wrapping_add(1);
        words.truncate(words.iter().rposition(|&word| word != 0).map_or(1, |top| top + 1));
        words
    }

    fn word_field(&self, length: usize) -> Option<PrimeField> {
        match self.word_field {
            Some(field) => (length >= cutoffs::MAPPED_WORD_LENGTH.get()).then_some(*field),
            // Making the field takes a test of primality.
            None if length < cutoffs::ADAPTER_WORD_LENGTH.get() => None,
            None => PrimeField::new(self.modulus()[0]).ok(),
        }
    }

    fn word_product(
        &self,
        field: &PrimeField,
        a: &[M::Element],
        b: &[M::Element],
    ) -> Vec<M::Element> {
        let [a, b] = [a, b].map(|factor| self.encode_all::<1>(factor).into_flattened());
        self.decode_words(field.product(&a, &b))
    }

    fn solve_at<const N: usize>(&self, problem: &Problem<'_, D>) -> Transition<D> {
        // Read as Montgomery forms, both series are divided by R, and then the rows are multiplied
        // by it. Neither changes the answer.
        let (field, series) = (self.montgomery::<N>(), self.series(problem));
        field
            .solve_series(series, problem.steps(), problem.wanted())
            .map(|entry| self.decode_all(&entry))
    }

    fn product_at<const N: usize>(
        &self,
        long: &[M::Element],
        short: &[M::Element],
    ) -> Vec<M::Element> {
        // A Montgomery product divides by R, so one factor is multiplied by it first.
        let (field, mut short) = (self.montgomery::<N>(), self.encode_all(short));
        field.scale(&mut short, &field.r_squared());
        self.decode_all(&field.product(&self.encode_all(long), &short))
    }

    fn montgomery<const N: usize>(&self) -> Montgomery<N> {
        let words = self.modulus();
        let modulus = core::array::from_fn(|index| words.get(index).copied().unwrap_or(0));
        Montgomery::new(modulus, Instructions::detect())
    }

    fn series<const N: usize>(&self, problem: &Problem<'_, D>) -> [Vec<[u64; N]>; 2] {
        let one = [self.field.one()];
        [problem.numerator(), problem.denominator().unwrap_or(&one)]
            .map(|series| self.encode_all(&series[..series.len().min(problem.steps().max(1))]))
    }

    fn encode_all<const N: usize>(&self, elements: &[M::Element]) -> Vec<[u64; N]> {
        let encode = |element| {
            let mut words = [0; N];
            self.mapping.encode(element, &mut words[..word_count(M::BITS)]);
            words
        };
        elements.iter().map(encode).collect()
    }

    fn decode_all<const N: usize>(&self, integers: &[[u64; N]]) -> Vec<M::Element> {
        integers.iter().map(|words| self.mapping.decode(&words[..word_count(M::BITS)])).collect()
    }

    fn decode_words(&self, integers: Vec<u64>) -> Vec<M::Element> {
        integers.iter().map(|&word| self.mapping.decode(&[word])).collect()
    }
}
