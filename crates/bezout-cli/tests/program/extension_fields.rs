//! GF(pᵏ), and GF(2^m) beyond a word.

use serde_json::json;

use crate::harness::{has, json, pipe, reads_as, run};

#[test]
fn a_field_of_nine_elements() {
    // Modulo a² + 2a + 2 the powers of a are 1, a, a + 1, 2a + 1, 2, …: in base 3, 1, 3, 4, 7, 2.
    for modulus in ["a^2+2a+2", "x^2-x-1", "[2,2,1]", "17"] {
        has(
            json(&format!("minpoly --over GF(9) --modulus {modulus} 1 3 4 7")),
            json!({"ring": "GF(3^2)", "modulus": "a^2 + 2a + 2", "minimal_polynomial": ["6", "1"]}),
        );
    }
    let over = "--over GF(3^2) --modulus a^2+2a+2";
    reads_as(
        &format!("minpoly --identity --json {over}"),
        "1 3 4 7 2",
        "",
        &["[1, a, a + 1, 2*a + 1, -1]", "1 α α^2 α^3 α^4"],
    );
    assert_eq!(run(&format!("predict {over} --previous 1 3 4 7")).text(), "1\n");
    has(json(&format!("inverse {over} a x")), json!({"inverse": ["5"]}));
    has(
        json(&format!("factor {over} x-a")),
        json!({"roots": ["3"], "order": "8", "primitive": true}),
    );
    run(&format!("minpoly {over} 1 9")).refuses(&["`9`", "0 to 8"]);
    run("minpoly --over GF(9) --modulus a^2+2 1").refuses(&["--modulus", "reducible"]);
    run("minpoly --over GF(9) --modulus a^3+2a+1 1").refuses(&["degree 2"]);
}

#[test]
fn a_field_of_128_bits() {
    // GHASH's modulus makes a¹²⁸ = a⁷ + a² + a + 1.
    let over = "--over GF(2^128) --modulus x^128+x^7+x^2+x+1";
    let found = json(&format!("predict {over} --next 1 a^125 a^126 {}", 1u128 << 127));
    has(found, json!({"modulus": "0x100000000000000000000000000000087", "terms": ["135"]}));
    run(&format!("minpoly --over GF(2^65) {}", 1u128 << 65)).refuses(&["is not in GF(2^65)"]);
}

#[test]
fn every_command_works_over_them() {
    for ring in ["GF(3^5)", "GF(2^100)"] {
        let terms = run(&format!("plcp --over {ring} --length 8 --seed 1"));
        has(
            pipe(terms.text(), &format!("profile --over {ring} --json")).json(),
            json!({"perfect": true}),
        );
        for command in ["minpoly --identity", "trace", "annihilator", "pade --degrees 3 4"] {
            pipe(terms.text(), &format!("{command} --over {ring}")).shows(&["with modulus"]);
        }
        has(json(&format!("xgcd --over {ring} (x+1)(x+a) (x+1)x")), json!({"gcd": ["1", "1"]}));
    }
}
