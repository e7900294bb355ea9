//! An extension field that implements `PrimeField`, as some published ones do, must not be read as
//! its base field.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use bezout_fields::{Domain, Ff, Recursion, minimal_realisation};
use ff::derive::rand_core::TryRng;
use ff::derive::subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use ff::{Field, PrimeField};

use super::ff::small::Small;

/// a + b·i modulo 4591, where −1 is not a square.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Complex(Small, Small);

macro_rules! operators {
    ($($operator:ident $method:ident $assign:ident $assign_method:ident |$a:ident, $b:ident| $body:expr;)*) => {$(
        impl<T: std::borrow::Borrow<Self>> $operator<T> for Complex {
            type Output = Self;
            fn $method(self, other: T) -> Self {
                let ($a, $b) = (self, other.borrow());
                $body
            }
        }
        impl<T: std::borrow::Borrow<Self>> $assign<T> for Complex {
            fn $assign_method(&mut self, other: T) {
                *self = self.$method(other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign |a, b| Complex(a.0 + b.0, a.1 + b.1);
    Sub sub SubAssign sub_assign |a, b| Complex(a.0 - b.0, a.1 - b.1);
    Mul mul MulAssign mul_assign |a, b| Complex(a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0);
}

impl<T: std::borrow::Borrow<Self>> Sum<T> for Complex {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl<T: std::borrow::Borrow<Self>> Product<T> for Complex {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}

impl Neg for Complex {
    type Output = Self;
    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl From<u64> for Complex {
    fn from(value: u64) -> Self {
        Self(value.into(), Small::ZERO)
    }
}

impl ConditionallySelectable for Complex {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        if choice.into() { *b } else { *a }
    }
}

impl ConstantTimeEq for Complex {
    fn ct_eq(&self, other: &Self) -> Choice {
        u8::from(self == other).into()
    }
}

impl Field for Complex {
    const ZERO: Self = Self(Small::ZERO, Small::ZERO);
    const ONE: Self = Self(Small::ONE, Small::ZERO);

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        Ok(Self(Small::try_random(rng)?, Small::try_random(rng)?))
    }
    fn square(&self) -> Self {
        *self * self
    }
    fn double(&self) -> Self {
        *self + self
    }
    fn invert(&self) -> CtOption<Self> {
        (self.0.square() + self.1.square())
            .invert()
            .map(|scale| Self(self.0 * scale, -self.1 * scale))
    }
    fn sqrt_ratio(_: &Self, _: &Self) -> (Choice, Self) {
        unreachable!("the recursion takes no square root")
    }
}

impl PrimeField for Complex {
    type Repr = [u8; 4];
    const MODULUS: &'static str = Small::MODULUS;
    const NUM_BITS: u32 = Small::NUM_BITS;
    const CAPACITY: u32 = Small::CAPACITY;
    const TWO_INV: Self = Self(Small::TWO_INV, Small::ZERO);
    const MULTIPLICATIVE_GENERATOR: Self = Self::ZERO;
    const S: u32 = 0;
    const ROOT_OF_UNITY: Self = Self::ONE;
    const ROOT_OF_UNITY_INV: Self = Self::ONE;
    const DELTA: Self = Self::ZERO;

    fn from_repr([a, b, c, d]: [u8; 4]) -> CtOption<Self> {
        let part = |bytes| Small::from(u64::from(u16::from_le_bytes(bytes)));
        CtOption::new(Self(part([a, b]), part([c, d])), 1.into())
    }
    fn to_repr(&self) -> [u8; 4] {
        let (real, imaginary) = (self.0.to_repr().0, self.1.to_repr().0);
        [real[0], real[1], imaginary[0], imaginary[1]]
    }
    fn is_odd(&self) -> Choice {
        self.0.is_odd()
    }
}

#[test]
fn both_coordinates_count() {
    let (field, rng) = (Ff::<Complex>::new(), &mut crate::support::seeded(7));
    let terms: Vec<_> = (0..200).map(|_| Complex::random(rng)).collect();
    let mut recursion = Recursion::new(&field);
    recursion.extend(terms.iter().copied());
    assert_eq!(minimal_realisation(&field, &terms), recursion.to_minimal_realisation());
    assert_eq!(field.product(&terms, &terms), Ff::general().product(&terms, &terms));
}
