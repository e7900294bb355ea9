//! The generator behind a sequence: its period, its jumps, its past, and `identify`.

use rand_core::{Rng, SeedableRng};
use serde_json::json;

use crate::harness::{CCSDS, bit_text, has, json, pipe, run};

/// The output of the register x¹⁷ + x³ + 1.
fn register(length: usize) -> Vec<bool> {
    let mut bits: Vec<_> = (0..17).map(|place| 0x1_2d59 >> place & 1 == 1).collect();
    (17..length).for_each(|n| bits.push(bits[n - 14] ^ bits[n - 17]));
    bits
}

#[test]
fn the_published_jump_of_xoroshiro() {
    let mut generator = rand_xoshiro::Xoroshiro128Plus::seed_from_u64(1);
    let outputs: String = (0..300).map(|_| format!("{}\n", generator.next_u64())).collect();
    has(
        pipe(&outputs, "minpoly --over 2 --bit 0 --jump 2^64 --json").json(),
        json!({
            "minimal_polynomial": "0x10008828e513b43d5095b8f76579aa001",
            "jump_polynomial": "0x170865df4b3201fcdf900294d8f554a5",
        }),
    );
    pipe(&outputs, "minpoly --over 2 --bit 0")
        .shows(&[&format!("period                 {}", u128::MAX)]);
    has(json("minpoly --over Z/100 --jump 12 0 1 1 2 3"), json!({"jump_polynomial": ["89", "44"]}));
}

#[test]
fn periods() {
    // Pisano's period modulo 7, and a sequence that settles after two terms.
    run("minpoly --over 7 0 1 1 2 3 5").shows(&["period                 16\n"]);
    run("minpoly --over 7 5 5 1 6 1 6 1 6").shows(&["period                 2, from index 2\n"]);
    assert!(!run("minpoly --over 7 0 0 1").text().contains("period"));
}

#[test]
fn terms_before_the_first() {
    for ring in ["101", "Z/100"] {
        let predict = |wanted| json(&format!("predict --over {ring} {wanted} 8 13 21 34 55"));
        assert_eq!(predict("--previous 4")["terms"], json!(["1", "2", "3", "5"]));
        assert_eq!(predict("--index -2")["terms"], json!(["3"]));
    }
    run("predict --over 7 --previous 1 5 1 1 1 1").refuses(&["cannot predict"]);
    run("predict --over 7 --previous 10000001 1 1").refuses(&["limit"]);
}

#[cfg(feature = "gmp")]
#[test]
fn integers_jump_and_run_backwards() {
    assert_eq!(run("predict --previous 2 1 2 4").text(), "1/4\n1/2\n");
    assert_eq!(run("predict --index -6 0 1 1 2 3").text(), "-8\n");
    has(json("minpoly --jump 10 0 1 1 2 3"), json!({"jump_polynomial": ["34", "55"]}));
    run("minpoly --jump 2^64 0 1 1 2 3").refuses(&["limit"]);
    run("predict --index -10^18 0 1 1 2 3").refuses(&["limit"]);
    run("minpoly --jump 2 8 12 18 27").refuses(&["--over Q"]);
}

#[test]
fn the_index_of_a_b_file() {
    let found = pipe("1 1\n2 1\n3 2\n4 3\n5 5\n", "predict --over 998244353 --index 30");
    assert_eq!(found.text(), "1346269\n");
    found.tells(&["its term 31", "--index 29"]);
}

#[test]
fn integers_modulo_a_composite() {
    assert_eq!(run("predict --over Z/64 --next 1 13 21 34 55").text(), "25\n");
    assert_eq!(run("predict --over Z/27 --next 1 13 21 7 1").text(), "8\n");
    has(
        json("minpoly --over Z/2^64 1 -1 1"),
        json!({"ring": "Z/18446744073709551616", "minimal_polynomial": ["1", "1"], "unique": true}),
    );
    has(json("minpoly --over Z/4 2 2 2"), json!({"linear_complexity": 1, "unique": false}));
    run("predict --over Z/10^9 --next 1 0 0 1").refuses(&["more terms"]);
    run("minpoly --over Z/64 --identity 1 2").refuses(&["zero divisors"]);
    run("minpoly --over Z/64 1/2").refuses(&["`1/2`", "no inverse"]);
    run("minpoly --over Z/2^65 1").refuses(&["limit"]);
    run("minpoly --over Z/1 1").refuses(&["2 or more"]);
}

#[test]
fn simpler_readings_are_told() {
    let mut bits = register(600);
    bits[510] ^= true;
    pipe(bit_text(bits), "minpoly --over 2").tells(&["first 510 terms obey x^17 + x^3 + 1"]);

    let pn9 = "ff e1 1d 9a ed 85 33 24 ea 7a d2 39 70 97 57 0a 54 7d 2d d8";
    let found = pipe(pn9, "minpoly --over 2 --format hex --json");
    assert_eq!(found.json()["linear_complexity"], 72);
    found.tells(&["--bit-order lsb gives x^9 + x^5 + 1"]);
    assert_eq!(pipe(pn9, "minpoly --over 2 --format hex --bit-order lsb").errors, "");
    pipe(CCSDS, "minpoly --over 2 --format raw --bit-order lsb").tells(&["--bit-order msb"]);
}

#[test]
fn a_register_with_errors() {
    let mut bits = register(600);
    [20, 301, 555].into_iter().for_each(|place| bits[place] ^= true);
    has(
        pipe(bit_text(bits.clone()), "identify --json").json(),
        json!({
            "found": true, "linear_complexity": 17, "minimal_polynomial": "0x20009",
            "errors": [20, 301, 555], "inverted": false,
        }),
    );
    let inverted = bit_text(bits.iter().map(|bit| !bit));
    pipe(inverted, "identify").shows(&["inverted", "x^17 + x^3 + 1", "20, 301, 555"]);
    run("identify 0xff480ec09a0d70bc").shows(&["CCSDS"]);

    let mut noise = rand_xoshiro::Xoshiro256StarStar::seed_from_u64(1);
    let noise = bit_text((0..300).map(|_| noise.next_u64() & 1 == 1));
    has(pipe(noise, "identify --json").json(), json!({"found": false}));
}

#[test]
fn a_congruential_generator() {
    let outputs = "6543 6331 9584 9025 3911";
    has(json(&format!("identify {outputs}")), json!({"found": true, "modulus": "14159"}));
    run(&format!("identify {outputs}")).shows(&["next term              3706"]);
    has(json("identify 2 3 5 7 11 13"), json!({"ring": "Z", "found": false}));
    run("identify 5 -7 9").refuses(&["`-7`", "limit"]);
    run("identify --over 7 1 2").refuses(&["minpoly"]);
}
