//! Finds the error locator of a Goppa code in constant time, at Classic McEliece's largest size.
//!
//! The code has a secret polynomial g of degree 128 over GF(2¹³), and one position for each of the
//! field's 8,192 elements. Errors at the elements aₖ leave the syndromes Σ aₖʲ/g(aₖ)² for j < 256,
//! whose minimal polynomial is Π (x − aₖ).
//!
//! Only the call marked below is constant-time. The rest sets the scene and checks the answer, and
//! a real decoder needs constant-time code of its own for the syndromes and the roots.

use bezout_core::{Domain, Field, FiniteField, Polynomial};
use bezout_fields::BinaryField;
use bezout_fields::constant_time::{minimal_polynomial_into, scratch_length};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use subtle::ConstantTimeEq;

const ERRORS: usize = 128;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let field = BinaryField::with_modulus(0x201b)?;
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(8192128);
    let mut random = || field.random(&mut || generator.next_u64());

    // A real key's g is irreducible. Here it only has to be non-zero where the errors are.
    let goppa = Polynomial::new(&field, (0..ERRORS).map(|_| random()).chain([1]).collect());
    let mut errors = std::collections::BTreeSet::from([0]);
    while errors.len() < ERRORS {
        errors.insert(random());
    }
    let mut syndromes = [0u16; 2 * ERRORS];
    for error in &errors {
        let weight = field.inverse(&goppa.evaluate(error)).ok_or("g vanishes at a position")?;
        let mut term = field.mul(&weight, &weight);
        for syndrome in &mut syndromes {
            *syndrome ^= term as u16;
            term = field.mul(&term, error);
        }
    }

    // Constant time, and no allocation. The verdict is a `Choice`, to select the key or a decoy with.
    let mut locator = [0; ERRORS + 1];
    let mut scratch = [0; scratch_length(1 << 13, 2 * ERRORS)];
    let verdict = minimal_polynomial_into(&field, &syndromes, &mut locator, &mut scratch)?;
    let has_full_weight = verdict.is_valid() & verdict.degree().ct_eq(&(ERRORS as u64));

    assert!(bool::from(has_full_weight));
    let locator = Polynomial::from_terms(&field, &locator.map(u64::from));
    let roots = (0..1 << field.degree()).filter(|element| locator.evaluate(element) == 0);
    assert!(roots.eq(errors));
    println!("Located all {ERRORS} errors among 8,192 positions.");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
