//! A newtype over `u32`, modulo 2³¹ − 1.

use std::ops::{Add, Mul, Sub};

use bezout_fields::{MappedPrime, PrimeMapping};

const PRIME: u32 = (1 << 31) - 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mersenne(pub u32);

impl Add for Mersenne {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self((self.0 + other.0) % PRIME)
    }
}

impl Sub for Mersenne {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self((self.0 + PRIME - other.0) % PRIME)
    }
}

impl Mul for Mersenne {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self((u64::from(self.0) * u64::from(other.0) % u64::from(PRIME)) as u32)
    }
}

#[derive(Clone)]
pub struct MersenneWords;

impl PrimeMapping for MersenneWords {
    type Element = Mersenne;
    const BITS: u32 = 31;

    fn encode(&self, element: &Mersenne, words: &mut [u64]) {
        words[0] = element.0.into();
    }

    fn decode(&self, words: &[u64]) -> Mersenne {
        Mersenne(words[0] as u32)
    }
}

pub fn field() -> MappedPrime<MersenneWords> {
    MappedPrime::new(MersenneWords).expect("the mapping is right")
}
