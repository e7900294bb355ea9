//! Where input comes from, and how its bytes become text.

use std::borrow::Cow;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use crate::error::{Error, Problem, Quoted, Result, note};
use crate::limits::{INPUT_BYTES, Limit};
use crate::syntax::normalise;

/// How much is looked at to tell text from other data.
const SAMPLE: usize = 4096;

pub(crate) enum Source<'a> {
    StandardInput,
    File(&'a Path),
    Arguments(&'a [OsString]),
}

impl<'a> Source<'a> {
    pub(crate) fn new(arguments: &'a [OsString]) -> Self {
        match arguments {
            [] => Self::StandardInput,
            [only] if only == "-" => Self::StandardInput,
            [only] if Path::new(only).exists() => Self::File(Path::new(only)),
            _ => Self::Arguments(arguments),
        }
    }

    fn name(&self) -> String {
        match self {
            Self::StandardInput => "standard input".into(),
            Self::File(path) => path.to_string_lossy().replace(char::is_control, "?"),
            Self::Arguments(_) => "the arguments".into(),
        }
    }

    /// The first `wanted` bytes, each of which counts for `units_per_byte` against the limit.
    /// `vet` sees a sample of them before the rest is read.
    pub(crate) fn bytes(
        &self,
        wanted: u64,
        limit: &Limit,
        units_per_byte: u64,
        vet: fn(&[u8]) -> Result<()>,
    ) -> Result<Vec<u8>> {
        let unreadable = |error| Error::Input(format!("cannot read {}: {error}", self.name()));
        let (reader, size): (Box<dyn Read>, u64) = match self {
            Self::StandardInput => {
                if io::stdin().is_terminal() {
                    note("reading from the terminal; end with Ctrl-D");
                }
                (Box::new(io::stdin().lock()), redirected_size())
            }
            Self::File(path) => {
                let file = File::open(path).map_err(unreadable)?;
                let size = file.metadata().map_err(unreadable)?.len();
                (Box::new(file), size)
            }
            Self::Arguments(arguments) => {
                let first = arguments[0].to_string_lossy();
                return Err(Error::Input(format!("there is no file {}", Quoted(&first))));
            }
        };
        let size = size.min(wanted);
        limit.check("the input", size.saturating_mul(units_per_byte))?;
        let mut reader = reader.take(wanted.min(limit.most / units_per_byte + 1));
        let mut bytes = Vec::with_capacity(size as usize);
        let mut sample = reader.by_ref().take(SAMPLE as u64);
        let sampled = sample.read_to_end(&mut bytes).map_err(unreadable)?;
        vet(&bytes)?;
        // A terminal would want Ctrl-D a second time.
        if sampled == SAMPLE {
            reader.read_to_end(&mut bytes).map_err(unreadable)?;
        }
        limit.check("the input", bytes.len() as u64 * units_per_byte)?;
        Ok(bytes)
    }

    /// The whole text. Arguments are joined by `separator`.
    pub(crate) fn text(&self, separator: &str) -> Result<Text> {
        let (content, origin) = match self {
            Self::Arguments(arguments) => {
                let words: Vec<_> = arguments.iter().map(|a| a.to_string_lossy()).collect();
                let words: Vec<_> = words.iter().map(|word| word.trim()).collect();
                (words.join(separator), Origin::Arguments(arguments.len()))
            }
            _ => (
                decode(self.bytes(u64::MAX, &INPUT_BYTES, 1, require_text)?),
                Origin::Named(self.name()),
            ),
        };
        Ok(Text::new(content, origin))
    }
}

/// The size of standard input if it is a file, or 0.
fn redirected_size() -> u64 {
    std::fs::metadata("/dev/stdin").map_or(0, |metadata| metadata.len())
}

pub(crate) enum Origin {
    Named(String),
    /// This many arguments.
    Arguments(usize),
}

pub(crate) struct Text {
    pub(crate) content: String,
    pub(crate) origin: Origin,
}

impl Text {
    pub(crate) fn new(content: String, origin: Origin) -> Self {
        let content = normalise(Cow::Owned(content)).into_owned();
        Self { content, origin }
    }

    /// The line, from 1, on which a slice of the content begins.
    pub(crate) fn line_of(&self, piece: &str) -> usize {
        let before = &self.content[..offset(&self.content, piece)];
        1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count()
    }

    pub(crate) fn locate(&self, problem: Problem) -> Error {
        let is_like_path = |text: &str| {
            !text.contains([' ', ','])
                && text.contains(['.', '/'])
                && text.contains(|c: char| c.is_alphabetic() && !"xyXYeE".contains(c))
        };
        Error::Input(match &self.origin {
            Origin::Named(name) => {
                format!("{name}, line {}: {problem}", self.line_of(problem.text))
            }
            Origin::Arguments(1) if is_like_path(&self.content) => {
                format!("there is no file {}", Quoted(&self.content))
            }
            Origin::Arguments(_) => {
                format!("in the arguments, line {}: {problem}", self.line_of(problem.text))
            }
        })
    }
}

/// Where `piece`, a slice of `whole`, begins.
pub(super) fn offset(whole: &str, piece: &str) -> usize {
    piece.as_ptr().addr() - whole.as_ptr().addr()
}

fn require_text(sample: &[u8]) -> Result<()> {
    let is_binary = |c: char| c.is_ascii_control() && !c.is_ascii_whitespace() && c != END_OF_FILE;
    if decode(sample.to_vec()).contains(is_binary) {
        return Err(Error::input(
            "the input is not text; to read its bytes as bits, use --over 2 --format raw",
        ));
    }
    Ok(())
}

/// What DOS tools end a file with.
const END_OF_FILE: char = '\u{1a}';

/// UTF-16 if it is marked or looks so, UTF-8 if it is valid, and otherwise Latin-1.
pub(super) fn decode(bytes: Vec<u8>) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, half) = bytes.as_chunks();
        char::decode_utf16(pairs.iter().map(|pair| unit(*pair)))
            .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
            .chain(half.iter().map(|_| char::REPLACEMENT_CHARACTER))
            .collect()
    };
    let mut text: String = match bytes[..] {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes)
            .unwrap_or_else(|error| error.as_bytes().iter().map(|&byte| latin1(byte)).collect()),
    };
    if text.ends_with(END_OF_FILE) {
        text.pop();
    }
    text
}

/// Latin-1, with the punctuation that Windows puts in its gaps.
fn latin1(byte: u8) -> char {
    match byte {
        0x85 => '…',
        0x91 | 0x92 => '\'',
        0x93 | 0x94 => '"',
        0x96 => '–',
        _ => char::from(byte),
    }
}
