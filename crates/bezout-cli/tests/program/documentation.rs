//! The commands in the manual run as printed, and show what it says they show.
//!
//! In a `console` block, the lines after `$ command` are its output, notes included, and a line
//! `...` stands for any lines. In an `sh` block, a command need only succeed.

#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::harness::PROGRAM;

struct Example {
    command: String,
    shown: Option<Vec<String>>,
}

fn examples(page: &str) -> Vec<Example> {
    let mut examples = Vec::new();
    for block in page.split("```").skip(1).step_by(2) {
        let (language, body) = block.split_once('\n').unwrap();
        for line in body.replace("\\\n", "").lines() {
            match (language, line.strip_prefix("$ ")) {
                ("console", Some(command)) => {
                    examples.push(Example { command: command.into(), shown: Some(Vec::new()) })
                }
                ("console", None) => {
                    examples.last_mut().unwrap().shown.as_mut().unwrap().push(line.into())
                }
                ("sh", _) => examples.push(Example { command: line.into(), shown: None }),
                _ => {}
            }
        }
    }
    for example in &mut examples {
        example.command = example.command.replace("cargo xtask run", "bezout");
    }
    examples.retain(|example| {
        example.command.contains("bezout ") && !example.command.starts_with("cargo ")
    });
    examples
}

fn matches(shown: &[String], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((line, rest)) if line == "..." => {
            (0..=printed.len()).any(|n| matches(rest, &printed[n..]))
        }
        Some((line, rest)) => printed.split_first().is_some_and(|(first, others)| {
            // The kernels depend on the processor.
            let agrees =
                first == line || (line.starts_with("kernels") && first.starts_with("kernels"));
            agrees && matches(rest, others)
        }),
    }
}

fn package() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Runs a page's commands in a scratch folder that has the samples where the workspace has them.
fn check(page: PathBuf) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("crates")).unwrap();
    std::os::unix::fs::symlink(package(), folder.path().join("crates/bezout-cli")).unwrap();
    let examples = examples(&std::fs::read_to_string(&page).unwrap());
    assert!(!examples.is_empty(), "{page:?} has no commands");
    for Example { command, shown } in examples {
        let script = format!("bezout() {{ \"$PROGRAM\" \"$@\"; }}; exec 2>&1; {command}");
        let done = Command::new("sh")
            .args(["-c", &script])
            .env("PROGRAM", PROGRAM)
            .current_dir(&folder)
            .output()
            .unwrap();
        let printed = String::from_utf8(done.stdout).unwrap();
        let is_right = match shown {
            Some(shown) => matches(&shown, &printed.lines().collect::<Vec<_>>()),
            None => done.status.success(),
        };
        assert!(is_right, "{page:?}: `{command}` printed\n{printed}");
    }
    folder
}

/// A file of the workspace, which a packaged crate does not have.
fn in_workspace(path: &str) -> Option<PathBuf> {
    Some(package().join("../..").join(path)).filter(|_| package().join("../../xtask").exists())
}

#[test]
fn the_crates_front_page() {
    check(package().join("README.md"));
}

#[test]
fn the_manual_and_its_plot() {
    if let Some(page) = in_workspace("docs/program.md") {
        let published = std::fs::read(page.with_file_name("profile.svg")).unwrap();
        assert!(std::fs::read(check(page).path().join("profile.svg")).unwrap() == published);
    }
}

#[test]
fn the_workspaces_front_page() {
    in_workspace("README.md").filter(|page| page.exists()).map(check);
}

#[test]
fn the_guides() {
    for page in ["docs/sequences.md", "docs/registers.md"] {
        in_workspace(page).map(check);
    }
}
