//! Polynomials in y over another ring.

use bezout_apps::Predictor;
use bezout_core::{Polynomial, PolynomialRing, Sequence};
use num_bigint::BigUint;

use super::evaluate::{Evaluator, Role};
use super::listing::{Elements, Listing, Shown};
use super::written::{Ring, Written};
use crate::error::Problem;
use crate::syntax::expression::Expression;
use crate::syntax::grammar::Grammar;
use crate::syntax::number::Number;
use crate::syntax::sum::Sum;

impl<R: Ring> Written for PolynomialRing<R> {
    const GRAMMAR: Grammar = Grammar::Polynomials;

    fn name(&self) -> String {
        format!("{}[y]", self.base().name())
    }

    fn number(&self, number: &Number) -> Result<Polynomial<R>, String> {
        Ok(Polynomial::constant(self.base(), self.base().number(number)?))
    }

    fn number_bits(&self) -> Option<u64> {
        self.base().number_bits()
    }

    fn size(&self, element: &Polynomial<R>) -> u64 {
        element.coefficients().terms().map(|coefficient| self.base().size(coefficient).max(8)).sum()
    }

    fn cardinality(&self) -> Option<BigUint> {
        self.base().cardinality()
    }

    fn y(&self) -> Option<Polynomial<R>> {
        Some(Polynomial::one(self.base()).shifted(1))
    }

    fn own_form<'a>(&self, text: &'a str) -> Option<Result<Polynomial<R>, Problem<'a>>> {
        let begins_a_term = |window: &[u8]| {
            let [last, b' ', b'+' | b'-', next] = *window else { return false };
            next != b' ' && (last.is_ascii_alphanumeric() || last == b')')
        };
        if text.as_bytes().windows(4).any(begins_a_term) {
            let cause = "may be one sum or several terms; put commas between terms, \
                         and a space on both sides of a sign within one";
            return Some(Err(Problem::new(text, cause)));
        }
        let evaluate = |term| Evaluator::new(self.base()).polynomial(&term, Role::TermInY);
        Some(Expression::parse(text).and_then(evaluate))
    }

    fn write_plain(&self, element: &Polynomial<R>, text: &mut String) {
        let coefficients = Shown::polynomial(element);
        let mut sum = Sum::default();
        for power in coefficients.support().rev() {
            sum.push(&coefficients.plain(power), &Sum::power('y', power));
        }
        text.push_str(&sum.finish());
    }
}

impl<R: Ring> Ring for PolynomialRing<R> {
    fn perfect_sequence(&self, length: usize, next_word: &mut impl FnMut() -> u64) -> Self::Vector {
        let constants = self.base().perfect_sequence(length, next_word);
        constants.terms().map(|term| Polynomial::constant(self.base(), term.clone())).collect()
    }

    fn predicted_bits(&self, predictor: &Predictor<Self>, index: u128) -> u128 {
        // One measure follows both the degree and, where they grow, the coefficients.
        let fixed_bits = self.number_bits();
        let measure = predictor.size_bound(index, |element| {
            let sizes =
                element.coefficients().terms().map(|coefficient| self.base().size(coefficient));
            element.degree().unwrap_or(0) as u64
                + sizes.max().filter(|_| fixed_bits.is_none()).unwrap_or(0)
        });
        measure.saturating_mul(fixed_bits.map_or(measure / 4, u128::from))
    }
}
