//! The functions that work in the caller's buffers.

use std::fmt::Debug;

use bezout_core::FiniteField;
use bezout_fields::constant_time::{
    self, Coefficient, ConstantTimeField, inverse_mod_into, minimal_polynomial_into, scratch_length,
};
use bezout_fields::{BinaryField, Gf2, Instructions, PrimeField};

use super::long::pair;

const DIRT: u64 = 0x5a5a_5a5a_5a5a_5a5a;

/// Compares with the allocating functions, in dirty scratch of the least length, at any alignment.
fn check<F, C>(field: &F, degree: usize)
where
    F: ConstantTimeField<Word = u64> + FiniteField<Element = u64, Vector = Vec<u64>>,
    C: Coefficient<u64> + TryFrom<u64, Error: Debug> + PartialEq + Debug + Default,
{
    let narrow =
        |row: &[u64]| row.iter().map(|&value| C::try_from(value).unwrap()).collect::<Vec<_>>();
    let order = u64::try_from(field.order().unwrap()).unwrap_or(u64::MAX);
    let mut scratch = vec![DIRT; degree % 4 + scratch_length(order, degree + 1)];
    let scratch = &mut scratch[degree % 4..];
    let [a, modulus] = pair(field, degree, degree / 5 + 1, 0);

    let mut output = vec![C::default(); degree];
    let verdict =
        inverse_mod_into(field, &narrow(&a), &narrow(&modulus), &mut output, scratch).unwrap();
    let expected = constant_time::inverse_mod(field, &a, &modulus).unwrap();
    assert_eq!((&output, verdict.degree()), (&narrow(expected.coefficients()), expected.degree()));
    assert!(bool::from(verdict.is_valid()));

    let verdict = minimal_polynomial_into(field, &narrow(&modulus), &mut output, scratch).unwrap();
    let expected = constant_time::minimal_polynomial(field, &modulus, degree - 1);
    assert_eq!((&output, verdict.degree()), (&narrow(expected.coefficients()), expected.degree()));
    assert!(scratch[0] == 0 && scratch.iter().all(|&word| word == 0 || word == DIRT));
}

#[test]
fn every_kind_of_word_fits_in_the_documented_scratch() {
    for set in [Instructions::detect(), Instructions::portable()] {
        let prime = |modulus| PrimeField::new(modulus).unwrap().with_instructions(set);
        for degree in [1, 2, 35, 257] {
            check::<_, u8>(&prime(2), degree);
            check::<_, u8>(&prime(3), degree);
            check::<_, u16>(&prime(4591), degree);
        }
        check::<_, u16>(&BinaryField::new(16).unwrap().with_instructions(set), 33);
    }
    // These are the least degrees with blocks that Karatsuba's method splits.
    check::<_, u8>(&PrimeField::new(2).unwrap(), 16_385);
    check::<_, u16>(&PrimeField::new(12_289).unwrap(), 1025);
    check::<_, u64>(&PrimeField::new(u64::MAX - 58).unwrap(), 257);
}

#[test]
fn bits_are_one_to_an_element() {
    // x·(x² + 1) = 1 modulo x³ + x + 1.
    let (mut output, mut scratch) = ([9u8; 4], [0; scratch_length(2, 4)]);
    let verdict = inverse_mod_into(&Gf2::new(), &[0, 1], &[1, 1, 0, 1], &mut output, &mut scratch);
    assert_eq!((output, verdict.unwrap().degree()), ([1, 0, 1, 9], 2));
}

#[test]
fn a_failure_leaves_zeros_and_room_to_spare_is_zeros() {
    let (field, mut scratch) = (PrimeField::new(7).unwrap(), [0; scratch_length(7, 5)]);
    let mut output = [9u8; 2];
    let verdict = inverse_mod_into(&field, &[1, 1], &[6, 0, 1], &mut output, &mut scratch).unwrap();
    assert_eq!((output, bool::from(verdict.is_valid())), ([0, 0], false));
    for (terms, expected) in [(&[1u8, 2][..], [5, 1, 0, 0, 0]), (&[], [1, 0, 0, 0, 0])] {
        let mut output = [9; 5];
        let verdict = minimal_polynomial_into(&field, terms, &mut output, &mut scratch).unwrap();
        assert_eq!((output, bool::from(verdict.is_valid())), (expected, true));
    }
}

#[test]
fn unfit_buffers_are_errors() {
    let error = |modulus, output: &mut [u8], scratch: &mut [u64]| {
        let field = PrimeField::new(modulus).unwrap();
        inverse_mod_into(&field, &[1], &[1, 0, 1], output, scratch).unwrap_err().to_string()
    };
    assert_eq!(
        error(7, &mut [0], &mut [0; 99]),
        "the output has room for 1 coefficients, but needs 2"
    );
    assert_eq!(
        error(7, &mut [0; 2], &mut [0; 91]),
        "the scratch buffer has 91 words, but needs 92"
    );
    assert_eq!(error(257, &mut [0; 2], &mut [0; 99]), "the field's elements do not fit in 8 bits");
    assert!(minimal_polynomial_into(&Gf2::new(), &[1u8], &mut [], &mut [0; 99]).is_err());
}
