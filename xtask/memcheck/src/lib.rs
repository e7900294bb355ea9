//! The checks behind `cargo xtask constant-time`, for the built-in fields or for one of your own.
//!
//! A program gives its fields to [`run`], as examples/own_field.rs does. The task starts it once in
//! each mode:
//!
//! | mode | it passes if |
//! |---|---|
//! | `secrets`, under valgrind | nothing branches on a secret, takes an address from one, or frees one |
//! | `controls`, under valgrind | the ordinary functions are reported on the same inputs |
//! | `divisions` | the constant-time code has no division instruction, and a planted one is found |
//! | `timing` | Welch's test tells fixed from random secrets for the ordinary functions alone |

mod constant_time_calls;
mod divisions;
mod inputs;
mod memcheck;
mod secrets;
mod timing;

use std::process::ExitCode;

use bezout_core::FiniteField;
use bezout_fields::constant_time::{Coefficient, ConstantTimeField};
pub use inputs::Layout;

#[derive(Clone, Copy)]
enum Mode {
    Secrets,
    Controls,
    Timing,
}

/// Runs the checks of one mode on each field that it is given.
pub struct Harness {
    mode: Mode,
    passed: bool,
}

/// The whole of a checking program's `main`. `fields` calls [`Harness::field`] for each field.
pub fn run(fields: impl FnOnce(&mut Harness)) -> ExitCode {
    let check = |mode| {
        let mut harness = Harness { mode, passed: true };
        fields(&mut harness);
        harness.passed
    };
    let passed = match std::env::args().nth(1).as_deref() {
        Some("secrets") => check(Mode::Secrets),
        Some("controls") => check(Mode::Controls),
        Some("timing") => check(Mode::Timing),
        Some("divisions") => record(divisions::check()),
        _ => record(vec![(false, "run this through `cargo xtask constant-time`".into())]),
    };
    if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn record(findings: Vec<(bool, String)>) -> bool {
    for (passed, line) in &findings {
        println!("{} {line}", if *passed { "ok    " } else { "FAILED" });
    }
    findings.iter().all(|(passed, _)| *passed)
}

impl Harness {
    /// Checks a field of your own, at lengths that take every path.
    pub fn field<F, E: Copy>(&mut self, name: &str, field: &F)
    where
        F: ConstantTimeField<Word = E> + FiniteField<Element = E, Vector = Vec<E>>,
    {
        let layout: Layout<F, E> =
            Layout { order: u64::MAX, memory: Vec::as_slice, coefficient: |&element| element };
        self.built_in(name, field, &layout, &[128, 512]);
    }

    /// Checks a field at a short length, and on both sides of each number of steps in `cutoffs`.
    pub fn built_in<F, C>(
        &mut self,
        name: &str,
        field: &F,
        layout: &Layout<F, C>,
        cutoffs: &[usize],
    ) where
        F: ConstantTimeField + FiniteField,
        C: Coefficient<F::Word>,
    {
        let findings = match self.mode {
            Mode::Secrets => secrets::check(field, layout, cutoffs),
            Mode::Controls => secrets::controls(field, layout),
            Mode::Timing => timing::check(field, cutoffs),
        };
        let named = findings.into_iter().map(|(passed, line)| (passed, format!("{name}: {line}")));
        self.passed &= record(named.collect());
    }
}
