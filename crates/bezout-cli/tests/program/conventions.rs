//! No convention is assumed in silence, and the plainest reading stays within reach.

use serde_json::json;

use crate::harness::{CCSDS, bits_of, has, json, pipe, reads_as, run};

const BITS: &str = "minpoly --identity --json --over 2";

fn ccsds_bits() -> impl Iterator<Item = bool> {
    CCSDS.into_iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1))
}

#[test]
fn bare_numbers_are_polynomials_over_gf2() {
    for operands in ["10000101 110001011", "0b10000101 0b110001011", "133 395", "0o205 0x18b"] {
        has(json(&format!("xgcd --over 2 {operands}")), json!({"s": "0x62", "t": "0x21"}));
    }
    run("xgcd --over 2 133 395").tells(&["`133`", "decimal", "--as-is"]);
    run("xgcd --over 2 11 13").shows(&["x^3 + x + 1", "x^3 + x^2 + 1"]);
    has(json("xgcd --over 2 --as-is 133 395"), json!({"s": "0x0", "t": "0x1"}));
    has(json("xgcd --over 2 x+1 2"), json!({"gcd": "0x3"}));
}

#[test]
fn a_header_of_counts() {
    let predict = "predict --over 998244353 --index 20";
    for input in ["8 20\n1 1 2 3 5 8 13 21\n", "20 8\n1\n1\n2\n3\n5\n8\n13\n21\n"] {
        pipe(input, predict).refuses(&["line 1", "header", "--skip 2", "--as-is"]);
        assert_eq!(pipe(input, &format!("{predict} --skip 2")).text(), "10946\n");
    }
    assert_eq!(pipe("8 20\n1 1 2 3 5 8 13 21\n", &format!("{predict} --as-is")).text(), "4181\n");
    pipe("5\n1\n2\n4\n8\n16\n", "minpoly --over 101").tells(&["--skip 1"]);
}

#[test]
fn one_sample_for_each_bit() {
    let samples = |zero: &[u8], one: &[u8]| -> Vec<u8> {
        ccsds_bits().flat_map(|bit| if bit { one } else { zero }).copied().collect()
    };
    let floats = samples(&1f32.to_le_bytes(), &(-1f32).to_le_bytes());
    for capture in [samples(&[0], &[1]), samples(&[0], &[255]), samples(&[1], &[255]), floats] {
        for options in ["", "--format raw", "--format raw --take 60"] {
            let found = pipe(&capture, &format!("{BITS} {options}"));
            has(found.json(), json!({"minimal_polynomial": "0x1a9"}));
            found.tells(&["--as-is"]);
        }
        let packed = pipe(&capture, &format!("{BITS} --format raw --as-is"));
        assert_eq!(packed.json()["length"], 8 * capture.len());
    }
    let impulse = [[1].as_slice(), &[0; 31]].concat();
    assert_eq!(pipe(impulse, &format!("{BITS} --format raw")).json()["length"], 256);
}

#[test]
fn plus_and_minus_one() {
    for (plus, minus) in [("+1 ", "-1 "), ("1,", "-1,"), ("1.0\n", "−1.0\n")] {
        let text: String = ccsds_bits().map(|bit| if bit { minus } else { plus }).collect();
        let found = pipe(&text, BITS);
        has(found.json(), json!({"minimal_polynomial": "0x1a9"}));
        found.tells(&["+1 is read as 0"]);
        assert_eq!(pipe(&text, &format!("{BITS} --format terms")).json()["linear_complexity"], 1);
    }
}

#[test]
fn one_long_literal() {
    has(
        json("minpoly --over 2 0xff480ec09a"),
        json!({"length": 40, "minimal_polynomial": "0x1a9"}),
    );
    has(json("minpoly --over 2 --format terms 0xff480ec09a"), json!({"length": 1}));
    reads_as(BITS, "1 0 1 0 0 0 0 1 1 1 1 1", "", &["0xa1f", "0b101000011111"]);
}

#[test]
fn digits_without_spaces() {
    let found = run("predict --over 3 --next 3 11022");
    assert_eq!(found.text(), "0\n1\n1\n");
    found.tells(&["each digit", "--format terms"]);
    assert_eq!(run("predict --over 3 --next 1 --format terms 11022").text(), "0\n");
    reads_as("minpoly --identity --json --over 5", "1 4 0 3 0 2 2", "", &["1403\n022"]);
    reads_as("minpoly --identity --json --over 11", "9 4 0 3", "--format digits", &["94 03"]);
    run("minpoly --over 7 1000 2000 4000").tells(&["--format digits"]);
}

