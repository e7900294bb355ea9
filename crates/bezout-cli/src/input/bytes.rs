//! The first stage: where input comes from, and its bytes.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use crate::error::{Error, Quoted, Result, tell};
use crate::limits::Limit;

/// How much is looked at to tell text from other data.
const SAMPLE: u64 = 4096;

pub(crate) enum Source<'a> {
    StandardInput,
    File(&'a Path),
    Arguments(&'a [OsString]),
}

/// A source of which only the beginning has been read.
pub(super) struct Stream {
    pub(super) name: String,
    pub(super) sample: Vec<u8>,
    reader: Box<dyn Read>,
    /// 0 if it is not known.
    size: u64,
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

    pub(super) fn open(&self) -> Result<Stream> {
        let (name, mut reader, size): (String, Box<dyn Read>, u64) = match self {
            Self::StandardInput => {
                if io::stdin().is_terminal() {
                    tell("note", "reading from the terminal; end with Ctrl-D");
                }
                // It has a size if it is a file.
                let size = std::fs::metadata("/dev/stdin").map_or(0, |metadata| metadata.len());
                ("standard input".into(), Box::new(io::stdin().lock()), size)
            }
            Self::File(path) => {
                let name = path.to_string_lossy().replace(char::is_control, "?");
                let file = File::open(path).map_err(unreadable(&name))?;
                let size = file.metadata().map_err(unreadable(&name))?.len();
                (name, Box::new(file), size)
            }
            Self::Arguments(arguments) => {
                let first = arguments[0].to_string_lossy();
                return Err(Error::Input(format!("there is no file {}", Quoted(&first))));
            }
        };
        let mut sample = Vec::new();
        reader.by_ref().take(SAMPLE).read_to_end(&mut sample).map_err(unreadable(&name))?;
        Ok(Stream { name, sample, reader, size })
    }
}

impl Stream {
    /// Refuses a file on its size alone.
    pub(super) fn check_size(&self, wanted: u64, limit: &Limit, units_per_byte: u64) -> Result<()> {
        limit.check("the input", self.size.min(wanted).saturating_mul(units_per_byte))
    }

    /// The first `wanted` bytes or more, each of which counts for `units_per_byte` against the limit.
    pub(super) fn read(self, wanted: u64, limit: &Limit, units_per_byte: u64) -> Result<Vec<u8>> {
        self.check_size(wanted, limit, units_per_byte)?;
        let Self { name, sample: mut bytes, reader, size } = self;
        // A terminal would want Ctrl-D a second time.
        if bytes.len() as u64 == SAMPLE {
            bytes.reserve_exact(size.min(wanted).saturating_sub(SAMPLE) as usize);
            let rest = wanted.min(limit.most / units_per_byte + 1).saturating_sub(SAMPLE);
            reader.take(rest).read_to_end(&mut bytes).map_err(unreadable(&name))?;
        }
        limit.check("the input", bytes.len() as u64 * units_per_byte)?;
        Ok(bytes)
    }
}

fn unreadable(name: &str) -> impl Fn(io::Error) -> Error {
    move |error| Error::Input(format!("cannot read {name}: {error}"))
}
