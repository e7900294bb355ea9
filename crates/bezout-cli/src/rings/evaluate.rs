//! Gives an expression its value as a polynomial over a ring.

use bezout_core::{Polynomial, Sequence, Vector};
use num_bigint::{BigInt, BigUint};

use super::written::Written;
use crate::error::{Problem, Quoted};
use crate::syntax::expression::{Expression, Node};
use crate::syntax::integer::value_of;
use crate::syntax::number::{Natural, Number};

/// What an expression stands for, which decides what its names mean.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Polynomial,
    /// A polynomial in y, which is an element of a larger ring.
    TermInY,
    Element,
}

/// A polynomial times a power of the variable, so that a monomial is small whatever its degree.
struct Shifted<V> {
    row: V,
    shift: usize,
}

type Value<'a, R> = Result<Shifted<<R as bezout_core::Domain>::Vector>, Problem<'a>>;

/// Evaluates the expressions of one input, which must agree on their names.
pub(super) struct Evaluator<'r, R> {
    pub(super) ring: &'r R,
    pub(super) variable: Option<String>,
    pub(super) generator: Option<String>,
    /// The first number that is twice the ring's size or more.
    pub(super) far: Option<String>,
    cardinality: Option<BigUint>,
}

impl<'r, R: Written> Evaluator<'r, R> {
    pub(super) fn new(ring: &'r R) -> Self {
        Self { ring, variable: None, generator: None, far: None, cardinality: ring.cardinality() }
    }

