//! The paper's two tables of the recursion over GF(2), row by row.

use bezout_core::Recursion;
use bezout_fields::Gf2;

/// For each term: Δ, e before it, and μ̄ and μ̄′ after it.
fn table(terms: &str) -> Vec<String> {
    let mut recursion = Recursion::unscaled(&Gf2::new(), false);
    let row = |term| {
        let exponent = recursion.exponent();
        let discrepancy = u8::from(recursion.push(term == '1').discrepancy);
        assert!(recursion.bezout_identity().holds() && *recursion.nabla());
        format!("{discrepancy} {exponent} {} {}", recursion.current(), recursion.previous())
    };
    terms.chars().map(row).collect()
}

#[test]
fn shortex() {
    let printed = [
        "0 1 (1, 0) (0, 1)",
        "1 2 (x^2, 1) (1, 0)",
        "1 -1 (x^2 + x, 1) (1, 0)",
        "1 0 (x^2 + x + 1, 1) (1, 0)",
        "1 1 (x^3 + x^2 + x + 1, x) (x^2 + x + 1, 1)",
        "0 0 (x^3 + x^2 + x + 1, x) (x^2 + x + 1, 1)",
        "1 1 (x^4 + x^3 + 1, x^2 + 1) (x^3 + x^2 + x + 1, x)",
        "1 0 (x^4 + x^2 + x, x^2 + x + 1) (x^3 + x^2 + x + 1, x)",
    ];
    assert_eq!(table("01100101"), printed);
}

#[test]
fn shortex_m() {
    let printed = [
        "1 1 (x, 1) (1, 0)",
        "0 0 (x, 1) (1, 0)",
        "1 1 (x^2 + 1, x) (x, 1)",
        "1 0 (x^2 + x + 1, x + 1) (x, 1)",
        "0 1 (x^2 + x + 1, x + 1) (x, 1)",
        "0 2 (x^2 + x + 1, x + 1) (x, 1)",
    ];
    assert_eq!(table("101101"), printed);
}

#[test]
fn factors_of_x_matter() {
    for terms in ["1100", "0100"] {
        let bits = terms.chars().map(|term| term == '1').collect();
        assert_eq!(bezout_core::minimal_polynomial(&Gf2::new(), &bits).to_string(), "x^2");
    }
}
