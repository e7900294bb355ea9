//! Whole runs: `block` and `solve` against their defaults, and the paper's identities.

use alloc::{vec, vec::Vec};
use core::fmt;

use super::plain::{Plain, pack, unpack};
use super::{Source, Violation, require};
use crate::domain::{Domain, Vector};
use crate::driver::{self, NoTransform, Problem, Transition, Wanted};
use crate::polynomial::Polynomial;
use crate::sequence::{Realisation, Recursion, minimal_realisation};

/// The longest random sequence in any domain. Unscaled values grow about 80-fold in this many steps.
const SHORT_LENGTH: usize = 10;
/// The range of lengths for the long sequences, which span several blocks if they can.
const LONG_LENGTHS: (usize, usize) = (300, 1500);

/// The series g, and f unless it is a sequence.
struct Case<E> {
    numerator: Vec<E>,
    denominator: Option<Vec<E>>,
    steps: usize,
}

impl<E> Case<E> {
    fn sequence(terms: Vec<E>) -> Self {
        Self { steps: terms.len(), numerator: terms, denominator: None }
    }

    fn run<D: Domain<Element = E>>(
        &self,
        domain: &D,
        wanted: Wanted,
        solve: impl FnOnce(&Problem<'_, D>) -> Transition<D>,
    ) -> Transition<D> {
        let (g, f) = (pack::<D>(&self.numerator), self.denominator.as_deref().map(pack::<D>));
        solve(&match &f {
            Some(f) => Problem::fraction(domain, g.as_terms(), f.as_terms(), self.steps, wanted)
                .expect("every case has f(0) ≠ 0"),
            None => Problem::sequence(g.as_terms(), wanted),
        })
    }
}

impl<E: fmt::Debug> fmt::Display for Case<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator, steps } = self;
        match denominator {
            None if *steps > SHORT_LENGTH => write!(out, "a sequence of {steps} terms"),
            None => write!(out, "the sequence {numerator:?}"),
            Some(_) if *steps > SHORT_LENGTH => write!(out, "{steps} terms of a fraction"),
            Some(denominator) => write!(out, "{steps} terms of {numerator:?}/{denominator:?}"),
        }
    }
}

pub(super) fn check<D: Domain>(source: &mut Source<'_, D>) -> Result<(), Violation> {
    for case in cases(source) {
        overrides(source, &case)?;
        if case.denominator.is_none() {
            identities(source.domain, &case)?;
        }
    }
    Ok(())
}

fn cases<D: Domain>(source: &mut Source<'_, D>) -> Vec<Case<D::Element>> {
    let domain = source.domain;
    let fraction = |source: &mut Source<'_, D>, steps: usize| {
        let mut denominator = vec![source.nonzero()];
        denominator.extend(source.row(steps / 2));
        Case { numerator: source.row(steps / 2), denominator: Some(denominator), steps }
    };
    let mut cases = Vec::new();
    for length in 0..=SHORT_LENGTH {
        cases.push(Case::sequence(source.row_of_seeds(length)));
        cases.push(Case::sequence(source.row(length)));
        cases.push(fraction(source, length.min(SHORT_LENGTH - 2)));
    }
    cases.push(Case::sequence(source.samples.iter().take(SHORT_LENGTH).cloned().collect()));

    // In these three, no discrepancy that the recursion multiplies by is large. The first is
    // Rueppel's sequence, whose complexity rises at every other term.
    let long = domain.block_length().saturating_mul(5).clamp(LONG_LENGTHS.0, LONG_LENGTHS.1);
    let sparse_length = if source.is_finite { long } else { LONG_LENGTHS.0 };
    let ones_at = |is_one: &dyn Fn(usize) -> bool| {
        let term = |index| if is_one(index) { domain.one() } else { domain.zero() };
        Case::sequence((1..=sparse_length).map(term).collect())
    };
    cases.push(ones_at(&usize::is_power_of_two));
    cases.push(ones_at(&|index| index == 2 * sparse_length / 3));
    cases.push(Case::sequence(source.row(3).into_iter().cycle().take(sparse_length).collect()));

    if source.is_finite {
        for length in [31, 64, 65, long / 2 + 1, long] {
            cases.push(Case::sequence(source.row(length)));
        }
        cases.extend([40, 2 * long / 3].map(|steps| fraction(source, steps)));
        // A recurrence that holds for a while and then fails makes a long jump.
        let mut broken: Vec<_> = source.row(long / 16).into_iter().cycle().take(long / 3).collect();
        broken.extend(source.row(long / 2));
        cases.push(Case::sequence(broken));
    }
    cases
}

