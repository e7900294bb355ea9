//! The values of `--over`, and the integer expressions in them.

use num_bigint::{BigInt, BigUint};

use super::{Expression, Node, normalise};
use crate::error::{Error, Problem, Quoted, Result};
use crate::limits::MODULUS_BITS;

#[derive(Debug, PartialEq)]
pub(crate) enum RingName {
    Integers,
    Rationals,
    /// The integers modulo a number that is not yet known to be prime.
    Modular(BigUint),
    /// GF(2^m).
    BinaryField(u32),
    /// Polynomials in y.
    Polynomials(Box<RingName>),
}

const NAMED_PRIMES: [(&str, &str); 4] = [
    ("goldilocks", "2^64 - 2^32 + 1"),
    ("babybear", "15 * 2^27 + 1"),
    ("bn254", "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001"),
    ("bls12-381", "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001"),
];

impl RingName {
    pub(crate) fn parse(name: &str) -> Result<Self> {
        let lower = normalise(name.trim().into()).to_lowercase();
        let parsed = match lower.strip_suffix("[y]") {
            Some(base) => Self::scalars(base.trim()).map(|base| Self::Polynomials(Box::new(base))),
            None => Self::scalars(&lower),
        };
        parsed.map_err(|cause| Error::Input(format!("--over {}: {cause}", Quoted(name))))
    }

    fn scalars(name: &str) -> Result<Self, String> {
        match name {
            "z" | "zz" | "ℤ" => return Ok(Self::Integers),
            "q" | "qq" | "ℚ" => return Ok(Self::Rationals),
            _ => {}
        }
        let order = name.strip_prefix("gf").map(|order| {
            let inside = order.strip_prefix('(').and_then(|o| o.strip_suffix(')'));
            inside.unwrap_or(order)
        });
        let size = order.unwrap_or(name);
        let named = NAMED_PRIMES.iter().find(|(name, _)| *name == size.replace('_', "-"));
        let size = named.map_or(size, |(_, prime)| prime);
        if !size.starts_with(|c: char| c.is_ascii_digit() || c == '(' || c == '-') {
            return Err(
                "no such ring; try Z, Q, a prime such as 2, 998244353 or 2^61-1, goldilocks, \
                        babybear, bn254, bls12-381, GF(2^m), Z[y] or GF(p)[y]"
                    .into(),
            );
        }
        let size = integer(size).map_err(|problem| problem.to_string())?;
        Ok(match size.bits() as u32 {
            bits @ 3.. if order.is_some() && size.count_ones() == 1 => Self::BinaryField(bits - 1),
            _ => Self::Modular(size),
        })
    }
}

/// The value of an expression such as `2^61-1` or `10^18`.
pub(crate) fn integer(text: &str) -> Result<BigUint, Problem<'_>> {
    let expression = Expression::parse(text)?;
    let too_large = || Problem::new(text, MODULUS_BITS.exceeded());
    // The bound is not tight, so it only keeps the evaluation small.
    if expression.height() > 4.0 * MODULUS_BITS.most as f64 {
        return Err(too_large());
    }
    match evaluate(&expression)?.to_biguint() {
        Some(value) if value.bits() <= MODULUS_BITS.most => Ok(value),
        Some(_) => Err(too_large()),
        None => Err(Problem::new(text, "is negative")),
    }
}

fn evaluate<'a>(expression: &Expression<'a>) -> Result<BigInt, Problem<'a>> {
    let value = match &expression.node {
        Node::Number(number) if number.denominator.is_none() => {
            Some(BigUint::from(&number.numerator).into())
        }
        Node::Number(_) | Node::Variable(_) => None,
        Node::Negative(inner) => Some(-evaluate(inner)?),
        Node::Sum(terms) => Some(terms.iter().map(evaluate).sum::<Result<_, _>>()?),
        Node::Product(factors) => Some(factors.iter().map(evaluate).product::<Result<_, _>>()?),
        Node::Power(base, exponent) => Some(evaluate(base)?.pow(*exponent as u32)),
    };
    value.ok_or_else(|| Problem::new(expression.text, "is not an integer"))
}
