use bezout_fields::conformance::check_finite;
use bezout_fields::{Ff, FiniteField, Polynomial};
use bls12_381::Scalar;
use ff::PrimeField;

use secp256k1::Secp256k1;
use small::Small;

// The derive macro defines constants beside the type, so each field has a module.
mod secp256k1 {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "115792089237316195423570985008687907853269984665640564039457584007908834671663"]
    #[PrimeFieldGenerator = "3"]
    #[PrimeFieldReprEndianness = "big"]
    pub(super) struct Secp256k1([u64; 5]);
}

pub(super) mod small {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "4591"]
    #[PrimeFieldGenerator = "11"]
    #[PrimeFieldReprEndianness = "little"]
    pub(crate) struct Small([u64; 1]);
}

#[test]
fn a_little_endian_field_conforms() {
    check_finite(&Ff::<Scalar>::new(), &[Scalar::ROOT_OF_UNITY]).unwrap();
}

#[test]
fn a_big_endian_field_without_roots_of_unity_conforms() {
    check_finite(&Ff::<Secp256k1>::new(), &[Secp256k1::TWO_INV]).unwrap();
}

#[test]
fn a_word_field_conforms_either_way() {
    check_finite(&Ff::<Small>::new(), &[]).unwrap();
    check_finite(&Ff::<Small>::general(), &[]).unwrap();
}

/// Decimal printing is also the sign that the byte order was found, and the fast paths are in use.
#[test]
fn both_byte_orders_print_in_decimal() {
    fn print<F: PrimeField>() -> String {
        Polynomial::<Ff<F>>::from_integers(&Ff::new(), [-258, 0, 1027]).to_string()
    }
    for printed in [print::<Scalar>(), print::<Secp256k1>(), print::<Small>()] {
        assert_eq!(printed, "1027x^2 - 258");
    }
}

#[test]
fn elements_are_counted_and_listed() {
    assert_eq!(Ff::<Small>::new().order(), Some(4591));
    assert_eq!(Ff::<Small>::new().nth(4593), Small::from(2));
    assert_eq!(Ff::<Scalar>::new().order(), None);
}
