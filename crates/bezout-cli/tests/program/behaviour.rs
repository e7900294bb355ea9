//! Exit codes, pipes, help and the plot.

use std::process::{Command, Stdio};

use crate::harness::{PROGRAM, pipe, run};

const COMMANDS: [&str; 13] = [
    "minpoly",
    "trace",
    "xgcd",
    "inverse",
    "pade",
    "factor",
    "identify",
    "profile",
    "plcp",
    "annihilator",
    "predict",
    "nist",
    "completions",
];

#[test]
fn bad_usage() {
    for line in [
        "",
        "solve",
        "minpoly --fast 1",
        "minpoly --threads 0 1",
        "predict 1 1",
        "predict --next 1 --index 1 1 1",
        "xgcd x",
        "plcp",
        "minpoly --skip -1 1",
    ] {
        run(line).refuses(&["--help"]);
    }
}

#[test]
fn each_command_has_an_example_that_runs() {
    for command in COMMANDS {
        let help = run(&format!("{command} --help"));
        let (_, examples) = help.text().split_once("Example:\n").unwrap();
        assert!(examples.contains(&format!("bezout {command} ")));
        for example in
            examples.lines().filter(|line| cfg!(feature = "gmp") || line.contains("--over"))
        {
            run(example.trim_start().strip_prefix("bezout ").unwrap()).text();
        }
    }
}

#[test]
fn version_and_completions() {
    run("--version").shows(&[env!("CARGO_PKG_VERSION"), "kernels"]);
    for shell in ["bash", "zsh", "fish"] {
        run(&format!("completions {shell}")).shows(&["sts-compatible"]);
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for line in [
        "predict --over 7 --next 1000000 1 2",
        "plcp --over 2 --length 100000 --json",
        "completions bash",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let done = Command::new(PROGRAM)
            .args(line.split(' '))
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!(done.status.code(), Some(0), "{line}");
        assert!(!String::from_utf8_lossy(&done.stderr).contains("error"), "{line}");
    }
}

#[test]
fn an_unwritable_plot_is_a_failure() {
    let folder = tempfile::tempdir().unwrap();
    let failed =
        run(&format!("profile --over 2 0110 --plot '{}/absent/p.svg'", folder.path().display()));
    assert_eq!(failed.code, Some(1));
    assert!(failed.errors.contains("p.svg"));
}

#[test]
fn the_plot_of_a_long_profile_is_small_and_labelled() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("profile.svg");
    let bits = run("plcp --over 2 --length 1000000 --seed 1");
    let drawn = pipe(bits.text(), &format!("profile --over 2 --plot '{}'", path.display()));
    assert!(drawn.text().len() < 1000 && drawn.errors.is_empty());
    let svg = std::fs::read_to_string(path).unwrap();
    assert!(svg.len() < 80_000);
    for label in ["terms n", "linear complexity L", "n/2", "1000000", "500000"] {
        assert!(svg.contains(&format!("\n{label}\n")), "{label}");
    }
}

#[test]
fn the_nist_test_warns_outside_its_advice() {
    let test = pipe("0110".repeat(100), "nist --block 20 --json");
    assert_eq!(test.json()["blocks"], 20);
    assert!(test.errors.contains("500") && test.errors.contains("200"));
    pipe("0110".repeat(25_000), "nist").tells(&["1000000 bits"]);
    pipe("0110", "nist").refuses(&["block"]);
}

#[cfg(not(feature = "gmp"))]
#[test]
fn a_pure_rust_build_says_what_it_lacks() {
    for ring in ["", "--over Q", "--over Z[y]", "--over bn254"] {
        run(&format!("minpoly {ring} 1 2")).refuses(&["GMP"]);
    }
}
