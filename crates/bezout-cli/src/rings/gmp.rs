//! The rings on GMP: Z, Q and large prime fields.

use bezout_fields::{Fraction, PrimeField};
use bezout_zbig::rug::Integer;
use bezout_zbig::rug::integer::Order;
use bezout_zbig::{BigPrimeField, Integers, Rationals};
use num_bigint::BigUint;

use super::written::{Ring, Written, finite_ring, residue};
use crate::syntax::number::{Natural, Number};

pub fn big_integer(value: &BigUint) -> Integer {
    Integer::from_digits(&value.to_u64_digits(), Order::Lsf)
}

/// The numerators, if every denominator is 1.
pub fn as_integers(fractions: &[Fraction<Integer>]) -> Option<Vec<Integer>> {
    let whole = |fraction: &Fraction<Integer>| {
        (*fraction.denominator() == 1).then(|| fraction.numerator().clone())
    };
    fractions.iter().map(whole).collect()
}

fn magnitude(natural: &Natural) -> Integer {
    match natural {
        Natural::Word(word) => Integer::from(*word),
        Natural::Long { digits, radix } => {
            Integer::from_str_radix(digits, radix.cast_signed()).expect("the digits were checked")
        }
    }
}

fn signed_numerator(number: &Number) -> Integer {
    let magnitude = magnitude(&number.numerator);
    if number.negative { -magnitude } else { magnitude }
}

impl Written for Integers {
    fn name(&self) -> String {
        "Z".into()
    }

    fn number(&self, number: &Number) -> Result<Integer, String> {
        let above = signed_numerator(number);
        match number.denominator.as_ref().map(magnitude) {
            None => Ok(above),
            Some(below) if above.is_divisible(&below) => Ok(above.div_exact(&below)),
            Some(_) => Err("is not an integer; --over Q has fractions".into()),
        }
    }

    fn number_bits(&self) -> Option<u64> {
        None
    }

    fn size(&self, element: &Integer) -> u64 {
        element.significant_digits::<bool>() as u64
    }

    fn cardinality(&self) -> Option<BigUint> {
        None
    }
}

impl Ring for Integers {
    fn perfect_sequence(&self, length: usize, next_word: &mut impl FnMut() -> u64) -> Self::Vector {
        // What is perfect modulo a prime is perfect over Z, and its terms stay small.
        let field = PrimeField::new(97).expect("97 is prime");
        field.perfect_sequence(length, next_word).into_iter().map(Integer::from).collect()
    }
}

impl Written for Rationals {
    fn name(&self) -> String {
        "Q".into()
    }

    fn number(&self, number: &Number) -> Result<Fraction<Integer>, String> {
        let above = signed_numerator(number);
        Ok(match &number.denominator {
            None => self.whole(above),
            Some(below) => {
                self.fraction(above, magnitude(below)).expect("a literal's denominator is not zero")
            }
        })
    }

    fn number_bits(&self) -> Option<u64> {
        None
    }

    fn size(&self, element: &Fraction<Integer>) -> u64 {
        Integers.size(element.numerator()) + Integers.size(element.denominator()) - 1
    }

    fn cardinality(&self) -> Option<BigUint> {
        None
    }
}

impl Ring for Rationals {
    fn perfect_sequence(&self, length: usize, next_word: &mut impl FnMut() -> u64) -> Self::Vector {
        Integers
            .perfect_sequence(length, next_word)
            .into_iter()
            .map(|term| self.whole(term))
            .collect()
    }
}

finite_ring!(BigPrimeField);

impl Written for BigPrimeField {
    fn name(&self) -> String {
        format!("GF({})", self.modulus())
    }

    fn number(&self, number: &Number) -> Result<Integer, String> {
        residue(self, number, |natural| magnitude(natural) % self.modulus())
    }

    fn number_bits(&self) -> Option<u64> {
        Some(Integers.size(self.modulus()))
    }

    fn cardinality(&self) -> Option<BigUint> {
        Some(BigUint::new(self.modulus().to_digits(Order::Lsf)))
    }

    fn write_plain(&self, element: &Integer, text: &mut String) {
        Integers.write_plain(element, text);
    }
}
