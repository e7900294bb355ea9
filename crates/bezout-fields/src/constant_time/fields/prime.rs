//! Word primes, on the narrowest lanes that hold them.

use super::admitted::{Admitted, ConstantTimeField, Job, vector_of};
use super::lanewise::Lanewise;
use super::montgomery::Montgomery;
#[cfg(x86_kernels)]
use super::short_prime::ShortPrime;
use super::{gf2, gf3};
use crate::constant_time::engine::run::Blockwise;
use crate::prime::PrimeField;

impl ConstantTimeField for PrimeField {
    type Word = u64;
}

impl Admitted<u64> for PrimeField {
    fn run<J: Job<u64>>(&self, job: J) -> J::Output {
        let (modulus, instructions) = (self.modulus(), self.instructions());
        if modulus == 2 {
            return gf2::run(job, &gf2::Parity, instructions);
        }
        if modulus == 3 {
            return gf3::run(job, instructions);
        }
        let scalars = &Montgomery::<u64>::new(modulus);
        #[cfg(x86_kernels)]
        if let Some(words) = ShortPrime::new(modulus, instructions) {
            return job
                .run(scalars, &mut Blockwise::new(&words, scalars, Some(scalars), instructions));
        }
        if let Ok(modulus) = u32::try_from(modulus) {
            let narrow = Montgomery::<u32>::new(modulus);
            #[cfg(x86_kernels)]
            let narrow = narrow.with_vectors(instructions);
            let words = Lanewise::<_, u64, 8>::new(narrow, instructions);
            return job
                .run(scalars, &mut Blockwise::new(&words, scalars, Some(scalars), instructions));
        }
        let words = Lanewise::<_, u64, 1>::new(*scalars, instructions);
        job.run(scalars, &mut Blockwise::new(&words, scalars, Some(scalars), instructions))
    }

    fn greatest(&self) -> Option<u64> {
        Some(self.modulus() - 1)
    }

    vector_of!(u64);
}
