//! Hides a ring's type from the code that prints.

use std::borrow::Cow;

use bezout_core::{Polynomial, Sequence};
use bezout_fields::Fraction;

use super::written::Written;

/// Values in a row, as programs get them: modulo p, from 0 to p − 1.
pub trait Listing {
    fn count(&self) -> usize;
    fn write_plain(&self, place: usize, text: &mut String);

    /// Over GF(2), the packed bits.
    fn words(&self) -> Option<&[u64]> {
        None
    }

    fn plain(&self, place: usize) -> String {
        let mut text = String::new();
        self.write_plain(place, &mut text);
        text
    }
}

#[derive(Clone, Copy)]
pub enum Sign {
    Kept,
    Negated,
}

/// Elements of any ring, such as a polynomial's coefficients.
pub trait Elements: Listing {
    /// The places of those that are not zero.
    fn support(&self) -> Box<dyn DoubleEndedIterator<Item = usize> + '_>;
    /// How many are not zero.
    fn weight(&self) -> usize;
    /// An element as people get it: modulo p, perhaps negative.
    fn readable(&self, place: usize, sign: Sign) -> String;
}

pub struct Shown<'a, R: Written> {
    ring: &'a R,
    row: Cow<'a, R::Vector>,
}

impl<'a, R: Written> Shown<'a, R> {
    pub fn row(ring: &'a R, row: &'a R::Vector) -> Self {
        Self { ring, row: Cow::Borrowed(row) }
    }

    pub fn owned(ring: &'a R, row: R::Vector) -> Self {
        Self { ring, row: Cow::Owned(row) }
    }

    pub fn polynomial(polynomial: &'a Polynomial<R>) -> Self {
        Self::row(polynomial.domain(), polynomial.coefficients())
    }

    pub fn element(ring: &'a R, element: &R::Element) -> Self {
        Self::owned(ring, [element.clone()].into_iter().collect())
    }
}

impl<R: Written> Listing for Shown<'_, R> {
    fn count(&self) -> usize {
        self.row.len()
    }

    fn write_plain(&self, place: usize, text: &mut String) {
        self.ring.write_plain(self.row.term(place), text);
    }

    fn words(&self) -> Option<&[u64]> {
        R::words(&self.row)
    }
}

impl<R: Written> Elements for Shown<'_, R> {
    fn support(&self) -> Box<dyn DoubleEndedIterator<Item = usize> + '_> {
        Box::new((0..self.row.len()).filter(|&place| !self.ring.is_zero(self.row.term(place))))
    }

    fn weight(&self) -> usize {
        match self.words() {
            Some(words) => words.iter().map(|word| word.count_ones() as usize).sum(),
            None => self.support().count(),
        }
    }

    fn readable(&self, place: usize, sign: Sign) -> String {
        let (element, mut text) = (self.row.term(place), String::new());
        match sign {
            Sign::Kept => self.ring.write_readable(element, &mut text),
            Sign::Negated => self.ring.write_readable(&self.ring.neg(element), &mut text),
        }
        text
    }
}

pub struct Fractions<'a, R: Written> {
    pub ring: &'a R,
    pub fractions: Vec<Fraction<R::Element>>,
}

impl<R: Written> Listing for Fractions<'_, R> {
    fn count(&self) -> usize {
        self.fractions.len()
    }

    fn write_plain(&self, place: usize, text: &mut String) {
        let fraction = &self.fractions[place];
        if *fraction.denominator() == self.ring.one() {
            return self.ring.write_plain(fraction.numerator(), text);
        }
        for (before, part) in [("", fraction.numerator()), ("/", fraction.denominator())] {
            text.push_str(before);
            let start = text.len();
            self.ring.write_plain(part, text);
            if text[start..].contains('y') && &text[start..] != "y" {
                text.insert(start, '(');
                text.push(')');
            }
        }
    }
}
