//! Checks the release build of the constant-time code under valgrind. The harness is in
//! xtask/memcheck.

use std::process::Command;

use crate::Result;
use crate::process::{cargo, run, target_folder, workspace};
use crate::tools::{self, Tool};

const TOOLS: &[Tool] = &[
    Tool { package: "gcc", probe: "cc --version" },
    Tool { package: "valgrind", probe: "valgrind --version" },
];

pub(crate) fn check() -> Result {
    if !cfg!(target_os = "linux") {
        return Err("the constant-time check needs valgrind on Linux".into());
    }
    tools::require(TOOLS)?;
    run(cargo("build")
        .args(["--release", "--package", "bezout-memcheck", "--manifest-path"])
        .arg(workspace().join("Cargo.toml"))
        .arg("--target-dir")
        .arg(target_folder())
        .env("BEZOUT_MEMCHECK", "1"))?;

    let memcheck = |option: &str, mode: &str| {
        run(Command::new("valgrind")
            .args(["--tool=memcheck", "--quiet", "--error-limit=no", option])
            .arg(target_folder().join("release/bezout-memcheck"))
            .arg(mode))
    };
    memcheck("--error-exitcode=1", "constant-time")?;
    // These reports are expected, and the harness counts them itself.
    memcheck("--log-file=/dev/null", "controls")
}
