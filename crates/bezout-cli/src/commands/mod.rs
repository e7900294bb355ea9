//! The program: its arguments, and a file for each command.

mod annihilator;
mod arguments;
mod dispatch;
mod factor;
mod help;
mod identify;
mod inverse;
mod minpoly;
mod nist;
mod pade;
mod predict;
mod profile;
mod recurrence;
mod trace;
mod values;
mod version;
mod xgcd;

use std::io::ErrorKind;
use std::process::ExitCode;

use self::arguments::Arguments;
use crate::error::{Error, Result, tell};
use crate::limits::THREADS;

/// Does what the command line asks.
pub fn main() -> ExitCode {
    let arguments = Arguments::from_command_line().unwrap_or_else(|error| error.exit());
    match start_threads(arguments.common.threads).and_then(|()| dispatch::run(&arguments)) {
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
    THREADS.check("--threads", count)?;
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count as usize).use_current_thread();
    pool.build_global().map_err(|error| Error::Failure(format!("cannot start threads: {error}")))
}
