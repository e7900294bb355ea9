//! Lifting against the fraction-free recursion, with primes chosen to be unlucky.

use std::cell::Cell;

use bezout_core::driver::{self, NoTransform};
use bezout_core::{Polynomial, linear_complexity};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::reconstruction::{GUARD_BITS, reconstruct};
use super::*;

/// Every prime in order. The first few are unlucky for most inputs.
fn small_primes() -> impl Iterator<Item = PrimeField> {
    (2..10_000).filter_map(|candidate| PrimeField::new(candidate).ok())
}

fn every_wanted() -> impl Iterator<Item = Wanted> {
    (0..32).map(|code: u32| {
        let bit = |place: u32| code >> place & 1 == 1;
        let wanted = Wanted::new([bit(0), bit(1)], [bit(2), bit(3)]);
        if bit(4) { wanted.with_jumps() } else { wanted }
    })
}

/// The wanted entries of each row, joined in one polynomial that is then normalised.
fn wanted_rows(found: Transition<Integers>, wanted: Wanted) -> Vec<Polynomial<Integers>> {
    let rows = found.into_realisations(&Integers).into_iter().zip(wanted.rows());
    let join = |(first, second): (Polynomial<_>, Polynomial<_>)| {
        let [first_weight, second_weight] = wanted.columns().map(Integer::from);
        (first.scaled(&first_weight).shifted(100) + second.scaled(&second_weight)).normalised()
    };
    rows.filter(|(_, is_wanted)| *is_wanted).map(|(row, _)| join(row.into_parts())).collect()
}

fn assert_lifts(problem: &Problem<'_, Integers>, primes: impl Iterator<Item = PrimeField>) {
    let (wanted, series) = (problem.wanted(), problem.series(&Integers));
    let expected = driver::drive(&Integers, &NoTransform, problem);
    let Some(found) = solve_with(problem, primes) else {
        return assert_eq!(expected.linear_complexity(), 0, "{series:?}, {problem:?}");
    };
    assert_eq!(found.linear_complexity(), expected.linear_complexity(), "{series:?}, {problem:?}");
    if wanted.jumps() {
        assert_eq!(found.jumps(), expected.jumps(), "{series:?}, {problem:?}");
    }
    assert_eq!(
        wanted_rows(found, wanted),
        wanted_rows(expected, wanted),
        "{series:?}, {problem:?}"
    );
}

#[test]
fn tiny_primes_give_the_fraction_free_result_for_whatever_is_wanted() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    // The last is 0 modulo each of the first 15 primes.
    let values = [1, -1, 2, 6, -30, 2310, 614_889_782_588_491_410i64];
    for (round, wanted) in (0..150).flat_map(|round| every_wanted().map(move |w| (round, w))) {
        let steps = random.random_range(1..16);
        let mut terms = |length: usize| {
            let term =
                |_| values.get(random.random_range(0..7 + round % 3 * 7)).copied().unwrap_or(0);
            Integers.terms((0..length).map(term))
        };
        let (g, mut f) = (terms(steps), terms(1 + round % 7));
        assert_lifts(&Problem::sequence(&g[..], wanted), small_primes());
        if f[0] == 0 {
            f[0] = 10.into();
        }
        let g = &g[..steps.min(1 + round % 11)];
        assert_lifts(&Problem::fraction(&Integers, g, &f, steps, wanted).unwrap(), small_primes());
    }
}

#[test]
fn primes_that_raise_or_lower_the_complexity_cost_only_time() {
    let first_primes: Vec<_> = primes::for_steps(6).take(12).collect();
    let p = primes::product(&first_primes);
    let field = first_primes[0];
    let with_p = |base: &[i32], index: usize| {
        let mut terms = Integers.terms(base.iter().copied());
        terms[index] += &p;
        terms
    };
    // Each has its complexity over ℤ, and then modulo all of those primes.
    let cases = [
        (with_p(&[0, 1], 0), 1, 2),
        (with_p(&[0, 0, 0, 0, 1], 2), 3, 5),
        (with_p(&[1, 1, 2, 3, 5, 8], 5), 4, 2),
        (with_p(&[1, 1, 1, 1, 1, 1], 2), 3, 1),
        (with_p(&[0, 0, 0, 0], 3), 4, 0),
    ];
    for (terms, complexity, modular_complexity) in cases {
        let residues: Vec<u64> = terms.iter().map(|term| primes::residue(term, &field)).collect();
        assert_eq!(linear_complexity(&field, &residues), modular_complexity);
        assert_eq!(linear_complexity(&Integers, &terms), complexity);
        for wanted in every_wanted() {
            assert_lifts(&Problem::sequence(&terms[..], wanted), primes::for_steps(6));
        }
    }
}

#[test]
fn an_annihilator_that_is_not_the_recursions_is_refused() {
    // x² − 2x + 1 and x² − x − 1 are both minimal for these terms.
    let terms = Integers.terms([1, 2, 3]);
    let wanted = Wanted::new([true, false], [true, false]);
    let task = Task { series: [terms, vec![1.into()]], steps: 3, wanted };
    let row = |first: &[i32]| [Integers.terms(first.iter().copied()), Vec::new()];
    let degrees = Degrees { current: 2, previous: 1 };
    assert!(task.is_the_recursions(degrees, &row(&[1, -2, 1]), &row(&[1, -2])));
    assert!(!task.is_the_recursions(degrees, &row(&[1, -1, -1]), &row(&[1, -2])));
}

#[test]
fn a_short_recurrence_with_huge_terms_takes_few_primes() {
    let terms = Integers.terms((50_000..50_040).map(|k| Integer::from(Integer::fibonacci(k))));
    let used = Cell::new(0);
    let counted = primes::for_steps(40).inspect(|_| used.set(used.get() + 1));
    assert_lifts(&Problem::sequence(&terms[..], Wanted::new([true, false], [true; 2])), counted);
    assert!((1..=3).contains(&used.get()), "{used:?}");
    assert!(solve(&Problem::sequence(&terms[..6], Wanted::NOTHING)).is_some());
}

#[test]
fn running_out_of_primes_gives_no_answer() {
    let terms = Integers.terms([3, 1, 4, 1, 5, 9, 2, 6]);
    assert!(
        solve_with(&Problem::sequence(&terms[..], Wanted::ALL), small_primes().take(3)).is_none()
    );
}

#[test]
fn fractions_of_every_shape_are_reconstructed() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    for round in 0..400 {
        let mut draw = || {
            let words: Vec<u16> =
                (0..random.random_range(0..=round)).map(|_| random.random()).collect();
            Integer::from_digits(&words, rug::integer::Order::Lsf) + 1u8
        };
        let expected = rug::Rational::from((draw() * [1, -1][round % 2], draw()));
        let [top, bottom] = [expected.numer(), expected.denom()].map(Integer::significant_bits);
        let bits = top.max(bottom) + bottom;
        let count = (bits as usize + GUARD_BITS + 2) / 29 + 1;
        let modulus = primes::product(&primes::for_steps(1).take(count).collect::<Vec<_>>());
        let residue = expected.denom().clone().invert(&modulus).unwrap() * expected.numer();
        let found = reconstruct(residue % &modulus, &modulus);
        assert_eq!(found.map(rug::Rational::from), Some(expected));
    }
}
