//! What can go wrong, and how it is told.

use std::fmt::{self, Display};
use std::io::{self, Write};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    /// Bad usage or bad input: exit code 2.
    #[error("{0}")]
    Input(String),
    /// Anything else: exit code 1.
    #[error("{0}")]
    Failure(String),
    #[error("cannot write the result: {0}")]
    Output(#[from] io::Error),
}

impl Error {
    pub(crate) fn input(cause: impl Display) -> Self {
        Self::Input(cause.to_string())
    }
}

/// A fault in a piece of text. The piece is a slice of the whole, which is how its line is found.
#[derive(Debug)]
pub(crate) struct Problem<'a> {
    pub(crate) text: &'a str,
    /// Continues a sentence that begins with the quoted text.
    pub(crate) cause: String,
}

impl<'a> Problem<'a> {
    #[cold]
    pub(crate) fn new(text: &'a str, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self { text, cause }
    }
}

impl Display for Problem<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Quoted(self.text), self.cause)
    }
}

/// A user's text, shortened, and with nothing in it that a terminal would obey.
pub(crate) struct Quoted<'a>(pub(crate) &'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut characters = self.0.chars();
        f.write_str("`")?;
        for character in characters.by_ref().take(72) {
            if character.is_control() {
                write!(f, "{}", character.escape_default())?;
            } else {
                write!(f, "{character}")?;
            }
        }
        f.write_str(if characters.next().is_some() { "…`" } else { "`" })
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed pipe.
pub(crate) fn tell(label: &str, message: impl Display) {
    let _ = writeln!(io::stderr(), "{label}: {message}");
}

pub(crate) fn note(message: impl Display) {
    tell("note", message);
}
