//! How well one register explains a row of bits.

use alloc::vec::Vec;
use core::cmp::Reverse;
use core::f64::consts::LN_2;
use core::iter;

use bezout_core::{Lfsr, Polynomial, Vector, minimal_polynomial};
use bezout_fields::{Bits, Gf2};

use super::names::{CHOICE_BITS, RegisterName};

/// How many stretches that obey a polynomial are tried as its state. Errors can cancel in a few.
const STATES: usize = 3;
/// A register that is this long makes its output by fast products.
const LONG_REGISTER: usize = 2048;

/// A register's output laid beside the bits.
pub(super) struct Fit {
    /// The shortest register for that output, or for its complement if that is shorter.
    pub(super) register: Lfsr<Gf2>,
    pub(super) is_inverted: bool,
    /// Ones where the two differ.
    pub(super) differences: Bits,
    /// The bits that it takes to write down the register, its state and the differences.
    pub(super) cost: f64,
    /// How many bits fewer that is than for the best coin, fair or not.
    pub(super) evidence: f64,
}

impl Fit {
    /// The best fit of a polynomial whose constant term is 1, with a state taken from the bits.
    pub(super) fn of_polynomial(polynomial: &Polynomial<Gf2>, bits: &Bits) -> Option<Self> {
        let (field, order) = (polynomial.domain(), polynomial.degree()?);
        let sums = failures(polynomial, bits);
        let mut next = 0;
        let mut runs: Vec<_> = ones(&sums)
            .chain([sums.len()])
            .map(|end| (Reverse(end - next), core::mem::replace(&mut next, end + 1)))
            .filter(|&(Reverse(length), _)| length > 0)
            .collect();
        if runs.len() > STATES {
            runs.select_nth_unstable(STATES);
            runs.truncate(STATES);
        }
        let fits = runs.into_iter().map(|(Reverse(length), start)| {
            // The middle of a run is the furthest from the errors that end it.
            let end = start + length / 2 + order;
            let mut state = bits.slice(end - order..end);
            state.reverse_terms();
            let mut start =
                output(&polynomial.reversed(order + 1), &state, end).slice(end - order..end);
            start.reverse_terms();
            Self::of_output(
                field,
                &output(polynomial, &start, bits.len().max(2 * order)),
                order,
                bits,
            )
        });
        fits.max_by(|a, b| a.evidence.total_cmp(&b.evidence))
    }

    /// The same register beside more bits.
    pub(super) fn extended(&self, bits: &Bits) -> Self {
        let (polynomial, order) =
            (self.register.characteristic_polynomial(), self.register.length() + 1);
        let clean = output(&polynomial, self.register.initial_state(), bits.len().max(2 * order));
        let clean = if self.is_inverted { complement(&clean) } else { clean };
        Self::of_output(polynomial.domain(), &clean, order, bits)
    }

    /// `clean` has a complexity of at most `order`, and at least twice as many bits.
    fn of_output(field: &Gf2, clean: &Bits, order: usize, bits: &Bits) -> Self {
        let start = clean.slice(0..2 * order);
        let mut register = Lfsr::shortest(field, &start);
        let inverted = complement(&start);
        let polynomial = minimal_polynomial(field, &inverted);
        // Inversion is a factor x + 1, so a polynomial of even weight may hide one.
        let x_plus_one = Polynomial::from_integers(field, [1, 1]);
        let is_inverted = register.length() > 1
            && &polynomial * x_plus_one == register.characteristic_polynomial();
        if is_inverted {
            register = Lfsr::new(&polynomial, &inverted).unwrap_or(register);
        }

        let mut differences = clean.slice(0..bits.len());
        differences.add_shifted(field, bits, 0);
        let stages = register.length() as f64;
        let choice = match RegisterName::of(&register.characteristic_polynomial()) {
            Some(_) => CHOICE_BITS,
            None => stages + count_cost(register.length()) + f64::from(u8::from(is_inverted)),
        };
        let errors = differences.count_ones();
        let cost = choice + stages + count_cost(errors) + log_binomial(bits.len(), errors);
        let evidence = cost_as_noise(bits) - cost;
        Self { register, is_inverted, differences, cost, evidence }
    }
}

/// For each window of the bits, whether it breaks the recurrence.
pub(super) fn failures(polynomial: &Polynomial<Gf2>, bits: &Bits) -> Bits {
    let length = polynomial.coefficients().len();
    let sums = polynomial.reversed(length).coefficients().product(polynomial.domain(), bits);
    sums.slice(length - 1..bits.len())
}

/// The indices of the ones.
pub(super) fn ones(bits: &Bits) -> impl Iterator<Item = usize> {
    bits.words().iter().enumerate().flat_map(|(index, &word)| {
        iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)))
            .take_while(|&word| word != 0)
            .map(move |word| 64 * index + word.trailing_zeros() as usize)
    })
}

fn complement(bits: &Bits) -> Bits {
    Bits::from_words(bits.words().iter().map(|word| !word).collect(), bits.len())
}

/// The first `count` bits of a register. Multiples of its polynomial make them many at a time.
fn output(polynomial: &Polynomial<Gf2>, state: &Bits, count: usize) -> Bits {
    let (mut polynomial, mut known) = (polynomial.clone(), state.clone());
    loop {
        let register =
            Lfsr::new(&polynomial, &known).expect("the state is as long as the register");
        let generate = |count| register.generate(count).expect("GF(2) is a field");
        if !(1..LONG_REGISTER.min(count / 4)).contains(&register.length()) {
            return generate(count);
        }
        known = generate(2 * register.length());
        polynomial = &polynomial * &polynomial;
    }
}

/// The bits that a row takes as tosses of a coin. A biased one keeps sparse noise from passing for a
/// register of zeros with errors.
pub(super) fn cost_as_noise(bits: &Bits) -> f64 {
    let length = bits.len();
    let biased = libm::log2(length as f64 + 1.0) + log_binomial(length, bits.count_ones());
    biased.min(length as f64)
}

/// The bits that a count takes, in a code whose probabilities 1/((k + 1)(k + 2)) add up to 1.
fn count_cost(count: usize) -> f64 {
    libm::log2((count as f64 + 1.0) * (count as f64 + 2.0))
}

fn log_binomial(total: usize, chosen: usize) -> f64 {
    let log_factorial = |count: usize| libm::lgamma(count as f64 + 1.0) / LN_2;
    log_factorial(total) - log_factorial(chosen) - log_factorial(total - chosen)
}
