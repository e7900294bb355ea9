//! Which values of each cut-off are tried, and on what work.

use bezout_benches::harness::{Ratio, Session, Trial};
use bezout_benches::rings::Rings;
use bezout_benches::{cells, inputs};
use bezout_core::{FiniteField, Vector, minimal_polynomial};
use bezout_fields::cutoffs::{self, Cutoff};

/// A gain smaller than this may be noise.
const WORTH_A_CHANGE: f64 = 0.97;

/// The work that a cut-off affects, with sizes on both sides of its candidates.
#[derive(Clone, Copy)]
enum Work<'a> {
    /// Minimal polynomials of this many terms.
    Sequences(&'a [usize]),
    /// Products of two factors of this length.
    Products(&'a [usize]),
}

use Work::{Products, Sequences};

pub(crate) fn table(session: &mut Session) {
    session.table(
        "Cut-offs",
        "Each value's time as a multiple of the current one's, as a geometric mean over several sizes. \
         They are set in crates/bezout-fields/src/cutoffs.rs.",
        &["cut-off", "current", "values tried", "advice"],
    );
    let rings = Rings::new(session.instructions());
    macro_rules! sweep {
        ($($name:ident: $field:expr, $values:expr, $work:expr;)*) => {
            $(sweep(session, stringify!($name), &cutoffs::$name, &$values, &$field, $work);)*
        };
    }
    sweep! {
        GF2_BLOCK_STEPS: rings.gf2.field, [1008, 2016, 4032, 8064], Sequences(&[3000, 10_000, 100_000]);
        GF2_SCHOOLBOOK_WORDS: rings.gf2.field, [16, 32, 64, 128], Products(&[1000, 3000, 10_000]);
        GF2_MATRIX_FFT_BITS: rings.gf2.field, [1500, 3000, 6000, 12_000, 24_000], Sequences(&[20_000, 70_000, 250_000]);
        GF2_PRODUCT_FFT_BITS: rings.gf2.field, [10_000, 20_000, 40_000, 80_000], Products(&[16_000, 30_000, 60_000, 120_000]);
        BYTE_BLOCK_STEPS: rings.binary8.field, [2016, 4064, 8160, 16_352], Sequences(&[6000, 20_000]);
        BINARY_BLOCK_STEPS: rings.binary32.field, [60, 124, 252, 508], Sequences(&[500, 4096]);
        BINARY_SCHOOLBOOK_LENGTH: rings.binary32.field, [12, 24, 48, 96], Products(&[32, 100, 1000]);
        NARROW_BLOCK_STEPS: rings.ntt.field, [60, 124, 252, 508], Sequences(&[300, 1000, 30_000]);
        NARROW_AUXILIARY_BLOCK_STEPS: rings.p31.field, [124, 252, 508, 1020], Sequences(&[1000, 3000, 30_000]);
        WIDE_BLOCK_STEPS: rings.p60.field, [28, 60, 124, 252], Sequences(&[300, 1000, 30_000]);
        PRIME_MATRIX_NTT_LENGTH: rings.ntt.field, [8, 16, 32, 64, 128], Sequences(&[160, 300, 1000]);
        PRIME_PRODUCT_NTT_LENGTH: rings.ntt.field, [16, 32, 64, 128], Products(&[24, 48, 96]);
    }
    #[cfg(feature = "adapters")]
    sweep! {
        ADAPTER_WORD_LENGTH: bezout_fields::Ark::<one_word::Field>::new(), [12, 24, 48, 96], Sequences(&[16, 32, 64]);
        ADAPTER_WIDE_LENGTH: rings.bls.field, [4, 8, 16, 32], Products(&[6, 12, 24]);
        ADAPTER_BLOCK_STEPS: rings.bls.field, [30, 62, 126, 254], Sequences(&[300, 1000, 5000]);
        ADAPTER_MATRIX_NTT_LENGTH: rings.bls.field, [4, 8, 16, 32, 64], Sequences(&[80, 150, 1000]);
        ADAPTER_PRODUCT_NTT_LENGTH: rings.bls.field, [24, 48, 96, 192], Products(&[32, 64, 128]);
        ARK_EXTENSION_LENGTH: bezout_fields::Ark::<ark_bls12_381::Fq2>::new(), [8, 16, 32, 64], Products(&[12, 24, 48]);
    }
}

#[cfg(feature = "adapters")]
mod one_word {
    use ark_ff::{Fp64, MontBackend, MontConfig};

    #[derive(MontConfig)]
    #[modulus = "18446744069414584321"]
    #[generator = "7"]
    pub(super) struct Goldilocks;

    pub(super) type Field = Fp64<MontBackend<Goldilocks, 1>>;
}

fn sweep<F: FiniteField>(
    session: &mut Session,
    name: &str,
    cutoff: &Cutoff,
    values: &[usize],
    field: &F,
    work: Work,
) {
    session.row(&name.to_lowercase(), |timer| {
        let current = cutoff.get();
        let (Sequences(sizes) | Products(sizes)) = work;
        let mut scores: Vec<_> =
            values.iter().filter(|&&value| value != current).map(|&value| (value, 1.0)).collect();
        for &size in sizes {
            let [a, b] = &[1, 2].map(|seed| inputs::terms(field, size, seed));
            let run_at = |value| {
                Trial::new(move || {
                    cutoff.set(value);
                    match work {
                        Sequences(_) => minimal_polynomial(field, a.as_terms()).into_coefficients(),
                        Products(_) => a.product(field, b),
                    }
                })
            };
            for (value, score) in &mut scores {
                let names = [current, *value].map(|value| format!("{size}/{value}"));
                let [reference, time] =
                    timer.compare([(&names[0], run_at(current)), (&names[1], run_at(*value))]);
                *score *= (time / reference).0.powf(1.0 / sizes.len() as f64);
            }
            cutoff.set(current);
        }

        let tried: Vec<_> =
            scores.iter().map(|&(value, score)| format!("{value}: {}", Ratio(score))).collect();
        let best = scores
            .iter()
            .filter(|(_, score)| *score < WORTH_A_CHANGE)
            .min_by(|a, b| a.1.total_cmp(&b.1));
        let advice = best.map_or("keep".into(), |(value, _)| format!("**{value}**"));
        cells![format!("`{name}`"), current, tried.join(", "), advice]
    });
}