fn overrides<D: Domain>(source: &Source<'_, D>, case: &Case<D::Element>) -> Result<(), Violation> {
    let Source { domain, plain, .. } = source;
    let everything = Wanted::ALL.with_jumps();
    let expected = case.run(plain, everything, |problem| plain.solve(problem));
    let agrees = |wanted, solve: &dyn Fn(&Problem<'_, D>) -> Transition<D>| {
        agree(*domain, case.run(*domain, wanted, solve), plain, expected.clone(), wanted)
    };

    // An infinite domain may override `solve` just because long runs of the driver are slow in it.
    if source.is_finite || case.steps <= SHORT_LENGTH {
        let holds = agrees(everything, &|problem| driver::drive(*domain, &NoTransform, problem));
        require(holds, "`block` agrees with its default", case)?;
    }
    let (first, second, both) = ([true, false], [false, true], [true; 2]);
    let parts = [(first, first), (second, first), (second, both), (both, second), (both, both)];
    let parts = parts.map(|(rows, columns)| Wanted::new(rows, columns));
    for wanted in [everything, Wanted::NOTHING].into_iter().chain(parts) {
        let holds = agrees(wanted, &|problem| domain.solve(problem));
        require(holds, "`solve` agrees with its default", format_args!("{case}, {wanted:?}"))?;
    }
    Ok(())
}

/// Whether the wanted parts of two outcomes are the same, up to a scalar for each row.
fn agree<D: Domain>(
    domain: &D,
    found: Transition<D>,
    plain: &Plain<D>,
    expected: Transition<Plain<D>>,
    wanted: Wanted,
) -> bool {
    if found.linear_complexity() != expected.linear_complexity()
        || (wanted.jumps() && found.jumps() != expected.jumps())
    {
        return false;
    }
    let (found, expected) = (found.into_realisations(domain), expected.into_realisations(plain));
    (0..2).filter(|&row| wanted.rows()[row]).all(|row| {
        let (found, expected) =
            (entries(&found[row], wanted.columns()), entries(&expected[row], wanted.columns()));
        found.iter().map(Vec::len).eq(expected.iter().map(Vec::len))
            && are_proportional(domain, &found.concat(), &expected.concat())
    })
}

fn entries<D: Domain>(pair: &Realisation<D>, columns: [bool; 2]) -> Vec<Vec<D::Element>> {
    let entries = [pair.polynomial(), pair.numerator()].into_iter().zip(columns);
    entries.filter(|(_, is_wanted)| *is_wanted).map(|(f, _)| unpack(f.coefficients())).collect()
}

/// For rows of one length that end in non-zero elements.
fn are_proportional<D: Domain>(domain: &D, a: &[D::Element], b: &[D::Element]) -> bool {
    a.last().zip(b.last()).is_none_or(|(last_a, last_b)| {
        a.iter().zip(b).all(|(a, b)| domain.mul(a, last_b) == domain.mul(b, last_a))
    })
}

fn identities<D: Domain>(domain: &D, case: &Case<D::Element>) -> Result<(), Violation> {
    let terms = pack::<D>(&case.numerator);
    let found = minimal_realisation(domain, terms.as_terms());
    require(found.bezout_identity().holds(), "the Bézout identity (`numu`) holds", case)?;
    let is_certified = found.check(terms.as_terms()).is_ok();
    require(is_certified, "the certificate of minimality (`elegantproof`) holds", case)?;
    if case.steps > SHORT_LENGTH {
        return Ok(());
    }

    let mut recursion = Recursion::unscaled(domain, domain.zero());
    let mut online = Recursion::new(domain);
    for term in &case.numerator {
        let holds = online.push_with_identity(term.clone()).1.holds();
        require(holds && online.bezout_identity().holds(), "rescaling keeps the identities", case)?;
        let (old, nabla) = (recursion.current().clone(), recursion.nabla().clone());
        let power = recursion.exponent().min(0).unsigned_abs();
        let discrepancy = recursion.push(term.clone()).discrepancy;
        require(recursion.bezout_identity().holds(), "every step keeps `numu`", case)?;
        let new = recursion.current();
        let left = new.numerator() * old.polynomial() - old.numerator() * new.polynomial();
        let right = Polynomial::constant(domain, domain.mul(&discrepancy, &nabla)).shifted(power);
        require(left == right, "consecutive realisations satisfy `nextid`", case)?;
    }
    let [found, expected] =
        [found.current(), recursion.current()].map(|pair| entries(pair, [true; 2]).concat());
    let holds = found.len() == expected.len() && are_proportional(domain, &found, &expected);
    require(holds, "the result is that of the step-by-step recursion", case)
}
