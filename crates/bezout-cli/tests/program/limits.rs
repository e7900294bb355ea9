//! Past a limit the program exits with 2 and says so.

use crate::harness::{pipe, run};

#[test]
fn the_size_of_the_input() {
    // The file is sparse, and is refused on its size alone.
    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path().display();
    file.as_file().set_len((1 << 31) + 1).unwrap();
    run(&format!("minpoly --over 2 '{path}'")).refuses(&["limit", "bytes"]);
    file.as_file().set_len((1 << 28) + 1).unwrap();
    run(&format!("minpoly --over 2 --format raw '{path}'")).refuses(&["limit", "bits"]);
    run(&format!("minpoly --over 257 --format raw '{path}'")).refuses(&["limit", "terms"]);
    assert_eq!(
        run(&format!("minpoly --over 2 --format raw --take 99 --json '{path}'")).json()["length"],
        99
    );
}

#[test]
fn expressions() {
    for expression in [
        "x^10000001",
        "x^99999999999999999999999",
        "2^10000001",
        "(x^9999)^9999",
        "x^9999999*x^2",
        "((x^9999)^9999)^0",
    ] {
        run(&format!("xgcd --over 7 {expression} x")).refuses(&["limit"]);
    }
    run("xgcd --over GF(7)[y] (x+y)^9999 x").refuses(&["limit"]);
}

#[test]
fn bracket_depth() {
    let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    for command in ["minpoly --over 7", "xgcd --over 7 - x"] {
        pipe(nested(64), command).text();
        pipe(nested(65), command).refuses(&["limit"]);
        pipe(nested(100_000), command).refuses(&["limit"]);
    }
}

#[test]
fn the_modulus() {
    for modulus in ["2^8192+1", "2^9999999-1", "(9^9999999)^9999999", &"9".repeat(5000)] {
        run(&format!("minpoly --over {modulus} 1 2")).refuses(&["limit"]);
    }
}

#[test]
fn counts() {
    run("plcp --over 7 --length 10000001").refuses(&["limit"]);
    run("plcp --over 2 --length 99999999999999999999999").refuses(&["limit"]);
    run("predict --over 7 --next 10000001 1 1").refuses(&["limit"]);
    run("minpoly --over 7 --threads 100000 1 1").refuses(&["limit"]);
    pipe("3 ".repeat(2001), "trace --over 7").refuses(&["limit"]);
}
