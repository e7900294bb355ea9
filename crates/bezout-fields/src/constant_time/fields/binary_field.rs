//! GF(2^m), through its carry-less kernels and never its tables.

use super::admitted::{Admitted, ConstantTimeField, Job, vector_of};
use super::gf2;
use super::lanewise::{Cutoffs, Lanewise};
use super::short_binary::ShortBinary;
use crate::binary_field::BinaryField;
use crate::constant_time::engine::mask::Mask;
use crate::constant_time::engine::run::{Blockwise, Stepwise};
use crate::constant_time::engine::scalars::{Scalars, power};

impl ConstantTimeField for BinaryField {
    type Word = u64;
}

impl Admitted<u64> for BinaryField {
    fn run<J: Job<u64>>(&self, job: J) -> J::Output {
        let (scalars, instructions) = (&Carryless(self), self.instructions());
        if self.degree() == 1 {
            return gf2::run(job, scalars, instructions);
        }
        let Some(short) = ShortBinary::new(self) else {
            let words = Lanewise::<_, u64, 1>::new(*scalars, instructions);
            return job.run(scalars, &mut Blockwise::new(&words, scalars, None, instructions));
        };
        #[cfg(x86_kernels)]
        if let Some(avx2) = crate::arch::x86::Avx2::new(instructions) {
            let words = super::shuffled_binary::ShuffledBinary::new(avx2, &short);
            return job.run(scalars, &mut Stepwise(words));
        }
        job.run(scalars, &mut Stepwise(short))
    }

    fn greatest(&self) -> Option<u64> {
        Some(u64::MAX >> (64 - self.degree()))
    }

    vector_of!(u64);
}

#[derive(Clone, Copy)]
struct Carryless<'a>(&'a BinaryField);

impl Cutoffs for Carryless<'_> {
    const BLOCK_STEPS: usize = 128;
    const SCHOOLBOOK_WORDS: usize = 4;
    const TRANSFORM_STEPS: usize = 1 << 16;
}

impl Scalars for Carryless<'_> {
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
        Mask::nonzero(a)
    }

    #[inline(always)]
    fn select(&self, mask: Mask, if_set: u64, if_clear: u64) -> u64 {
        mask.select(if_set, if_clear)
    }

    #[inline(always)]
    fn add(&self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn sub(&self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn multiply(&self, a: u64, b: u64) -> u64 {
        self.0.mul_canonical(a, b)
    }

    fn invert(&self, a: u64) -> u64 {
        power(self, a, (u64::MAX >> (64 - self.0.degree())) - 1)
    }

    #[inline(always)]
    fn canonical(&self, a: u64) -> u64 {
        self.0.remainder(a)
    }

    #[inline(always)]
    fn combine<const N: usize>(&self, factors: [u64; 2], [x, y]: [&[u64; N]; 2]) -> [u64; N] {
        let mut result = *x;
        self.0.combine_canonical(&mut result, factors, y);
        result
    }
}
