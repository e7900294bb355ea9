//! GF(2), bit-packed from input to result.

mod bits;
mod block;
mod fft;
mod modular;
mod product;
mod registers;
mod vector;

use alloc::vec::Vec;

use bezout_core::driver::{self, Block, Matrix, Problem, Transition, Wanted};
use bezout_core::{Domain, Field, FiniteField, ModularProduct, cutoffs, scaling::Monic};
pub use bits::{BitOrder, Bits};
pub(crate) use fft::AdditiveFft;

use crate::arch::{Instructions, with_carryless};

/// The field of two elements. An element is a `bool`, and sequences are packed [`Bits`].
///
/// ```
/// use bezout_core::minimal_polynomial;
/// use bezout_fields::{Bits, Gf2};
///
/// let bits: Bits = "1101011110001".chars().map(|digit| digit == '1').collect();
/// let found = minimal_polynomial(&Gf2::new(), &bits);
/// assert_eq!(found.to_string(), "x^4 + x + 1");
/// assert_eq!(format!("{:#x}", found.coefficients()), "0x13");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Gf2 {
    instructions: Instructions,
}

impl Gf2 {
    /// The field, on the best kernels that the processor has.
    pub fn new() -> Self {
        Self { instructions: Instructions::detect() }
    }

    /// The same field on other kernels.
    #[must_use]
    pub fn with_instructions(self, instructions: Instructions) -> Self {
        Self { instructions }
    }

    /// The instructions that its kernels use.
    pub fn instructions(&self) -> Instructions {
        self.instructions
    }
}

/// There is one such field, whatever its instructions.
impl PartialEq for Gf2 {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Gf2 {}

impl Default for Gf2 {
    fn default() -> Self {
        Self::new()
    }
}

impl Domain for Gf2 {
    type Element = bool;
    type Vector = Bits;
    type Scaling = Monic;

    #[inline]
    fn zero(&self) -> bool {
        false
    }

    #[inline]
    fn one(&self) -> bool {
        true
    }

    #[inline]
    fn add(&self, a: &bool, b: &bool) -> bool {
        a ^ b
    }

    #[inline]
    fn sub(&self, a: &bool, b: &bool) -> bool {
        a ^ b
    }

    #[inline]
    fn mul(&self, a: &bool, b: &bool) -> bool {
        a & b
    }

    #[inline]
    fn is_zero(&self, a: &bool) -> bool {
        !a
    }

    fn write(&self, element: &bool, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(out, "{}", u8::from(*element))
    }

    fn block_length(&self) -> usize {
        cutoffs::GF2_BLOCK_STEPS.get()
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        let (rows, shift) =
            with_carryless!(self.instructions, |kernel| block::run(kernel, self, block));
        Matrix::new(self, rows, shift)
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let (terms, steps) = (problem.numerator(), problem.steps());
        if problem.wanted() == Wanted::NOTHING
            && problem.denominator().is_none()
            && steps <= block::SHORT_STEPS
        {
            let complexity =
                with_carryless!(self.instructions, |kernel| block::short_complexity(kernel, terms));
            return Transition::new(
                Matrix::new(self, Default::default(), 0),
                steps,
                complexity,
                Vec::new(),
            );
        }
        driver::drive(self, &AdditiveFft::for_matrices(*self), problem)
    }
}

impl Field for Gf2 {
    #[inline]
    fn inverse(&self, a: &bool) -> Option<bool> {
        a.then_some(true)
    }
}

impl FiniteField for Gf2 {
    fn order(&self) -> Option<u128> {
        Some(2)
    }

    fn modular_product(&self, wrap: &Bits, reciprocal: &Bits) -> Option<ModularProduct<'_, Bits>> {
        modular::prepare(*self, wrap, reciprocal)
    }

    fn nth(&self, index: u128) -> bool {
        index % 2 == 1
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> bool {
        next_word() >> 63 == 1
    }
}
