//! Callers' mappings, right and wrong.

use std::ops::{Add, Mul, Sub};

use bezout_fields::conformance::check_finite;
use bezout_fields::{
    Domain, ExtensionMapping, FiniteField, MappedExtension, MappedPrime, MappingError, Polynomial,
    PrimeField, PrimeMapping,
};

/// A residue and its modulus.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Residue(u64, u64);

/// x + y·i modulo 103, held as (x + y, x − y), so that neither basis element is 1.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Skewed([u64; 2]);

macro_rules! operator {
    ($name:ident $method:ident for $type:ty, |$a:pat_param, $b:pat_param| $result:expr) => {
        impl $name for $type {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self, other);
                $result
            }
        }
    };
}
operator!(Add add for Residue, |Residue(a, p), Residue(b, _)| Residue((a + b) % p, p));
operator!(Sub sub for Residue, |Residue(a, p), Residue(b, _)| Residue((a + p - b) % p, p));
operator!(Mul mul for Residue, |Residue(a, p), Residue(b, _)| Residue(a * b % p, p));
operator!(Add add for Skewed, |a, b| Skewed([0, 1].map(|i| (a.0[i] + b.0[i]) % 103)));
operator!(Sub sub for Skewed, |a, b| Skewed([0, 1].map(|i| (a.0[i] + 103 - b.0[i]) % 103)));
operator!(Mul mul for Skewed, |a, b| {
    let [[x, y], [u, v]] = [a.0, b.0].map(|[s, d]| [(s + d) * 52 % 103, (s + 103 - d) * 52 % 103]);
    let (real, imaginary) = (x * u + 102 * y * v, x * v + y * u);
    Skewed([(real + imaginary) % 103, (real + 102 * imaginary) % 103])
});

#[derive(Clone)]
struct Words {
    modulus: u64,
    encode: fn(u64) -> u64,
    decode: fn(u64) -> u64,
}

impl PrimeMapping for Words {
    type Element = Residue;
    const BITS: u32 = 16;
    fn encode(&self, element: &Residue, words: &mut [u64]) {
        words[0] = (self.encode)(element.0);
    }
    fn decode(&self, words: &[u64]) -> Residue {
        Residue((self.decode)(words[0]), self.modulus)
    }
}

fn plain(modulus: u64) -> Words {
    Words { modulus, encode: |word| word, decode: |word| word }
}

#[derive(Clone)]
struct Pairs(fn([u64; 2]) -> [u64; 2]);

impl ExtensionMapping<2> for Pairs {
    type Element = Skewed;
    type Base = PrimeField;
    fn coordinates(&self, element: &Skewed) -> [u64; 2] {
        self.0(element.0)
    }
    fn element(&self, coordinates: [u64; 2]) -> Skewed {
        Skewed(coordinates)
    }
}

#[test]
fn a_modulus_may_be_chosen_at_run_time() {
    for modulus in [2, 3329] {
        let field = MappedPrime::new(plain(modulus)).unwrap();
        assert_eq!(field.order(), Some(modulus.into()));
        check_finite(&field, &[]).unwrap();
    }
    let [seven, eleven] = [7, 11].map(|modulus| MappedPrime::new(plain(modulus)).unwrap());
    assert!(seven.is_same(&seven.clone()) && !seven.is_same(&eleven));
    assert_eq!(Polynomial::from_integers(&seven, [6, 1]).to_string(), "x - 1");
}

#[test]
fn a_wrong_mapping_is_refused_with_its_cause() {
    let error = |mapping| MappedPrime::new(mapping).unwrap_err();
    assert_eq!(error(plain(561)), MappingError::NotPrime);
    assert_eq!(error(plain(65_537)), MappingError::Bits);
    assert_eq!(error(Words { decode: |word| word % 256, ..plain(3329) }), MappingError::NotInverse);
    let inner_form = Words { modulus: 3329, encode: |x| x * 2 % 3329, decode: |x| x * 1665 % 3329 };
    assert_eq!(error(inner_form), MappingError::Arithmetic);

    let base = PrimeField::new(103).unwrap();
    let swapped = MappedExtension::new(&base, Pairs(|[a, b]| [b, a]));
    assert_eq!(swapped.unwrap_err(), MappingError::NotInverse);
    let wrong_base = MappedExtension::new(&PrimeField::new(101).unwrap(), Pairs(|pair| pair));
    assert_eq!(wrong_base.unwrap_err(), MappingError::Arithmetic);
}

#[test]
fn the_kit_finds_a_mapping_that_is_seldom_wrong() {
    let seldom = Words { decode: |word| if word == 1234 { 0 } else { word }, ..plain(3329) };
    let violation = check_finite(&MappedPrime::new(seldom).unwrap(), &[]).unwrap_err();
    assert_eq!(violation.law(), "an element times its inverse is one");
}

#[test]
fn any_basis_will_do() {
    let field = MappedExtension::new(&PrimeField::new(103).unwrap(), Pairs(|pair| pair)).unwrap();
    assert_eq!([field.one(), field.nth(1)], [Skewed([1, 1]); 2]);
    assert_eq!(Polynomial::constant(&field, Skewed([1, 102])).to_string(), "(1, -1)");
    check_finite(&field, &[Skewed([1, 0])]).unwrap();
}
