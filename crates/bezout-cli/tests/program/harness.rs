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
