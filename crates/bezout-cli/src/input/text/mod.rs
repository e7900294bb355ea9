//! The second stage: bytes become plain text, in which a fault can be located.

pub(super) mod encoding;
pub(super) mod lines;
mod markup;

use std::borrow::Cow;
use std::ffi::OsString;

use self::lines::offset;
use super::bytes::{Source, Stream};
use crate::error::{Error, Notes, Problem, Quoted, Result};
use crate::limits::INPUT_BYTES;
use crate::syntax::characters::normalise;

pub(crate) enum Origin {
    Named(String),
    /// This many arguments.
    Arguments(usize),
    /// A caller's string.
    Given,
}

pub(crate) struct Text {
    pub(super) content: String,
    origin: Origin,
}

impl Text {
    pub(super) fn new(content: String, origin: Origin, notes: &mut Notes) -> Self {
        let content = normalise(Cow::Owned(content)).into_owned();
        Self { content: markup::remove(content, notes), origin }
    }

    /// The whole text of a source. Arguments are joined by `separator`.
    pub(crate) fn read(source: &Source, separator: &str, notes: &mut Notes) -> Result<Self> {
        match source {
            Source::Arguments(arguments) => Ok(Self::of_arguments(arguments, separator, notes)),
            _ => Self::of_stream(source.open()?, notes),
        }
    }

    fn of_arguments(arguments: &[OsString], separator: &str, notes: &mut Notes) -> Self {
        let words: Vec<_> = arguments.iter().map(|argument| argument.to_string_lossy()).collect();
        let words: Vec<_> = words.iter().map(|word| word.trim()).collect();
        Self::new(words.join(separator), Origin::Arguments(arguments.len()), notes)
    }

    pub(super) fn of_stream(stream: Stream, notes: &mut Notes) -> Result<Self> {
        stream.check_size(u64::MAX, &INPUT_BYTES, 1)?;
        encoding::require_text(&stream.sample)?;
        let origin = Origin::Named(stream.name.clone());
        Ok(Self::new(encoding::decode(stream.read(u64::MAX, &INPUT_BYTES, 1)?), origin, notes))
    }

    /// The line, from 1, on which a slice of the content begins.
    fn line_of(&self, piece: &str) -> usize {
        let before = &self.content[..offset(&self.content, piece)];
        1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count()
    }

    pub(super) fn locate(&self, problem: Problem) -> Error {
        let is_like_path = |text: &str| {
            !text.contains([' ', ',', '(', '[', '^', '+', '*'])
                && text.contains(['.', '/'])
                && text.contains(|c: char| c.is_alphabetic() && !"xyXYeE".contains(c))
        };
        let line = self.line_of(problem.text);
        Error::Input(match &self.origin {
            Origin::Named(name) => format!("{name}, line {line}: {problem}"),
            Origin::Arguments(1) if is_like_path(&self.content) => {
                format!("there is no file {}", Quoted(&self.content))
            }
            Origin::Arguments(_) => format!("in the arguments, line {line}: {problem}"),
            Origin::Given => problem.to_string(),
        })
    }
}
