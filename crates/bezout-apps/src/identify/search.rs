//! The search for a register in one row of bits.
//!
//! Errors leave clean stretches between them, and one that is a little over twice as long as the
//! register gives its polynomial. So the recursion runs on windows of every scale, the polynomials
//! that predict the most are laid beside the whole row, and the cheapest explanation wins.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::cmp::Reverse;

use bezout_core::{Polynomial, Vector};
use bezout_fields::{Bits, Gf2};

use super::fit::{Fit, cost_as_noise, failures};
use super::names::well_known_polynomials;
use super::prefix::best_stretch;

const SHORTEST_WINDOW: usize = 64;
const LONGEST_WINDOW: usize = 1 << 19;
/// At most this many windows of one scale cover a bit.
const OVERLAP: usize = 8;
/// How many polynomials from the windows of one scale are tried.
const CANDIDATES: usize = 4;
/// A window nominates a polynomial that predicts log₂ of its length in bits, and this many more.
const MARGIN: usize = 5;

/// The best fit with at least this much evidence. The windows of each scale hold `effort` bits,
/// but there is at least one.
pub(super) fn best_fit(bits: &Bits, effort: usize, least_evidence: f64) -> Option<Fit> {
    let field = Gf2::new();
    let mut search = Search { bits, tried: BTreeSet::new(), best: None, least_evidence };
    if search.cost_to_beat() <= 0.0 {
        return None;
    }
    for polynomial in well_known_polynomials(&field) {
        let sums = failures(&polynomial, bits);
        let (broken, total) = (sums.count_ones(), sums.len());
        // Four standard deviations from a fair coin. Inverted bits break nearly every sum.
        if total.abs_diff(2 * broken) > 4 * total.isqrt() {
            let factor = Polynomial::from_integers(&field, [1, i64::from(2 * broken > total)]);
            search.try_polynomial(&(polynomial * factor));
        }
    }
    let mut window = SHORTEST_WINDOW;
    loop {
        let mut votes = Vec::from_iter(nominations(&field, bits, window, effort));
        votes.retain(|(words, _)| !search.tried.contains(words));
        votes.sort_by_key(|&(_, votes)| Reverse(votes));
        for (words, _) in votes.into_iter().take(CANDIDATES) {
            let length = 64 * words.len();
            search.try_polynomial(&Polynomial::new(&field, Bits::from_words(words, length)));
        }
        // A register that needs longer windows than these costs about as many bits as they hold.
        if window >= bits.len().min(LONGEST_WINDOW) || (window / 2) as f64 > search.cost_to_beat() {
            return search.best;
        }
        window *= 2;
    }
}

struct Search<'a> {
    bits: &'a Bits,
    tried: BTreeSet<Vec<u64>>,
    best: Option<Fit>,
    least_evidence: f64,
}

impl Search<'_> {
    fn cost_to_beat(&self) -> f64 {
        self.best
            .as_ref()
            .map_or_else(|| cost_as_noise(self.bits) - self.least_evidence, |best| best.cost)
    }

    fn try_polynomial(&mut self, polynomial: &Polynomial<Gf2>) {
        if self.tried.insert(polynomial.coefficients().words().to_vec()) {
            let fit = Fit::of_polynomial(polynomial, self.bits);
            self.best = fit.filter(|fit| fit.cost < self.cost_to_beat()).or(self.best.take());
        }
    }
}

/// The polynomials that evenly spaced windows obey, each with the number of bits that it predicted.
fn nominations(
    field: &Gf2,
    bits: &Bits,
    window: usize,
    effort: usize,
) -> BTreeMap<Vec<u64>, usize> {
    // Windows that the end cuts short still count, as far as half their length.
    let last_start = bits.len().saturating_sub(window / 2);
    let stride = (window / OVERLAP).max(last_start / (effort / window).max(1) + 1);
    let least_surplus = window.ilog2() as usize + MARGIN;
    let mut votes = BTreeMap::new();
    for start in (0..=last_start).step_by(stride) {
        let terms = bits.slice(start..start + window);
        let stretch = best_stretch(field, &terms, |order| order > 0);
        let Some(stretch) = stretch.filter(|found| found.surplus() >= least_surplus) else {
            continue;
        };
        // Factors of x only excuse errors at the start of the window.
        let coefficients = stretch.polynomial(field, &terms).into_coefficients();
        let first = coefficients.first_nonzero(field).unwrap_or(0);
        let words = coefficients.slice(first..coefficients.len()).words().to_vec();
        *votes.entry(words).or_default() += stretch.surplus();
    }
    votes
}
