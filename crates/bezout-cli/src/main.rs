#![doc = include_str!("../README.md")]

mod arguments;
mod commands;
mod error;
mod input;
mod limits;
mod output;
mod rings;
mod syntax;

use std::io::ErrorKind;
use std::process::ExitCode;
use std::sync::LazyLock;

use arguments::Arguments;
use bezout_fields::Instructions;
use error::{Error, Result, tell};

fn main() -> ExitCode {
    let arguments = Arguments::from_command_line().unwrap_or_else(|error| error.exit());
    match start_threads(arguments.common.threads).and_then(|()| commands::run(&arguments)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Error::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            tell("error", &error);
            ExitCode::from(if matches!(error, Error::Input(_)) { 2 } else { 1 })
        }
    }
}

fn start_threads(count: Option<u64>) -> Result<()> {
    // To rayon, zero means one for each core.
    let count = count.unwrap_or(0);
    limits::THREADS.check("--threads", count)?;
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count as usize).use_current_thread();
    pool.build_global().map_err(|error| Error::Failure(format!("cannot start threads: {error}")))
}

fn version() -> &'static str {
    static VERSION: LazyLock<String> = LazyLock::new(|| {
        let gmp = if cfg!(feature = "gmp") { "with" } else { "without" };
        format!("{} ({gmp} GMP; kernels: {})", env!("CARGO_PKG_VERSION"), kernels())
    });
    &VERSION
}

/// The kernels that this processor gets.
fn kernels() -> String {
    let instructions = Instructions::detect();
    if instructions == Instructions::portable() {
        instructions.to_string()
    } else {
        format!("vector, {instructions}")
    }
}
