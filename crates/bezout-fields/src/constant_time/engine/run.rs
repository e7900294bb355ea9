//! A whole run: its memory, and the choice between steps and blocks.

use super::arithmetic::{Arithmetic, Pair, Products, Stepping};
use super::blocks::Blocks;
use super::memory::{ALIGNMENT_WORDS, Wiped, wipe};
use super::scalars::{Integers, Scalars};
use super::steps::{self, Schedule};
use super::transform::Transform;
use crate::arch::Instructions;
use crate::arch::compat::Arrays;

/// The public lengths of a run. The rows have at least one coefficient.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) steps: usize,
    pub(crate) series: usize,
    /// The first column is wanted modulo this power of z.
    pub(crate) column: usize,
}

/// The caller's scratch memory, or `None` to use the heap.
pub(crate) type Scratch<'a, V> = Option<&'a mut [V]>;

/// Where a run ends.
pub(crate) struct Outcome<'a, A: Arithmetic> {
    /// e, in two's complement.
    pub(crate) exponent: u64,
    /// Δ′.
    pub(crate) previous_discrepancy: A::Value,
    pub(crate) column: &'a mut [Pair<A>],
}

/// How a run takes its steps.
pub(crate) trait Route {
    type Arithmetic: Arithmetic;

    fn arithmetic(&self) -> &Self::Arithmetic;

    /// Gets ready for `steps`, and says how many more pairs rows of `longest` words then need.
    fn prepare(&mut self, _steps: usize, _longest: usize, _may_allocate: bool) -> usize {
        0
    }

    /// Does what [`steps::run`] does, for the first column.
    fn advance(&self, run: Run<'_, Self::Arithmetic>);
}

/// A run that is ready to start.
pub(crate) struct Run<'a, A: Arithmetic> {
    pub(crate) schedule: &'a mut Schedule<A>,
    pub(crate) steps: usize,
    pub(crate) series: &'a mut [Pair<A>],
    pub(crate) column: &'a mut [Pair<A>],
    scratch: &'a mut [Pair<A>],
}

impl<A: Stepping> Run<'_, A> {
    fn by_steps(self, arithmetic: &A) {
        steps::run(arithmetic, self.schedule, self.steps, self.series, [self.column, &mut []]);
    }
}

/// One step at a time, for words so wide that no product can keep up.
pub(crate) struct Stepwise<A>(pub(crate) A);

impl<A: Stepping> Route for Stepwise<A> {
    type Arithmetic = A;

    fn arithmetic(&self) -> &A {
        &self.0
    }

    fn advance(&self, run: Run<'_, A>) {
        run.by_steps(&self.0);
    }
}

/// In blocks if the run is long enough, and with a transform if the field is a prime one.
pub(crate) struct Blockwise<'a, A: Products, S> {
    blocks: Blocks<'a, A>,
    prime: Option<(&'a S, &'a dyn Integers<A::Value>, Instructions)>,
}

impl<'a, A: Products, S> Blockwise<'a, A, S> {
    pub(crate) fn new(
        arithmetic: &'a A,
        scalars: &'a S,
        integers: Option<&'a dyn Integers<A::Value>>,
        instructions: Instructions,
    ) -> Self {
        let prime = integers.map(|integers| (scalars, integers, instructions));
        Self { blocks: Blocks { arithmetic, transform: None }, prime }
    }
}

impl<A: Products, S: Scalars<Element = A::Value>> Route for Blockwise<'_, A, S> {
    type Arithmetic = A;

    fn arithmetic(&self) -> &A {
        self.blocks.arithmetic
    }

    fn prepare(&mut self, steps: usize, longest: usize, may_allocate: bool) -> usize {
        if !Blocks::<A>::are_worthwhile(steps) {
            return 0;
        }
        let prime = self.prime.filter(|_| may_allocate && steps > A::TRANSFORM_STEPS);
        self.blocks.transform = prime.and_then(|(scalars, integers, instructions)| {
            Transform::new(self.blocks.arithmetic, scalars, integers, instructions, steps)
        });
        self.blocks.scratch_pairs(steps, longest)
    }

    fn advance(&self, run: Run<'_, A>) {
        if Blocks::<A>::are_worthwhile(run.steps) {
            self.blocks.run(
                run.schedule,
                run.steps,
                run.series,
                [run.column, &mut []],
                run.scratch,
            );
        } else {
            run.by_steps(self.blocks.arithmetic);
        }
    }
}

/// Runs from the series whose coefficients `g` and `f` give, and wipes its memory after `finish`.
pub(crate) fn solve<S, R, T>(
    (scalars, route): (&S, &mut R),
    shape: Shape,
    scratch: Scratch<'_, S::Element>,
    (g, f): (impl Fn(usize) -> S::Element, impl Fn(usize) -> S::Element),
    finish: impl FnOnce(&R::Arithmetic, Outcome<'_, R::Arithmetic>) -> T,
) -> T
where
    S: Scalars,
    R: Route<Arithmetic: Arithmetic<Value = S::Element>>,
{
    let [series, column] = [shape.series, shape.column].map(R::Arithmetic::words);
    let pairs = series + column + route.prepare(shape.steps, series.max(column), scratch.is_none());
    let values_in_a_pair = size_of::<Pair<R::Arithmetic>>() / size_of::<S::Element>().max(1);
    let length = pairs * values_in_a_pair.max(2) + ALIGNMENT_WORDS;
    let mut heap = Wiped::new(scalars.zero(), if scratch.is_none() { length } else { 0 });
    let is_borrowed = scratch.is_some();
    let memory = &mut scratch.unwrap_or(&mut heap)[..length];

    let (arithmetic, width) = (route.arithmetic(), R::Arithmetic::WIDTH);
    let (series, rest) = R::Arithmetic::cast(memory).arrays_mut().0.split_at_mut(series);
    let (column, scratch) = rest.split_at_mut(column);
    for (index, pair) in series.iter_mut().enumerate() {
        let start = index * width;
        *pair = [arithmetic.pack(|lane| g(start + lane)), arithmetic.pack(|lane| f(start + lane))];
    }
    let unit =
        |place| arithmetic.pack(|lane| if lane == place { scalars.one() } else { scalars.zero() });
    let mut schedule = Schedule { exponent: 1, units: [0, width - 1].map(unit) };
    route.advance(Run { schedule: &mut schedule, steps: shape.steps, series, column, scratch });

    let previous_discrepancy = arithmetic.unpack(series[0][1])(0);
    let result =
        finish(arithmetic, Outcome { exponent: schedule.exponent, previous_discrepancy, column });
    if is_borrowed {
        wipe(memory, scalars.zero());
    }
    result
}
