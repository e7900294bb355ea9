//! Gives an expression its value as a polynomial over a ring.

use bezout_core::{Polynomial, Sequence, Vector};

use super::Ring;
use crate::error::Problem;
use crate::syntax::{Expression, Node, Variable};

/// The polynomial in `variable` that `text` stands for.
pub(crate) fn polynomial<'a, R: Ring>(
    ring: &R,
    text: &'a str,
    variable: Variable,
) -> Result<Polynomial<R>, Problem<'a>> {
    let expression = Expression::parse(text)?;
    expression.check_size(ring.number_bits())?;
    let Shifted { row, shift } = Evaluator { ring, variable }.evaluate(&expression)?;
    Ok(Polynomial::new(ring, row).shifted(shift))
}

/// A polynomial times a power of the variable, so that a monomial is small whatever its degree.
struct Shifted<V> {
    row: V,
    shift: usize,
}

struct Evaluator<'r, R> {
    ring: &'r R,
    variable: Variable,
}

impl<R: Ring> Evaluator<'_, R> {
    fn monomial(coefficient: R::Element, shift: usize) -> Shifted<R::Vector> {
        Shifted { row: [coefficient].into_iter().collect(), shift }
    }

    fn multiply(&self, a: &Shifted<R::Vector>, b: &Shifted<R::Vector>) -> Shifted<R::Vector> {
        Shifted { row: a.row.product(self.ring, &b.row), shift: a.shift + b.shift }
    }

    fn evaluate<'a>(&self, expression: &Expression<'a>) -> Result<Shifted<R::Vector>, Problem<'a>> {
        let ring = self.ring;
        let problem = |cause| Problem::new(expression.text, cause);
        Ok(match &expression.node {
            Node::Number(number) => Self::monomial(ring.number(number).map_err(problem)?, 0),
            Node::Variable(variable) if *variable == self.variable => Self::monomial(ring.one(), 1),
            Node::Variable(Variable::X) => {
                return Err(problem("cannot be in a term, which is a polynomial in y".into()));
            }
            Node::Variable(Variable::Y) => {
                let cause = || problem("needs a ring that has it, such as --over 'Z[y]'".into());
                Self::monomial(ring.y().ok_or_else(cause)?, 0)
            }
            Node::Negative(inner) => {
                let mut value = self.evaluate(inner)?;
                value.row.scale(ring, &ring.neg(&ring.one()));
                value
            }
            Node::Sum(terms) => {
                let mut row = R::Vector::default();
                for term in terms {
                    let term = self.evaluate(term)?;
                    row.add_shifted(ring, &term.row, term.shift);
                }
                Shifted { row, shift: 0 }
            }
            Node::Product(factors) => {
                let mut values =
                    factors.iter().map(|f| self.evaluate(f)).collect::<Result<Vec<_>, _>>()?;
                // Pairing neighbours keeps a product of many factors near-linear.
                while values.len() > 1 {
                    let odd = (values.len() % 2 == 1).then(|| values.pop()).flatten();
                    values = values
                        .chunks(2)
                        .map(|pair| self.multiply(&pair[0], &pair[1]))
                        .chain(odd)
                        .collect();
                }
                values.remove(0)
            }
            Node::Power(base, exponent) => {
                let base = self.evaluate(base)?;
                if base.row.len() == 1 {
                    return Ok(Self::monomial(
                        ring.pow(base.row.term(0), *exponent),
                        base.shift * *exponent as usize,
                    ));
                }
                let mut power = Self::monomial(ring.one(), 0);
                for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
                    power = self.multiply(&power, &power);
                    if exponent >> bit & 1 == 1 {
                        power = self.multiply(&power, &base);
                    }
                }
                power
            }
        })
    }
}
