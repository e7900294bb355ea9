//! Finds the system tools that a task needs, and installs the missing ones, with leave unless it is root.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::Result;
use crate::process::run;

/// Something that the system's package manager provides.
pub(crate) struct Tool {
    /// The package that provides it.
    pub(crate) package: &'static str,
    /// A command, with spaces between its words, that succeeds only if the tool is there.
    pub(crate) probe: &'static str,
}

/// What building GMP from source needs.
pub(crate) const FOR_GMP: &[Tool] = &[
    Tool { package: "gcc", probe: "cc --version" },
    Tool { package: "make", probe: "make --version" },
    Tool { package: "m4", probe: "m4 --version" },
    Tool { package: "diffutils", probe: "cmp -s /dev/null /dev/null" },
];

const WITH_MSVC: &str = "this task needs Unix tools, and GMP does not build with MSVC. Use WSL, or \
    MSYS2 with Rust's GNU toolchain. The program builds without GMP too:\n\n    \
    cargo install --path crates/bezout-cli --no-default-features";

struct Manager {
    program: &'static str,
    /// The arguments that fetch the list of packages, which a fresh machine may lack.
    refresh: Option<&'static str>,
    install: &'static str,
    needs_root: bool,
}

impl Manager {
    const fn as_root(program: &'static str, install: &'static str) -> Self {
        Self { program, refresh: None, install, needs_root: true }
    }

    /// The command lines that install `packages`.
    fn commands(&self, packages: &str, sudo: bool) -> Vec<String> {
        let sudo = if sudo { "sudo " } else { "" };
        let install = format!("{} {packages}", self.install);
        let steps = self.refresh.into_iter().chain([install.as_str()]);
        steps.map(|step| format!("{sudo}{} {step}", self.program)).collect()
    }
}

const MANAGERS: &[Manager] = &[
    Manager {
        refresh: Some("update"),
        ..Manager::as_root("apt-get", "install -y --no-install-recommends")
    },
    Manager::as_root("dnf", "install -y"),
    Manager::as_root("zypper", "--non-interactive install"),
    Manager::as_root("pacman", "-S --needed --noconfirm"),
    Manager::as_root("apk", "add"),
    Manager { needs_root: false, ..Manager::as_root("brew", "install") },
];

/// Makes sure that every tool is there.
///
/// Root has the missing ones installed, and anyone else is asked first. Without a yes, the error
/// gives the command to run.
pub(crate) fn require(tools: &[Tool]) -> Result {
    if cfg!(target_env = "msvc") {
        return Err(WITH_MSVC.into());
    }
    let packages = missing(tools);
    if packages.is_empty() {
        return Ok(());
    }
    let Some(manager) =
        MANAGERS.iter().find(|manager| succeeds(&format!("{} --version", manager.program)))
    else {
        return Err(format!(
            "install these with your system's package manager, then try again: {packages}"
        ));
    };
    let sudo = manager.needs_root && !is_root();
    let commands = manager.commands(&packages, sudo);
    let spelled = commands.join(" && ");
    if !is_root() && !agrees(&format!("Missing: {packages}. Run `{spelled}`?")) {
        return Err(format!("missing: {packages}. Run this, then try again:\n\n    {spelled}"));
    }

    eprintln!("Missing: {packages}. Installing with: {spelled}");
    let mut outcome = Ok(());
    for line in &commands {
        // Only the last step must succeed: one unreachable source is enough to fail a refresh.
        outcome = run(command(line).env("DEBIAN_FRONTEND", "noninteractive").stdout(io::stderr()));
    }
    outcome?;
    match missing(tools).as_str() {
        "" => Ok(()),
        packages => Err(format!("installed, but still not found; check your PATH: {packages}")),
    }
}

/// Asks at the terminal, since standard input may hold the user's sequence. No terminal means no.
fn agrees(question: &str) -> bool {
    File::open("/dev/tty").is_ok_and(|terminal| {
        eprint!("{question} [y/N] ");
        is_yes(BufReader::new(terminal))
    })
}

fn is_yes(mut input: impl BufRead) -> bool {
    let mut answer = String::new();
    input.read_line(&mut answer).is_ok() && ["y", "yes"].contains(&&*answer.trim().to_lowercase())
}

/// The packages of the tools that are not there, separated by spaces.
fn missing(tools: &[Tool]) -> String {
    let absent = tools.iter().filter(|tool| !succeeds(tool.probe));
    absent.map(|tool| tool.package).collect::<Vec<_>>().join(" ")
}

/// The command gets no standard input, which may hold the user's sequence.
fn command(line: &str) -> Command {
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap_or(line));
    command.args(words).stdin(Stdio::null());
    command
}

fn succeeds(line: &str) -> bool {
    command(line).output().is_ok_and(|output| output.status.success())
}

fn is_root() -> bool {
    command("id -u").output().is_ok_and(|output| output.stdout == b"0\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tool_is_missing_if_its_probe_fails_or_cannot_start() {
        let tools = [
            Tool { package: "present", probe: "cargo --version" },
            Tool { package: "broken", probe: "cargo --no-such-flag" },
            Tool { package: "absent", probe: "no-such-program --version" },
        ];
        assert_eq!(missing(&tools), "broken absent");
    }

    #[test]
    fn only_a_yes_is_leave_to_install() {
        let answers = ["y\n", "Yes\r\n", "\n", "", "n\n", "yikes\n"];
        assert_eq!(
            answers.map(|answer| is_yes(answer.as_bytes())),
            [true, true, false, false, false, false]
        );
    }

    #[test]
    fn apt_refreshes_its_lists_before_it_installs() {
        assert_eq!(
            MANAGERS[0].commands("make m4", true),
            ["sudo apt-get update", "sudo apt-get install -y --no-install-recommends make m4"]
        );
    }
}
