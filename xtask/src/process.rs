//! Running other programs.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

/// The workspace's top folder.
pub(crate) fn workspace() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask)
}

/// The folder that cargo builds in, as an absolute path.
pub(crate) fn target_folder() -> PathBuf {
    folder_from("CARGO_TARGET_DIR").unwrap_or_else(|| workspace().join("target"))
}

/// The folder that an environment variable names, as an absolute path.
pub(crate) fn folder_from(variable: &str) -> Option<PathBuf> {
    std::path::absolute(env::var_os(variable)?).ok()
}

/// A cargo command. It runs in the caller's folder, so relative paths keep their meaning.
pub(crate) fn cargo(subcommand: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.arg(subcommand);
    command
}

/// Runs a command to its end, and fails if it does.
pub(crate) fn run(command: &mut Command) -> Result {
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(format!("`{}` failed ({status})", spelled(command))),
        Err(error) => Err(format!("cannot start `{}`: {error}", spelled(command))),
    }
}

/// Runs a command in place of this process, so that the caller sees its exit code.
pub(crate) fn hand_over(command: &mut Command) -> Result {
    #[cfg(unix)]
    let error = std::os::unix::process::CommandExt::exec(command);
    #[cfg(not(unix))]
    let error = match command.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(error) => error,
    };
    Err(format!("cannot start `{}`: {error}", spelled(command)))
}

fn spelled(command: &Command) -> String {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    words.map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")
}
