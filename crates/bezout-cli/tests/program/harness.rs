//! Runs the program.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_bezout");

#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) arguments: Vec<String>,
    pub(crate) code: Option<i32>,
    pub(crate) output: String,
    pub(crate) errors: String,
}

/// Runs a command line, split as a shell would split it, with this standard input.
pub(crate) fn pipe(input: impl AsRef<[u8]>, line: &str) -> Run {
    let arguments = shlex::split(line).unwrap();
    let mut child = Command::new(PROGRAM)
        .args(&arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The program may stop before it has read everything.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let done = child.wait_with_output().unwrap();
    Run {
        arguments,
        code: done.status.code(),
        output: String::from_utf8(done.stdout).unwrap(),
        errors: String::from_utf8(done.stderr).unwrap(),
    }
}

pub(crate) fn run(line: &str) -> Run {
    pipe("", line)
}

pub(crate) fn json(line: &str) -> Value {
    run(&format!("{line} --json")).json()
}

impl Run {
    #[track_caller]
    pub(crate) fn text(&self) -> &str {
        assert_eq!(self.code, Some(0), "{self:#?}");
        &self.output
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(self.text()).unwrap()
    }

    /// Asserts a result whose text has each of these.
    #[track_caller]
    pub(crate) fn shows(&self, parts: &[&str]) {
        for part in parts {
            assert!(self.text().contains(part), "no {part:?} in {self:#?}");
        }
    }

    /// Asserts a result, and notes with each of these.
    #[track_caller]
    pub(crate) fn tells(&self, parts: &[&str]) {
        self.text();
        for part in parts {
            assert!(self.errors.contains(part), "no {part:?} in {self:#?}");
        }
    }

    /// Asserts exit code 2, no result, and a message with each of these.
    #[track_caller]
    pub(crate) fn refuses(&self, parts: &[&str]) {
        assert_eq!((self.code, self.output.as_str()), (Some(2), ""), "{self:#?}");
        for part in parts {
            assert!(
                self.errors.contains(part),
                "no {part:?} from {:?}: {}",
                self.arguments,
                self.errors
            );
        }
    }
}

/// Asserts that `found` has every field of `expected`, with the same value.
#[track_caller]
pub(crate) fn has(found: Value, expected: Value) {
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!(&found[name], value, "{name}");
    }
}

pub(crate) fn strings(array: &Value) -> Vec<&str> {
    let elements = array.as_array().unwrap().iter();
    elements.map(|element| element.as_str().unwrap()).collect()
}

/// Asserts that each input, with these options, gives the result of the clean list.
#[track_caller]
pub(crate) fn reads_as(command: &str, clean: &str, options: &str, inputs: &[&str]) {
    let expected = run(&format!("{command} --format terms --as-is {clean}")).json();
    for input in inputs {
        let found = pipe(input, &format!("{command} {options}"));
        assert_eq!(found.code, Some(0), "{input:?}: {}", found.errors);
        assert_eq!(found.json(), expected, "{input:?}");
    }
}

/// The first 64 bits of the CCSDS randomiser, whose minimal polynomial is 0x1a9.
pub(crate) const CCSDS: [u8; 8] = [0xff, 0x48, 0x0e, 0xc0, 0x9a, 0x0d, 0x70, 0xbc];

/// The bits of some bytes, as a clean list.
pub(crate) fn bits_of(bytes: &[u8]) -> String {
    let bits = bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1));
    bits.map(|bit| format!("{bit} ")).collect()
}

pub(crate) fn bit_text(bits: impl IntoIterator<Item = bool>) -> String {
    bits.into_iter().map(|bit| if bit { '1' } else { '0' }).collect()
}
