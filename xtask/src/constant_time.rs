//! Checks the release build of the constant-time code. The harness is in xtask/memcheck.

use std::ffi::OsString;

use crate::Result;
use crate::process::{cargo, run, workspace};
use crate::tools::{self, Tool};

const TOOLS: &[Tool] = &[
    Tool { package: "gcc", probe: "cc --version" },
    Tool { package: "binutils", probe: "objdump --version" },
    Tool { package: "valgrind", probe: "valgrind --version" },
];

const MEMCHECK: &str = "'valgrind', '--tool=memcheck', '--quiet', '--error-limit=no'";

/// The arguments are `--timing`, and any that tell `cargo run` of another checking program.
pub(crate) fn check(arguments: &[OsString]) -> Result {
    if !cfg!(target_os = "linux") {
        return Err("the constant-time check needs valgrind on Linux".into());
    }
    tools::require(TOOLS)?;
    let (timing, for_cargo): (Vec<_>, Vec<_>) =
        arguments.iter().partition(|argument| *argument == "--timing");
    let is_elsewhere = for_cargo
        .iter()
        .any(|argument| argument.as_encoded_bytes().starts_with(b"--manifest-path"));
    let in_mode = |mode: &str, runner: Option<&str>| {
        let mut command = cargo("run");
        command.arg("--release").args(&for_cargo).env("BEZOUT_MEMCHECK", "1");
        if !is_elsewhere {
            command
                .args(["--package", "bezout-memcheck", "--manifest-path"])
                .arg(workspace().join("Cargo.toml"));
        }
        if let Some(runner) = runner {
            command.args(["--config", &format!("target.'cfg(unix)'.runner = [{runner}]")]);
        }
        run(command.args(["--", mode]))
    };
    if !timing.is_empty() {
        return in_mode("timing", None);
    }
    // These reports are expected, and the harness counts them itself.
    in_mode("controls", Some(&format!("{MEMCHECK}, '--log-file=/dev/null'")))?;
    let secrets = in_mode("secrets", Some(MEMCHECK));
    in_mode("divisions", None).and(secrets)
}
