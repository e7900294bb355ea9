//! `inverse`, `pade` and `factor`, and the polynomials that they are given.

use serde_json::json;

use crate::harness::{has, json, run};

#[test]
fn inverses() {
    // FIPS 197: the inverse of MixColumns, and that of the byte 0x53.
    let mix_columns = "'{03}x^3 + {01}x^2 + {01}x + {02}'";
    has(
        json(&format!("inverse --over GF(2^8) --modulus 0x11b {mix_columns} x⁴+1")),
        json!({"inverse": ["14", "9", "13", "11"]}),
    );
    has(json("inverse --over 2 0x53 0x11b"), json!({"inverse": "0xca"}));
    // The example of NTRU's tutorial.
    let ntru = "[-1,1,1,0,-1,0,1,0,0,1,-1] x^11-1";
    has(
        json(&format!("inverse --over Z/32 {ntru}")),
        json!({"inverse": ["5", "9", "6", "16", "4", "15", "16", "22", "20", "18", "30"]}),
    );
    has(
        json(&format!("inverse --over Z/3 {ntru}")),
        json!({"inverse": ["1", "2", "0", "2", "2", "1", "0", "2", "1", "2"]}),
    );
    run("inverse --over 7 x^2-1 x^3-1").refuses(&["common factor", "x - 1"]);
    run("inverse --over Z/32 x+3 x^11-1").refuses(&["common factor", "x + 1"]);
    run("inverse --over 7 x 0").refuses(&["zero"]);
    run("inverse --over 11 3 10").refuses(&["constant"]);
    has(json("inverse --over Z/10 3 x"), json!({"inverse": ["7"]}));
    run("inverse --over Z/4 x x^100001+1").refuses(&["limit"]);
}

#[cfg(feature = "gmp")]
#[test]
fn inverses_and_gcds_of_integer_polynomials() {
    has(json("inverse x+3 x^2+1"), json!({"ring": "Q", "inverse": ["3/10", "-1/10"]}));
    has(json("inverse --over Z x x^2+1"), json!({"inverse": ["0", "-1"]}));
    run("inverse --over Z x+3 x^2+1").refuses(&["`10`", "--over Q"]);
    run("xgcd 240 46").shows(&["scale                  23", "−9·240 + 47·46 = 2"]);
    run("xgcd 15 -4").shows(&["−1·15 − 4·(−4) = 1"]);
}

#[cfg(feature = "gmp")]
#[test]
fn pade_approximants_of_the_exponential() {
    let expected = json!({"numerator": ["1", "1/2", "1/12"], "denominator": ["1", "-1/2", "1/12"]});
    for series in [
        "1 1 1/2 1/6 1/24",
        "[1, 1, 1/2, 1/6, 1/24, 1/120]",
        "1 + x + x^2/2 + x^3/6 + x^4/24",
        "%1 = 1 + x + 1/2*x^2 + 1/6*x^3 + 1/24*x^4 + O(x^5)",
        "1 + t + t**2/2 + t**3/6 + t**4/24 + O(t**5)",
    ] {
        has(json(&format!("pade --degrees 2 2 '{series}'")), expected.clone());
    }
    has(json("pade --degrees 0 1 4 -2"), json!({"numerator": ["8"], "denominator": ["2", "1"]}));
}

#[test]
fn pade_approximants_that_do_not_exist() {
    run("pade --over 7 --degrees 1 1 1+x^2").refuses(&["no such"]);
    run("pade --over 7 --degrees 2 2 1 1 2").refuses(&["need 5", "there are 3"]);
    run("pade --over 7 --degrees 2 2 '1 + x + O(x^4)'").refuses(&["need 5", "there are 4"]);
    run("pade --over 7 --degrees 10^7 1 x").refuses(&["limit"]);
    // A polynomial is exact, however few terms it has.
    has(json("pade --over 7 --degrees 0 3 1-x"), json!({"denominator": ["1", "1", "1", "1"]}));
    for fibonacci in ["01101", "0x16", "x+x^2+x^4"] {
        let found = json(&format!("pade --over 2 --degrees 1 2 {fibonacci}"));
        has(found, json!({"numerator": "0x2", "denominator": "0x7"}));
    }
}

#[test]
fn factors() {
    has(
        json("factor --over 2 x^7+1"),
        json!({
            "factors": [["0x3", 1], ["0xb", 1], ["0xd", 1]],
            "roots": ["1"], "order": "7", "primitive": false,
        }),
    );
    has(json("factor --over 2 0x11d"), json!({"order": "255", "primitive": true}));
    has(json("factor --over 2 283"), json!({"order": "51", "primitive": false}));
    has(
        json("factor --over 7 3x(x-2)^2"),
        json!({"leading_coefficient": "3", "order": null, "primitive": false}),
    );
    run("factor --over 7 3(x-2)^2(x^2+1)")
        .shows(&["3 * (x - 2)^2 * (x^2 + 1)", "roots                  2"]);
    has(json("factor --over 13 x^4-1"), json!({"roots": ["1", "5", "8", "12"]}));
    run("factor --over 7 0").refuses(&["zero"]);
    run("factor x^2-1").refuses(&["finite field"]);
    run("factor --over Z/8 x^2-1").refuses(&["zero divisors"]);
    run("factor --over 2 x^100001+1").refuses(&["limit"]);
    run("factor --over 7 x^10001+1").refuses(&["limit"]);
}
