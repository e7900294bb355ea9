//! Published results over finite fields, from inputs that the tests build.

use num_bigint::BigUint;
use rand_core::{Rng, SeedableRng};
use serde_json::{Value, json};

use crate::harness::{bit_text, has, json, pipe, run};

fn over_gf2(command: &str, bits: &str) -> Value {
    pipe(bits, &format!("{command} --over 2 --json")).json()
}

#[test]
fn the_papers_table() {
    let steps = over_gf2("trace", "01100101")["steps"].take();
    let column = |name: &str| -> Value {
        steps.as_array().unwrap().iter().map(|step| step[name].clone()).collect()
    };
    assert_eq!(column("discrepancy"), json!(["0", "1", "1", "1", "1", "0", "1", "1"]));
    assert_eq!(column("exponent"), json!([2, -1, 0, 1, 0, 1, 0, 1]));
    assert_eq!(
        column("polynomial"),
        json!(["0x1", "0x4", "0x6", "0x7", "0xf", "0xf", "0x19", "0x16"])
    );
    assert_eq!(
        column("previous_polynomial"),
        json!(["0x0", "0x1", "0x1", "0x1", "0x7", "0x7", "0xf", "0xf"])
    );
    assert_eq!(
        column("numerator"),
        json!(["0x0", "0x1", "0x1", "0x1", "0x2", "0x2", "0x5", "0x7"])
    );
    assert_eq!(
        column("previous_numerator"),
        json!(["0x1", "0x0", "0x0", "0x0", "0x1", "0x1", "0x2", "0x2"])
    );
    assert_eq!(column("nabla"), json!(vec!["1"; 8]));
}

#[test]
fn the_trace_is_unscaled_and_starts_from_epsilon() {
    // One jump from (1, 0) and (ε, −1) gives x − Δε, with numerator Δ.
    has(
        json("trace --over 7 --epsilon -1 3")["steps"][0].take(),
        json!({"polynomial": ["3", "1"], "numerator": ["3"], "nabla": "3"}),
    );
    assert_eq!(json("trace --over 7 3 6")["steps"][1]["polynomial"], json!(["1", "3"]));
}

#[test]
fn the_papers_examples() {
    assert_eq!(
        over_gf2("minpoly --identity", "01100101"),
        json!({
            "ring": "GF(2)", "length": 8, "linear_complexity": 4, "minimal_polynomial": "0x16", "unique": true,
            "numerator": "0x7", "previous_polynomial": "0xf", "previous_numerator": "0x2", "nabla": "1", "last_jump": 7,
        })
    );
    has(
        over_gf2("annihilator", "01100101"),
        json!({"degree": 5, "polynomial": "0x23", "numerator": "0xc"}),
    );
    has(
        over_gf2("annihilator", "0100"),
        json!({"degree": 3, "polynomial": "0x9", "numerator": "0x2"}),
    );
    has(
        over_gf2("profile", "1100"),
        json!({"linear_complexity": 2, "jumps": [[1, 1], [3, 2]], "perfect": true, "reverse_complexity": 3}),
    );
    has(over_gf2("profile", "0100"), json!({"jumps": [[2, 2]], "perfect": false}));
    assert_eq!(
        json("xgcd --over 2 x^3+1 x^2+1"),
        json!({"ring": "GF(2)", "gcd": "0x3", "s": "0x1", "t": "0x2", "scale": "1"})
    );
}

#[test]
fn the_mersenne_twister() {
    let mut generator = rand_mt::Mt::new(5489);
    let outputs: Vec<u32> = (0..40_000).map(|_| generator.next_u32()).collect();
    let low_bits = bit_text(outputs.iter().map(|output| output & 1 == 1));
    let sample = include_str!("../../samples/mt19937.txt");
    assert!(sample.lines().filter(|line| !line.starts_with('#')).collect::<String>() == low_bits);

    let found = over_gf2("minpoly --identity", sample);
    let polynomial =
        BigUint::parse_bytes(&found["minimal_polynomial"].as_str().unwrap().as_bytes()[2..], 16)
            .unwrap();
    assert_eq!((polynomial.bits(), polynomial.count_ones()), (19938, 135));
    pipe(sample, "minpoly --over 2 --identity").shows(&[
        "x^19937 + x^19314 + x^19087 + ",
        "135 terms",
        "--full",
        "checked",
    ]);

    let words: String = outputs.iter().map(|output| format!("{output}\n")).collect();
    assert_eq!(
        over_gf2("minpoly --bit 17", &words)["minimal_polynomial"],
        found["minimal_polynomial"]
    );
}

#[test]
fn the_low_bit_of_xoshiro() {
    let mut generator = rand_xoshiro::Xoshiro256Plus::seed_from_u64(1);
    let bits = bit_text((0..600).map(|_| generator.next_u64() & 1 == 1));
    assert_eq!(
        over_gf2("minpoly", &bits)["minimal_polynomial"],
        "0x10003c03c3f3ecb1904b4edcf26259f850280002bcefd1a5e9d116f2bb0f0f001"
    );
}

