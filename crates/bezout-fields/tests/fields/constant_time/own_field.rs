//! A caller's field, which needs nothing of `ff`.

use bezout_core::scaling::Monic;
use bezout_core::{Domain, Field, FiniteField};
use bezout_fields::constant_time::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use bezout_fields::constant_time::{self, ConstantTimeArithmetic, IntegerForm, scratch_length};
use bezout_fields::{MappedPrime, PrimeMapping};

use super::long::{check, pair};

const P: u16 = 3329;

/// Its `is_zero` and `inverse` refuse to run if it `is_secret`.
#[derive(Clone, Default)]
struct Kyber {
    has_integers: bool,
    is_secret: bool,
}

impl Domain for Kyber {
    type Element = u16;
    type Vector = Vec<u16>;
    type Scaling = Monic;

    fn zero(&self) -> u16 {
        0
    }

    fn one(&self) -> u16 {
        1
    }

    fn add(&self, a: &u16, b: &u16) -> u16 {
        (a + b) % P
    }

    fn sub(&self, a: &u16, b: &u16) -> u16 {
        (a + P - b) % P
    }

    fn mul(&self, a: &u16, b: &u16) -> u16 {
        (u32::from(*a) * u32::from(*b) % u32::from(P)) as u16
    }

    fn is_zero(&self, a: &u16) -> bool {
        assert!(!self.is_secret);
        *a == 0
    }
}

impl Field for Kyber {
    fn inverse(&self, a: &u16) -> Option<u16> {
        (!self.is_zero(a)).then(|| self.ct_invert(a))
    }
}

impl FiniteField for Kyber {
    fn order(&self) -> Option<u128> {
        Some(P.into())
    }

    fn nth(&self, index: u128) -> u16 {
        (index % u128::from(P)) as u16
    }

    fn random(&self, next_word: &mut impl FnMut() -> u64) -> u16 {
        self.nth(next_word().into())
    }
}

impl ConstantTimeArithmetic for Kyber {
    fn ct_select(&self, choice: Choice, if_set: &u16, if_clear: &u16) -> u16 {
        u16::conditional_select(if_clear, if_set, choice)
    }

    fn ct_is_zero(&self, a: &u16) -> Choice {
        a.ct_eq(&0)
    }

    fn ct_invert(&self, a: &u16) -> u16 {
        self.pow(a, u64::from(P) - 2)
    }

    fn integer_form(&self) -> Option<IntegerForm<Self>> {
        // A loose bound on the length leaves the top word empty.
        let form = IntegerForm::<Self>::new(
            70,
            |_, &a, words| words[0] = a.into(),
            |_, words| words[0] as u16,
        );
        self.has_integers.then_some(form)
    }
}

#[test]
fn it_agrees_with_the_ordinary_path() {
    for has_integers in [false, true] {
        for degree in [21, 64, 65, 150] {
            check(&Kyber { has_integers, is_secret: false }, degree);
        }
    }
}

#[test]
fn only_promised_methods_see_a_secret_in_either_form() {
    let [a, modulus] = pair(&Kyber::default(), 129, 40, 0);
    let field = Kyber { has_integers: true, is_secret: true };
    let (mut output, mut scratch) = ([0; 129], [0; scratch_length(u64::MAX, 130)]);
    let verdict = constant_time::inverse_mod_into(&field, &a, &modulus, &mut output, &mut scratch);
    assert!(bool::from(verdict.unwrap().is_valid()));
    assert_eq!(constant_time::inverse_mod(&field, &a, &modulus).unwrap().coefficients(), &output);
}

/// 2⁶¹ − 1, with nothing but its operators and a mapping.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Mersenne(u64);

const MERSENNE: u128 = (1 << 61) - 1;

macro_rules! operator {
    ($name:ident, $method:ident, |$a:ident, $b:ident| $value:expr) => {
        impl std::ops::$name for Mersenne {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (u128::from(self.0), u128::from(other.0));
                Self(($value % MERSENNE) as u64)
            }
        }
    };
}

operator!(Add, add, |a, b| a + b);
operator!(Sub, sub, |a, b| a + MERSENNE - b);
operator!(Mul, mul, |a, b| a * b);

#[derive(Clone)]
struct Mapping;

impl PrimeMapping for Mapping {
    type Element = Mersenne;
    const BITS: u32 = 61;

    fn encode(&self, element: &Mersenne, words: &mut [u64]) {
        words[0] = element.0;
    }

    fn decode(&self, words: &[u64]) -> Mersenne {
        Mersenne(words[0])
    }
}

impl constant_time::ConstantTimeMapping for Mapping {
    fn ct_select(&self, choice: Choice, if_set: &Mersenne, if_clear: &Mersenne) -> Mersenne {
        Mersenne(u64::conditional_select(&if_clear.0, &if_set.0, choice))
    }

    fn ct_is_zero(&self, a: &Mersenne) -> Choice {
        a.0.ct_eq(&0)
    }
}

#[test]
fn a_mapped_prime_opts_in_through_its_mapping() {
    check(&MappedPrime::new(Mapping).unwrap(), 71);
}
