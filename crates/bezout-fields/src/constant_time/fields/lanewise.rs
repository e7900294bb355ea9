//! Words that are arrays of a field's own elements, which the compiler may vectorise.

use core::marker::PhantomData;

use crate::arch::Instructions;
use crate::arch::compat::Arrays;
use crate::constant_time::engine::arithmetic::{Arithmetic, Pair, Products, Stepping};
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::memory::Holder;
use crate::constant_time::engine::scalars::Scalars;

/// The constants of [`Products`], for arrays of these scalars.
pub(super) trait Cutoffs {
    const BLOCK_STEPS: usize;
    const SCHOOLBOOK_WORDS: usize;
    const TRANSFORM_STEPS: usize;
    /// Whether loops are also compiled for the processor's own instructions.
    const HAS_KERNELS: bool = true;
}

/// `N` of the scalars `S`, which hold values `V`.
pub(super) struct Lanewise<S, V, const N: usize> {
    scalars: S,
    instructions: Instructions,
    values: PhantomData<V>,
}

impl<S, V, const N: usize> Lanewise<S, V, N> {
    pub(super) fn new(scalars: S, instructions: Instructions) -> Self {
        Self { scalars, instructions, values: PhantomData }
    }
}

/// The `N` elements from `start` on, in two words.
#[inline(always)]
pub(super) fn window<E: Copy, const N: usize>(words: &[[E; N]; 2], start: usize) -> [E; N] {
    words.as_flattened()[start..].arrays().0[0]
}

/// Applies `operation` in each lane.
#[inline(always)]
pub(super) fn each<E: Copy, const N: usize>(
    mut a: [E; N],
    b: [E; N],
    operation: impl Fn(E, E) -> E,
) -> [E; N] {
    for lane in 0..N {
        a[lane] = operation(a[lane], b[lane]);
    }
    a
}

impl<S: Scalars<Element: Holder<V>> + Cutoffs, V: Copy, const N: usize> Arithmetic
    for Lanewise<S, V, N>
{
    type Value = V;
    type Word = [S::Element; N];
    const WIDTH: usize = N;

    #[inline(always)]
    fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        if const { S::HAS_KERNELS } { self.instructions.run(work) } else { work() }
    }

    fn cast(values: &mut [V]) -> &mut [Self::Word] {
        S::Element::cast(values).arrays_mut().0
    }

    #[inline(always)]
    fn pack(&self, value: impl Fn(usize) -> V) -> Self::Word {
        core::array::from_fn(|lane| Holder::narrow(value(lane)))
    }

    #[inline(always)]
    fn unpack(&self, word: Self::Word) -> impl Fn(usize) -> V {
        move |lane| word[lane].widen()
    }

    #[inline(always)]
    fn zero(&self) -> Self::Word {
        [self.scalars.zero(); N]
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: Self::Word, if_clear: Self::Word) -> Self::Word {
        each(if_set, if_clear, |a, b| self.scalars.select(mask, a, b))
    }

    #[inline(always)]
    fn shift_up(&self, low: Self::Word, high: Self::Word) -> Self::Word {
        core::array::from_fn(|lane| if lane > 0 { high[lane - 1] } else { low[N - 1] })
    }
}

impl<S: Scalars<Element: Holder<V>> + Cutoffs, V: Copy, const N: usize> Stepping
    for Lanewise<S, V, N>
{
    type Factors = [S::Element; 2];

    #[inline(always)]
    fn shift_down(&self, low: Self::Word, high: Self::Word) -> Self::Word {
        core::array::from_fn(|lane| if lane + 1 < N { low[lane + 1] } else { high[0] })
    }

    #[inline(always)]
    fn factors(&self, [current, previous]: Pair<Self>) -> (Self::Factors, Mask) {
        let negated = self.scalars.sub(self.scalars.zero(), current[0]);
        ([previous[0], negated], self.scalars.is_nonzero(current[0]))
    }

    #[inline(always)]
    fn eliminate(&self, &factors: &Self::Factors, pair: Pair<Self>) -> Self::Word {
        self.scalars.combine(factors, pair.each_ref())
    }
}

impl<S: Scalars<Element: Holder<V>> + Cutoffs, V: Copy, const N: usize> Products
    for Lanewise<S, V, N>
{
    const BLOCK_STEPS: usize = S::BLOCK_STEPS;
    const SCHOOLBOOK_WORDS: usize = S::SCHOOLBOOK_WORDS;
    const TRANSFORM_STEPS: usize = S::TRANSFORM_STEPS;

    #[inline(always)]
    fn add(&self, a: Self::Word, b: Self::Word) -> Self::Word {
        each(a, b, |a, b| self.scalars.add(a, b))
    }

    #[inline(always)]
    fn sub(&self, a: Self::Word, b: Self::Word) -> Self::Word {
        each(a, b, |a, b| self.scalars.sub(a, b))
    }

    fn add_product(
        &self,
        target: &mut [Pair<Self>],
        [first, second]: [&[Pair<Self>]; 2],
        input: &[Pair<Self>],
    ) {
        // A product of words of several coefficients spills into one more word.
        let (zero, reach) = ([self.zero(); 2], input.len() + usize::from(N > 1));
        self.run(
            #[inline(always)]
            move || {
                for (place, target) in target.iter_mut().enumerate().take(first.len() + reach - 1) {
                    let mut sums = zero;
                    for index in (place + 1).saturating_sub(reach)..first.len().min(place + 1) {
                        let low = input.get((place - index).wrapping_sub(1)).unwrap_or(&zero);
                        let high = input.get(place - index).unwrap_or(&zero);
                        let (x, y) = ([low[0], high[0]], [low[1], high[1]]);
                        for lane in 0..N {
                            let (x, y) = (window(&x, N - lane), window(&y, N - lane));
                            for (row, sum) in sums.iter_mut().enumerate() {
                                let factors = [first[index][row][lane], second[index][row][lane]];
                                *sum = self.add(*sum, self.scalars.combine(factors, [&x, &y]));
                            }
                        }
                    }
                    for (target, sum) in target.iter_mut().zip(sums) {
                        *target = each(*target, sum, |a, b| {
                            self.scalars.add(a, self.scalars.times_radix(b))
                        });
                    }
                }
            },
        );
    }
}
