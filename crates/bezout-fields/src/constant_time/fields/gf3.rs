//! GF(3), whose steps are so quick that reading and writing its elements must be too.

use super::admitted::Job;
use super::sliced::Sliced;
use crate::arch::Instructions;
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::scalars::Scalars;

pub(super) fn run<J: Job<u64>>(job: J, instructions: Instructions) -> J::Output {
    job.run(&Ternary, &mut Sliced(instructions))
}

struct Ternary;

/// The residue of a number up to 5, from a table in a word.
#[inline(always)]
fn residue(small: u64) -> u64 {
    0b10_01_00_10_01_00u32.wrapping_shr(2 * small as u32) as u64 & 3
}

impl Scalars for Ternary {
    type Element = u64;

    #[inline(always)]
    fn zero(&self) -> u64 {
        0
    }

    #[inline(always)]
    fn one(&self) -> u64 {
        1
    }

    #[inline(always)]
    fn is_nonzero(&self, a: u64) -> Mask {
        Mask::negative(a.wrapping_neg())
    }

    fn select(&self, mask: Mask, if_set: u64, if_clear: u64) -> u64 {
        mask.select(if_set, if_clear)
    }

    fn add(&self, a: u64, b: u64) -> u64 {
        residue(a + b)
    }

    fn sub(&self, a: u64, b: u64) -> u64 {
        residue(a + 3 - b)
    }

    #[inline(always)]
    fn multiply(&self, a: u64, b: u64) -> u64 {
        residue(a * b)
    }

    fn invert(&self, a: u64) -> u64 {
        a
    }

    /// 2³² and 2¹⁶ are 1 modulo 3. For a narrow integer the compiler drops those folds.
    #[inline(always)]
    fn canonical(&self, a: u64) -> u64 {
        let a = (a >> 32) + (a & 0xffff_ffff);
        let a = (a >> 16) + (a & 0xffff);
        a - 3 * ((a * 174_763) >> 19)
    }
}