#[test]
fn words_of_bits() {
    reads_as(
        BITS,
        &bits_of(&CCSDS),
        "--word 32",
        &["4282912448 0x9a0d70bc", "-12054848 2584572092"],
    );
    reads_as(BITS, &bits_of(&CCSDS), "--word 64", &["0xff480ec09a0d70bc"]);
    reads_as(BITS, &bits_of(&[&[0], &CCSDS[..]].concat()), "--word 72", &["0xff480ec09a0d70bc"]);
    reads_as(BITS, "0 1 1 1 0 0", "--word 3 --bit-order lsb", &["6 1"]);
    run("minpoly --over 2 --word 3 7 8").refuses(&["`8`", "4 bits"]);
    run("minpoly --over 2 --word 1e18 7 8").refuses(&["limit"]);
    run("minpoly --over 7 --word 3 1").refuses(&["--over 2"]);

    let words: String =
        (0..40u32).map(|n| format!("{:10}\n", n.wrapping_mul(0x9e37_79b9))).collect();
    let file = format!("#====\n# generator seed = 1\ntype: d\ncount: 40\nnumbit: 32\n{words}");
    assert_eq!(pipe(&file, "nist --json").json(), pipe(&words, "nist --json --word 32").json());
    assert_eq!(pipe(&file, "nist --json").json()["length"], 1280);
    let low_bits = pipe(&file, BITS);
    assert_eq!(low_bits.json()["length"], 40);
    low_bits.tells(&["--word 32"]);
}

#[test]
fn text_read_as_raw_bytes() {
    pipe("0110\n".repeat(100), "nist --format raw").tells(&["warning", "--format bits"]);
    pipe("ff480ec09a", "minpoly --over 2 --format raw").tells(&["warning", "--format hex"]);
}

#[test]
fn options_without_effect_and_values_out_of_range() {
    run("minpoly --over 2 --bit-order lsb 0110").tells(&["--bit-order has no effect"]);
    run("minpoly --over 7 --bit-order lsb 1 2").tells(&["--bit-order has no effect"]);
    run("minpoly --over 2 --bit 8 255 3 17").tells(&["bit 8 is 0 in every term"]);
    run("minpoly --over 7 1 2 300").tells(&["`300`", "modulo 7"]);
    run("xgcd --over 2 [7,6,0] x").tells(&["`7`", "modulo 2"]);
    assert_eq!(run("minpoly --over 7 1 -2 8").errors, "");
    assert_eq!(run("minpoly --over 7 --format terms 1 2 300").errors, "");
}

#[test]
fn every_command_shows_what_it_read() {
    run("xgcd --over 11 '[1, 8, 7]' '[1, 7, 1, 7]'").shows(&[
        "A                      -4x^2 - 3x + 1",
        "B                      -4x^3 + x^2 - 4x + 1",
    ]);
    let modulus = json("minpoly --over GF(2^6) 1")["modulus"].as_str().unwrap().to_owned();
    for command in ["minpoly", "trace", "profile", "annihilator"] {
        run(&format!("{command} --over GF(2^6) 1 2 4")).shows(&["1, 2, 4", &modulus]);
    }
    run("predict --over GF(2^6) --next 1 1 2 4").tells(&["1, 2, 4", &modulus]);
    run("plcp --over GF(2^6) --length 2").tells(&[&modulus]);
}

#[cfg(target_os = "linux")]
#[test]
fn running_out_of_memory() {
    let mut commands = vec!["xgcd --over 7 'x^9999999+1' 'x^9999998+3'"];
    if cfg!(feature = "gmp") {
        commands.push("predict --index 3*10^8 0 1 1 2 3 5");
    }
    for command in commands {
        let script = format!("ulimit -d 30000; exec \"$0\" {command} --threads 1");
        let arguments = ["-c", &script, crate::harness::PROGRAM];
        let done = std::process::Command::new("sh").args(arguments).output().unwrap();
        let errors = String::from_utf8_lossy(&done.stderr);
        assert_eq!(done.status.code(), Some(1), "{errors}");
        assert!(errors.starts_with("error: out of memory"), "{errors}");
    }
}
