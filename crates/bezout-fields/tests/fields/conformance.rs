//! The word-size fields run the kit that users run.

use bezout_fields::conformance::check_finite;
use bezout_fields::{Gf2, Instructions, PrimeField};

#[test]
fn gf2_conforms() {
    for instructions in Instructions::available() {
        let field = Gf2::new().with_instructions(instructions);
        assert_eq!(check_finite(&field, &[]), Ok(()), "{instructions}");
    }
}

#[test]
fn prime_fields_conform() {
    let goldilocks = 0xffff_ffff_0000_0001;
    for modulus in [2, 3, 998_244_353, (1 << 31) - 1, (1 << 60) - 93, goldilocks, u64::MAX - 58] {
        for instructions in Instructions::available() {
            let field = PrimeField::new(modulus).unwrap().with_instructions(instructions);
            // The last two are not reduced, and stand for their residues.
            let samples = [modulus / 2, modulus, u64::MAX];
            assert_eq!(check_finite(&field, &samples), Ok(()), "{field:?}, {instructions}");
        }
    }
}
