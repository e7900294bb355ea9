//! A long run over an extension. A small element is copied out as words once, which spares the
//! conversions of the caller's type around every transform.

use alloc::vec::Vec;

use bezout_core::driver::{self, Block, Matrix, NoTransform, Problem, Transition};
use bezout_core::{Domain, scaling::Unscaled};

use super::base::{BaseField, Coordinates};
use super::layout::Layout;
use super::routes::Routes;
use super::wide_block;
use crate::mapped::word_count;

impl<D: BaseField> Routes<'_, D> {
    pub(crate) fn solve(&self, problem: &Problem<'_, D>) -> Transition<D> {
        let solved = if problem.steps() <= self.field.block_length() * 5 / 4 {
            None
        } else if const { D::PRIME_BITS > 64 && D::DEGREE > wide_block::GREATEST_DEGREE } {
            self.drive(problem)
        } else if const { words_in::<D>() <= 4 } {
            self.solve_in_words::<4>(problem)
        } else if const { words_in::<D>() <= 12 } {
            self.solve_in_words::<12>(problem)
        } else {
            self.drive(problem)
        };
        solved.unwrap_or_else(|| driver::drive(self.field, &NoTransform, problem))
    }

    fn solve_in_words<const N: usize>(&self, problem: &Problem<'_, D>) -> Option<Transition<D>> {
        let Self { field, layout, .. } = *self;
        let stored =
            &(layout.degree() == D::DEGREE).then_some(InWords::<D, N> { field, layout })?;
        let [g, f] = problem.series(field).map(|series| stored.store_all(&series));
        let problem = Problem::fraction(stored, &g, &f, problem.steps(), problem.wanted()).ok()?;
        Some(
            Routes { field, stored, layout }.drive(&problem)?.map(|entry| stored.fetch_all(&entry)),
        )
    }
}

/// How many words the coordinates of an element have.
const fn words_in<D: Coordinates>() -> usize {
    D::DEGREE.saturating_mul(word_count(D::PRIME_BITS))
}

/// The field, on the words of its coordinates. The driver seldom asks for its arithmetic.
struct InWords<'a, D, const N: usize> {
    field: &'a D,
    layout: &'a Layout,
}

impl<D, const N: usize> Clone for InWords<'_, D, N> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

#[inline(always)]
fn copy(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(target, &word)| *target = word);
}

impl<D: BaseField, const N: usize> InWords<'_, D, N> {
    const WIDTH: usize = word_count(D::PRIME_BITS);

    fn store(&self, element: &D::Element) -> [u64; N] {
        let mut stored = [0; N];
        let mut places = stored.chunks_exact_mut(Self::WIDTH);
        self.field.take_apart(element, &mut |words| copy(places.next().unwrap_or_default(), words));
        stored
    }

    fn fetch(&self, stored: &[u64; N]) -> D::Element {
        let mut places = stored.chunks_exact(Self::WIDTH);
        self.field.put_together(&mut |words| copy(words, places.next().unwrap_or_default()))
    }

    fn store_all(&self, elements: &[D::Element]) -> Vec<[u64; N]> {
        elements.iter().map(|element| self.store(element)).collect()
    }

    fn fetch_all(&self, stored: &[[u64; N]]) -> Vec<D::Element> {
        stored.iter().map(|words| self.fetch(words)).collect()
    }
}

impl<D: BaseField, const N: usize> Domain for InWords<'_, D, N> {
    type Element = [u64; N];
    type Vector = Vec<[u64; N]>;
    type Scaling = Unscaled;

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn one(&self) -> [u64; N] {
        self.store(&self.field.one())
    }

    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.store(&self.field.add(&self.fetch(a), &self.fetch(b)))
    }

    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.store(&self.field.sub(&self.fetch(a), &self.fetch(b)))
    }

    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.store(&self.field.mul(&self.fetch(a), &self.fetch(b)))
    }

    fn is_zero(&self, a: &[u64; N]) -> bool {
        *a == [0; N]
    }

    fn product(&self, a: &[[u64; N]], b: &[[u64; N]]) -> Vec<[u64; N]> {
        self.store_all(&self.field.product(&self.fetch_all(a), &self.fetch_all(b)))
    }

    fn block_length(&self) -> usize {
        self.field.block_length()
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        Routes { field: self.field, stored: self, layout: self.layout }.block(block)
    }
}

impl<D: BaseField, const N: usize> Coordinates for InWords<'_, D, N> {
    const PRIME_BITS: u32 = D::PRIME_BITS;
    const DEGREE: usize = D::DEGREE;

    #[inline(always)]
    fn take_apart(&self, element: &[u64; N], sink: &mut impl FnMut(&[u64])) {
        for index in 0..D::DEGREE {
            sink(&element[index * Self::WIDTH..][..Self::WIDTH]);
        }
    }

    #[inline(always)]
    fn put_together(&self, source: &mut impl FnMut(&mut [u64])) -> [u64; N] {
        let mut element = [0; N];
        for index in 0..D::DEGREE {
            source(&mut element[index * Self::WIDTH..][..Self::WIDTH]);
        }
        element
    }
}
