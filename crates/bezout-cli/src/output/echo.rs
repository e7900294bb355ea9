//! Shows what was read, so that a misreading is plain to see.

use std::io;

use super::sheet::Output;
use crate::error::{Quoted, counted, tell};
use crate::rings::listing::{Elements, Listing};

const MOST_TERMS: usize = 10;
const MOST_BITS: usize = 64;
/// No term is begun after this many characters.
const WIDTH: usize = 60;

impl Output {
    pub(crate) fn echo_terms(&mut self, terms: &dyn Listing) {
        self.length = Some(terms.count());
        if self.is_json {
            return;
        }
        let (most, separator) =
            if terms.words().is_some() { (MOST_BITS, "") } else { (MOST_TERMS, ", ") };
        let (mut shown, mut width) = (Vec::new(), 0);
        while shown.len() < most.min(terms.count()) && (width < WIDTH || separator.is_empty()) {
            // Quoting cuts a long term short.
            let term = Quoted(&terms.plain(shown.len())).to_string().replace('`', "");
            width += term.len();
            shown.push(term);
        }
        let label = if shown.len() < terms.count() { "first terms" } else { "terms" };
        self.echoes.push((label, shown.join(separator)));
    }

    pub(crate) fn echo_polynomial(&mut self, label: &'static str, coefficients: &dyn Elements) {
        if !self.is_json {
            let text = self.polynomial(coefficients);
            self.echoes.push((label, text));
        }
    }

    fn subject(&self) -> (&'static str, String) {
        let modulus = self.modulus.iter().map(|modulus| format!(" with modulus {modulus}"));
        let ring = self.ring.clone() + &modulus.collect::<String>();
        match self.length {
            Some(length) => ("sequence", format!("{} over {ring}", counted(length, "term"))),
            None => ("ring", ring),
        }
    }

    /// The ring, and what was read in it.
    pub(crate) fn heading(&mut self) -> io::Result<()> {
        let lines = [self.subject()].into_iter().chain(std::mem::take(&mut self.echoes));
        lines.into_iter().try_for_each(|(label, text)| self.line(label, text))
    }

    /// The heading as a note, for a result that is ready to be read again.
    pub(super) fn heading_aside(&self) {
        let (_, subject) = self.subject();
        match self.echoes.first() {
            Some(("terms", terms)) => tell("note", format!("read {subject}: {terms}")),
            Some((_, terms)) => tell("note", format!("read {subject}, beginning {terms}")),
            None if self.modulus.is_some() => tell("note", format!("the terms are in {subject}")),
            None => {}
        }
    }
}
