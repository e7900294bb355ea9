//! Hides a ring's type from the code that prints.

use std::borrow::Cow;
use std::fmt::{self, Write};

use bezout_core::Sequence;

use super::Ring;
use crate::output::{Elements, Listing, Sign};

pub(crate) struct Shown<'a, R: Ring> {
    pub(super) ring: &'a R,
    pub(super) row: Cow<'a, R::Vector>,
}

impl<R: Ring> Listing for Shown<'_, R> {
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

impl<R: Ring> Elements for Shown<'_, R> {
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
            Sign::Kept => write_signed(self.ring, element, &mut text),
            Sign::Negated => write_signed(self.ring, &self.ring.neg(element), &mut text),
        }
        text
    }
}

/// Appends an element as the library prints it.
pub(super) fn write_signed<R: Ring>(ring: &R, element: &R::Element, text: &mut String) {
    write!(text, "{}", fmt::from_fn(|f| ring.write(element, f))).expect("a string takes any text");
}