    pub(super) fn polynomial<'a>(
        &mut self,
        expression: &Expression<'a>,
        role: Role,
    ) -> Result<Polynomial<R>, Problem<'a>> {
        expression.check_size(self.ring.number_bits(), R::DEGREE)?;
        let Shifted { row, shift } = self.evaluate(expression, role)?;
        Ok(Polynomial::new(self.ring, row).shifted(shift))
    }

    #[inline]
    pub(super) fn number(&mut self, number: &Number) -> Result<R::Element, String> {
        if let (None, Some(size), None) = (&self.far, &self.cardinality, &number.denominator) {
            let is_far = match number.numerator {
                Natural::Word(word) => u64::try_from(size).is_ok_and(|size| word / 2 >= size),
                // The logarithm may be a digit too high.
                ref long => long.log2() > size.bits() as f64 + 5.0,
            };
            self.far = is_far.then(|| number.numerator.to_string());
        }
        self.ring.number(number)
    }

    /// Whether values of a ring of this size are values of this ring.
    pub(super) fn admits(&self, size: &BigUint) -> bool {
        self.cardinality.as_ref() == Some(size)
            || self.ring.generator().is_some_and(|generator| *size == generator.prime.into())
    }

    pub(super) fn foreign<'a>(&self, text: &'a str, size: &BigUint) -> Problem<'a> {
        let cause = format!(
            "is in a ring of {size} elements, not in {}; name it with --over 'GF({size})' or Z/{size}",
            self.ring.name()
        );
        Problem::new(text, cause)
    }

    fn monomial(coefficient: R::Element, shift: usize) -> Shifted<R::Vector> {
        Shifted { row: [coefficient].into_iter().collect(), shift }
    }

    fn multiply(&self, a: &Shifted<R::Vector>, b: &Shifted<R::Vector>) -> Shifted<R::Vector> {
        Shifted { row: a.row.product(self.ring, &b.row), shift: a.shift + b.shift }
    }

    fn name<'a>(&mut self, name: &'a str, role: Role) -> Value<'a, R> {
        let refusal = |cause: &str| Err(Problem::new(name, cause));
        let variable = Self::monomial(self.ring.one(), 1);
        let (slot, what, value) = match (name, role, self.ring.generator()) {
            ("y" | "Y", Role::TermInY, _) => return Ok(variable),
            (_, Role::TermInY, _) => {
                return refusal("cannot be in a term, which is a polynomial in y");
            }
            ("y" | "Y", _, None) => {
                let cause = "needs a ring that has it, such as --over 'Z[y]'";
                return self.ring.y().map_or_else(|| refusal(cause), |y| Ok(Self::monomial(y, 0)));
            }
            ("x" | "X", Role::Polynomial, _) | (_, Role::Polynomial, None) => {
                (&mut self.variable, "variable", variable)
            }
            (_, _, None) => return refusal("is not a number; correct or remove it"),
            (_, _, Some(generator)) => {
                let degree = name.strip_prefix('z').and_then(|digits| digits.parse::<usize>().ok());
                if let Some(degree) = degree.filter(|&degree| degree != generator.degree) {
                    let field = format!("GF({}^{degree})", generator.prime);
                    return refusal(&format!("generates {field}; name that field with --over"));
                }
                (&mut self.generator, "generator", Self::monomial(generator.element, 0))
            }
        };
        match slot.get_or_insert_with(|| name.into()) {
            first if first.eq_ignore_ascii_case(name) => Ok(value),
            first => refusal(&format!("would be a second {what}, beside {}", Quoted(first))),
        }
    }

    /// The value of `Mod(value, modulus)`, if the modulus is this ring's.
    fn residue<'a>(&mut self, text: &'a str, parts: &[Expression<'a>; 2]) -> Value<'a, R> {
        let [value, modulus] = parts;
        match value_of(modulus).as_ref().map(BigInt::magnitude) {
            Ok(size) if self.admits(size) => {}
            Ok(size) => return Err(self.foreign(text, size)),
            Err(_) => {
                let cause = "is not the field's polynomial; name it with --over and --modulus";
                let value = self.ring.generator().map(|_| self.polynomial(modulus, Role::Element));
                if !value.transpose()?.is_some_and(|value| value.is_zero()) {
                    return Err(Problem::new(modulus.text, cause));
                }
            }
        }
        self.evaluate(value, Role::Element)
    }

    fn evaluate<'a>(&mut self, expression: &Expression<'a>, role: Role) -> Value<'a, R> {
        let (ring, text) = (self.ring, expression.text);
        Ok(match &expression.node {
            Node::Number(number) => {
                Self::monomial(self.number(number).map_err(|cause| Problem::new(text, cause))?, 0)
            }
            Node::Name => self.name(text, role)?,
            Node::Residue(parts) => self.residue(text, parts)?,
            Node::Negative(inner) => {
                let mut value = self.evaluate(inner, role)?;
                value.row.scale(ring, &ring.neg(&ring.one()));
                value
            }
            Node::Sum(terms) => {
                let mut row = R::Vector::default();
                for term in terms {
                    let term = self.evaluate(term, role)?;
                    row.add_shifted(ring, &term.row, term.shift);
                }
                Shifted { row, shift: 0 }
            }
            Node::Product(factors) => {
                let values = factors.iter().map(|factor| self.evaluate(factor, role));
                let mut values = values.collect::<Result<Vec<_>, _>>()?;
                // Pairing neighbours keeps a product of many factors near-linear.
                while values.len() > 1 {
                    let odd = (values.len() % 2 == 1).then(|| values.pop()).flatten();
                    let pairs = values.chunks(2).map(|pair| self.multiply(&pair[0], &pair[1]));
                    values = pairs.chain(odd).collect();
                }
                values.remove(0)
            }
            Node::Power(base, exponent) => {
                let base = self.evaluate(base, role)?;
                self.power(&base, *exponent)
            }
        })
    }

    fn power(&self, base: &Shifted<R::Vector>, exponent: u64) -> Shifted<R::Vector> {
        if base.row.len() == 1 {
            let shift = base.shift * exponent as usize;
            return Self::monomial(self.ring.pow(base.row.term(0), exponent), shift);
        }
        let mut power = Self::monomial(self.ring.one(), 0);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, base);
            }
        }
        power
    }
}
