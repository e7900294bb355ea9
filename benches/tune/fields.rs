//! Fields that only the tuner needs.

/// The prime 2¹²⁷⁹ − 1, which is too wide to leave GMP.
#[cfg(feature = "gmp")]
pub(crate) fn big_prime() -> bezout_zbig::BigPrimeField {
    let modulus = (bezout_zbig::rug::Integer::from(1) << 1279) - 1;
    bezout_zbig::BigPrimeField::new(modulus).expect("the modulus is prime")
}

#[cfg(feature = "adapters")]
pub(crate) mod ark {
    use ark_ff::{Fp, Fp64, MontBackend, MontConfig};
    use bezout_fields::Ark;

    pub(crate) type OneWord = Ark<Fp64<MontBackend<Goldilocks, 1>>>;
    pub(crate) type Quadratic = Ark<ark_bls12_381::Fq2>;
    pub(crate) type SeventeenWords = Ark<Fp<MontBackend<BeyondOurTransforms, 17>, 17>>;

    #[derive(MontConfig)]
    #[modulus = "18446744069414584321"]
    #[generator = "7"]
    pub(crate) struct Goldilocks;

    /// 2¹⁰²⁴ + 159·2³² + 1. For its roots of unity, any non-square will do as the generator.
    #[derive(MontConfig)]
    #[modulus = "179769313486231590772930519078902473361797697894230657273430081157732675805500963132708477322407536021120113879871393357658789768814416622492847430639474124377767893424865485276302219601246094119453082952085005768838150682342462881473913110540827237163350510684586298239947245938479716304835356330307123937281"]
    #[generator = "3"]
    pub(crate) struct BeyondOurTransforms;
}

/// A mapped field of one word.
#[cfg(feature = "adapters")]
pub(crate) fn mapped() -> impl bezout_core::FiniteField {
    bezout_callers::newtype::field()
}

/// BabyBear's quartic extension.
#[cfg(feature = "adapters")]
pub(crate) fn quartic() -> impl bezout_core::FiniteField {
    bezout_callers::baby_bear_quartic::field()
}
