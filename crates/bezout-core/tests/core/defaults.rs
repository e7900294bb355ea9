//! A domain with only the six required methods, and no division.

use bezout_core::driver::{Problem, Wanted};
use bezout_core::{Domain, Polynomial, Recursion, minimal_realisation, scaling::Unscaled};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

#[derive(Clone)]
struct Bare(u64);

impl Domain for Bare {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Unscaled;

    fn zero(&self) -> u64 {
        0
    }
    fn one(&self) -> u64 {
        1
    }
    fn add(&self, a: &u64, b: &u64) -> u64 {
        (a + b) % self.0
    }
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        (a + self.0 - b) % self.0
    }
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        a * b % self.0
    }
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }
}

#[test]
fn the_block_form_gives_the_papers_unscaled_values() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    for domain in [Bare(2), Bare(3), Bare(65_521)] {
        for length in (0..100).chain(295..330).chain([540, 541, 1021, 5200]) {
            let (zeros, period) =
                (rng.random_range(0..=length) * (length % 3) / 2, rng.random_range(1..20));
            let mut terms: Vec<_> = (0..length).map(|_| rng.random_range(0..domain.0)).collect();
            for index in 0..zeros {
                terms[index] = if length % 2 == 0 { 0 } else { terms[index % period] };
            }
            let mut recursion = Recursion::unscaled(&domain, 0);
            recursion.extend(terms.iter().copied());
            let found = minimal_realisation(&domain, &terms);
            assert_eq!(
                (found.current(), found.previous()),
                (recursion.current(), recursion.previous()),
                "{terms:?}"
            );
            assert_eq!(found.nabla(), recursion.nabla());
        }
    }
}

#[test]
fn two_moduli_are_told_apart_without_an_override() {
    assert_eq!(Polynomial::one(&Bare(7)), Polynomial::one(&Bare(7)));
    assert_ne!(Polynomial::one(&Bare(7)), Polynomial::one(&Bare(11)));
}

#[test]
fn a_fraction_needs_a_constant_term_below_and_countable_steps() {
    assert!(Problem::fraction(&Bare(3), &[1], &[0, 1], 4, Wanted::ALL).is_err());
    assert!(Problem::fraction(&Bare(3), &[1], &[1], usize::MAX, Wanted::ALL).is_err());
    assert!(Problem::fraction(&Bare(3), &[1], &[], 4, Wanted::ALL).is_err());
}

#[cfg(feature = "std")]
#[test]
fn progress_rises_to_the_total_and_stops_with_its_scope() {
    let (sender, reports) = std::sync::mpsc::channel();
    let terms: Vec<_> = (0..500u64).map(|i| i.pow(7) % 65_537 % 3).collect();
    let run = || bezout_core::linear_complexity(&Bare(3), &terms);
    bezout_core::with_progress(
        move |progress| sender.send((progress.done, progress.total)).unwrap(),
        run,
    );
    run();
    let reports: Vec<_> = reports.iter().collect();
    assert!(reports.len() > 4 && reports.is_sorted_by(|a, b| a < b));
    assert_eq!(reports.last(), Some(&(500, 500)));
}
