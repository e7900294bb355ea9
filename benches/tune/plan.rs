//! Which values of each cut-off are tried, and on what work.

use bezout_benches::baselines::Plain;
use bezout_benches::harness::Session;
use bezout_benches::rings::Rings;
use bezout_core::cutoffs;

#[cfg(feature = "gmp")]
use crate::fields::big_prime;
#[cfg(feature = "adapters")]
use crate::fields::{ark, mapped, quartic};
#[cfg(feature = "gmp")]
use crate::jobs::integers;
use crate::jobs::{
    divisions, long_products, on_two_threads, products, registers, samples, sequences, split_roots,
};
use crate::sweep::sweep;

/// Each line is a cut-off, its candidates, and a job with sizes on both sides of them.
macro_rules! plan {
    ($session:ident; $($(#[$only:meta])? $name:ident: $values:expr, $job:expr, $sizes:expr;)*) => {
        const _: () =
            assert!([$(stringify!($name)),*].len() == cutoffs::COUNT, "a cut-off is not tuned");
        $($(#[$only])? sweep($session, (stringify!($name), &cutoffs::$name), &$values, &$sizes, $job);)*
    };
}

pub(crate) fn table(session: &mut Session) {
    session.table(
        "Cut-offs",
        "Each value's time as a multiple of the current one's, as a geometric mean over several sizes. \
         They are set in crates/bezout-core/src/cutoffs.rs.",
        &["cut-off", "current", "values tried", "advice"],
    );
    let rings = Rings::new(session.instructions());
    let (gf2, binary8, binary32) = (&rings.gf2.field, &rings.binary8.field, &rings.binary32.field);
    let [ntt, p31, p60, goldilocks] = rings.word_primes().map(|ring| &ring.field);
    let plain = &Plain(*p60);
    plan! { session;
        DEFAULT_BLOCK_STEPS: [1020, 2040, 4080, 8160], sequences(plain), [3000, 6000, 12_000];
        DIVIDING_LENGTH_PER_BYTE: [0, 1, 3, 6, 12], sequences(plain), [20, 64, 200];
        KARATSUBA_LENGTH: [12, 24, 48], products(plain), [40, 100, 1000];
        NEWTON_LENGTH: [32, 64, 128, 256], divisions(ntt, |size| size), [48, 96, 192];
        NEWTON_PIECE_LENGTH: [128, 512, 2048], divisions(ntt, |_| 20_000), [10, 50, 200];
        RECIPROCAL_LENGTH: [8, 16, 32, 64], split_roots(p60), [20, 50, 120];
        LFSR_PRODUCT_LENGTH: [64, 128, 256, 512], registers(ntt), [100, 200, 400];
        FRACTION_LEVELS: [8, 16, 32, 64], samples(ntt), [300, 5000];
        THREAD_WORDS: [256, 512, 1024, 2048], on_two_threads(sequences(ntt)), [100_000, 400_000];

        GF2_BLOCK_STEPS: [2016, 4032, 8064, 16_128], sequences(gf2), [7000, 20_000, 100_000];
        GF2_SCHOOLBOOK_WORDS: [16, 32, 64, 128], products(gf2), [1500, 3000, 6000];
        GF2_MATRIX_FFT_BITS: [750, 1500, 3000, 6000], sequences(gf2), [11_000, 18_500, 70_000];
        GF2_PRODUCT_FFT_BITS: [2500, 5000, 10_000, 20_000], products(gf2), [4000, 7000, 12_000, 24_000];
        GF2_THREAD_BITS: [4096, 8192, 16_384], on_two_threads(sequences(gf2)), [1_500_000, 4_000_000];
        BYTE_BLOCK_STEPS: [1008, 2016, 4064, 8160], sequences(binary8), [6000, 20_000];
        BINARY_BLOCK_STEPS: [30, 60, 124, 252], sequences(binary32), [500, 4096];
        BINARY_ROOTS_DEGREE: [128, 256, 512, 1024], split_roots(binary32), [200, 400, 800];
        BINARY_SCHOOLBOOK_LENGTH: [12, 24, 48, 96], products(binary32), [32, 100, 1000];

        NARROW_BLOCK_STEPS: [60, 124, 252, 508], sequences(ntt), [300, 1000, 30_000];
        NARROW_AUXILIARY_BLOCK_STEPS: [124, 252, 508, 1020], sequences(p31), [1000, 3000, 30_000];
        SHORT_BLOCK_STEPS: [252, 508, 1020, 2044], sequences(&rings.three.field), [3000, 30_000];
        DOUBLE_BLOCK_STEPS: [60, 124, 252, 508], sequences(&rings.p50.field), [1000, 30_000];
        GOLDILOCKS_BLOCK_STEPS: [60, 124, 252], sequences(goldilocks), [300, 1000, 30_000];
        WIDE_BLOCK_STEPS: [60, 124, 252], sequences(p60), [300, 1000, 30_000];
        PRIME_MATRIX_NTT_LENGTH: [8, 16, 32, 64, 128], sequences(ntt), [160, 300, 1000];
        PRIME_PRODUCT_NTT_LENGTH: [8, 16, 32, 64], products(ntt), [48, 96, 192];
        PRIME_PLAIN_LENGTH: [1, 3, 6, 12], long_products(ntt), [2, 5, 10];

        #[cfg(feature = "adapters")]
        MAPPED_WORD_LENGTH: [8, 16, 32], sequences(&mapped()), [12, 24];
        #[cfg(feature = "adapters")]
        EXTENSION_WORD_LENGTH: [2, 4, 8, 16], products(&quartic()), [3, 6, 12];
        #[cfg(feature = "adapters")]
        EXTENSION_BLOCK_STEPS: [30, 62, 126], sequences(&quartic()), [300, 1000, 10_000];
        #[cfg(feature = "adapters")]
        ADAPTER_WORD_LENGTH: [12, 24, 48, 96], sequences(&ark::OneWord::new()), [16, 32, 64];
        #[cfg(feature = "adapters")]
        ADAPTER_WIDE_LENGTH: [4, 8, 16, 32], products(&rings.bls.field), [6, 12, 24];
        #[cfg(feature = "adapters")]
        ADAPTER_BLOCK_STEPS: [30, 62, 126, 254], sequences(&rings.bls.field), [300, 1000, 5000];
        #[cfg(feature = "adapters")]
        ADAPTER_MATRIX_NTT_LENGTH: [4, 8, 16, 32, 64], sequences(&rings.bls.field), [80, 150, 1000];
        #[cfg(feature = "adapters")]
        ADAPTER_PRODUCT_NTT_LENGTH: [24, 48, 96, 192], products(&rings.bls.field), [32, 64, 128];
        #[cfg(feature = "adapters")]
        EXTENSION_WIDE_LENGTH: [8, 16, 32, 64], products(&ark::Quadratic::new()), [12, 24, 48];
        #[cfg(feature = "adapters")]
        ARK_FFT_LENGTH: [16, 32, 64, 128], products(&ark::SeventeenWords::new()), [24, 48, 96];

        #[cfg(feature = "gmp")]
        FRACTION_FREE_STEPS: [20, 40, 80], integers::digits, [30, 60];
        #[cfg(feature = "gmp")]
        BITS_PER_TRIAL_PRIME: [32, 128, 512], integers::short_runs_of_long_terms, [200, 2000];
        #[cfg(feature = "gmp")]
        LEAF_PRIMES: [8, 32, 128], integers::digits, [200, 1000];
        #[cfg(feature = "gmp")]
        TABLE_PRIMES: [64, 256, 1024], integers::gcds, [100, 200];
        #[cfg(feature = "gmp")]
        EVALUATED_GCD_BITS: [1 << 11, 1 << 13, 1 << 15], integers::common_factors, [20, 80, 300];
        #[cfg(feature = "gmp")]
        BIG_PRIME_BLOCK_STEPS: [16, 32, 64, 128], sequences(&big_prime()), [100, 400];
        #[cfg(feature = "gmp")]
        BIG_PRIME_PACKED_LENGTH: [4, 8, 16, 32], sequences(&big_prime()), [90, 200];
        #[cfg(feature = "gmp")]
        INTEGER_THREAD_BITS: [1 << 14, 1 << 17, 1 << 20], on_two_threads(integers::digits), [150, 600];
        #[cfg(feature = "gmp")]
        LIFTING_THREAD_STEPS: [1 << 9, 1 << 12, 1 << 15], on_two_threads(integers::digits), [150, 600];
    }
}
