//! Corrects 16 errors in an RS(255, 223) block that the `reed-solomon` crate encoded.
//!
//! A block is a polynomial, highest power first, that vanishes at α⁰, …, α³¹. Errors of values Yₖ at
//! the powers pₖ leave the syndromes Σ Yₖ·Xₖʲ, where Xₖ = α^pₖ. Their minimal realisation is
//! μ₂/μ = Σ Yₖ/(x − Xₖ), so the roots of μ locate the errors and the residues are their values.

use bezout_core::{Domain, ExactDivision, Polynomial, minimal_realisation};
use bezout_fields::BinaryField;

const PARITY_BYTES: usize = 32;
const ALPHA: u64 = 0b10;

/// Repairs `block` and returns the number of errors, or leaves it alone if there are too many.
fn correct(field: &BinaryField, block: &mut [u8]) -> Option<usize> {
    let point = |power: usize| field.pow(&ALPHA, power as u64);
    let received = Polynomial::new(field, block.iter().rev().map(|&byte| byte.into()).collect());
    let syndromes: Vec<u64> = (0..PARITY_BYTES).map(|j| received.evaluate(&point(j))).collect();

    let found = minimal_realisation(field, &syndromes);
    let (locator, count) = (found.polynomial(), found.linear_complexity());
    let is_root = |&power: &usize| locator.evaluate(&point(power)) == 0;
    let powers: Vec<usize> = (0..block.len()).filter(is_root).collect();
    if !found.is_unique() || powers.len() != count {
        return None;
    }

    let derivative = locator.derivative();
    for power in powers {
        let root = point(power);
        let error =
            field.divide_exact(&found.numerator().evaluate(&root), &derivative.evaluate(&root))?;
        block[block.len() - 1 - power] ^= error as u8;
    }
    Some(count)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let field = BinaryField::with_modulus(0x11d)?;
    let message: Vec<u8> = "Bezout identities. ".bytes().cycle().take(223).collect();
    let sent = reed_solomon::Encoder::new(PARITY_BYTES).encode(&message).to_vec();
    let damaged = |errors: u8| {
        let mut block = sent.clone();
        (0..errors).for_each(|k| block[usize::from(k) * 15] ^= 7 * k + 1);
        block
    };

    let mut block = damaged(16);
    assert_eq!(correct(&field, &mut block), Some(16));
    assert_eq!(block, sent);
    println!("Corrected 16 errors in a block of {} bytes.", block.len());

    assert_eq!(correct(&field, &mut damaged(17)), None);
    println!("Refused a block with 17.");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
