//! Predicted terms: elements of a finite field, or else fractions.

use bezout_apps::Predictor;
use bezout_core::Field;
use bezout_fields::Fraction;

use super::Ring;
use crate::arguments::Wanted;
use crate::output::Listing;

pub(super) fn elements<'a, F: Ring + Field>(
    field: &'a F,
    predictor: &Predictor<F>,
    wanted: &Wanted,
) -> Box<dyn Listing + 'a> {
    Box::new(field.shown_owned(match wanted.index {
        Some(index) => [predictor.term_at(index)].into_iter().collect(),
        None => predictor.next_terms(wanted.next.unwrap_or(0) as usize),
    }))
}

pub(super) fn fractions<'a, R: Ring>(
    ring: &'a R,
    predictor: &Predictor<R>,
    wanted: &Wanted,
) -> Box<dyn Listing + 'a> {
    let fractions = match wanted.index {
        Some(index) => vec![predictor.fraction_at(index)],
        None => predictor.next_fractions().take(wanted.next.unwrap_or(0) as usize).collect(),
    };
    Box::new(Fractions { ring, fractions })
}

struct Fractions<'a, R: Ring> {
    ring: &'a R,
    fractions: Vec<Fraction<R::Element>>,
}

impl<R: Ring> Listing for Fractions<'_, R> {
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
