//! Z, Q, Z[y] and large primes.

use serde_json::json;

use crate::harness::{has, json, pipe, run, strings};

#[test]
fn the_default_ring_follows_the_values() {
    has(json("minpoly 8 12 18 27"), json!({"ring": "Z", "minimal_polynomial": ["-3", "2"]}));
    has(json("minpoly 8.0 24/2 18 27"), json!({"ring": "Z"}));
    has(
        json("minpoly 2 5/6 13/36 35/216 97/1296 275/7776"),
        json!({"ring": "Q", "minimal_polynomial": ["1/6", "-5/6", "1"]}),
    );
    has(json("xgcd x+1/2 2x+1"), json!({"ring": "Q", "gcd": ["1/2", "1"]}));
    run("minpoly --over Z 1 1/2").refuses(&["`1/2`", "--over Q"]);
}

#[test]
fn predictions() {
    assert_eq!(json("predict --next 2 8 12 18 27")["terms"], json!(["81/2", "243/4"]));
    assert_eq!(json("predict --index 100 0 1 1 2 3 5")["terms"], json!(["354224848179261915075"]));
    assert_eq!(json("predict --index 1 0 1 1 2 3 5")["terms"], json!(["1"]));
    assert_eq!(json("predict --index 10 1 0.5 0.25")["terms"], json!(["1/1024"]));
    assert_eq!(
        json("predict --index 10^18 0 1 4 9 16 25")["terms"],
        json!([format!("1{}", "0".repeat(36))])
    );
    assert_eq!(run("predict --next 3 0 1 1 2 3 5").text(), "8\n13\n21\n");
}

#[test]
fn extended_gcds() {
    has(json("xgcd --over Q 2 2"), json!({"gcd": ["1"], "s": [], "t": ["1/2"], "scale": "1"}));
    has(json("xgcd x^2+1 x+3"), json!({"gcd": ["1"], "s": ["1"], "t": ["3", "-1"], "scale": "10"}));
    has(json("xgcd -6x^2+6 4x+4"), json!({"gcd": ["2", "2"], "s": [], "t": ["1"], "scale": "2"}));
    has(json("xgcd 0 0"), json!({"gcd": [], "s": [], "t": []}));
}

#[test]
fn the_text_says_how_far_to_trust_the_recurrence() {
    run("minpoly 3 0 2 3 2 5 5 7 10 12").shows(&[
        "x^3 - x - 1",
        "a(n) = a(n-2) + a(n-3)",
        "4 terms beyond",
    ]);
    run("minpoly 8 12 18 27").shows(&["2*a(n) = 3*a(n-1)"]);
    run("minpoly 2 3 5 7 11 13 17 19").shows(&["unconfirmed"]);
    run("minpoly 1 1 0 0 0").shows(&["a(n) = 0", "n >= 2"]);
}

#[test]
fn polynomial_coefficients() {
    let chebyshev = json!({"ring": "Z[y]", "minimal_polynomial": ["1", "-2y", "1"]});
    has(json("minpoly --over z[y] 1 y '2y^2 - 1' 4y^3-3y 8y^4-8y^2+1"), chebyshev.clone());
    for input in [
        "1, y, 2y^2 - 1, 4y^3 - 3y",
        "Chebyshev\n1\ny\n2*y**2 - 1\ny(4y² - 3)\n",
        "{1, y, -1 + 2 y^2, -3 y + 4 y^3}",
        "n,T\n0,1\n1,y\n2,2y^2 - 1\n3,4y^3 - 3y\n",
    ] {
        has(pipe(input, "minpoly --over Z[y] --json").json(), chebyshev.clone());
    }
    assert_eq!(
        json("predict --over Z[y] --next 1 1 y 2y^2-1 4y^3-3y")["terms"],
        json!(["8y^4 - 8y^2 + 1"])
    );
    assert_eq!(json("xgcd --over GF(7)[y] (x+y)(x+1) (x+y)(x+2)")["gcd"], json!(["y", "1"]));
    assert_eq!(
        json("minpoly --over GF(2)[y] 1 y+1 y^2+1")["minimal_polynomial"],
        json!(["y + 1", "1"])
    );
    run("minpoly --over Z[y] 1 x").refuses(&["`x`"]);
    run("minpoly 1 y y^2").refuses(&["`y`"]);
}

#[test]
fn large_primes() {
    for (name, prime_less_two) in [
        ("bn254", "21888242871839275222246405745257275088548364400416034343698204186575808495615"),
        (
            "BLS12-381",
            "52435875175126190479447740508185965837690552500527637822603658699938581184511",
        ),
        ("2^127-1", "170141183460469231731687303715884105725"),
    ] {
        assert_eq!(
            json(&format!("minpoly --over {name} -1/2 -1 -2"))["minimal_polynomial"],
            json!([prime_less_two, "1"])
        );
    }
    run("minpoly --over 2^128+1 1 2").refuses(&["not prime"]);
}

#[test]
fn perfect_profiles_in_every_ring() {
    for ring in ["Z", "Q", "bn254", "Z[y]", "GF(5)[y]"] {
        let terms = json(&format!("plcp --over {ring} --length 9 --seed 1"));
        let profile =
            pipe(strings(&terms["terms"]).join("\n"), &format!("profile --over {ring} --json"));
        has(profile.json(), json!({"perfect": true, "length": 9}));
    }
}

#[test]
fn limits_on_growth() {
    run("predict --index 10^18 0 1 1 2 3 5").refuses(&["limit"]);
    run("predict --next 10^7 0 1 1 2 3 5").refuses(&["limit"]);
    run("predict --over Z[y] --index 10^9 1 y y^2").refuses(&["limit"]);
    run("xgcd (9^9999999)^9999999 x").refuses(&["limit"]);
    run("xgcd (x+1)^1000000 x").refuses(&["limit"]);
    run("minpoly --over Z[y] 1 y^10001").refuses(&["limit"]);
    let digits = "3 1 4 1 5 9 2 6 5 3 5 8 9 7 9 3 2 3 8 4 6 2 6 4 3 3 8 3 2 7 9 5 0 2 8 8 4 1 9 7 1 6 9 3 9 9";
    run(&format!("trace {digits}")).refuses(&["limit", "minpoly"]);
    run(&format!("trace --over Q {digits}")).refuses(&["limit"]);
    run(&format!("trace --over GF(7)[y] {}", digits.replace(' ', "y+1 "))).refuses(&["limit"]);
}
