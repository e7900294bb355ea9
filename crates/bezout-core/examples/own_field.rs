//! A field type of your own: GF(49), as the pairs a + b·i modulo 7, checked by the conformance kit.
//!
//! `cargo run -p bezout-core --features conformance --example own_field`

use bezout_core::{Domain, Field, conformance, minimal_polynomial, scaling::Monic};

#[derive(Clone)]
struct Gf49;

type Pair = (u16, u16);

#[rustfmt::skip]
impl Domain for Gf49 {
    type Element = Pair;
    type Vector = Vec<Pair>;
    type Scaling = Monic;
    fn zero(&self) -> Pair { (0, 0) }
    fn one(&self) -> Pair { (1, 0) }
    fn add(&self, &(a, b): &Pair, &(c, d): &Pair) -> Pair { ((a + c) % 7, (b + d) % 7) }
    fn sub(&self, &(a, b): &Pair, &(c, d): &Pair) -> Pair { ((a + 7 - c) % 7, (b + 7 - d) % 7) }
    fn mul(&self, &(a, b): &Pair, &(c, d): &Pair) -> Pair { ((a * c + 6 * b * d) % 7, (a * d + b * c) % 7) }
    fn is_zero(&self, a: &Pair) -> bool { *a == (0, 0) }
}

impl Field for Gf49 {
    fn inverse(&self, a: &Pair) -> Option<Pair> {
        (!self.is_zero(a)).then(|| self.pow(a, 47))
    }
}

fn main() -> Result<(), conformance::Violation> {
    // Sums of ones never reach i, so the kit is given it as a sample.
    let i = (0, 1);
    conformance::check_finite(&Gf49, &[i])?;

    // The terms iⁿ + 2ⁿ satisfy (x − i)(x − 2) = x² − (2 + i)x + 2i.
    let term = |n| Gf49.add(&Gf49.pow(&i, n), &Gf49.pow(&(2, 0), n));
    let terms: Vec<_> = (0..8).map(term).collect();
    let found = minimal_polynomial(&Gf49, &terms);
    assert_eq!(found.coefficients(), &[(0, 2), (5, 6), (1, 0)]);
    println!("{found}");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