#[test]
fn shift_registers() {
    let gps = "110010000011100101001001111001010001001111101010";
    has(
        over_gf2("minpoly", gps),
        json!({"minimal_polynomial": "0x149217", "linear_complexity": 20}),
    );
    assert_eq!(over_gf2("minpoly", "1101011110001")["minimal_polynomial"], "0x13");

    let mut prbs7 = vec![true; 7];
    (7..40).for_each(|n| prbs7.push(prbs7[n - 6] ^ prbs7[n - 7]));
    let inverted = bit_text(prbs7.iter().map(|bit| !bit));
    has(
        over_gf2("minpoly", &inverted),
        json!({"minimal_polynomial": "0x185", "linear_complexity": 8}),
    );
    pipe(bit_text(prbs7.clone()), "minpoly --over 2").shows(&[
        "x^7 + x + 1",
        "a(n) = a(n-6) + a(n-7)",
        "x^7 + x^6 + 1",
        "6, 7",
    ]);
    let next: Vec<_> = prbs7[30..].iter().map(|&bit| u8::from(bit).to_string()).collect();
    assert_eq!(over_gf2("predict --take 30 --next 10", &bit_text(prbs7))["terms"], json!(next));
}

/// The sum of a!/k! for a < k ≤ b, as a fraction.
fn series_of_e(a: u32, b: u32) -> (BigUint, BigUint) {
    if b == a + 1 {
        return (1u32.into(), b.into());
    }
    let ((p, q), (r, s)) = (series_of_e(a, a.midpoint(b)), series_of_e(a.midpoint(b), b));
    (p * &s + r, q * s)
}

#[test]
fn a_million_bits_of_e() {
    let (above, below) = series_of_e(0, 70_000);
    let bits = (((above + &below) << 999_998u32) / below).to_str_radix(2);
    assert!(bits.starts_with("10101101") && bits.len() == 1_000_000);
    assert_eq!(over_gf2("minpoly --take 100000", &bits)["linear_complexity"], 50_000);
    assert_eq!(over_gf2("minpoly", &bits)["linear_complexity"], 500_002);
    for (options, counts, p_value) in [
        ("--block 1000", [11, 31, 116, 501, 258, 57, 26], 0.844738),
        ("--block 1000 --sts-compatible", [11, 31, 116, 501, 258, 57, 26], 0.845406),
        ("", [21, 52, 250, 1006, 492, 135, 44], 0.826202),
        ("--sts-compatible --threads 1", [21, 52, 250, 1006, 492, 135, 44], 0.826335),
        ("--block 501", [22, 53, 283, 1002, 467, 125, 44], 0.224765),
    ] {
        let test = pipe(&bits, &format!("nist --json {options}"));
        assert_eq!(test.errors, "");
        assert!((test.json()["p_value"].as_f64().unwrap() - p_value).abs() < 1e-6, "{options}");
        has(
            test.json(),
            json!({"counts": counts, "blocks": counts.iter().sum::<u32>(), "length": 1_000_000}),
        );
    }
}

#[test]
fn inputs_that_trip_such_programs() {
    let minpoly = |terms: &str| json(&format!("minpoly --identity --over 998244353 {terms}"));
    has(
        minpoly("0 0 0"),
        json!({
            "linear_complexity": 0, "minimal_polynomial": ["1"], "numerator": [], "previous_polynomial": [],
            "previous_numerator": ["998244352"], "nabla": "1", "last_jump": 0,
        }),
    );
    has(
        minpoly("0 0 0 0 1"),
        json!({"minimal_polynomial": ["0", "0", "0", "0", "0", "1"], "unique": false}),
    );
    has(
        minpoly("3 4 6 10 18 34"),
        json!({"minimal_polynomial": ["2", "998244350", "1"], "unique": true}),
    );
    has(minpoly("3 4 6 10 18 36"), json!({"linear_complexity": 4, "unique": false}));
    assert_eq!(
        json("predict --over 998244353 --index 10^18 0 1 1 2 3 5")["terms"],
        json!(["23849548"])
    );
    run("predict --over 998244353 --next 1 3 4 6 10 18 36").refuses(&["not unique"]);
}

#[test]
fn corner_cases_of_the_gcd() {
    has(json("xgcd --over 7 0 0"), json!({"gcd": [], "s": [], "t": []}));
    has(json("xgcd --over 2 0 0"), json!({"gcd": "0x0", "s": "0x0", "t": "0x0"}));
    has(json("xgcd --over 7 2x 0"), json!({"gcd": ["0", "1"], "s": ["4"], "t": []}));
    has(json("xgcd --over 7 x^2 3x"), json!({"gcd": ["0", "1"], "s": [], "t": ["5"]}));
    has(
        json("xgcd --over 7 x^2+1 2x"),
        json!({"gcd": ["1"], "s": ["1"], "t": ["0", "3"], "scale": "1"}),
    );
}

#[test]
fn binary_fields_name_their_modulus() {
    // The powers of α from α⁶, which each modulus reduces in its own way.
    has(
        json("minpoly --over GF(2^8) --modulus 0x11d 64 128 29 58"),
        json!({"ring": "GF(2^8)", "modulus": "0x11d", "minimal_polynomial": ["2", "1"]}),
    );
    has(
        json("minpoly --over gf(256) --modulus x^8+x^4+x^3+x+1 64 128 27 54"),
        json!({"modulus": "0x11b", "minimal_polynomial": ["2", "1"]}),
    );
    run("minpoly --over GF(2^64) 1 2 4").shows(&["0x1000000000000001b"]);
}
