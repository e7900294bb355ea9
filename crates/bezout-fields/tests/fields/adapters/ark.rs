use ark_bls12_381::{Fq, Fq2, Fq6, Fr};
use ark_ff::{Field, Fp64, Fp128, Fp256, MontBackend, MontConfig};
use ark_poly::{DenseUVPolynomial, univariate::DensePolynomial};
use bezout_fields::conformance::check_finite;
use bezout_fields::{Ark, FiniteField, Polynomial};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// It fills its top word, and has no roots of unity but ±1 of order a power of two.
#[derive(MontConfig)]
#[modulus = "115792089237316195423570985008687907853269984665640564039457584007908834671663"]
#[generator = "3"]
struct Secp256k1Config;
type Secp256k1 = Fp256<MontBackend<Secp256k1Config, 4>>;

#[derive(MontConfig)]
#[modulus = "170141183460469231731687303715884105727"]
#[generator = "43"]
struct Mersenne127Config;
type Mersenne127 = Fp128<MontBackend<Mersenne127Config, 2>>;

#[derive(MontConfig)]
#[modulus = "18446744069414584321"]
#[generator = "7"]
struct GoldilocksConfig;
type Goldilocks = Fp64<MontBackend<GoldilocksConfig, 1>>;

fn random<F: Field>(length: usize, seed: u64) -> Vec<F> {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
    (0..length).map(|_| Ark::new().random(&mut || generator.next_u64())).collect()
}

fn conforms<F: Field>() {
    check_finite(&Ark::<F>::new(), &random(2, 1)).unwrap();
}

#[test]
fn a_field_with_roots_of_unity_conforms() {
    conforms::<Fr>();
}

#[test]
fn fields_without_roots_of_unity_conform() {
    conforms::<Fq>();
    conforms::<Secp256k1>();
    conforms::<Mersenne127>();
}

#[test]
fn a_word_field_conforms() {
    conforms::<Goldilocks>();
}

#[test]
fn extension_fields_conform() {
    conforms::<Fq2>();
    conforms::<Fq6>();
}

#[test]
fn long_products_are_those_of_ark_poly() {
    for (first, second) in [(5000, 3193), (4097, 4097), (9000, 70)] {
        let [a, b] = [(first, 2), (second, 3)].map(|(length, seed)| {
            DensePolynomial::<Fr>::from_coefficients_vec(random(length, seed))
        });
        let expected = &a * &b;
        assert_eq!(Ark::to_dense(Ark::from_dense(a) * Ark::from_dense(b)), expected);
    }
}

#[test]
fn coefficients_print_as_the_least_residue_in_decimal() {
    let large = "10000000000000000000000000000000000000007";
    let value: Fr = large.parse().unwrap();
    let polynomial = Polynomial::new(&Ark::new(), vec![value, -value, Fr::from(2)]);
    assert_eq!(polynomial.to_string(), format!("2x^2 - {large}x + {large}"));

    let i = Fq2::new(Fq::from(0), Fq::from(1));
    let polynomial = Polynomial::new(&Ark::new(), vec![i * i, i]);
    assert_eq!(polynomial.to_string(), format!("{i}*x - 1"));
}

#[test]
fn elements_are_counted_and_listed() {
    let order = Ark::<Goldilocks>::new().order().unwrap();
    assert_eq!(order, (1 << 64) - (1 << 32) + 1);
    assert_eq!(Ark::<Goldilocks>::new().nth(order + 5), Goldilocks::from(5));
    assert_eq!(Ark::<Mersenne127>::new().order(), Some((1 << 127) - 1));
    assert_eq!(Ark::<Fr>::new().order(), None);
    assert_eq!(Ark::<Fq2>::new().nth(u128::MAX), Fq2::from(u128::MAX));
}
