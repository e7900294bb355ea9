//! A timing test in the manner of dudect: a fixed secret against random ones, by Welch's t.

use std::hint::black_box;
use std::time::{Duration, Instant};

use bezout_core::{FiniteField, Polynomial, Vector};
use bezout_fields::constant_time::ConstantTimeField;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::constant_time_calls as calls;
use crate::inputs::monic;

/// A greater |t| is taken as a leak.
const THRESHOLD: f64 = 10.0;
const TIME_FOR_A_FUNCTION: Duration = Duration::from_millis(250);
/// Inputs are made this many at a time, so that making them does not disturb the clock.
const BATCH: usize = 64;

pub(crate) fn check<F: ConstantTimeField + FiniteField>(
    field: &F,
    cutoffs: &[usize],
) -> Vec<(bool, String)> {
    // Past the first cut-off, unless that leaves too few measurements.
    let degree = cutoffs.first().map_or(128, |steps| steps / 2 + 1).min(257);
    let modulus = monic(field, degree + 1, &mut Xoshiro256PlusPlus::seed_from_u64(1));
    let polynomial = |vector: &F::Vector| Polynomial::new(field, vector.clone());
    let minimal = greatest_t(field, 2 * degree, &|terms| {
        drop(black_box(calls::minimal(field, terms.as_terms(), degree)))
    });
    let inverse = greatest_t(field, degree, &|a| {
        drop(black_box(calls::inverse(field, [a.as_terms(), modulus.as_terms()])))
    });
    let ordinary_minimal = greatest_t(field, 2 * degree, &|terms| {
        drop(black_box(bezout_core::minimal_polynomial(field, terms.as_terms())))
    });
    let xgcd = greatest_t(field, degree, &|a| {
        drop(black_box(bezout_apps::xgcd(field, &polynomial(a), &polynomial(&modulus))))
    });
    let finding = |name, may_leak, [(first, count), (second, other_count)]: [(f64, usize); 2]| {
        let passed =
            [first, second].iter().all(|&t| if may_leak { t > THRESHOLD } else { t <= THRESHOLD });
        (
            passed,
            format!(
                "{name}: |t| = {first:.1} in {count} minimal polynomials, {second:.1} in {other_count} inverses"
            ),
        )
    };
    vec![
        finding("constant time", false, [minimal, inverse]),
        finding("ordinary, so a leak is expected", true, [ordinary_minimal, xgcd]),
    ]
}

/// The greatest |t| between 1, 0, 0, … and random inputs, and the number of measurements.
fn greatest_t<F: FiniteField>(field: &F, length: usize, work: &dyn Fn(&F::Vector)) -> (f64, usize) {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(0);
    let (mut samples, start) = (Vec::new(), Instant::now());
    while start.elapsed() < TIME_FOR_A_FUNCTION {
        let batch: [_; BATCH] = std::array::from_fn(|_| {
            let is_fixed = generator.next_u32() % 2 == 0;
            let mut element = |index| match index {
                _ if !is_fixed => field.random(&mut || generator.next_u64()),
                0 => field.one(),
                _ => field.zero(),
            };
            (is_fixed, (0..length).map(&mut element).collect::<F::Vector>())
        });
        for (is_fixed, input) in &batch {
            let start = Instant::now();
            work(black_box(input));
            samples.push((start.elapsed().as_secs_f64(), *is_fixed));
        }
    }
    // Interruptions make a long tail, which would hide a small difference, so it is also cropped.
    samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    let crops =
        [100, 99, 90, 75, 50].map(|percent| welch(&samples[..samples.len() * percent / 100]));
    (crops.into_iter().fold(0.0, f64::max), samples.len())
}

/// |t| for the two classes, or NaN if one has too few samples.
fn welch(samples: &[(f64, bool)]) -> f64 {
    let [(mean, error), (other_mean, other_error)] = [false, true].map(|class| {
        let times =
            || samples.iter().filter(move |sample| sample.1 == class).map(|sample| sample.0);
        let count = times().count() as f64;
        let mean = times().sum::<f64>() / count;
        (mean, times().map(|time| (time - mean).powi(2)).sum::<f64>() / (count - 1.0) / count)
    });
    (mean - other_mean).abs() / (error + other_error).sqrt()
}

#[test]
fn welchs_t_is_the_difference_of_the_means_over_its_standard_error() {
    let samples = [(1.0, false), (3.0, false), (4.0, true), (8.0, true), (12.0, true)];
    // The means are 2 and 8, and the variances 2 and 16.
    assert!((welch(&samples) - 6.0 / (2.0f64 / 2.0 + 16.0 / 3.0).sqrt()).abs() < 1e-12);
}
