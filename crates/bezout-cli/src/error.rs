//! What can go wrong, and how it is told.

use std::fmt::{self, Display};
use std::io::{self, Write};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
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
    pub fn input(cause: impl Display) -> Self {
        Self::Input(cause.to_string())
    }
}

/// A fault in a piece of text. The piece is a slice of the whole, which is how its line is found.
#[derive(Clone, Debug)]
pub struct Problem<'a> {
    pub text: &'a str,
    /// Continues a sentence that begins with the quoted text, or with "there" if that is empty.
    pub cause: String,
}

impl<'a> Problem<'a> {
    #[cold]
    pub fn new(text: &'a str, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self { text, cause }
    }
}

impl Display for Problem<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.text {
            "" => write!(f, "there {}", self.cause),
            text => write!(f, "{} {}", Quoted(text), self.cause),
        }
    }
}

/// A user's text, shortened, and with nothing in it that a terminal would obey.
pub struct Quoted<'a>(pub &'a str);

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

/// What was assumed or chosen on the user's behalf.
#[derive(Default)]
pub struct Notes(Vec<(&'static str, String)>);

impl Notes {
    pub fn note(&mut self, message: impl Into<String>) {
        self.0.push(("note", message.into()));
    }

    /// A note that the result is probably not what was wanted.
    pub fn warn(&mut self, message: impl Into<String>) {
        self.0.push(("warning", message.into()));
    }

    pub fn append(&mut self, later: Self) {
        self.0.extend(later.0);
    }

    pub(crate) fn tell(mut self) {
        self.drain().for_each(|(label, message)| tell(label, message));
    }

    /// Takes each message out, with its label.
    pub fn drain(&mut self) -> impl Iterator<Item = (&'static str, String)> {
        self.0.drain(..)
    }
}

/// `1 term`, `2 terms`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed pipe.
pub(crate) fn tell(label: &str, message: impl Display) {
    let _ = writeln!(io::stderr(), "{label}: {message}");
}
