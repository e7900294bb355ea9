//! The program that `cargo xtask constant-time` runs under valgrind.
//!
//! In the mode `constant-time` memcheck must report nothing. In the mode `controls` it must report
//! the ordinary functions on the same inputs, which shows that the check can fail.

mod memcheck;

use std::hint::black_box;
use std::process::ExitCode;

use bezout_core::{FiniteField, Polynomial, Vector};
use bezout_fields::constant_time::{self, ConstantTimeField, SecretPolynomial};
use bezout_fields::{BinaryField, Bits, Ff, Gf2, Instructions, PrimeField};
use memcheck::{is_secret, mark_secret, reports, reports_with_frees};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Enough terms for several words of bits, and for vector loops with something left over.
const LENGTH: usize = 151;

struct Harness {
    runs_controls: bool,
    failures: usize,
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let runs_controls = match std::env::args().nth(1).as_deref() {
        Some("constant-time") => false,
        Some("controls") => true,
        _ => return Err("run this through `cargo xtask constant-time`".into()),
    };
    let mut harness = Harness { runs_controls, failures: 0 };

    harness.field("GF(2)", &Gf2::new(), Bits::words);
    for instructions in Instructions::available() {
        // Primes at both ends of each width of word.
        for modulus in [2, 3, 4591, 65_521, 65_537, 4_294_967_291, 4_294_967_311, u64::MAX - 58] {
            let field = PrimeField::new(modulus)?.with_instructions(instructions);
            harness.field(&format!("GF({modulus}), {instructions}"), &field, Vec::as_slice);
        }
        for degree in [8, 13, 32, 64] {
            let field = BinaryField::new(degree)?.with_instructions(instructions);
            harness.field(&format!("GF(2^{degree}), {instructions}"), &field, Vec::as_slice);
        }
    }
    harness.field("BLS12-381 scalars", &Ff::<bls12_381::Scalar>::new(), Vec::as_slice);
    Ok(if harness.failures == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

impl Harness {
    /// `memory` gives the words in which a vector keeps its elements.
    fn field<F, W>(&mut self, name: &str, field: &F, memory: fn(&F::Vector) -> &[W])
    where
        F: ConstantTimeField + FiniteField,
    {
        let mut generator = Xoshiro256PlusPlus::seed_from_u64(0);
        let [terms, modulus] = [LENGTH, LENGTH + 1].map(|length| {
            let random = (1..length).map(|_| field.random(&mut || generator.next_u64()));
            let vector: F::Vector = random.chain([field.one()]).collect();
            mark_secret(memory(&vector));
            black_box(vector)
        });

        if self.runs_controls {
            let minimal = || bezout_core::minimal_polynomial(field, terms.as_terms());
            let polynomial = |vector: &F::Vector| Polynomial::new(field, vector.clone());
            let xgcd = || bezout_apps::xgcd(field, &polynomial(&terms), &polynomial(&modulus));
            self.expect_reports(name, "ordinary minimal polynomial", reports(minimal));
            self.expect_reports(name, "ordinary xgcd", reports(xgcd));
            self.expect_reports(name, "unwiped copy", reports_with_frees(|| terms.clone()));
            return;
        }
        let (terms, modulus) = (terms.as_terms(), modulus.as_terms());
        let minimal = |bound| Some(constant_time::minimal_polynomial(field, terms, bound));
        let inverse = || constant_time::inverse_mod(field, terms, modulus).ok();
        self.expect_silence(name, "minimal polynomial", memory, || minimal(LENGTH));
        self.expect_silence(name, "bounded minimal polynomial", memory, || minimal(LENGTH / 3));
        self.expect_silence(name, "inverse", memory, inverse);
    }

    fn expect_reports(&mut self, field: &str, task: &str, count: u32) {
        self.record(count > 0, &format!("{task} over {field}: {count} reports, some expected"));
    }

    /// Silence counts only if the secret reached the result.
    fn expect_silence<F: ConstantTimeField, W>(
        &mut self,
        field: &str,
        task: &str,
        memory: fn(&F::Vector) -> &[W],
        work: impl FnOnce() -> Option<SecretPolynomial<F>>,
    ) {
        let mut is_tracked = false;
        let count = reports_with_frees(|| {
            is_tracked = work().is_some_and(|result| is_secret(memory(result.coefficients())));
        });
        let remark = if is_tracked { "" } else { ", but memcheck did not follow the secret" };
        self.record(
            count == 0 && is_tracked,
            &format!("{task} over {field}: {count} reports{remark}"),
        );
    }

    fn record(&mut self, passed: bool, line: &str) {
        println!("{} {line}", if passed { "ok    " } else { "FAILED" });
        self.failures += usize::from(!passed);
    }
}
