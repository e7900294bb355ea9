use ark_bls12_381::{Fq, Fq2, Fq12, Fr};
use ark_ff::{Field, Fp, Fp64, Fp128, Fp256, MontBackend, MontConfig};
use ark_poly::{DenseUVPolynomial, univariate::DensePolynomial};
use bezout_fields::conformance::check_finite;
use bezout_fields::{Ark, Domain, FiniteField, Polynomial, default_product};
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

/// 225·2¹⁰³⁰ + 1, which is too wide for any transform but ark-poly's.
#[derive(MontConfig)]
#[modulus = "2588678114201734907130199474736195616409886849676921464737393168671350531599213869111002073442668518704129639870148064350286572670927599363897003001208427391039857665318062987978751962257943755320124394510024083071269369825731465493224348791787912215152247353858042694655240341514107914789629131146588827575910401"]
#[generator = "7"]
struct ProthConfig;
type Proth = Fp<MontBackend<ProthConfig, 17>, 17>;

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
fn a_word_field_conforms() {
    conforms::<Goldilocks>();
}

#[test]
fn an_extension_field_conforms() {
    conforms::<Fq2>();
}

#[test]
fn long_products_are_the_default_ones() {
    fn compare<F: Field>(length: usize) {
        let (a, b) = (random::<F>(length + 29, 4), random(length, 5));
        assert_eq!(Ark::new().product(&a, &b), default_product(&Ark::new(), &a, &b));
    }
    compare::<Secp256k1>(300);
    compare::<Fq12>(41);
    compare::<Proth>(41);
}

#[test]
fn long_products_are_those_of_ark_poly() {
    for (first, second) in [(5000, 3193), (4097, 4097), (9000, 70)] {
        let [a, b] = [(first, 2), (second, 3)].map(|(length, seed)| {
            DensePolynomial::<Fr>::from_coefficients_vec(random(length, seed))
        });
        let expected = &a * &b;
        assert_eq!(Ark::into_dense(Ark::from_dense(a) * Ark::from_dense(b)), expected);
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

/// A fixed ark-ff would give the right answer. Where overflow is checked, its own check comes first.
#[test]
fn a_field_that_multiplies_wrongly_gives_no_wrong_answer() {
    use bezout_fields::minimal_polynomial;

    fn fibonacci<F: Field>() -> bool {
        let outcome = std::panic::catch_unwind(|| {
            let field = Ark::<F>::new();
            let terms = std::iter::successors(Some([F::ZERO, F::ONE]), |&[a, b]| Some([b, a + b]));
            let terms: Vec<_> = terms.map(|pair| pair[0]).take(200).collect();
            [8, 200].map(|length| minimal_polynomial(&field, &terms[..length]).to_string())
        });
        let Err(cause) = outcome.map(|found| assert_eq!(found, ["x^2 - x - 1"; 2])) else {
            return true;
        };
        let is_ours = cause.downcast_ref::<String>().is_some_and(|text| text.contains("wrongly"));
        assert!(
            is_ours || cause.downcast_ref::<&str>().is_some_and(|text| text.contains("overflow"))
        );
        false
    }
    ark_ff::define_field!(modulus = "17", generator = "3", name = F17);
    ark_ff::define_field!(modulus = "3329", generator = "3", name = F3329);
    ark_ff::define_field!(modulus = "12289", generator = "11", name = F12289);
    ark_ff::define_field!(modulus = "3221225473", generator = "5", name = F32Bits);
    ark_ff::define_field!(modulus = "8191", generator = "17", name = Sound);
    let _ =
        [fibonacci::<F17>(), fibonacci::<F3329>(), fibonacci::<F12289>(), fibonacci::<F32Bits>()];
    assert!(fibonacci::<Sound>());
}

#[test]
fn a_tall_tower_has_certified_long_runs() {
    let terms = random::<ark_bls12_381::Fq6>(170, 6);
    let found = bezout_fields::minimal_realisation(&Ark::new(), &terms);
    assert_eq!((found.linear_complexity(), found.check(&terms)), (85, Ok(())));
}
