//! Reads the elements and expressions of one input, and tells what it assumed of them.

use bezout_core::Polynomial;
use num_bigint::BigUint;

use super::evaluate::{Evaluator, Role};
use super::written::Written;
use crate::error::{Notes, Problem, Quoted};
use crate::syntax::expression::Expression;
use crate::syntax::grammar::{Cell, Grammar};
use crate::syntax::number::Number;

pub struct Reader<'r, R>(Evaluator<'r, R>);

impl<'r, R: Written> Reader<'r, R> {
    pub fn new(ring: &'r R) -> Self {
        Self(Evaluator::new(ring))
    }

    pub fn ring(&self) -> &'r R {
        self.0.ring
    }

    /// The element that a word stands for, or the end of a sentence on why there is none.
    #[inline]
    pub fn word(&mut self, word: u64) -> Result<R::Element, String> {
        self.0.ring.reduced_word(word).map_or_else(|| self.0.number(&word.into()), Ok)
    }

    #[inline]
    pub fn element<'a>(&mut self, cell: Cell<'a>) -> Result<R::Element, Problem<'a>> {
        match cell.word.and_then(|word| self.0.ring.reduced_word(word)) {
            Some(element) => Ok(element),
            None => self.parse(cell.text),
        }
    }

    fn parse<'a>(&mut self, text: &'a str) -> Result<R::Element, Problem<'a>> {
        self.0.ring.own_form(text).unwrap_or_else(|| match Number::parse(text) {
            Ok(number) => self.0.number(&number).map_err(|cause| Problem::new(text, cause)),
            Err(problem) => self.symbolic(problem),
        })
    }

    /// An element such as `Mod(3, 7)` or `a + 1`. Arithmetic on numbers alone is likelier a date.
    fn symbolic<'a>(&mut self, no_number: Problem<'a>) -> Result<R::Element, Problem<'a>> {
        let text = no_number.text;
        // Over GF(2^m), `1b` is a byte whose 0x is missing.
        let may_be_hex = text.len() > 1
            && text.bytes().all(|byte| byte.is_ascii_hexdigit())
            && self.ring().generator().is_none_or(|generator| generator.prime == 2);
        let may_be_element = !may_be_hex
            && if R::GRAMMAR == Grammar::Elements {
                text.contains(|c: char| c.is_alphabetic() || "${".contains(c))
            } else {
                text.starts_with(char::is_alphabetic) && text.contains(['(', '!'])
            };
        match may_be_element.then(|| Expression::parse(text)) {
            Some(Ok(expression)) => {
                Ok(self.0.polynomial(&expression, Role::Element)?.coefficient(0))
            }
            _ => Err(no_number),
        }
    }

    pub fn polynomial<'a>(&mut self, text: &'a str) -> Result<Polynomial<R>, Problem<'a>> {
        self.0.polynomial(&Expression::parse(text)?, Role::Polynomial)
    }

    /// Checks a piece of text that gives the size of the values' ring.
    pub fn check_ring<'a>(&self, text: &'a str, size: &BigUint) -> Result<(), Problem<'a>> {
        if self.0.admits(size) { Ok(()) } else { Err(self.0.foreign(text, size)) }
    }

    /// The first number that was far larger than the ring, and was reduced.
    pub fn far_number(&self) -> Option<&str> {
        self.0.far.as_deref()
    }

    /// Tells what the names were taken for.
    pub fn note_names(&self, notes: &mut Notes) {
        if let Some(name) = self.0.variable.as_ref().filter(|name| !name.eq_ignore_ascii_case("x"))
        {
            notes.note(format!("{} is read as x", Quoted(name)));
        }
        if let Some((name, modulus)) = self.0.generator.as_ref().zip(self.ring().modulus_name()) {
            notes.note(format!(
                "{} is read as the field's generator, a root of {modulus}; other programs have \
                 other defaults, which --modulus can match",
                Quoted(name)
            ));
        }
    }
}
