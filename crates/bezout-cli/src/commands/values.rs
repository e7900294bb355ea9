//! The values that a command is given, read in some ring.

use std::ffi::OsString;

use bezout_core::Polynomial;

use super::arguments::Command;
use crate::answers::pade::coefficients_needed;
use crate::error::{Error, Notes, Result};
use crate::input::bytes::Source;
use crate::input::polynomial::{operands, series};
use crate::input::sequence::{Content, Provenance, Sized};
use crate::input::text::Text;
use crate::rings::reader::Reader;
use crate::rings::written::Written;
use crate::syntax::characters::normalise;
use crate::syntax::grammar::Cell;

/// Each is empty where the command has no such thing.
#[derive(Default)]
pub(super) struct Values<V> {
    pub(super) terms: V,
    pub(super) provenance: Provenance,
    pub(super) epsilon: V,
    pub(super) a: V,
    pub(super) b: V,
}

impl<V: Clone + Default> Values<V> {
    /// Reads them, and tells what was assumed.
    pub(super) fn read<R: Written<Vector = V>>(ring: &R, command: &Command) -> Result<Self> {
        let (mut values, mut notes) = (Self::default(), Notes::default());
        match command {
            Command::Xgcd { a, b, constants } | Command::Inverse { a, b, constants } => {
                let mut rows = polynomials(ring, &[a, b], constants.as_is, &mut notes)?;
                (values.b, values.a) = (rows.remove(1), rows.remove(0));
            }
            Command::Factor { polynomial, constants } => {
                values.a = polynomials(ring, &[polynomial], constants.as_is, &mut notes)?.remove(0);
            }
            Command::Trace { epsilon, .. } => values.epsilon = element(ring, epsilon)?,
            _ => {}
        }
        if let Some(input) = command.input() {
            let is_test = matches!(command, Command::Nist { .. });
            let sized = if is_test { Sized::EveryBit } else { Sized::LowBit };
            let mut content = Content::read::<R>(input, &mut notes)?;
            let written = match (command, &content) {
                (Command::Pade { degrees, .. }, Content::Text(text))
                    if input.options.are_default() =>
                {
                    series(ring, text, coefficients_needed([degrees[0], degrees[1]])?, &mut notes)
                }
                _ => None,
            };
            (values.terms, values.provenance) = match written {
                Some(coefficients) => (coefficients?, Provenance::default()),
                None => content.terms(ring, &input.options, sized, &mut notes)?,
            };
        }
        notes.tell();
        Ok(values)
    }

    /// The same values in another ring, if it has them all.
    #[cfg(feature = "gmp")]
    pub(super) fn converted<W>(&self, convert: impl Fn(&V) -> Option<W>) -> Option<Values<W>> {
        Some(Values {
            terms: convert(&self.terms)?,
            provenance: self.provenance,
            epsilon: convert(&self.epsilon)?,
            a: convert(&self.a)?,
            b: convert(&self.b)?,
        })
    }

    pub(super) fn operands<R: Written<Vector = V>>(self, ring: &R) -> [Polynomial<R>; 2] {
        [self.a, self.b].map(|row| Polynomial::new(ring, row))
    }
}

fn element<R: Written>(ring: &R, epsilon: &str) -> Result<R::Vector> {
    let text = normalise(epsilon.trim().into());
    let element = Reader::new(ring).element(Cell::new(&text));
    let element = element.map_err(|problem| Error::Input(format!("--epsilon {problem}")))?;
    Ok([element].into_iter().collect())
}

fn polynomials<R: Written>(
    ring: &R,
    arguments: &[&OsString],
    as_is: bool,
    notes: &mut Notes,
) -> Result<Vec<R::Vector>> {
    let sources = arguments.iter().map(|&argument| Source::new(std::slice::from_ref(argument)));
    let texts = sources.map(|source| Text::read(&source, "", notes)).collect::<Result<Vec<_>>>()?;
    operands(ring, &texts, as_is, notes)
}
