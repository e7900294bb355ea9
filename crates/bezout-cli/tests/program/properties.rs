//! Whatever is printed reads back.

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::{Value, json};

use crate::harness::{has, json, pipe, run, strings};

/// A ring, and a way to write a term of it.
type Sampler = (&'static str, fn(u64) -> String);

const RINGS: &[Sampler] = &[
    ("2", |r| (r & 1).to_string()),
    ("3", |r| (r % 3).to_string()),
    ("goldilocks", |r| r.to_string()),
    ("GF(2^8)", |r| (r % 256).to_string()),
    ("GF(3^3)", |r| (r % 27).to_string()),
    ("GF(5)[y]", |r| format!("{}y + {}", r % 5, r / 5 % 5)),
    #[cfg(feature = "gmp")]
    ("Z", |r| (r as i8 / 32).to_string()),
    #[cfg(feature = "gmp")]
    ("Q", |r| format!("{}/{}", r as i8, r % 7 + 1)),
    #[cfg(feature = "gmp")]
    ("Z[y]", |r| format!("{}y + {}", r as i8 / 64, (r >> 8) as i8 / 64)),
    #[cfg(feature = "gmp")]
    ("bls12-381", |r| (r as i64).to_string()),
];

fn for_random_sequences(check: impl Fn(&str, &str)) {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(7);
    for (ring, term) in RINGS {
        for length in [2, 5, 8, 13, 30] {
            let terms: Vec<_> = (0..length).map(|_| term(random.next_u64())).collect();
            check(&format!("--over {ring}"), &terms.join(", "));
        }
    }
}

fn as_operand(polynomial: &Value) -> String {
    polynomial.as_str().map_or_else(|| polynomial.to_string(), str::to_owned)
}

#[test]
fn polynomials_read_back() {
    for_random_sequences(|over, terms| {
        let listed =
            pipe(terms, &format!("minpoly {over} --json")).json()["minimal_polynomial"].take();
        let text = pipe(terms, &format!("minpoly {over} --full"));
        let written =
            text.text().lines().find_map(|line| line.strip_prefix("minimal polynomial")).unwrap();
        // A polynomial in normal form is its own gcd with zero.
        for operand in [written, &as_operand(&listed)] {
            assert_eq!(
                pipe(operand, &format!("xgcd {over} --json - 0")).json()["gcd"],
                listed,
                "{operand}"
            );
        }
    });
}

#[test]
fn the_printed_identity_holds() {
    for_random_sequences(|over, terms| {
        let text = pipe(terms, &format!("minpoly {over} --identity --full"));
        let part = |label: &str| {
            let line = text.text().lines().find_map(|line| line.strip_prefix(label)).unwrap();
            format!("({line})")
        };
        let difference = format!(
            "-{}{} + {}{} - {}",
            part("previous numerator μ₂′"),
            part("minimal polynomial"),
            part("previous μ′"),
            part("numerator μ₂"),
            part("nabla ∇"),
        );
        assert_eq!(
            pipe(difference, &format!("xgcd {over} --json - 0")).json(),
            json(&format!("xgcd {over} 0 0"))
        );
    });
}

#[test]
fn sequences_read_back() {
    for (ring, _) in RINGS {
        for (length, seed) in [(1, 1), (2, 2), (7, 3), (12, 4)] {
            let command = format!("plcp --over {ring} --length {length} --seed {seed}");
            let listed = json(&command);
            let reread = |printed: &str| {
                pipe(printed, &format!("minpoly --identity --over {ring} --json")).json()
            };
            assert_eq!(reread(run(&command).text()), reread(&listed.to_string()));
            let profile = pipe(
                strings(&listed["terms"]).join("\n"),
                &format!("profile --over {ring} --json"),
            );
            has(profile.json(), json!({"perfect": true, "length": length}));
        }
    }
}

#[test]
fn a_seed_fixes_the_sequence() {
    let sample = |seed: &str| json(&format!("plcp --over goldilocks --length 4 {seed}"));
    assert_eq!(sample("--seed 5"), sample("--seed 5"));
    assert_ne!(sample("--seed 5"), sample("--seed 6"));
    assert_ne!(sample(""), sample(""));
}
