//! Word primes, in Montgomery form on the narrowest words that hold them.
//!
//! The loops are plain enough for the compiler to vectorise, so narrow words are much faster.

use alloc::vec::Vec;
use core::hint::black_box;

use subtle::{Choice, ConstantTimeEq};

use super::ConstantTimeField;
use super::arithmetic::{Admitted, Arithmetic, Conversion, Job, power};
use super::gf2::Packed;
use crate::arch::Instructions;
use crate::prime::PrimeField;

impl ConstantTimeField for PrimeField {}

impl Admitted for PrimeField {
    fn run<J: Job<Self>>(&self, job: J) -> J::Output {
        let (modulus, instructions) = (self.modulus(), self.instructions());
        if modulus == 2 {
            job.run(&Packed)
        } else if let Ok(modulus) = u16::try_from(modulus) {
            job.run(&Montgomery::<u16>::new(modulus, instructions))
        } else if let Ok(modulus) = u32::try_from(modulus) {
            job.run(&Montgomery::<u32>::new(modulus, instructions))
        } else {
            job.run(&Montgomery::<u64>::new(modulus, instructions))
        }
    }

    fn wipe(vector: &mut Vec<u64>) {
        super::secret::wipe(vector);
    }
}

/// Montgomery form needs an odd modulus.
impl Conversion<PrimeField> for Packed {
    fn read(&self, terms: &[u64], index: usize) -> u64 {
        terms[index] & 1
    }

    fn write(&self, row: &[u64], length: usize) -> Vec<u64> {
        (0..length).map(|index| self.get(row, index)).collect()
    }
}

/// Arithmetic modulo an odd p < R = 2^`W::BITS`, in which the word below p for a is a·R mod p.
#[derive(Clone, Copy)]
struct Montgomery<W> {
    modulus: W,
    /// 1/p modulo R.
    inverse: W,
    /// R² mod p.
    radix_squared: W,
    /// Zero, which the compiler cannot see, so that it cannot turn a mask back into a branch.
    hidden_zero: W,
    instructions: Instructions,
}

/// `$double` holds a product of two words, and `$sum` the sum of a row of them.
macro_rules! montgomery {
    ($word:ty, $double:ty, $sum:ty) => {
        impl Montgomery<$word> {
            fn new(modulus: $word, instructions: Instructions) -> Self {
                // Each round of Newton's method doubles the three bits that are right at the start.
                let refine = |inverse: $word, _| {
                    inverse.wrapping_mul((2 as $word).wrapping_sub(modulus.wrapping_mul(inverse)))
                };
                let radix_squared = (<$double>::MAX % <$double>::from(modulus)) as $word + 1;
                let inverse = (0..5).fold(modulus, refine);
                Self { modulus, inverse, radix_squared, hidden_zero: black_box(0), instructions }
            }

            /// The high and low words of a product.
            #[inline(always)]
            fn wide_product(a: $word, b: $word) -> ($word, $word) {
                let product = <$double>::from(a).wrapping_mul(b.into());
                ((product >> <$word>::BITS) as $word, a.wrapping_mul(b))
            }

            /// `a − b` modulo p, for a < p and b ≤ p.
            #[inline(always)]
            fn sub(&self, a: $word, b: $word) -> $word {
                let mask = self.hidden_zero.wrapping_sub((a < b).into());
                a.wrapping_sub(b).wrapping_add(self.modulus & mask)
            }

            /// `(high·R + low)/R` modulo p, for high < p.
            #[inline(always)]
            fn reduce(&self, (high, low): ($word, $word)) -> $word {
                self.sub(high, Self::wide_product(low.wrapping_mul(self.inverse), self.modulus).0)
            }

            /// `a·b/R` modulo p, for a < p.
            #[inline(always)]
            fn multiply(&self, a: $word, b: $word) -> $word {
                self.reduce(Self::wide_product(a, b))
            }

            /// The Montgomery form of any integer, by Horner's rule on its words.
            fn import(&self, value: $sum) -> $word {
                (0..<$sum>::BITS / <$word>::BITS).rev().fold(0, |result, index| {
                    let word = (value >> (index * <$word>::BITS)) as $word;
                    let negated = self.multiply(self.modulus - self.radix_squared, word);
                    self.sub(self.multiply(self.radix_squared, result), negated)
                })
            }
        }

        impl Arithmetic for Montgomery<$word> {
            type Word = $word;

            fn instructions(&self) -> Instructions {
                self.instructions
            }

            fn zero(&self) -> $word {
                0
            }

            fn one(&self) -> $word {
                self.reduce((0, self.radix_squared))
            }

            fn is_zero(&self, a: $word) -> Choice {
                a.ct_eq(&0)
            }

            fn invert(&self, a: $word) -> $word {
                power(a, u64::from(self.modulus) - 2, self.one(), |a, b| self.multiply(a, b))
            }

            fn dot(&self, a: &[$word], b: &[$word]) -> $word {
                let (mut highs, mut lows): ($sum, $sum) = (0, 0);
                for (&a, &b) in a.iter().zip(b) {
                    let (high, low) = Self::wide_product(a, b);
                    (highs, lows) =
                        (highs.wrapping_add(high.into()), lows.wrapping_add(low.into()));
                }
                let high = self.import(highs.wrapping_add(lows >> <$word>::BITS));
                self.reduce((self.reduce((0, high)), lows as $word))
            }

            fn eliminate(
                &self,
                target: &mut [$word],
                scale: $word,
                factor: $word,
                source: &[$word],
            ) {
                let copy = *self;
                self.instructions.run(
                    #[inline(always)]
                    move || {
                        for (word, &other) in target.iter_mut().zip(source) {
                            // The compiler widens 16-bit constants before the loop, and then misses
                            // the 16-bit vector product. So they are made to seem to vary.
                            let zero =
                                if <$word>::BITS == 16 { other & copy.hidden_zero } else { 0 };
                            let this = Self { modulus: copy.modulus | zero, ..copy };
                            let (high, low) = Self::wide_product(scale | zero, *word);
                            let (other_high, other_low) = Self::wide_product(factor | zero, other);
                            let other_high = other_high.wrapping_add((low < other_low).into());
                            *word = this
                                .reduce((this.sub(high, other_high), low.wrapping_sub(other_low)));
                        }
                    },
                );
            }

            /// Whole vectors, so that no loop has a scalar remainder.
            fn words(&self, length: usize) -> usize {
                length.next_multiple_of(if <$word>::BITS == 64 {
                    1
                } else {
                    256 / <$word>::BITS as usize
                })
            }
        }

        impl Conversion<PrimeField> for Montgomery<$word> {
            fn read(&self, terms: &[u64], index: usize) -> $word {
                self.import(terms[index].into())
            }

            fn write(&self, row: &[$word], length: usize) -> Vec<u64> {
                row[..length].iter().map(|&word| self.reduce((0, word)).into()).collect()
            }
        }
    };
}

montgomery!(u16, u32, u64);
montgomery!(u32, u64, u64);
montgomery!(u64, u128, u128);
