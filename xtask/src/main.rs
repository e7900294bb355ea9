//! The workspace's tasks: `cargo xtask help` lists them.
//!
//! This crate has no dependencies, so it builds in seconds and can install what GMP's build needs.

mod bench;
mod constant_time;
mod process;
mod python;
mod tools;

use std::env;
use std::ffi::OsString;
use std::process::ExitCode;

use process::{cargo, hand_over, run};

/// A task's outcome. The error is a message for the person who ran it.
type Result<T = ()> = std::result::Result<T, String>;

const USAGE: &str = "\
Usage: cargo xtask TASK [ARGUMENTS]

  run ARGUMENTS    Run the bezout program in release mode
  test [FILTER]    Run every test, doc tests included
  bench            Compare the extended gcd with Euclid's algorithm, and plot the times
  bench FILTER     Run other benchmarks, or with --all every one (`bench --help` says more)
  bench --peers    Set NTL, FLINT and PARI up, and compare with them
  python [FILTER]  Build the Python package, check it and run its tests
  python bench     Compare it with Rust, galois, sympy, python-flint and reedsolo
  python wheel     Build its source distribution and wheel
  tune [FILTER]    Measure the cut-offs between algorithms
  constant-time    Check the constant-time code under valgrind, or with --timing by the clock";

fn main() -> ExitCode {
    let mut arguments = env::args_os().skip(1);
    let task = arguments.next().unwrap_or_else(|| "help".into());
    let arguments: Vec<OsString> = arguments.collect();
    let outcome = match &*task.to_string_lossy() {
        "run" => run_program(&arguments),
        "test" => test(&arguments),
        "bench" => bench::bench(&arguments),
        "tune" => bench::tune(&arguments),
        "constant-time" => constant_time::check(&arguments),
        "python" => python::task(&arguments),
        "help" | "--help" | "-h" => {
            println!("{USAGE}");
            Ok(())
        }
        unknown => {
            eprintln!("error: there is no task `{unknown}`\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run_program(arguments: &[OsString]) -> Result {
    tools::require(tools::FOR_GMP)?;
    // Building apart shows the progress of a first build, and keeps cargo from echoing the terms.
    let program = ["--release", "--package", "bezout-cli"];
    run(cargo("build").args(program))?;
    hand_over(cargo("run").args(program).args(["--quiet", "--"]).args(arguments))
}

fn test(arguments: &[OsString]) -> Result {
    tools::require(tools::FOR_GMP)?;
    run(cargo("test").args(["--workspace", "--all-features"]).args(arguments))
}
